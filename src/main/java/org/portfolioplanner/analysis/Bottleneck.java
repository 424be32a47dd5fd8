package org.portfolioplanner.analysis;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.ObjDoubleConsumer;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.optimise.Outcome;
import org.portfolioplanner.optimise.Settings;
import org.portfolioplanner.optimise.Status;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.RuleWording;

/**
 * What easing one limit by a tenth would gain.
 *
 * @param proven whether both plans are proven best; otherwise the gain is an estimate
 */
public record Bottleneck(
        String limit, String used, String figure, String easedFigure, BigDecimal gain, boolean proven) {
    private static final BigDecimal TENTH = new BigDecimal("0.1");

    /** Solves again for each limit, the tightest first. Each solve gets {@code settings}' whole time limit. */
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
            BigDecimal easing = limit.figure().abs().multiply(TENTH);
            Workings workings = new Workings(steady);
            limit.ease(easing, workings);
            Outcome outcome = new Inquiry(settings, stopRequested).solve(workings.build(), plan, 1);
            BigDecimal gain =
                    requireNonNullElse(outcome.value(), totals.value()).subtract(totals.value());
            BigDecimal used = limit.limit().usedBy(totals);
            onFound.accept(
                    new Bottleneck(
                            RuleWording.title(limit.limit().id()),
                            limit.text(
                                    limit.isShare()
                                            ? used.setScale(LimitRule.SHARE_SCALE, RoundingMode.HALF_EVEN)
                                            : used),
                            limit.text(limit.figure()),
                            limit.text(limit.easedBy(easing)),
                            gain,
                            planIsBest && outcome.status() == Status.OPTIMAL),
                    (index + 1.0) / limits.size());
        }
    }
}
