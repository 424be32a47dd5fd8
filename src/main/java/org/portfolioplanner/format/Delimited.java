package org.portfolioplanner.format;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Blocks of cells as spreadsheets put them on the clipboard: tabs between cells, quotes around awkward ones. */
public final class Delimited {
    private static final CSVFormat FORMAT = CSVFormat.EXCEL
            .builder()
            .setDelimiter('\t')
            .setLenientEof(true)
            .setTrailingData(true)
            .get();

    private Delimited() {}

    public static List<List<String>> parse(String text) {
        try (CSVParser parser = CSVParser.parse(text, FORMAT)) {
            return parser.stream().map(CSVRecord::toList).toList();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    public static String join(List<List<String>> rows) {
        return rows.stream()
                .map(row -> row.stream().map(Delimited::quoted).collect(Collectors.joining("\t")) + "\n")
                .collect(Collectors.joining());
    }

    private static String quoted(String cell) {
        return cell.contains("\t") || cell.contains("\n") || cell.contains("\r") || cell.startsWith("\"")
                ? '"' + cell.replace("\"", "\"\"") + '"'
                : cell;
    }
}
