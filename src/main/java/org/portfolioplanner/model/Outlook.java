package org.portfolioplanner.model;

import java.math.BigDecimal;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * How sure one project's estimates are. A null range leaves it to the portfolio's.
 *
 * @param success the chance that the benefit comes; the cost is paid either way
 */
@API(status = API.Status.INTERNAL)
public record Outlook(@Nullable Range costRange, @Nullable Range benefitRange, BigDecimal success) {
    public static final Outlook USUAL = new Outlook(null, null, BigDecimal.ONE);

    public Outlook {
        success = Decimals.canonical(success);
    }

    public Outlook withSuccess(BigDecimal chance) {
        return new Outlook(costRange, benefitRange, chance);
    }
}
