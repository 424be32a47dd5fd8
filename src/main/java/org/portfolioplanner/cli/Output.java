package org.portfolioplanner.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.io.PortfolioFiles;
import org.portfolioplanner.io.file.FileProblemException;
import org.portfolioplanner.io.file.InputFile;
import org.portfolioplanner.io.file.SafeFile;
import org.portfolioplanner.io.report.Report;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.rules.Wording;

/** Checks on the files that commands write. */
final class Output {
    private Output() {}

    /** Refuses, before any long work, a target of the wrong kind or one that cannot be written. */
    static void check(Path target, String... extensions) throws FileProblemException {
        if (extensions.length > 0
                && Stream.of(extensions).noneMatch(extension -> InputFile.hasExtension(target, extension))) {
            throw new FileProblemException(
                    target,
                    "The name does not say what to write. End it with " + String.join(" or ", extensions) + ".");
        }
        SafeFile.checkWritable(target);
    }

    /** Writing over the input would lose whatever else it holds. */
    static void refuseToReplace(Path input, Path target) throws FileProblemException {
        try {
            if (Files.exists(input) && Files.exists(target) && Files.isSameFile(input, target)) {
                throw new FileProblemException(
                        target, "This is the input file, and writing would replace its content. Choose another name.");
            }
        } catch (IOException unreadable) {
            throw new FileProblemException(target, "This file cannot be examined. Choose another name.");
        }
    }

    static boolean isWorkbook(Path target) {
        return InputFile.hasExtension(target, PortfolioFiles.WORKBOOK_EXTENSION);
    }

    /** Writes a portfolio's inputs as a workbook or a .portfolio file, by the target's name. */
    static void write(Portfolio portfolio, Path target, Terminal terminal) throws FileProblemException {
        if (isWorkbook(target)) {
            new Report(portfolio).write(target);
        } else {
            PortfolioFiles.save(Document.of(portfolio), target);
        }
        terminal.err.println(
                "Wrote " + Wording.count(portfolio.projects().size(), "project") + " to " + target.toAbsolutePath());
    }
}
