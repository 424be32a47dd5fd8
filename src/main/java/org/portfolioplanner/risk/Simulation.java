package org.portfolioplanner.risk;

import java.math.BigDecimal;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Range;
import org.portfolioplanner.rules.PlanTotals;

/** Tries a plan against many draws of its costs and benefits. The same seed gives the same result. */
@API(status = API.Status.INTERNAL)
public final class Simulation {
    /** Enough for a chance to be right to 0.01. */
    public static final int USUAL_TRIALS = 20_000;
    /** Keeps a million trials of a hundred years within the heap. */
    private static final int MOST_FIGURES_KEPT = 12_000_000;

    private final PlanTotals plan;
    private final Portfolio portfolio;
    private int trials = USUAL_TRIALS;
    private long seed = 1;
    private boolean withBenefits = true;
    private BooleanSupplier stopRequested = () -> false;
    private DoubleConsumer listener = share -> {};

    public Simulation(PlanTotals plan) {
        this.plan = plan;
        portfolio = plan.portfolio();
    }

    /** Whether any of its projects can turn out otherwise than stated. */
    public static boolean isUncertain(Portfolio portfolio) {
        return portfolio.projects().stream().anyMatch(portfolio.uncertainty()::affects);
    }

    public static boolean hasCostRanges(Portfolio portfolio) {
        return !portfolio.projects().stream()
                .map(portfolio.uncertainty()::costRangeOf)
                .allMatch(Range.CERTAIN::equals);
    }

    /** The confidence that plans must reach; null where every plan that keeps the rules is sure enough. */
    public static @Nullable BigDecimal confidenceIn(Portfolio portfolio) {
        BigDecimal confidence = portfolio.uncertainty().confidence();
        return confidence != null && confidence.signum() > 0 && hasCostRanges(portfolio) ? confidence : null;
    }

    public Simulation trials(int count) {
        trials = count;
        return this;
    }

    public Simulation seed(long other) {
        seed = other;
        return this;
    }

    /** Quicker, where only the budgets matter. */
    public Simulation withBenefitsAsStated() {
        withBenefits = false;
        return this;
    }

    /** Once this says true, the result is that of the trials so far. */
    public Simulation stoppingWhen(BooleanSupplier condition) {
        stopRequested = condition;
        return this;
    }

    /** The listener is given the share that is done. */
    public Simulation reportingTo(DoubleConsumer progressListener) {
        listener = progressListener;
        return this;
    }

    public RiskProfile run() {
        List<Exposure> exposures = Exposure.of(plan);
        Tallies tallies = new Tallies(exposures.stream()
                .mapToDouble(exposure -> exposure.presentBenefit - exposure.presentCost)
                .sum());
        SplittableRandom seeds = new SplittableRandom(seed);
        do {
            Batch batch = new Batch(portfolio, Math.min(Batch.SIZE, trials - tallies.done), seeds.nextLong());
            exposures.forEach(batch::addCost);
            if (withBenefits) {
                exposures.forEach(batch::addBenefit);
            }
            IntStream.range(0, batch.gain.length).forEach(trial -> tallies.add(batch, trial));
            listener.accept((double) tallies.done / trials);
        } while (tallies.done < trials && !stopRequested.getAsBoolean());
        return tallies.profile();
    }

    private final class Tallies {
        private final int kept =
                Math.min(trials, MOST_FIGURES_KEPT / (2 * portfolio.horizon() + 2) / Batch.SIZE * Batch.SIZE);
        private final Tally[] yearly = new Tally[portfolio.horizon()];
        /** What each annual budget is held to: the year's spend, or with carry-over the running sum. */
        private final Tally[] counted = new Tally[yearly.length];

        private final Tally total;
        private final Tally value;
        private int done;
        private int allHeld;

        Tallies(double statedValue) {
            BigDecimal running = BigDecimal.ZERO;
            for (int year = 0; year < yearly.length; year++) {
                running = running.add(plan.spendIn(year));
                double room = room(plan.availableIn(year), plan.spendIn(year));
                yearly[year] = new Tally(plan.spendIn(year).doubleValue(), room, kept);
                counted[year] = portfolio.carryOver() ? new Tally(running.doubleValue(), room, kept) : yearly[year];
            }
            total = new Tally(running.doubleValue(), room(portfolio.totalBudget(), running), kept);
            // The margin keeps rounding error from making a loss of a plan whose projects all fail to score.
            value = new Tally(statedValue, -statedValue - 1e-9 * Math.abs(statedValue) - Double.MIN_NORMAL, kept);
        }

        /** Taken in decimal, so that a plan exactly on a budget holds it. */
        private static double room(@Nullable BigDecimal budget, BigDecimal spend) {
            return budget == null
                    ? Double.POSITIVE_INFINITY
                    : budget.subtract(spend).doubleValue();
        }

        void add(Batch batch, int trial) {
            boolean held = true;
            double running = 0;
            for (int year = 0; year < yearly.length; year++) {
                running += batch.overrun[year][trial];
                boolean byItself = yearly[year].add(batch.overrun[year][trial]);
                held &= portfolio.carryOver() ? counted[year].add(running) : byItself;
            }
            held &= total.add(running);
            value.add(batch.gain[trial]);
            allHeld += held ? 1 : 0;
            done++;
        }

        RiskProfile profile() {
            int first = portfolio.firstYear();
            List<BudgetRisk> years = IntStream.range(0, yearly.length)
                    .mapToObj(year -> {
                        Spread spend = yearly[year].spread();
                        return new BudgetRisk(
                                portfolio.carryOver() ? first : first + year,
                                first + year,
                                spend,
                                portfolio.carryOver() ? counted[year].spread() : spend,
                                counted[year].limit(),
                                counted[year].chanceWithin());
                    })
                    .toList();
            Spread spend = total.spread();
            return new RiskProfile(
                    done,
                    value.spread(),
                    value.chanceWithin(),
                    years,
                    new BudgetRisk(first, portfolio.lastYear(), spend, spend, total.limit(), total.chanceWithin()),
                    (double) allHeld / done);
        }
    }
}
