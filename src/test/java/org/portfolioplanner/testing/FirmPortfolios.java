package org.portfolioplanner.testing;

import static org.portfolioplanner.testing.Fixtures.number;
import static org.portfolioplanner.testing.Fixtures.project;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.portfolioplanner.model.Category;
import org.portfolioplanner.model.Link;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Resource;
import org.portfolioplanner.model.SpendLimit;

/** Portfolios like a firm's: skewed costs, precedences, windows, staff, bands and discounting. They are hard to optimise. */
public final class FirmPortfolios {
    private static final int YEARS = 8;
    private static final int CATEGORIES = 4;

    private FirmPortfolios() {}

    public static Portfolio of(int count, long seed) {
        Random random = new Random(seed);
        List<Project> projects = new ArrayList<>();
        List<Link> links = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            projects.add(draw("P" + index, random));
            if (index > 0 && random.nextInt(3) == 0) {
                links.add(Link.after("P" + index, "P" + Math.max(0, index - 1 - random.nextInt(12)), 0));
            }
        }
        long cost = projects.stream()
                .mapToLong(project -> project.totalCost().longValue())
                .sum();
        return Portfolio.builder(2027)
                .name("Firm")
                .annualBudgets(Collections.nCopies(YEARS, number(cost * 45 / 100 / YEARS)))
                .discountRate(number("0.08"))
                .maxHighRiskShare(number("0.2"))
                .categories(IntStream.range(0, CATEGORIES)
                        .mapToObj(index -> new Category(
                                "C" + index, SpendLimit.share(number("0.2")), SpendLimit.share(number("0.27")), null))
                        .toList())
                .resources(List.of(new Resource("Staff", Collections.nCopies(YEARS, number(count * 6 / 10)))))
                .projects(projects)
                .links(links)
                .build();
    }

    private static Project draw(String id, Random random) {
        int years = 1 + random.nextInt(3);
        double size = 100 * StrictMath.exp(random.nextGaussian());
        return project(id, Math.round(size * years * (1.2 * random.nextDouble() - 0.1)))
                .costs(Stream.generate(() -> number(1 + Math.round(size * (0.5 + random.nextDouble()))))
                        .limit(years)
                        .toList())
                .uses(Map.of(
                        "Staff",
                        Stream.generate(() -> number(1 + random.nextInt(9)))
                                .limit(years)
                                .toList()))
                .category("C" + random.nextInt(CATEGORIES))
                .highRisk(random.nextInt(3) == 0)
                .earliestStart(random.nextInt(4) == 0 ? 2028 + random.nextInt(3) : null)
                .build();
    }
}
