package org.portfolioplanner.model;

import java.math.BigDecimal;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * What a plan chooses for a project. It holds under other inputs too, and so counts no periods of a {@link Timeline}.
 *
 * @param variant its name; "" for the project as it is
 * @param share how much of the project is done, up to 1
 */
@API(status = API.Status.INTERNAL)
public record Placement(When start, String variant, BigDecimal share) {
    public Placement {
        share = Decimals.canonical(share);
    }

    /** The whole project as it is. */
    public Placement(When start) {
        this(start, "", BigDecimal.ONE);
    }

    public Placement(int year) {
        this(When.of(year));
    }

    /** The plan year of the start. */
    public int year() {
        return start.year();
    }

    public boolean isPart() {
        return share.compareTo(BigDecimal.ONE) != 0;
    }

    /** Whether the year alone says it all. */
    public boolean isPlain() {
        return start.isYear() && variant.isEmpty() && !isPart();
    }

    public boolean isSameWayAs(Placement other) {
        return variant.equals(other.variant) && share.compareTo(other.share) == 0;
    }

    public Placement startingIn(When other) {
        return new Placement(other, variant, share);
    }

    // Written out, as for When.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Placement placement && start.equals(placement.start) && isSameWayAs(placement);
    }

    @Override
    public int hashCode() {
        return (start.hashCode() * 31 + variant.hashCode()) * 31 + share.hashCode();
    }
}
