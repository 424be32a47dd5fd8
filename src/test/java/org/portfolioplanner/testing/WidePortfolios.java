package org.portfolioplanner.testing;

import static org.portfolioplanner.testing.Fixtures.number;
import static org.portfolioplanner.testing.Fixtures.project;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Link;
import org.portfolioplanner.model.LinkKind;
import org.portfolioplanner.model.OwnLimit;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Resource;
import org.portfolioplanner.model.Scope;
import org.portfolioplanner.model.SpendLimit;
import org.portfolioplanner.model.When;

/** Portfolios of 15 to 60 projects, too many to enumerate and few enough to prove, whose figures range widely. */
public final class WidePortfolios {
    private static final MathContext EXCEL = new MathContext(15);

    private final Random random;
    private final boolean longAmounts;
    /** Over how many powers of ten the projects' sizes are spread. */
    private final int spread;

    private final int magnitude;

    private WidePortfolios(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
        longAmounts = random.nextBoolean();
        spread = List.of(1, 1, 2, 4, 8, 12).get(random.nextInt(6));
        magnitude = random.nextInt(-2, 7);
    }

    public static Portfolio of(long seed) {
        return new WidePortfolios(seed).draw();
    }

    private Portfolio draw() {
        int count = random.nextInt(15, 61);
        int years = count > 30 ? random.nextInt(1, 3) : random.nextInt(2, 4);
        List<Project> projects = IntStream.range(0, count)
                .mapToObj(index -> draw("P" + index, years))
                .toList();
        double cost = projects.stream()
                .mapToDouble(project -> project.totalCost().doubleValue())
                .sum();
        List<Link> links = new ArrayList<>();
        for (int index = 2; index < count; index += random.nextInt(3, 12)) {
            String one = "P" + index;
            String other = "P" + random.nextInt(index);
            links.add(
                    switch (random.nextInt(4)) {
                        case 0 -> Link.after(one, other, -random.nextInt(2));
                        case 1 -> Link.requires(one, other);
                        case 2 -> Link.group(LinkKind.AT_MOST_ONE, List.of(one, other));
                        default -> Link.group(LinkKind.AT_LEAST_ONE, List.of(one, other));
                    });
        }
        return Portfolio.builder(2027)
                .annualBudgets(Stream.generate(() -> amount(cost * random.nextDouble(0.25, 0.5) / years))
                        .limit(years)
                        .toList())
                .carryOver(random.nextInt(4) == 0)
                .discountRate(number(random.nextBoolean() ? "0" : "0.07"))
                .maxHighRiskShare(random.nextBoolean() ? number("0.3") : null)
                .resources(List.of(new Resource("Staff", Collections.nCopies(years, number(2 * count / years)))))
                .limits(List.of(OwnLimit.on(OwnLimit.Quantity.COUNT, Scope.ALL)
                        .withTime(When.of(2027), When.of(2027), OwnLimit.Repeat.NEVER)
                        .withFigures(null, SpendLimit.amount(number(count / 2)))))
                .projects(projects)
                .links(links)
                .build();
    }

    private Project draw(String id, int years) {
        double size = StrictMath.pow(10, magnitude + spread * random.nextDouble());
        int duration = 1 + random.nextInt(Math.min(2, years));
        double windfall = random.nextInt(100) == 0 ? 1e6 : 1;
        return project(id, amount(windfall * size * duration * random.nextDouble(-0.1, 1.2)))
                .costs(Stream.generate(() -> amount(size * random.nextDouble(0.5, 1.5)))
                        .limit(duration)
                        .toList())
                .uses(Map.of("Staff", Collections.nCopies(duration, number(random.nextInt(7)))))
                .highRisk(random.nextInt(3) == 0)
                .decision(random.nextInt(40) == 0 ? Decision.INCLUDE : Decision.OPTIONAL)
                .build();
    }

    private BigDecimal amount(double figure) {
        return longAmounts ? new BigDecimal(figure, EXCEL) : BigDecimal.valueOf(Math.round(100 * figure), 2);
    }
}
