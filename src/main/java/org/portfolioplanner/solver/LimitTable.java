package org.portfolioplanner.solver;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.rules.Limit;

/**
 * All linear limits, in whole units, with what each project draws from them.
 *
 * <p>A yearly rule has one limit for each year, side by side, so a later start only shifts the limits that a project
 * draws from. Unlimited slots follow the last year, to take draws that fall past the horizon.
 */
public final class LimitTable {
    private final List<String> names;
    private final List<BigDecimal> units;
    private final double[] capacity;
    private final double[] typicalDraw;
    private final double[] weightyDraw;
    private final int[] firstEntry;
    private final int[] firstYearlyEntry;
    private final int[] entryLimit;
    private final double[] entryAmount;
    private final BigDecimal[] entryFraction;
    private final List<BigDecimal> capacityFractions;
    private final boolean[] rounded;
    private final BitSet shares;
    private final boolean exact;

    LimitTable(Portfolio portfolio, List<Limit> limits) {
        Collector collector = new Collector(portfolio);
        new LimitCompiler(portfolio, collector::add).compile(limits);
        names = collector.names;
        units = collector.units;
        exact = collector.rounded.isEmpty();
        capacityFractions = collector.capacityFractions;
        shares = collector.shares;
        rounded = new boolean[names.size()];
        collector.rounded.stream().forEach(limit -> rounded[limit] = true);
        capacity =
                collector.capacities.stream().mapToDouble(Double::doubleValue).toArray();
        typicalDraw =
                collector.typicalDraws.stream().mapToDouble(Double::doubleValue).toArray();
        weightyDraw =
                collector.weightyDraws.stream().mapToDouble(Double::doubleValue).toArray();
        int projects = portfolio.projects().size();
        firstEntry = new int[projects + 1];
        firstYearlyEntry = new int[projects];
        for (int project = 0; project < projects; project++) {
            firstYearlyEntry[project] = firstEntry[project] + collector.overall[project].size;
            firstEntry[project + 1] = firstYearlyEntry[project] + collector.yearly[project].size;
        }
        entryLimit = new int[firstEntry[projects]];
        entryAmount = new double[firstEntry[projects]];
        entryFraction = new BigDecimal[firstEntry[projects]];
        for (int project = 0; project < projects; project++) {
            collector.overall[project].copyTo(entryLimit, entryAmount, entryFraction, firstEntry[project]);
            collector.yearly[project].copyTo(entryLimit, entryAmount, entryFraction, firstYearlyEntry[project]);
        }
    }

    public int count() {
        return capacity.length;
    }

    /** Infinite for a slot that limits nothing. */
    public double capacity(int limit) {
        return capacity[limit];
    }

    public String name(int limit) {
        return names.get(limit);
    }

    /** What one of the limit's whole units is in the portfolio's own terms. */
    public BigDecimal unit(int limit) {
        return units.get(limit);
    }

    /** False when figures were rounded, so that a plan within these limits needs an {@link EdgeCheck} too. */
    public boolean isExact() {
        return exact;
    }

    /** Whether the limit is a share of the plan itself, so that adding other projects can mend it. */
    @API(status = API.Status.INTERNAL)
    public boolean isShare(int limit) {
        return shares.get(limit);
    }

    /** Whether the limit's figures have fractions beside their whole units. */
    @API(status = API.Status.INTERNAL)
    public boolean isRounded(int limit) {
        return rounded[limit];
    }

    /** The part of a unit, from 0 up to 1, by which the true draw exceeds {@link #amount}. */
    @API(status = API.Status.INTERNAL)
    public BigDecimal fraction(int entry) {
        return entryFraction[entry];
    }

    BigDecimal capacityFraction(int limit) {
        return capacityFractions.get(limit);
    }

    /** A project's entries run from its first entry up to the next project's. */
    public int firstEntry(int project) {
        return firstEntry[project];
    }

    /** The limit that one of a project's entries draws from, given its start. */
    public int limit(int project, int entry, int start) {
        return entry < firstYearlyEntry[project] ? entryLimit[entry] : entryLimit[entry] + start;
    }

    public double amount(int entry) {
        return entryAmount[entry];
    }

    /** Adds {@code times} the project's draws at that start to {@code use}. */
    public void draw(int project, int start, double times, double[] use) {
        if (start != Problem.OUT) {
            for (int entry = firstEntry[project]; entry < firstEntry[project + 1]; entry++) {
                use[limit(project, entry, start)] += times * entryAmount[entry];
            }
        }
    }

    /** What the project's draws at that start cost, at a price for each limit. */
    public double cost(int project, int start, double[] prices) {
        double cost = 0;
        for (int entry = firstEntry[project]; entry < firstEntry[project + 1]; entry++) {
            cost += prices[limit(project, entry, start)] * entryAmount[entry];
        }
        return cost;
    }

    /** The mean size of a draw from this limit's rule, which sets the scale of its price; at least 1. */
    public double typicalDraw(int limit) {
        return typicalDraw[limit];
    }

    /** The mean size of a draw, with each weighted by its size. The many slight draws on a share do not dilute it. At least 1. */
    @API(status = API.Status.INTERNAL)
    public double weightyDraw(int limit) {
        return weightyDraw[limit];
    }

    /** What a plan draws from each limit. */
    public double[] use(int[] starts) {
        double[] use = new double[count()];
        for (int project = 0; project < starts.length; project++) {
            draw(project, starts[project], 1, use);
        }
        return use;
    }

    public boolean allows(double[] use) {
        for (int limit = 0; limit < use.length; limit++) {
            if (use[limit] > capacity[limit]) {
                return false;
            }
        }
        return true;
    }

    private static final class Collector {
        private final Portfolio portfolio;
        private final List<String> names = new ArrayList<>();
        private final List<BigDecimal> units = new ArrayList<>();
        private final List<Double> capacities = new ArrayList<>();
        private final List<Double> typicalDraws = new ArrayList<>();
        private final List<Double> weightyDraws = new ArrayList<>();
        private final Entries[] overall;
        private final Entries[] yearly;
        private final List<BigDecimal> capacityFractions = new ArrayList<>();
        private final BitSet rounded = new BitSet();
        private final BitSet shares = new BitSet();

        Collector(Portfolio portfolio) {
            this.portfolio = portfolio;
            overall = new Entries[portfolio.projects().size()];
            yearly = new Entries[overall.length];
            Arrays.setAll(overall, project -> new Entries());
            Arrays.setAll(yearly, project -> new Entries());
        }

        void add(DecimalLimit limit) {
            WholeUnits whole = new WholeUnits(limit.draws().values());

            int first = names.size();
            int slots = limit.capacities().size();
            DoubleSummaryStatistics sizes = new DoubleSummaryStatistics();
            double squares = 0;
            for (Map.Entry<Integer, List<BigDecimal>> draws : limit.draws().entrySet()) {
                List<BigDecimal> amounts = draws.getValue();
                Entries entries = (limit.yearly() ? yearly : overall)[draws.getKey()];
                for (int year = 0; year < amounts.size(); year++) {
                    double amount = whole.unitsIn(amounts.get(year));
                    if (amounts.get(year).signum() != 0) {
                        entries.add(first + year, amount, whole.fractionIn(amounts.get(year)));
                        sizes.accept(Math.abs(amount));
                        squares += amount * amount;
                    }
                }
                if (limit.yearly()) {
                    int latest = portfolio.lastStart(portfolio.projects().get(draws.getKey())) - portfolio.firstYear();
                    slots = Math.max(slots, latest + amounts.size());
                }
            }
            for (int slot = 0; slot < slots; slot++) {
                BigDecimal capacity =
                        slot < limit.capacities().size() ? limit.capacities().get(slot) : null;
                names.add(limit.yearly() ? limit.name() + " " + (portfolio.firstYear() + slot) : limit.name());
                units.add(whole.unit());
                shares.set(first + slot, limit.share());
                rounded.set(first + slot, !whole.isExact());
                capacityFractions.add(capacity == null ? BigDecimal.ZERO : whole.fractionIn(capacity));
                typicalDraws.add(Math.max(1, sizes.getAverage()));
                weightyDraws.add(Math.max(1, squares / Math.max(1, sizes.getSum())));
                capacities.add(capacity == null ? Double.POSITIVE_INFINITY : whole.unitsIn(capacity));
            }
        }
    }

    private static final class Entries {
        private int[] limits = new int[4];
        private double[] amounts = new double[4];
        private BigDecimal[] fractions = new BigDecimal[4];
        private int size;

        void add(int limit, double amount, BigDecimal fraction) {

            if (size == limits.length) {
                limits = Arrays.copyOf(limits, 2 * size);
                amounts = Arrays.copyOf(amounts, 2 * size);
                fractions = Arrays.copyOf(fractions, 2 * size);
            }
            fractions[size] = fraction;
            limits[size] = limit;
            amounts[size++] = amount;
        }

        void copyTo(int[] allLimits, double[] allAmounts, BigDecimal[] allFractions, int position) {
            System.arraycopy(fractions, 0, allFractions, position, size);
            System.arraycopy(limits, 0, allLimits, position, size);
            System.arraycopy(amounts, 0, allAmounts, position, size);
        }
    }
}
