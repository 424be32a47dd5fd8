package org.portfolioplanner.solver;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** All linear limits, in whole units, with what each option {@link Draws} from them. The last limits nothing. */
public final class LimitTable {
    @API(status = API.Status.INTERNAL)
    public static final int NO_SERIES = -1;

    /** A null capacity limits nothing. */
    record Row(
            String name,
            @Nullable BigDecimal capacity,
            WholeUnits whole,
            boolean isShare,
            int series,
            double typicalDraw,
            double weightyDraw) {}

    private final OptionTable options;
    private final Row[] rows;
    private final double[] capacity;
    private final Draws[] draws;
    private final int[] shifts;
    /** By option, how many draws those before it have. */
    private final long[] drawsBefore;

    private final double drawsAnOption;
    private final long size;
    private final boolean exact;

    LimitTable(OptionTable options, List<Row> limits, Draws[] draws, int[] shifts, long size) {
        this.options = options;
        this.draws = draws;
        this.shifts = shifts;
        this.size = size;
        List<Row> all = new ArrayList<>(limits);
        all.add(new Row("", null, new WholeUnits(List.of()), false, NO_SERIES, 1, 1));
        rows = all.toArray(new Row[0]);
        capacity = new double[rows.length];
        Arrays.setAll(capacity, limit -> {
            BigDecimal stated = rows[limit].capacity;
            return stated == null ? Double.POSITIVE_INFINITY : rows[limit].whole.unitsIn(stated);
        });
        exact = all.stream().allMatch(row -> row.whole.isExact());
        drawsBefore = new long[draws.length + 1];
        for (int option = 0; option < draws.length; option++) {
            drawsBefore[option + 1] = drawsBefore[option] + draws[option].size();
        }
        double sum = 0;
        for (int project = 0; project < options.projectCount(); project++) {
            int first = options.first[project];
            int end = options.first[project + 1];
            sum += (double) (drawsBefore[end] - drawsBefore[first]) / Math.max(1, end - first - 1);
        }
        drawsAnOption = sum / Math.max(1, options.projectCount());
    }

    public int count() {
        return capacity.length;
    }

    /** Infinite for a slot that limits nothing. */
    public double capacity(int limit) {
        return capacity[limit];
    }

    public String name(int limit) {
        return rows[limit].name;
    }

    /** What one of the limit's whole units is in the portfolio's own terms. */
    public BigDecimal unit(int limit) {
        return rows[limit].whole.unit();
    }

    /** False when figures were rounded, so that a plan within these limits needs an {@link EdgeCheck} too. */
    public boolean isExact() {
        return exact;
    }

    /** Whether the limit is a share of the plan itself, so that adding other projects can mend it. */
    @API(status = API.Status.INTERNAL)
    public boolean isShare(int limit) {
        return rows[limit].isShare;
    }

    /** For one of a series with a limit for each period, that of the plan's first period; the others follow it. */
    @API(status = API.Status.INTERNAL)
    public int seriesOf(int limit) {
        return rows[limit].series;
    }

    /** Whether the limit's figures have fractions beside their whole units. */
    @API(status = API.Status.INTERNAL)
    public boolean isRounded(int limit) {
        return !rows[limit].whole.isExact();
    }

    BigDecimal capacityFraction(int limit) {
        BigDecimal stated = rows[limit].capacity;
        return stated == null ? BigDecimal.ZERO : rows[limit].whole.fractionIn(stated);
    }

    @API(status = API.Status.INTERNAL)
    public Draws of(int project, int pick) {
        int option = options.index(project, pick);
        return draws[option].shiftedBy(shifts[option]);
    }

    /** Adds {@code times} the option's draws to {@code use}. */
    public void draw(int project, int pick, double times, double[] use) {
        if (pick != Problem.OUT) {
            int option = options.index(project, pick);
            draws[option].addTo(shifts[option], use, times);
        }
    }

    /** What the option's draws cost, at a price for each limit. */
    public double cost(int project, int pick, double[] prices) {
        int option = options.index(project, pick);
        return draws[option].cost(shifts[option], prices);
    }

    /** See {@link Draws#linearPenalty}. */
    @API(status = API.Status.INTERNAL)
    public double linearPenalty(int project, int pick, double[] excess, double[] weight) {
        int option = options.index(project, pick);
        return draws[option].linearPenalty(shifts[option], excess, weight);
    }

    /** See {@link Draws#fits}. */
    @API(status = API.Status.INTERNAL)
    public boolean fits(int project, int pick, double[] excess) {
        int option = options.index(project, pick);
        return draws[option].fits(shifts[option], excess);
    }

    /** See {@link Draws#squarePenalty}. */
    @API(status = API.Status.INTERNAL)
    public double squarePenalty(int project, int pick, int times, double[] level, double[] stiffness) {
        int option = options.index(project, pick);
        return draws[option].squarePenalty(shifts[option], times, level, stiffness);
    }

    /** See {@link Draws#addMoments}. */
    @API(status = API.Status.INTERNAL)
    public void addMoments(int project, int pick, double odds, double[] mean, double[] variance) {
        int option = options.index(project, pick);
        draws[option].addMoments(shifts[option], odds, mean, variance);
    }

    /** How many limits an option draws from, on average over the projects. */
    @API(status = API.Status.INTERNAL)
    public double drawsAnOption() {
        return drawsAnOption;
    }

    /** The room and the time that compiling took, counted in entries. */
    long size() {
        return size;
    }

    /** The mean size of a draw from this limit's rule, which sets the scale of its price; at least 1. */
    public double typicalDraw(int limit) {
        return rows[limit].typicalDraw;
    }

    /** The mean size of a draw, with each weighted by its size. The many slight draws on a share do not dilute it. At least 1. */
    @API(status = API.Status.INTERNAL)
    public double weightyDraw(int limit) {
        return rows[limit].weightyDraw;
    }

    /** What a plan draws from each limit. */
    public double[] use(int[] picks) {
        double[] use = new double[count()];
        for (int project = 0; project < picks.length; project++) {
            draw(project, picks[project], 1, use);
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

    /** A view of all options' draws as one list. A project's entries run from its first entry up to the next project's. */
    public int firstEntry(int project) {
        return Math.toIntExact(drawsBefore[options.first[project]]);
    }

    /** The limit that one of a project's entries draws from, given its start. Another start's entry draws from the last. */
    public int limit(int project, int entry, int start) {
        int option = options.index(project, start);
        return ownerOf(entry) == option ? of(project, start).limit((int) (entry - drawsBefore[option])) : count() - 1;
    }

    public double amount(int entry) {
        int option = ownerOf(entry);
        return draws[option].amount((int) (entry - drawsBefore[option]));
    }

    private int ownerOf(int entry) {
        int found = Arrays.binarySearch(drawsBefore, entry);
        int option = found < 0 ? -found - 2 : found;
        while (drawsBefore[option + 1] <= entry) {
            option++;
        }
        return option;
    }
}
