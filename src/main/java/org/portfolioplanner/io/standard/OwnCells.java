package org.portfolioplanner.io.standard;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.io.sheet.GridCell;
import org.portfolioplanner.io.sheet.Look;
import org.portfolioplanner.io.sheet.SheetWriter;
import org.portfolioplanner.model.FieldValue;
import org.portfolioplanner.rules.Limits;

/** The cells of the user's own columns, which must keep a text apart from a number whatever it looks like. */
final class OwnCells {
    private static final String NUMBER_MARK = " (number)";
    private static final String TEXT_MARK = " (text)";
    /** A number too long for Excel is a marked text. A real text that looks the same gets one mark more. */
    private static final Pattern MARKED =
            Pattern.compile("(-?\\d{1,24}(?:\\.\\d{1,40})?) \\(number\\)((?: \\(text\\))*+)");

    /** Keeps Excel from making 7 of 007 when the cell is edited. */
    private static final Look CODE = Look.BODY.withFormat("@");
    /** Excel's General format shows a longer number with an exponent. */
    private static final int MOST_GENERAL_DIGITS = 11;

    private static final Look LONG_WHOLE = Look.BODY.withFormat("0");
    private static final Pattern CODE_LIKE = Pattern.compile("[-+\\d.,/: ]{1,64}");

    private OwnCells() {}

    static void write(SheetWriter sheet, @Nullable FieldValue value) {
        if (value == null) {
            sheet.skip(1);
            return;
        }
        String text = value.text();
        BigDecimal number = value.number();
        if (number == null) {
            sheet.text(
                    MARKED.matcher(text).matches() ? text + TEXT_MARK : text,
                    CODE_LIKE.matcher(text).matches() ? CODE : Look.BODY);
        } else if (SheetWriter.keepsEveryDigit(number)) {
            sheet.number(
                    number, number.scale() == 0 && number.precision() > MOST_GENERAL_DIGITS ? LONG_WHOLE : Look.BODY);
        } else {
            sheet.text(text + NUMBER_MARK, Look.BODY.right());
        }
    }

    /** The cell must hold a value. */
    static FieldValue read(GridCell cell) {
        String text = cell.text();
        BigDecimal number = cell.number();
        if (number != null) {
            // A format such as 000 shows the number as a code.
            boolean isCode = cell.kind() == GridCell.Kind.NUMBER && !text.equals(number.toPlainString());
            return isCode || !Limits.allows(number) ? FieldValue.of(text) : FieldValue.of(number);
        }
        Matcher marked = MARKED.matcher(text);
        if (!marked.matches()) {
            return FieldValue.of(text);
        }
        return marked.group(2).isEmpty()
                ? FieldValue.of(new BigDecimal(marked.group(1)))
                : FieldValue.of(text.substring(0, text.length() - TEXT_MARK.length()));
    }
}
