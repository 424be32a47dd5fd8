package org.portfolioplanner.testing;

import static org.portfolioplanner.testing.Fixtures.fields;
import static org.portfolioplanner.testing.Fixtures.number;
import static org.portfolioplanner.testing.Fixtures.project;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.portfolioplanner.model.FieldValue;
import org.portfolioplanner.model.OwnLimit;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Scope;
import org.portfolioplanner.model.SpendLimit;
import org.portfolioplanner.model.When;

/** Portfolios with many own limits, each a cap on one ward's spend over a run of years. The empty plan keeps them all. */
public final class CappedPortfolios {
    private static final int YEARS = 20;

    private CappedPortfolios() {}

    public static Portfolio of(int count, int wards, int caps) {
        Random random = new Random(count);
        List<Project> projects = IntStream.range(0, count)
                .mapToObj(index -> project("P" + index, 10 + random.nextInt(190))
                        .costs(random.ints(1 + random.nextInt(3), 10, 100)
                                .mapToObj(BigDecimal::valueOf)
                                .toList())
                        .fields(fields("Ward", "W" + random.nextInt(wards)))
                        .build())
                .toList();
        long budget = 55L * count / YEARS;
        List<OwnLimit> limits = Stream.generate(() -> {
                    int[] years = random.ints(2, 2027, 2027 + YEARS).sorted().toArray();
                    long cap = budget * (years[1] - years[0] + 1) * (90 + random.nextInt(50)) / (100L * wards);
                    return OwnLimit.on(
                                    OwnLimit.Quantity.SPEND,
                                    Scope.ALL.withValues("Ward", List.of(FieldValue.of("W" + random.nextInt(wards)))))
                            .withTime(When.of(years[0]), When.of(years[1]), OwnLimit.Repeat.NEVER)
                            .withFigures(null, SpendLimit.amount(number(cap)));
                })
                .limit(caps)
                .toList();
        return Portfolio.builder(2027)
                .annualBudgets(Collections.nCopies(YEARS, number(budget)))
                .projects(projects)
                .limits(limits)
                .build();
    }
}
