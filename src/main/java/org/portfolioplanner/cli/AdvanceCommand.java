package org.portfolioplanner.cli;

import java.nio.file.Path;
import org.portfolioplanner.analysis.advance.NextYear;
import org.portfolioplanner.document.RefusedEditException;
import org.portfolioplanner.io.Opened;
import org.portfolioplanner.io.PortfolioFiles;
import org.portfolioplanner.io.file.FileProblemException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "advance", description = "Start next year's portfolio from the saved plan.")
@SuppressWarnings("NullAway.Init") // Picocli sets the required options.
final class AdvanceCommand extends FileCommand {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT.portfolio",
            required = true,
            description = "The file to write.")
    Path output;

    AdvanceCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() throws FileProblemException {
        Output.check(output, PortfolioFiles.DOCUMENT_EXTENSION);
        Opened opened = PortfolioFiles.open(file);
        terminal.warn(opened.warnings());
        // Projects outside the plan may lack their figures: they only come along.
        if (!opened.malformed().isEmpty()) {
            throw new FileProblemException(opened.malformed());
        }
        if (opened.document().plan() == null) {
            throw new FileProblemException(
                    file,
                    "There is no saved plan to carry into next year. Save one with solve -o PLAN.portfolio, and advance that.");
        }
        NextYear next;
        try {
            next = NextYear.of(opened.document());
        } catch (RefusedEditException refusal) {
            throw new FileProblemException(file, String.valueOf(refusal.getMessage()));
        }
        Output.keepingCopy(output, terminal, () -> PortfolioFiles.save(next.document(), output));
        next.summary().forEach(terminal.out::println);
        terminal.err.println("Wrote " + output.toAbsolutePath());
        return ExitCode.DONE;
    }
}
