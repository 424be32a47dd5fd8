package org.portfolioplanner.io;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.io.document.DocumentReader;
import org.portfolioplanner.io.document.DocumentWriter;
import org.portfolioplanner.io.file.FileProblemException;
import org.portfolioplanner.io.file.InputFile;
import org.portfolioplanner.io.file.ReadLog;
import org.portfolioplanner.io.file.Reading;
import org.portfolioplanner.io.file.SafeFile;
import org.portfolioplanner.io.sheet.WorkbookGrids;
import org.portfolioplanner.io.standard.StandardReader;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.rules.Finding;
import org.portfolioplanner.rules.Limits;
import org.portfolioplanner.rules.Validator;

/** Opens a .portfolio file or a standard workbook, and saves a .portfolio file. */
public final class PortfolioFiles {
    public static final String DOCUMENT_EXTENSION = ".portfolio";
    public static final String WORKBOOK_EXTENSION = ".xlsx";

    private PortfolioFiles() {}

    public static Opened open(Path path) throws FileProblemException {
        return open(path, UnaryOperator.identity());
    }

    /** The adjustment comes before validation, so that findings are about the portfolio that will be used. */
    public static Opened open(Path path, UnaryOperator<Portfolio> adjustment) throws FileProblemException {
        return open(InputFile.read(path), path, adjustment);
    }

    static Opened open(byte[] bytes, Path path, UnaryOperator<Portfolio> adjustment) throws FileProblemException {
        ReadLog log = new ReadLog(path.toString());
        boolean workbook = WorkbookGrids.isWorkbook(bytes);
        if (!workbook && !InputFile.hasExtension(path, DOCUMENT_EXTENSION) && !startsLikeJson(bytes)) {
            throw new ForeignLayoutException(path, "This is neither a .portfolio file nor an Excel workbook.");
        }
        Reading reading = workbook ? StandardReader.read(bytes, log) : DocumentReader.read(bytes, log);
        if (reading == null) {
            throw new ForeignLayoutException(
                    path,
                    "This workbook is not in the standard layout, which has a sheet named Projects with the columns ID, NPV and Cost year 1.");
        }
        Portfolio portfolio = adjustment.apply(reading.document().portfolio());
        if (portfolio.name().isEmpty()) {
            portfolio = portfolio.toBuilder().name(InputFile.stem(path)).build();
        }
        boolean readable = log.errors().isEmpty();
        List<String> readingWarnings = log.warnings();
        ReadLog unknown = new ReadLog(path.toString());
        for (Finding finding : Validator.validate(portfolio)) {
            String place = reading.locator().apply(finding.place());
            // A stand-in for something unreadable would only be reported a second time.
            if (!log.hasUnreadableAt(place)) {
                switch (finding.severity()) {
                    case ERROR -> log.mistake(place, finding.message());
                    case INCOMPLETE -> unknown.mistake(place, finding.message());
                    case WARNING -> log.warning(place, finding.message());
                }
            }
        }
        if (!readable || Limits.areExceededBy(portfolio)) {
            throw new FileProblemException(Stream.concat(log.errors().stream(), unknown.errors().stream())
                    .toList());
        }
        return new Opened(
                reading.document().withPortfolio(portfolio),
                workbook,
                log.errors(),
                unknown.errors(),
                log.warnings(),
                readingWarnings);
    }

    private static boolean startsLikeJson(byte[] bytes) {
        return new String(bytes, 0, Math.min(bytes.length, 64), StandardCharsets.ISO_8859_1)
                .matches("(?s)[^!-~]*\\{.*");
    }

    /** Refuses a document too large to open again, which would otherwise replace a file that does open. */
    public static void save(Document document, Path path) throws FileProblemException {
        try {
            SafeFile.write(path, out -> DocumentWriter.write(document, new CappedOutput(out, Limits.FILE_BYTES)));
        } catch (CappedOutput.Full full) {
            throw new FileProblemException(
                    path,
                    "The file would be past the limit of " + (Limits.FILE_BYTES >> 20)
                            + " MB, and would not open again. Delete scenarios or own columns that you do not need.");
        }
    }
}
