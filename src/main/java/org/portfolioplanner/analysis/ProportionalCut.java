package org.portfolioplanner.analysis;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.rules.Figure;
import org.portfolioplanner.rules.Limit;
import org.portfolioplanner.rules.LimitKind;
import org.portfolioplanner.rules.LimitList;
import org.portfolioplanner.rules.Wording;

/** The repair that lowers every category minimum by the same share, so that no one category bears it all. */
final class ProportionalCut {
    /** The cut is found in thousandths. */
    private static final int WHOLE = 1000;

    private static final double SHARE_FOR_A_CHECK = 0.25;

    private ProportionalCut() {}

    /** Bisects on the cut. A check that runs out of time counts as too small, so the cut found always works. */
    static @Nullable Repair of(Portfolio infeasible, Inquiry inquiry) {
        Repair best = null;
        int tooSmall = 0;
        int enough = WHOLE;
        while (enough - tooSmall > 1 && !inquiry.isOver()) {
            int trial = (tooSmall + enough) / 2;
            BigDecimal cut = BigDecimal.valueOf(trial, 3);
            Portfolio repaired = withMinimumsScaled(infeasible, BigDecimal.ONE.subtract(cut));
            Plan plan = inquiry.findAnyPlan(repaired, SHARE_FOR_A_CHECK).plan();
            if (plan == null) {
                tooSmall = trial;
            } else {
                enough = trial;
                best = new Repair("Cut every category minimum by " + Wording.percent(cut) + ".", repaired, plan);
            }
        }
        return best;
    }

    private static Portfolio withMinimumsScaled(Portfolio portfolio, BigDecimal scale) {
        Portfolio scaled = portfolio;
        for (Limit limit : LimitList.of(portfolio)) {
            Figure stated = requireNonNull(limit.stated());
            // A negative minimum would rise.
            if (limit.id().kind() == LimitKind.CATEGORY_MINIMUM
                    && stated.value().signum() > 0) {
                BigDecimal lower = stated.value().multiply(scale).round(new MathContext(15, RoundingMode.DOWN));
                scaled = limit.edit().apply(scaled, new Figure(lower, stated.isShare()));
            }
        }
        return scaled;
    }
}
