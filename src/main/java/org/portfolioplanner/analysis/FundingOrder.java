package org.portfolioplanner.analysis;

import java.math.BigDecimal;
import java.util.List;
import org.apiguardian.api.API;
import org.portfolioplanner.appraisal.CashFlow;
import org.portfolioplanner.model.Option;
import org.portfolioplanner.model.Portfolio;

/** An order in which committees fund projects. One that has no IRR, or never pays back, comes last. */
@API(status = API.Status.INTERNAL)
public enum FundingOrder {
    VALUE_PER_COST,
    IRR,
    PAYBACK;

    /** Those that tell this portfolio's projects apart: the last two need benefits. */
    public static List<FundingOrder> in(Portfolio portfolio) {
        return CashFlow.isKnownIn(portfolio) ? List.of(values()) : List.of(VALUE_PER_COST);
    }

    /** The higher, the sooner. */
    double merit(Option option) {
        if (this == VALUE_PER_COST) {
            double value = option.value().doubleValue();
            return value == 0
                    ? 0
                    : value / Math.max(Double.MIN_NORMAL, option.costs().total().doubleValue());
        }
        CashFlow flow = CashFlow.of(option);
        BigDecimal figure = option.figures().benefits() == null
                ? null
                : this == IRR ? flow.irr().rate() : flow.payback();
        return figure == null ? Double.NEGATIVE_INFINITY : this == IRR ? figure.doubleValue() : -figure.doubleValue();
    }
}
