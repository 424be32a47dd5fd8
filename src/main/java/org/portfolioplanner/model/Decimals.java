package org.portfolioplanner.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives each number one form, so that 1.50 from one file equals 1.5 from another. */
final class Decimals {
    private Decimals() {}

    static BigDecimal canonical(BigDecimal number) {
        if (number.scale() == 0) {
            return number;
        }
        BigDecimal stripped = number.stripTrailingZeros();
        return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
    }

    static @Nullable BigDecimal canonicalOrNull(@Nullable BigDecimal number) {
        return number == null ? null : canonical(number);
    }

    /** An unmodifiable copy that, unlike {@code List.copyOf}, keeps nulls. */
    static List<@Nullable BigDecimal> canonicalWithGaps(List<@Nullable BigDecimal> numbers) {
        List<@Nullable BigDecimal> copy = new ArrayList<>(numbers.size());
        for (BigDecimal number : numbers) {
            copy.add(canonicalOrNull(number));
        }
        return Collections.unmodifiableList(copy);
    }

    /** Leaves out a resource with no amounts, so that no use has one form. */
    static Map<String, List<BigDecimal>> canonicalUses(Map<String, List<BigDecimal>> uses) {
        Map<String, List<BigDecimal>> copy = new LinkedHashMap<>();
        uses.forEach((resource, amounts) -> {
            if (!amounts.isEmpty()) {
                copy.put(resource, amounts.stream().map(Decimals::canonical).toList());
            }
        });
        return Collections.unmodifiableMap(copy);
    }
}
