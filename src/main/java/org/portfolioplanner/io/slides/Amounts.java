package org.portfolioplanner.io.slides;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.rules.Notation;
import org.portfolioplanner.rules.Wording;

/** Writes the figures of one table alike, and short enough to read across a room: in thousands or millions where they are large. */
final class Amounts {
    private static final List<String> MULTIPLES = List.of("", "thousands", "millions", "billions", "trillions");
    private static final int MOST_DIGITS = 5;

    private final int thousands;
    private final int decimals;

    Amounts(Stream<@Nullable BigDecimal> figures) {
        List<BigDecimal> known = figures.filter(Objects::nonNull).toList();
        int digits = known.stream()
                .filter(figure -> figure.signum() != 0)
                .mapToInt(Notation::wholeDigits)
                .max()
                .orElse(1);
        thousands = digits <= MOST_DIGITS ? 0 : Math.min(MULTIPLES.size() - 1, (digits - MOST_DIGITS + 2) / 3);
        int needed = known.stream()
                .mapToInt(figure ->
                        figure.movePointLeft(3 * thousands).stripTrailingZeros().scale())
                .max()
                .orElse(0);
        decimals = Math.max(0, Math.min(needed, 4 - (digits - 3 * thousands)));
    }

    /** Null is left empty. */
    String text(@Nullable BigDecimal figure) {
        if (figure == null) {
            return "";
        }
        BigDecimal shown = scaled(figure).setScale(decimals, RoundingMode.HALF_EVEN);
        return shown.signum() == 0 && figure.signum() > 0
                ? "<" + Wording.exact(BigDecimal.ONE.movePointLeft(decimals))
                : Wording.notation().fixed(shown);
    }

    BigDecimal scaled(BigDecimal figure) {
        return figure.movePointLeft(3 * thousands);
    }

    /** Such as " Costs in thousands of EUR."; empty if there is nothing to say. */
    String note(String subject, String currency) {
        String unit = Stream.of(MULTIPLES.get(thousands), currency)
                .filter(word -> !word.isEmpty())
                .collect(Collectors.joining(" of "));
        return unit.isEmpty() ? "" : " " + subject + " in " + unit + ".";
    }

    /** One figure by itself, to four digits or a whole number. */
    static String alone(BigDecimal figure) {
        return Wording.notation().significant(figure, 4);
    }
}
