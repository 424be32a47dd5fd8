package org.portfolioplanner.rules;

import java.math.BigDecimal;
import org.apiguardian.api.API;

/** A number in a result: an amount, or a share as a fraction of one. Amounts sort before shares. */
@API(status = API.Status.INTERNAL)
public record Figure(BigDecimal value, boolean isShare) implements Comparable<Figure> {
    public static Figure amount(BigDecimal value) {
        return new Figure(value, false);
    }

    public static Figure share(BigDecimal fraction) {
        return new Figure(fraction, true);
    }

    @Override
    public int compareTo(Figure other) {
        return isShare == other.isShare ? value.compareTo(other.value) : Boolean.compare(isShare, other.isShare);
    }
}
