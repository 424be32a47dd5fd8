package org.portfolioplanner.io.list.cost;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Timeline;

/**
 * A project's costs as a list gave them, one for each period. A null amount is not known.
 *
 * @param first the number of the first period; null if the list has no dates
 * @param byFund each fund's part of the amounts, where the list splits them
 * @param isUnderWay whether money was spent before the first
 */
@API(status = API.Status.INTERNAL)
public record Costs(
        List<@Nullable BigDecimal> amounts,
        @Nullable Integer first,
        Map<String, List<BigDecimal>> byFund,
        boolean isUnderWay) {

    /** What is left from this period on; no amounts if the work is finished. */
    public Costs from(int period) {
        if (first == null || first >= period) {
            return this;
        }
        int gone = Math.min(period - first, amounts.size());
        Map<String, List<BigDecimal>> funds = new LinkedHashMap<>();
        byFund.forEach((fund, parts) -> funds.put(fund, parts.subList(gone, parts.size())));
        return new Costs(amounts.subList(gone, amounts.size()), period, funds, true);
    }

    /** The same work, begun no earlier than this period. */
    public Costs movedTo(int period) {
        return first == null || first >= period ? this : new Costs(amounts, period, byFund, false);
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
        for (int period = 0; period < amounts.size(); period++) {
            BigDecimal amount = amounts.get(period);
            if (amount == null) {
                return null;
            }
            sum = sum.add(timeline.discounted(amount, period));
        }
        return sum;
    }
}
