package org.portfolioplanner.appraisal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.Wording;

/** The figures of a business case in words. */
@API(status = API.Status.INTERNAL)
public final class AppraisalWording {
    private AppraisalWording() {}

    /** "9.7%", "None" or "Several". */
    public static String irr(InternalRate irr) {
        BigDecimal rate = irr.rate();
        return rate != null ? percent(rate) : irr.rates().isEmpty() ? "None" : "Several";
    }

    /** Why there is no IRR to show; empty if there is one. */
    public static String whyNoIrr(InternalRate irr) {
        return irr.rate() != null
                ? ""
                : irr.rates().isEmpty()
                        ? "No rate brings the NPV of these flows to zero."
                        : "The NPV of these flows is zero at "
                                + Wording.list(irr.rates().stream()
                                        .map(AppraisalWording::percent)
                                        .toList()) + ", so no one rate describes them. Go by the NPV.";
    }

    /** "2.5 years" or "Never". */
    public static String payback(@Nullable BigDecimal years) {
        if (years == null) {
            return "Never";
        }
        BigDecimal shown = years.setScale(1, RoundingMode.HALF_UP);
        return Wording.exact(shown) + (shown.compareTo(BigDecimal.ONE) == 0 ? " year" : " years");
    }

    /** Empty where the plan's cash flow covers all its projects. */
    public static String coverage(PlanTotals plan) {
        int covered = CashFlow.covered(plan).size();
        return covered == plan.options().size()
                ? ""
                : "For the " + Wording.count(covered) + " of "
                        + Wording.count(plan.options().size(), "selected project") + " with yearly benefits.";
    }

    /** The plan's return in a line. */
    public static String summary(PlanTotals plan) {
        CashFlow flow = CashFlow.of(plan);
        return ("IRR: " + irr(flow.irr()) + ". Payback: " + payback(flow.payback()) + ". Discounted payback: "
                        + payback(flow.discountedPayback()) + ". " + coverage(plan))
                .strip();
    }

    private static String percent(BigDecimal rate) {
        return Wording.percent(rate.setScale(3, RoundingMode.HALF_UP));
    }
}
