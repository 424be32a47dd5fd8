package org.portfolioplanner.ui.common;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.document.RefusedEditException;
import org.portfolioplanner.format.DecimalMark;
import org.portfolioplanner.format.NumberText;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.model.FieldValue;
import org.portfolioplanner.model.SpendLimit;
import org.portfolioplanner.rules.Limits;
import org.portfolioplanner.rules.Notation;

/** Numbers on screen and from the keyboard, in the user's locale. */
public final class Figures {

    private static final Pattern PLAIN_NUMBER = Pattern.compile("[-\\u2212]?(?!0\\d)[\\d.,]*\\d");

    private Figures() {}

    /** Every digit, with separators. */
    public static String exact(BigDecimal number) {
        return Notation.local().exact(number);
    }

    /** Every digit and no separators: for editing, and for other programs. */
    public static String plain(BigDecimal number) {
        return Notation.local().plain(number);
    }

    /** A number here may be a year or a reference, so it gets no separators. Quick enough to search a million cells. */
    @API(status = API.Status.INTERNAL)
    public static String of(FieldValue value) {
        BigDecimal number = value.number();
        return number != null && number.scale() > 0 && mark() == DecimalMark.COMMA
                ? value.text().replace('.', ',')
                : value.text();
    }

    /** A plain number in the user's own spelling is a number. Anything else, such as 007 or R12, stays as it was typed. */
    @API(status = API.Status.INTERNAL)
    public static FieldValue parseField(String text) {
        NumberText spelt = PLAIN_NUMBER.matcher(text).matches() ? NumberText.parse(text) : null;
        BigDecimal number = spelt == null ? null : spelt.with(mark());
        return number != null && Limits.allows(number) ? FieldValue.of(number) : FieldValue.of(text);
    }

    private static DecimalMark mark() {
        return DecimalMark.of(Locale.getDefault(Locale.Category.FORMAT));
    }

    /** For results: to two decimals, or four significant digits where that shows more. Null is left empty. */
    public static String rounded(@Nullable BigDecimal number) {
        return number == null ? "" : Notation.local().rounded(number);
    }

    /** With a plus sign when it is a gain. */
    public static String change(BigDecimal number) {
        return (number.signum() > 0 ? "+" : "") + rounded(number);
    }

    public static String fixed(double number, int decimals) {
        return Notation.local().fixed(BigDecimal.valueOf(number).setScale(decimals, RoundingMode.HALF_EVEN));
    }

    /** Three significant digits, for where room is short. */
    public static String brief(BigDecimal number) {
        return Notation.local().brief(number);
    }

    public static String count(long number) {
        return exact(BigDecimal.valueOf(number));
    }

    /** Every digit; null is left empty. */
    public static String percent(@Nullable BigDecimal fraction) {
        return fraction == null ? "" : plain(fraction.movePointRight(2)) + "%";
    }

    public static String roundedPercent(BigDecimal fraction) {
        return exact(fraction.movePointRight(2).setScale(1, RoundingMode.HALF_EVEN)) + "%";
    }

    /** Null for empty text. The locale decides only where the text could be read two ways. */
    public static @Nullable BigDecimal parse(String text) {
        if (text.isBlank()) {
            return null;
        }
        NumberText number = NumberText.parse(text);
        if (number == null) {
            throw new RefusedEditException("\"" + Words.tidy(text) + "\" is not a number. Enter one such as "
                    + exact(new BigDecimal("1200.5")) + " or 3k.");
        }
        BigDecimal value = number.preferring(mark());
        if (!Limits.allows(value)) {
            throw new RefusedEditException(Limits.numberRefusal());
        }
        return value;
    }

    public static BigDecimal parseRequired(String text) {
        BigDecimal number = parse(text);
        if (number == null) {
            throw new RefusedEditException("A setting is empty. Enter a number in each.");
        }
        return number;
    }

    /** "8%", "8" and "0.08" all mean eight per cent. */
    public static @Nullable BigDecimal parseShare(String text) {
        BigDecimal number = parse(text);
        return number == null || text.contains("%") || number.abs().compareTo(BigDecimal.ONE) < 0
                ? number
                : number.movePointLeft(2);
    }

    /** A year or a number of years; null for empty text. */
    public static @Nullable Integer parseYears(String text) {
        BigDecimal number = parse(text);
        if (number != null && !Limits.isYears(number)) {
            throw new RefusedEditException("\"" + Words.tidy(text)
                    + "\" is not a whole number of at most four digits. Enter one, such as 2027 for a year.");
        }
        return number == null ? null : number.intValue();
    }

    /** An amount, or with a per cent sign a share; null for empty text. */
    @API(status = API.Status.INTERNAL)
    public static @Nullable SpendLimit parseLimit(String text) {
        BigDecimal number = parse(text);
        return number == null ? null : new SpendLimit(number, text.contains("%"));
    }
}
