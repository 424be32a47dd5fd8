package org.portfolioplanner.format;

import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The character before a number's decimals. The other one may group its thousands. */
public enum DecimalMark {
    POINT('.', ','),
    COMMA(',', '.');

    final char mark;
    final char grouping;

    DecimalMark(char mark, char grouping) {
        this.mark = mark;
        this.grouping = grouping;
    }

    public static DecimalMark of(Locale locale) {
        return DecimalFormatSymbols.getInstance(locale).getDecimalSeparator() == ',' ? COMMA : POINT;
    }

    /** The mark that most of these texts can only be read with; null when none of them tells. */
    public static @Nullable DecimalMark shownBy(Stream<String> texts) {
        int balance = texts.map(NumberText::parse)
                .mapToInt(number -> number == null
                        ? 0
                        : (number.with(POINT) == null ? 0 : 1) - (number.with(COMMA) == null ? 0 : 1))
                .sum();
        return balance == 0 ? null : balance > 0 ? POINT : COMMA;
    }
}
