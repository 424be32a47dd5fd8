package org.portfolioplanner.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.format.Version;
import org.portfolioplanner.io.PortfolioFiles;
import org.portfolioplanner.io.Sample;
import org.portfolioplanner.io.file.FileNames;
import org.portfolioplanner.io.file.FileProblemException;
import org.portfolioplanner.io.file.InputFile;
import org.portfolioplanner.optimise.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

/** With no command: the window. Where there is no display, a demonstration in the terminal. */
@Command(
        name = "portfolio-planner",
        description =
                "Selects and schedules the projects that give the greatest NPV or score within budgets and rules. With no command, opens the window.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = OpenCommand.VersionLine.class,
        sortOptions = false,
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:Done",
            "1:A fault in the program",
            "2:Bad input or usage, or an output that cannot be written",
            "3:Proven: no plan satisfies the rules",
            "4:No plan found in the time, and none ruled out"
        })
final class OpenCommand implements Callable<Integer> {
    private final Terminal terminal;
    private final Desktop desktop;

    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "A .portfolio file or a workbook to open in the window.")
    @Nullable
    Path file;

    OpenCommand(Terminal terminal, Desktop desktop) {
        this.terminal = terminal;
        this.desktop = desktop;
    }

    @Override
    public Integer call() throws FileProblemException {
        if (file != null && !Files.exists(file)) {
            throw new FileProblemException(
                    file, "There is no such file or command. Check the name, or see 'portfolio-planner --help'.");
        }
        if (desktop.open(file)) {
            return ExitCode.DONE;
        }
        terminal.err.println("There is no display, so the window cannot open. Solving "
                + (file == null ? "the R&D sample" : file) + " in the terminal instead.");
        Document document = file == null ? Sample.RESEARCH.load() : terminal.open(file);
        Path workbook = unusedName(file == null ? Sample.RESEARCH.fileName() : InputFile.stem(file));
        return new SolveRun(terminal, document, Settings.DEFAULT)
                .writingTo(workbook)
                .run(false);
    }

    private static Path unusedName(String stem) throws FileProblemException {
        for (int number = 1; ; number++) {
            Path path = FileNames.toPath(
                    stem + "-plan" + (number == 1 ? "" : "-" + number) + PortfolioFiles.WORKBOOK_EXTENSION);
            if (!Files.exists(path)) {
                return path;
            }
        }
    }

    static final class VersionLine implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Portfolio Planner " + Version.number()};
        }
    }
}
