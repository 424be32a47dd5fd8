package org.portfolioplanner.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.portfolioplanner.analysis.Skipped;
import org.portfolioplanner.analysis.SkippedWording;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.io.Opened;
import org.portfolioplanner.io.PortfolioFiles;
import org.portfolioplanner.io.file.FileProblemException;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.rules.Wording;
import picocli.CommandLine.Option;

/** A command that needs the figures of every project, or leave to go on without some. */
abstract class SolvingCommand extends FileCommand {
    @Option(names = "--skip-unknown", description = "Leave out, and name, projects whose value or cost is not known.")
    boolean skipUnknown;

    /** Known once the file is open. */
    Skipped skipped = Skipped.NONE;

    SolvingCommand(Terminal terminal) {
        super(terminal);
    }

    /** The inputs to solve. What they leave out is named in a warning. */
    Document open() throws FileProblemException {
        Document document = open(UnaryOperator.identity()).document();
        terminal.warn(SkippedWording.sentences(skipped));
        return document;
    }

    /** Changed, solvable, and with the {@link #skipped} projects excluded. A refusal for unknown figures ends with the way round it. */
    Opened open(UnaryOperator<Portfolio> change) throws FileProblemException {
        Opened opened = PortfolioFiles.open(file, portfolio -> withoutUnknown(change.apply(portfolio)));
        if (!opened.unknown().isEmpty() && opened.malformed().isEmpty()) {
            terminal.warn(opened.warnings());
            Skipped left = Skipped.in(opened.document().portfolio());
            List<String> problems = new ArrayList<>(opened.unknown());
            problems.add(
                    left.mandatory().isEmpty()
                            ? "To plan without " + Wording.count(left.projects().size(), "project")
                                    + " with unknown figures, add --skip-unknown."
                            : SkippedWording.mandatoryRefusal(left));
            throw new FileProblemException(problems);
        }
        terminal.solvable(opened);
        return opened;
    }

    private Portfolio withoutUnknown(Portfolio portfolio) {
        skipped = skipUnknown ? Skipped.in(portfolio) : Skipped.NONE;
        return skipped.excludeFrom(portfolio);
    }
}
