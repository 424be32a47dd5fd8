package org.portfolioplanner.io.list;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.model.Decision;

/** Reads the words that lists use for risk and for decisions. */
final class Qualities {
    private static final List<Integer> RISK_LEVELS = List.of(90, 75, 50, 30, 10);

    private Qualities() {}

    /** A score from 0 to 1 for high, medium and low, or red, amber and green. */
    static @Nullable BigDecimal risk(String text) {
        String words = Vocabulary.normal(text).replaceFirst(" risk$", "");
        return RISK_LEVELS.stream()
                .filter(level -> Vocabulary.is("risk." + level, words))
                .map(level -> BigDecimal.valueOf(level, 2))
                .findFirst()
                .orElse(null);
    }

    /** Yes means mandatory, and no means optional. */
    static @Nullable Decision decision(String text) {
        Boolean mandatory = Words.yesOrNo(text);
        if (mandatory != null) {
            return mandatory ? Decision.INCLUDE : Decision.OPTIONAL;
        }
        return Stream.of(Decision.values())
                .filter(decision -> Vocabulary.is(decision.name().toLowerCase(Locale.ROOT), Vocabulary.normal(text)))
                .findFirst()
                .orElse(null);
    }
}
