package org.portfolioplanner.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.io.PortfolioFiles;
import org.portfolioplanner.io.file.Backup;
import org.portfolioplanner.io.file.FileProblemException;
import org.portfolioplanner.io.file.InputFile;
import org.portfolioplanner.io.file.SafeFile;
import org.portfolioplanner.io.report.OwnExport;
import org.portfolioplanner.io.report.Report;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.rules.Wording;

/** Checks on the files that commands write, and the copy that is kept of what they replace. */
final class Output {
    private Output() {}

    /** Writes the target. */
    @FunctionalInterface
    interface Writing {
        void run() throws FileProblemException;
    }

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
        if (isSame(input, target)) {
            throw new FileProblemException(
                    target, "This is the input file, and writing would replace its content. Choose another name.");
        }
    }

    static boolean isSame(Path input, Path target) throws FileProblemException {
        try {
            return Files.exists(input) && Files.exists(target) && Files.isSameFile(input, target);
        } catch (IOException unreadable) {
            throw new FileProblemException(target, "This file cannot be examined. Choose another name.");
        }
    }

    /** No dialog asks before a command replaces a file, so whatever may hold someone's work is copied first. */
    static void keepingCopy(Path target, Terminal terminal, Writing writing) throws FileProblemException {
        if (!Files.isRegularFile(target) || target.toFile().length() == 0 || OwnExport.isUntouched(target)) {
            writing.run();
            return;
        }
        SafeFile.checkWritable(target);
        Backup backup = Backup.of(target);
        try {
            writing.run();
        } finally {
            if (!backup.discardIfNeedless()) {
                terminal.err.println("Kept the earlier " + target.getFileName() + " as "
                        + backup.copy().toAbsolutePath());
            }
        }
    }

    static void sayBudgetsSaved(Path target, Terminal terminal) {
        terminal.err.println("The budgets given with --budget are now saved in " + target.getFileName() + ".");
    }

    static boolean isWorkbook(Path target) {
        return InputFile.hasExtension(target, PortfolioFiles.WORKBOOK_EXTENSION);
    }

    /** Writes a portfolio's inputs as a workbook or a .portfolio file, by the target's name. */
    static void write(Document document, Path target, Terminal terminal) throws FileProblemException {
        Portfolio portfolio = document.portfolio();
        if (isWorkbook(target)) {
            keepingCopy(target, terminal, () -> new Report(portfolio).write(target));
        } else {
            keepingCopy(target, terminal, () -> PortfolioFiles.save(document, target));
        }
        terminal.err.println(
                "Wrote " + Wording.count(portfolio.projects().size(), "project") + " to " + target.toAbsolutePath());
    }
}
