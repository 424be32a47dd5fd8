package org.portfolioplanner.io.list.cost;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Timeline;

/**
 * A project's costs as a list gave them, one for each year. A null amount is not known.
 *
 * @param firstYear the calendar year of the first; null if the list has no dates
 * @param byFund each fund's part of the amounts, where the list splits them
 * @param isUnderWay whether money was spent before the first
 */
@API(status = API.Status.INTERNAL)
public record Costs(
        List<@Nullable BigDecimal> amounts,
        @Nullable Integer firstYear,
        Map<String, List<BigDecimal>> byFund,
        boolean isUnderWay) {

    /** What is left from this year on; no amounts if the work is finished. */
    public Costs from(int year) {
        if (firstYear == null || firstYear >= year) {
            return this;
        }
        int gone = Math.min(year - firstYear, amounts.size());
        Map<String, List<BigDecimal>> funds = new LinkedHashMap<>();
        byFund.forEach((fund, parts) -> funds.put(fund, parts.subList(gone, parts.size())));
        return new Costs(amounts.subList(gone, amounts.size()), year, funds, true);
    }

    /** The same work, begun no earlier than this year. */
    public Costs movedTo(int year) {
        return firstYear == null || firstYear >= year ? this : new Costs(amounts, year, byFund, false);
    }

    public boolean isFinished() {
        return isUnderWay && amounts.stream().allMatch(amount -> amount != null && amount.signum() == 0);
    }

    /** Null if any is not known. */
    public @Nullable BigDecimal total() {
        return presentValue(new Timeline(0, amounts.size(), BigDecimal.ZERO));
    }

    public @Nullable BigDecimal presentValue(Timeline timeline) {
        BigDecimal sum = BigDecimal.ZERO;
        for (int year = 0; year < amounts.size(); year++) {
            BigDecimal amount = amounts.get(year);
            if (amount == null) {
                return null;
            }
            sum = sum.add(timeline.discounted(amount, year));
        }
        return sum;
    }
}
