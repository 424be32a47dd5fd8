package org.portfolioplanner.analysis;

import org.apiguardian.api.API;

/** What the orders of funding are called. */
@API(status = API.Status.INTERNAL)
public final class FundingWording {
    private FundingWording() {}

    /** What follows "ranking by". */
    public static String name(FundingOrder order) {
        return switch (order) {
            case VALUE_PER_COST -> "value per cost";
            case IRR -> "IRR";
            case PAYBACK -> "payback";
        };
    }
}
