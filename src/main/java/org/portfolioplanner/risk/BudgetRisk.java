package org.portfolioplanner.risk;

import org.apiguardian.api.API;

/**
 * How one budget fares.
 *
 * @param from the first calendar year whose spend counts against it, which with carry-over is the first of all
 * @param spend of the year {@code to} alone for an annual budget, and of all years for the total
 * @param counted the spend of the years {@code from} to {@code to}
 * @param limit on what is counted; infinite where there is none
 * @param chance that the budget holds
 */
@API(status = API.Status.INTERNAL)
public record BudgetRisk(int from, int to, Spread spend, Spread counted, double limit, double chance) {
    public boolean isLimited() {
        return Double.isFinite(limit);
    }

    /** By how much the budget falls short of holding with this chance; negative if it has room. */
    public double shortfall(double confidence) {
        return counted.percentile(confidence) - limit;
    }
}
