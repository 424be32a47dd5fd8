package org.portfolioplanner.rules;

import org.apiguardian.api.API;
import org.portfolioplanner.model.Portfolio;

/** Titles of amounts of money. */
@API(status = API.Status.INTERNAL)
public final class MoneyWording {
    private MoneyWording() {}

    /** What follows such a title, as in "Spend, kEUR"; empty with no currency. */
    public static String unit(Portfolio portfolio) {
        return portfolio.currency().isEmpty() ? "" : ", " + portfolio.currency();
    }
}
