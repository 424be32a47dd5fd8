package org.portfolioplanner.io.sheet;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.io.file.ReadLog;

/**
 * What a cell holds.
 *
 * @param text trimmed; a number in plain digits unless its format makes it a code such as 007, a date as year-month-day
 * @param number the value of a number or a percentage (0.2 for 20%)
 */
public record GridCell(Kind kind, String text, @Nullable BigDecimal number) {
    /** The sorts of content. */
    public enum Kind {
        EMPTY,
        TEXT,
        NUMBER,
        PERCENTAGE,
        DATE,
        /** An Excel error such as #REF!. */
        ERROR,
        /** A formula with no stored result, which could not be worked out either. */
        UNCALCULATED
    }

    public static final GridCell EMPTY = new GridCell(Kind.EMPTY, "", null);

    /** Excel keeps 15 digits; those beyond are binary noise that would turn 9.78 into 9.779999999999999. */
    private static final MathContext EXCEL_DIGITS = new MathContext(15);

    /** Below this a double is the residue of a formula that should have given zero. */
    private static final double SMALLEST = 1e-24;

    public static GridCell ofText(String raw) {
        String text = Words.trim(raw);
        // macOS writes an accent apart from its letter, which would make two categories of one.
        return text.isEmpty() ? EMPTY : new GridCell(Kind.TEXT, Normalizer.normalize(text, Normalizer.Form.NFC), null);
    }

    static GridCell ofNumber(double value, NumberLook look, boolean from1904) {
        if (!Double.isFinite(value)) {
            return ofError("#NUM!");
        }
        if (look.kind() == Kind.DATE && value >= 0 && value < 3e6) {
            return new GridCell(
                    Kind.DATE,
                    DateUtil.getLocalDateTime(value, from1904).toLocalDate().toString(),
                    null);
        }
        BigDecimal number = value == (int) value
                ? BigDecimal.valueOf((int) value)
                : BigDecimal.valueOf(Math.abs(value) < SMALLEST ? 0 : value)
                        .round(EXCEL_DIGITS)
                        .stripTrailingZeros();
        return new GridCell(look.kind() == Kind.PERCENTAGE ? Kind.PERCENTAGE : Kind.NUMBER, look.text(number), number);
    }

    static GridCell ofError(String code) {
        return new GridCell(Kind.ERROR, code, null);
    }

    static GridCell ofFormula(String formula) {
        return new GridCell(Kind.UNCALCULATED, "=" + formula, null);
    }

    /** Whether it is a number that is shown as a code, such as 007 or FY2027. */
    @API(status = API.Status.INTERNAL)
    public boolean isCode() {
        return kind == Kind.NUMBER && number != null && !text.equals(number.toPlainString());
    }

    public boolean isEmpty() {
        return kind == Kind.EMPTY;
    }

    /** Why this cell has no value at all, with the remedy; null if it has one. */
    public @Nullable String fault() {
        return switch (kind) {
            case ERROR -> "The cell shows the error " + text + ". Correct its formula.";
            case UNCALCULATED ->
                "The formula " + ReadLog.quote(text)
                        + " has no stored result. Open the workbook in Excel and save it again.";
            default -> null;
        };
    }
}
