package org.portfolioplanner.io;

import java.util.List;
import java.util.stream.Stream;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.io.file.FileProblemException;

/**
 * A file that could be read. It may still be unfinished or contradictory; every message names the file and the place.
 *
 * @param malformed mistakes in the portfolio, which can be mended in the window
 * @param unknown figures that are not known yet
 * @param readingWarnings the warnings that are about the file, and so would not come again from validating the portfolio
 */
public record Opened(
        Document document,
        boolean fromWorkbook,
        List<String> malformed,
        List<String> unknown,
        List<String> warnings,
        List<String> readingWarnings) {
    public Opened(
            Document document,
            boolean fromWorkbook,
            List<String> malformed,
            List<String> unknown,
            List<String> warnings) {
        this(document, fromWorkbook, malformed, unknown, warnings, warnings);
    }

    /** Refuses a portfolio that cannot be solved, with every reason at once. */
    public Document solvable() throws FileProblemException {
        if (!malformed.isEmpty() || !unknown.isEmpty()) {
            throw new FileProblemException(
                    Stream.concat(malformed.stream(), unknown.stream()).toList());
        }
        return document;
    }
}
