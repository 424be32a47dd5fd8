name: Installers

on:
  push:
    branches: [main]
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  installer:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-22.04, windows-2022, macos-14]
    runs-on: ${{ matrix.os }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      # A current JDK: an old one's msvcp140.dll crashes OR-Tools on Windows.
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 25
          cache: maven
      - run: mvn -B -ntp -DskipTests -Pinstaller package

      - name: Install on Linux
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          sudo apt-get install -y ./target/*.deb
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
          echo Y | PAGER=cat hdiutil attach target/*.dmg -mountpoint /Volumes/planner >/dev/null
          echo "PLANNER=/Volumes/planner/Portfolio Planner.app/Contents/MacOS/portfolio-planner" >> "$GITHUB_ENV"

      - name: Solve a sample with the packaged program
        run: |
          "$PLANNER" solve sample-portfolios/first-steps.portfolio --method exact --json -o plan.xlsx > result.json
          grep '"status": "optimal"' result.json
      - uses: actions/upload-artifact@v4
        with:
          name: portfolio-planner-${{ runner.os }}
          path: |
            target/*.deb
            target/*.tar.gz
            target/*.msi
            target/*.dmg
