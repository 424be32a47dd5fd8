package org.portfolioplanner.analysis.conflict;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.ObjDoubleConsumer;
import org.apiguardian.api.API;
import org.portfolioplanner.analysis.Bottleneck;
import org.portfolioplanner.analysis.Bottleneck.Numbers;
import org.portfolioplanner.analysis.Inquiry;
import org.portfolioplanner.analysis.Variants;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.optimise.Outcome;
import org.portfolioplanner.optimise.Settings;
import org.portfolioplanner.optimise.Status;
import org.portfolioplanner.rules.Figure;
import org.portfolioplanner.rules.PlanTotals;

/** Eases each limit by a tenth, to see what that gains. */
@API(status = API.Status.INTERNAL)
public final class Bottlenecks {
    private static final BigDecimal TENTH = new BigDecimal("0.1");

    private Bottlenecks() {}

    public static void findAll(
            Portfolio portfolio,
            Plan plan,
            boolean planIsBest,
            Settings settings,
            BooleanSupplier stopRequested,
            ObjDoubleConsumer<Bottleneck> onFound) {
        Portfolio steady = Variants.withSharesAsAmounts(portfolio);
        PlanTotals totals = new PlanTotals(steady, plan);
        List<LimitRule> limits = LimitRule.of(steady).stream()
                .filter(limit -> limit.figure().signum() != 0)
                .sorted(Comparator.comparingDouble(
                        limit -> -limit.shortfall(totals).doubleValue()
                                / limit.figure().abs().doubleValue()))
                .toList();
        for (int index = 0; index < limits.size() && !stopRequested.getAsBoolean(); index++) {
            LimitRule limit = limits.get(index);
            BigDecimal tenth = limit.figure().abs().multiply(TENTH);
            // "At most 4.4 projects" is no easier than at most 4.
            BigDecimal easing = limit.limit().measure().isCount() && !limit.isShare()
                    ? tenth.setScale(0, RoundingMode.CEILING)
                    : tenth;
            Workings workings = new Workings(steady);
            limit.ease(easing, workings);
            Outcome outcome = new Inquiry(settings, stopRequested).solve(workings.build(), plan, 1);
            BigDecimal gain =
                    requireNonNullElse(outcome.value(), totals.value()).subtract(totals.value());
            BigDecimal used = limit.limit().usedBy(totals);
            onFound.accept(
                    new Bottleneck(
                            limit.limit().id(),
                            new Numbers(
                                    new Figure(
                                            limit.isShare()
                                                    ? used.setScale(LimitRule.SHARE_SCALE, RoundingMode.HALF_EVEN)
                                                    : used,
                                            limit.isShare()),
                                    new Figure(limit.figure(), limit.isShare()),
                                    new Figure(limit.easedBy(easing), limit.isShare()),
                                    limit.limit().carryOver() == null
                                            ? null
                                            : totals.availableIn(
                                                    limit.limit().id().from() - steady.firstYear())),
                            gain,
                            planIsBest && outcome.status() == Status.OPTIMAL),
                    (index + 1.0) / limits.size());
        }
    }
}
