name: Installers

on:
  push:
    branches: [main]
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  tests:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, windows-2022, macos-15]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 25
          cache: maven
      - name: Install what JavaFX needs to lay out text
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          sudo apt-get install -y libpangoft2-1.0-0 fontconfig fonts-dejavu-core
      - run: mvn -B -ntp verify

  installer:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, windows-2022, macos-15, macos-15-intel]
        include:
          # The .deb depends on the packages of the system that builds it, so that is the oldest it must install on.
          - os: ubuntu-24.04
            container: debian:12
    runs-on: ${{ matrix.os }}
    container: ${{ matrix.container }}
    timeout-minutes: 45
    defaults:
      run:
        shell: bash
    steps:
      - name: Install the build tools on Linux
        if: runner.os == 'Linux'
        run: |
          apt-get update
          apt-get install -y --no-install-recommends binutils ca-certificates fakeroot git maven xz-utils
          # jpackage declares a library as a dependency only if it is installed.
          apt-get install -y --no-install-recommends libasound2 libgl1 libgtk-3-0 libxtst6 libxxf86vm1
      - uses: actions/checkout@v4
      # A current JDK: on Windows, the build refuses one with an old C++ runtime.
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 25
          cache: maven
      - run: mvn -B -ntp -DskipTests -Pinstaller package

      - name: Install on Linux
        if: runner.os == 'Linux'
        run: |
          apt-get install -y ./target/*.deb xauth xvfb
          echo "PLANNER=portfolio-planner" >> "$GITHUB_ENV"
      - name: Install on Windows
        if: runner.os == 'Windows'
        shell: pwsh
        run: |
          $msi = (Get-Item target/*.msi).FullName
          Start-Process msiexec -ArgumentList '/i', "`"$msi`"", '/qn' -Wait
          "PLANNER=$env:LOCALAPPDATA\Portfolio Planner\portfolio-planner.exe" >> $env:GITHUB_ENV
      - name: Mount on macOS
        if: runner.os == 'macOS'
        run: |
          echo Y | PAGER='cat' hdiutil attach target/*.dmg -mountpoint /Volumes/planner >/dev/null
          echo "PLANNER=/Volumes/planner/Portfolio Planner.app/Contents/MacOS/portfolio-planner" >> "$GITHUB_ENV"

      - name: Solve a sample with the packaged program
        run: |
          "$PLANNER" solve sample-portfolios/first-steps.portfolio --method exact --json -o plan.xlsx > result.json
          grep '"status": "optimal"' result.json
      - name: Open a sample in the window on Linux
        if: runner.os == 'Linux'
        env:
          XDG_STATE_HOME: /tmp/state
        run: xvfb-run -a .github/check-window "$XDG_STATE_HOME/portfolio-planner" "$PLANNER"
      - name: Open a sample in the window on Windows
        if: runner.os == 'Windows'
        run: .github/check-window "$APPDATA/portfolio-planner" "$LOCALAPPDATA/Portfolio Planner/Portfolio Planner.exe"
      # "open" passes the file as a double-click does.
      - name: Open a sample in the window on macOS
        if: runner.os == 'macOS'
        run: >
          .github/check-window "$HOME/Library/Application Support/Portfolio Planner"
          open -W -a "/Volumes/planner/Portfolio Planner.app"
      - uses: actions/upload-artifact@v4
        with:
          name: portfolio-planner-${{ matrix.container && 'linux' || matrix.os }}
          path: |
            target/*.deb
            target/*.tar.gz
            target/*.msi
            target/*.dmg
