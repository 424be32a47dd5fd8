package org.portfolioplanner.io.list.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apiguardian.api.API;
import org.portfolioplanner.io.file.FileProblemException;
import org.portfolioplanner.io.file.ReadLog;
import org.portfolioplanner.io.sheet.Grid;
import org.portfolioplanner.io.sheet.GridCell;
import org.portfolioplanner.rules.Limits;
import org.portfolioplanner.rules.Wording;

/** Splits delimited text into a grid, finding the separator. */
@API(status = API.Status.INTERNAL)
public final class TextGrid {
    private static final Pattern SEPARATOR_LINE =
            Pattern.compile("(?i)\"?sep=([^\"\\r\\n])\"?[,;\\t]*(?:\\r\\n|\\r|\\n)");
    private static final String SEPARATORS = "\t;|,";
    private static final int SAMPLE_ROWS = 60;

    public final Grid grid = new Grid("");
    public final char separator;

    public TextGrid(String whole, ReadLog log) throws FileProblemException {
        Matcher stated = SEPARATOR_LINE.matcher(whole);
        boolean isStated = stated.lookingAt();
        String text = isStated ? whole.substring(stated.end()) : whole;
        separator = isStated ? stated.group(1).charAt(0) : detect(text);
        int row = 0;
        try (CSVParser parser = parser(text, separator)) {
            for (CSVRecord record : parser) {
                if (record.size() > Limits.PROJECTS + 1 || grid.isTooLarge()) {
                    throw log.fatal(
                            "",
                            "The list is past the limit of " + Wording.count(Limits.PROJECTS) + " projects, or of "
                                    + Wording.count(Limits.CELLS) + " cells. Split it.");
                }
                for (int column = 0; column < record.size(); column++) {
                    grid.put(row, column, GridCell.ofText(record.get(column)));
                }
                row++;
            }
        } catch (IOException | UncheckedIOException unclosed) {
            throw log.fatal(
                    "row " + (row + 1),
                    "A quotation mark opens a cell here and is never closed, or the file is cut short. Close it, or save the file again.");
        }
    }

    private static CSVParser parser(String text, char separator) throws IOException {
        return CSVParser.parse(
                text,
                CSVFormat.EXCEL
                        .builder()
                        .setDelimiter(separator)
                        .setLenientEof(false)
                        .setTrailingData(true)
                        .setIgnoreSurroundingSpaces(true)
                        .get());
    }

    /** The separator that gives the most rows of one width. Commas lose ties, since they also turn up in numbers and prose. */
    private static char detect(String text) {
        char best = ',';
        long bestRows = 0;
        for (int index = 0; index < SEPARATORS.length(); index++) {
            Map<Integer, Long> rowsByWidth = new HashMap<>();
            try (CSVParser parser = parser(text, SEPARATORS.charAt(index))) {
                parser.stream()
                        .filter(record -> record.size() > 1 || !record.get(0).isEmpty())
                        .limit(SAMPLE_ROWS)
                        .filter(record -> record.size() > 1)
                        .forEach(record -> rowsByWidth.merge(record.size(), 1L, Long::sum));
            } catch (IOException | UncheckedIOException wrongSeparator) {
                // The rows read before the stray quotation mark still count.
            }
            long rows = rowsByWidth.values().stream().max(Long::compare).orElse(0L)
                    + rowsByWidth.values().stream().mapToLong(Long::longValue).sum();
            if (rows > bestRows) {
                best = SEPARATORS.charAt(index);
                bestRows = rows;
            }
        }
        return best;
    }
}
