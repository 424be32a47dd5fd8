package org.portfolioplanner.model;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something other than the budget that projects use up, with its capacity in each period (null: no limit). */
public record Resource(String name, List<@Nullable BigDecimal> capacity) {
    public Resource {
        capacity = Decimals.canonicalWithGaps(capacity);
    }
}
