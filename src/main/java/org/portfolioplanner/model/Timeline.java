package org.portfolioplanner.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apiguardian.api.API;

/** A plan's time: its periods, counted from 0, their years, and what money in each is worth at the beginning. A period is a year. */
@API(status = API.Status.INTERNAL)
public final class Timeline {
    static final MathContext PRECISION = MathContext.DECIMAL128;

    private final int firstYear;
    private final int years;
    private final BigDecimal rate;
    private final Map<Integer, BigDecimal> growthByPeriod = new ConcurrentHashMap<>();
    private final Map<Integer, Double> factorByPeriod = new ConcurrentHashMap<>();

    public Timeline(int firstYear, int years, BigDecimal discountRate) {
        this.firstYear = firstYear;
        this.years = years;
        rate = discountRate;
    }

    public int periods() {
        return years;
    }

    public int yearOf(int period) {
        return firstYear + period;
    }

    /** Of a calendar year, which may lie outside the plan. */
    public int firstPeriodOf(int year) {
        return year - firstYear;
    }

    public int lastPeriodOf(int year) {
        return firstPeriodOf(year + 1) - 1;
    }

    public int startOf(Placement placement) {
        return firstPeriodOf(placement.year());
    }

    /** Exact with no discount, else to 34 digits. */
    public BigDecimal discounted(BigDecimal amount, int period) {
        return rate.signum() == 0 ? amount : amount.divide(growth(period), PRECISION);
    }

    /** What 1 at the beginning has grown to by then. */
    public BigDecimal growth(int period) {
        return growthByPeriod.computeIfAbsent(
                period, each -> BigDecimal.ONE.add(rate).pow(period, PRECISION));
    }

    /** For the solvers. StrictMath, so that seeded runs repeat on any machine. */
    public double discountFactor(int period) {
        return rate.signum() == 0
                ? 1
                : factorByPeriod.computeIfAbsent(period, each -> StrictMath.pow(1 + rate.doubleValue(), -each));
    }
}
