package org.portfolioplanner.model;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** One of the four ends of a project's own ranges, as a table has a column for each. */
@API(status = API.Status.INTERNAL)
public enum RangeEnd {
    COST_LOW("Cost low"),
    COST_HIGH("Cost high"),
    BENEFIT_LOW("Benefit low"),
    BENEFIT_HIGH("Benefit high");

    private static final int DECIMALS = 4;

    private final String title;

    RangeEnd(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    public boolean isCost() {
        return this == COST_LOW || this == COST_HIGH;
    }

    public boolean isLow() {
        return this == COST_LOW || this == BENEFIT_LOW;
    }

    /** Null where the project takes the portfolio's range. */
    public @Nullable BigDecimal of(Outlook outlook) {
        Range range = isCost() ? outlook.costRange() : outlook.benefitRange();
        return range == null ? null : isLow() ? range.low() : range.high();
    }

    /** Whether a range with this end holds the estimate, as it must. */
    public boolean allows(BigDecimal multiple) {
        int side = multiple.compareTo(BigDecimal.ONE);
        return isLow() ? side <= 0 : side >= 0;
    }

    /** An amount as a multiple of the estimate, to a hundredth of a per cent; null if the estimate is zero. */
    public static @Nullable BigDecimal multiple(BigDecimal amount, BigDecimal estimate) {
        return estimate.signum() == 0 ? null : amount.divide(estimate, DECIMALS, RoundingMode.HALF_EVEN);
    }

    /** An end that is not given is the portfolio's, and with both cleared the project has no range of its own. */
    public Outlook set(Outlook outlook, @Nullable BigDecimal multiple, Uncertainty portfolio) {
        Range usual = isCost() ? portfolio.costRange() : portfolio.benefitRange();
        Range old = requireNonNullElse(isCost() ? outlook.costRange() : outlook.benefitRange(), usual);
        Range changed = isLow()
                ? new Range(requireNonNullElse(multiple, usual.low()), old.high())
                : new Range(old.low(), requireNonNullElse(multiple, usual.high()));
        Range own = multiple == null && changed.equals(usual) ? null : changed;
        return isCost()
                ? new Outlook(own, outlook.benefitRange(), outlook.success())
                : new Outlook(outlook.costRange(), own, outlook.success());
    }
}
