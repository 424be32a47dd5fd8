package org.portfolioplanner.rules;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.portfolioplanner.model.Portfolio;

/** The rules check's own sums. Years and periods count from 0. */
final class Ledger {
    final BigDecimal[] spendByYear;
    final Map<String, BigDecimal[]> useByResourceAndPeriod = new HashMap<>();
    final Map<String, Spend> spendByCategory = new HashMap<>();

    Ledger(Portfolio portfolio, List<Booking> bookings) {
        int perYear = portfolio.calendar().periodsPerYear();
        int periods = portfolio.horizon() * perYear;
        spendByYear = zeros(portfolio.horizon());
        portfolio.resources().forEach(resource -> useByResourceAndPeriod.put(resource.name(), zeros(periods)));
        for (Booking booking : bookings) {
            BigDecimal total = BigDecimal.ZERO;
            for (int period = booking.start; period <= booking.finish; period++) {
                BigDecimal cost = booking.cost(period - booking.start);
                total = total.add(cost);
                add(spendByYear, Math.floorDiv(period, perYear), cost);
            }
            booking.project.uses().forEach((resource, amounts) -> {
                BigDecimal[] totals = useByResourceAndPeriod.get(resource);
                for (int age = 0; totals != null && age < amounts.size(); age++) {
                    add(totals, booking.start + age, booking.share.multiply(amounts.get(age)));
                }
            });
            spendByCategory.merge(
                    booking.project.category(),
                    new Spend(total, portfolio.isHighRisk(booking.project) ? total : BigDecimal.ZERO),
                    Spend::plus);
        }
    }

    static BigDecimal[] zeros(int length) {
        BigDecimal[] zeros = new BigDecimal[length];
        Arrays.fill(zeros, BigDecimal.ZERO);
        return zeros;
    }

    private static void add(BigDecimal[] totals, int index, BigDecimal amount) {
        if (index >= 0 && index < totals.length) {
            totals[index] = totals[index].add(amount);
        }
    }
}
