package org.portfolioplanner.io.report;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.io.sheet.Look;
import org.portfolioplanner.io.sheet.SheetWriter;
import org.portfolioplanner.rules.Figure;
import org.portfolioplanner.rules.RuleWording;

/**
 * A sheet of further findings for the export.
 *
 * @param rows cells that are text, numbers, figures or null
 */
public record ReportTable(String sheetName, String note, List<String> titles, List<List<@Nullable Object>> rows) {
    /** A row that, unlike {@code List.of}, may have empty cells. */
    public static List<@Nullable Object> row(@Nullable Object... cells) {
        return Arrays.asList(cells);
    }

    void writeTo(SheetWriter sheet) {
        sheet.line(sheetName, Look.Role.TITLE).line(note, Look.Role.NOTE).row();
        sheet.header(titles, this::isNumeric).freeze(0);
        writeRows(sheet, Look.PERCENT);
        sheet.finish();
    }

    void writeRows(SheetWriter sheet, Look shares) {
        Look[] looks = new Look[titles.size()];
        Arrays.setAll(looks, this::lookOf);
        for (List<@Nullable Object> row : rows) {
            sheet.row();
            for (int column = 0; column < row.size(); column++) {
                Object cell = row.get(column);
                if (cell instanceof Figure figure) {
                    sheet.number(
                            figure.value(), figure.isShare() ? shares : Look.forAmounts(Stream.of(figure.value())));
                } else if (cell instanceof Number number) {
                    sheet.number(new BigDecimal(number.toString()), looks[column]);
                } else {
                    sheet.text(cell == null ? "" : cell.toString(), Look.BODY.wrapped());
                }
            }
        }
    }

    /** Money has two decimals if it needs any; statistics, given as doubles, have six. */
    @API(status = API.Status.INTERNAL)
    public int decimals(int column) {
        if (rows.stream().anyMatch(row -> row.get(column) instanceof Double)) {
            return 6;
        }
        return rows.stream()
                        .anyMatch(row -> row.get(column) instanceof BigDecimal amount
                                && amount.stripTrailingZeros().scale() > 0)
                ? 2
                : 0;
    }

    private Look lookOf(int column) {
        return Look.BODY.withFormat(decimals(column) == 0 ? "#,##0" : "#,##0." + "0".repeat(decimals(column)));
    }

    public boolean isNumeric(int column) {
        return rows.stream().anyMatch(row -> row.get(column) instanceof Number || row.get(column) instanceof Figure);
    }

    /** A cell as the workbook shows it. */
    public String text(int row, int column) {
        Object cell = rows.get(row).get(column);
        if (cell instanceof Figure figure) {
            return RuleWording.text(figure);
        }
        return cell instanceof Number number
                ? String.format(Locale.ROOT, "%,." + decimals(column) + "f", new BigDecimal(number.toString()))
                : Objects.toString(cell, "");
    }
}
