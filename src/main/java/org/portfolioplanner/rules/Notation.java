package org.portfolioplanner.rules;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.NumberFormat;
import java.util.List;
import java.util.Locale;
import org.apiguardian.api.API;

/** The one way to write a number. The window's tables, every sentence and the slides all come here. */
@API(status = API.Status.INTERNAL)
public record Notation(Locale locale) {
    private static final List<String> MULTIPLES = List.of("k", "M", "bn");

    public static Notation local() {
        return new Notation(Locale.getDefault(Locale.Category.FORMAT));
    }

    private String write(BigDecimal number, boolean grouped) {
        NumberFormat format = NumberFormat.getNumberInstance(locale);
        format.setGroupingUsed(grouped);
        format.setMaximumFractionDigits(Math.max(0, number.scale()));
        format.setMinimumFractionDigits(Math.max(0, number.scale()));
        return format.format(number);
    }

    /** With as many decimals as the number has, zeros included. */
    public String fixed(BigDecimal number) {
        return write(number, true);
    }

    /** Every digit, with separators: a limit missed by one cent must not print as met. */
    public String exact(BigDecimal number) {
        return fixed(number.stripTrailingZeros());
    }

    /** Every digit and no separators: for editing, and for other programs. */
    public String plain(BigDecimal number) {
        return write(number.stripTrailingZeros(), false);
    }

    /** To two decimals, or to four significant digits for a figure so small that this shows more. */
    static BigDecimal round(BigDecimal number) {
        BigDecimal significant = number.round(new MathContext(4));
        return (significant.scale() > 2 ? significant : number.setScale(2, RoundingMode.HALF_EVEN))
                .stripTrailingZeros();
    }

    public String rounded(BigDecimal number) {
        BigDecimal shown = round(number);
        return fixed(shown.scale() == 1 ? shown.setScale(2) : shown);
    }

    /** To so many significant digits, but never losing one before the decimal mark. */
    public String significant(BigDecimal number, int digits) {
        return exact(number.round(new MathContext(Math.max(digits, wholeDigits(number)))));
    }

    /** Three significant digits, for where room is short. */
    public String brief(BigDecimal number) {
        if (wholeDigits(number) <= 4) {
            return significant(number, 3);
        }
        BigDecimal rounded = number.round(new MathContext(3));
        int thousands = Math.min(MULTIPLES.size(), (wholeDigits(rounded) - 1) / 3);
        return exact(rounded.movePointLeft(3 * thousands)) + MULTIPLES.get(thousands - 1);
    }

    /** Zero or less for a figure below 1. */
    public static int wholeDigits(BigDecimal number) {
        return number.precision() - number.scale();
    }
}
