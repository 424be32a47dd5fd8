package org.portfolioplanner.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apiguardian.api.API;

/** A plan's time: its periods, counted from 0, their years, and what money in each is worth at the beginning. */
@API(status = API.Status.INTERNAL)
public final class Timeline {
    static final MathContext PRECISION = MathContext.DECIMAL128;

    /** Each of Newton's steps doubles the 15 digits of a double. */
    private static final int NEWTON_STEPS = 2;

    private final int firstYear;
    private final int years;
    private final PlanCalendar calendar;
    private final int perYear;
    private final BigDecimal rate;
    private final Map<Integer, BigDecimal> growthByPeriod = new ConcurrentHashMap<>();
    private final Map<Integer, BigDecimal> sharesOfAYear = new ConcurrentHashMap<>();
    private final Map<Integer, Double> factorByPeriod = new ConcurrentHashMap<>();

    /** In whole years. */
    public Timeline(int firstYear, int years, BigDecimal discountRate) {
        this(firstYear, years, PlanCalendar.YEARS, discountRate);
    }

    public Timeline(int firstYear, int years, PlanCalendar calendar, BigDecimal discountRate) {
        this.firstYear = firstYear;
        this.years = years;
        this.calendar = calendar;
        perYear = calendar.periodsPerYear();
        rate = discountRate;
    }

    public PlanCalendar calendar() {
        return calendar;
    }

    public int periodsPerYear() {
        return perYear;
    }

    public int periods() {
        return years * perYear;
    }

    public int yearOf(int period) {
        return firstYear + Math.floorDiv(period, perYear);
    }

    /** The period's own name; it may lie outside the plan. */
    public When when(int period) {
        return new When(yearOf(period), Math.floorMod(period, perYear), perYear);
    }

    /** Of a plan year, which may lie outside the plan. */
    public int firstPeriodOf(int year) {
        return (year - firstYear) * perYear;
    }

    public int lastPeriodOf(int year) {
        return firstPeriodOf(year + 1) - 1;
    }

    /** The one in which it begins, even if it is of another length. */
    public int firstPeriodOf(When when) {
        return firstPeriodOf(when.year()) + when.part() * perYear / when.parts();
    }

    public int lastPeriodOf(When when) {
        return firstPeriodOf(when.year()) + ((when.part() + 1) * perYear - 1) / when.parts();
    }

    public int startOf(Placement placement) {
        return firstPeriodOf(placement.start());
    }

    /** Exact with no discount, else to 34 digits. */
    public BigDecimal discounted(BigDecimal amount, int period) {
        return rate.signum() == 0 ? amount : amount.divide(growth(period), PRECISION);
    }

    /** What amounts in successive periods are worth in the first of them. */
    BigDecimal present(Profile flows) {
        BigDecimal sum = BigDecimal.ZERO;
        for (int period = flows.last(); period >= flows.first(); period--) {
            sum = flows.in(period).add(discounted(sum, 1));
        }
        return sum;
    }

    /** What the first so many periods of a yearly amount of 1 are worth at the beginning of that year. */
    BigDecimal presentShareOfAYear(int periods) {
        return sharesOfAYear.computeIfAbsent(
                periods,
                each -> present(Profile.level(BigDecimal.ONE, 0, periods - 1))
                        .divide(BigDecimal.valueOf(perYear), PRECISION));
    }

    /** What 1 at the beginning has grown to by then. */
    public BigDecimal growth(int period) {
        return growthByPeriod.computeIfAbsent(period, each -> {
            BigDecimal whole = BigDecimal.ONE.add(rate).pow(Math.floorDiv(period, perYear), PRECISION);
            int rest = Math.floorMod(period, perYear);
            return rest == 0 ? whole : whole.multiply(growthInAPeriod().pow(rest, PRECISION), PRECISION);
        });
    }

    private BigDecimal growthInAPeriod() {
        BigDecimal yearly = BigDecimal.ONE.add(rate);
        BigDecimal degree = BigDecimal.valueOf(perYear);
        BigDecimal root = BigDecimal.valueOf(StrictMath.pow(yearly.doubleValue(), 1.0 / perYear));
        for (int step = 0; step < NEWTON_STEPS; step++) {
            BigDecimal quotient = yearly.divide(root.pow(perYear - 1, PRECISION), PRECISION);
            root = root.add(quotient.subtract(root).divide(degree, PRECISION), PRECISION);
        }
        return root;
    }

    /** For the solvers. StrictMath, so that seeded runs repeat on any machine. */
    public double discountFactor(int period) {
        return rate.signum() == 0
                ? 1
                : factorByPeriod.computeIfAbsent(
                        period, each -> StrictMath.pow(1 + rate.doubleValue(), -each / (double) perYear));
    }
}
