package org.portfolioplanner.testing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.portfolioplanner.model.Category;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Link;
import org.portfolioplanner.model.LinkKind;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Resource;
import org.portfolioplanner.model.ShareBase;
import org.portfolioplanner.model.SpendLimit;

/** Random portfolios small enough to enumerate, mixing every rule. About a third are infeasible. */
public final class TinyPortfolios {
    private final Random random;

    private TinyPortfolios(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
    }

    public static Portfolio of(long seed) {
        return new TinyPortfolios(seed).portfolio();
    }

    private Portfolio portfolio() {
        int horizon = between(1, 4);
        List<Project> projects = IntStream.rangeClosed(1, between(2, 6))
                .mapToObj(number -> project("P" + number, horizon))
                .toList();
        List<BigDecimal> budgets = figures(horizon, 3, 16);
        BigDecimal total = chance(0.3) ? amount(8, 30) : null;
        ShareBase base = chance(0.4) ? ShareBase.SPEND : ShareBase.BUDGET;
        boolean sharesAllowed = base == ShareBase.SPEND || total != null || !budgets.contains(null);
        return Portfolio.builder(2027)
                .name("Tiny")
                .currency(chance(0.5) ? "kEUR" : "")
                .annualBudgets(budgets)
                .totalBudget(total)
                .carryOver(chance(0.35))
                .discountRate(chance(0.5) ? BigDecimal.ZERO : BigDecimal.valueOf(between(-5, 20), 2))
                .highRiskThreshold(BigDecimal.valueOf(between(5, 8), 1))
                .maxHighRiskShare(chance(0.3) ? share(20, 80) : null)
                .sharesOf(base)
                .categories(List.of(category("A", sharesAllowed), category("B", sharesAllowed)))
                .resources(List.of(new Resource("Staff", figures(horizon, 2, 9))))
                .projects(projects)
                .links(links(projects.size()))
                .build();
    }

    private Project project(String id, int horizon) {
        int duration = between(1, chance(0.1) ? horizon + 1 : Math.min(horizon, 3));
        Integer earliest = chance(0.2) ? 2027 + between(-1, horizon - 1) : null;
        return Project.builder(id)
                .name(chance(0.5) ? "Project " + id : "")
                .category(List.of("A", "B", "").get(random.nextInt(3)))
                .npv(chance(0.2) ? BigDecimal.valueOf(between(0, 3)) : amount(-4, 15))
                .costs(Stream.generate(() -> amount(-2, 8)).limit(duration).toList())
                .risk(chance(0.7) ? BigDecimal.valueOf(between(0, 10), 1) : null)
                .highRisk(chance(0.2) ? random.nextBoolean() : null)
                .decision(chance(0.15) ? Decision.INCLUDE : chance(0.08) ? Decision.EXCLUDE : Decision.OPTIONAL)
                .earliestStart(earliest)
                .latestStart(chance(0.2) ? 2027 + between(0, horizon) : null)
                .uses(
                        chance(0.5)
                                ? Map.of(
                                        "Staff",
                                        Stream.generate(() -> amount(-1, 4))
                                                .limit(between(1, duration + 1))
                                                .toList())
                                : Map.of())
                .build();
    }

    private Category category(String name, boolean sharesAllowed) {
        boolean shares = sharesAllowed && chance(0.5);
        return new Category(
                name,
                chance(0.3) ? new SpendLimit(shares ? share(0, 30) : amount(0, 5), shares) : null,
                chance(0.4) ? new SpendLimit(shares ? share(30, 90) : amount(5, 16), shares) : null,
                chance(0.2) ? share(0, 90) : null);
    }

    private List<Link> links(int projects) {
        List<Link> links = new ArrayList<>();
        for (int count = between(0, 3); count > 0; count--) {
            List<String> ids = IntStream.rangeClosed(1, projects)
                    .mapToObj(number -> "P" + number)
                    .collect(Collectors.toCollection(ArrayList::new));
            Collections.shuffle(ids, random);
            LinkKind kind = List.of(LinkKind.values()).get(random.nextInt(LinkKind.values().length));
            List<String> pair = ids.subList(0, 2);
            links.add(
                    switch (kind) {
                        case AFTER ->
                            Link.after(Collections.max(pair), Collections.min(pair), chance(0.5) ? 0 : between(-3, 1));
                        case REQUIRES -> Link.requires(pair.get(0), pair.get(1));
                        default -> Link.group(kind, ids.subList(0, between(2, Math.min(3, projects))));
                    });
        }
        return links;
    }

    private List<BigDecimal> figures(int count, int least, int most) {
        return Stream.generate(() -> chance(0.12) ? null : amount(least, most))
                .limit(count)
                .toList();
    }

    private BigDecimal amount(int least, int most) {
        return chance(0.7)
                ? BigDecimal.valueOf(between(least, most))
                : BigDecimal.valueOf(between(10 * least, 10 * most), 1);
    }

    private BigDecimal share(int least, int most) {
        return BigDecimal.valueOf(between(least, most), 2);
    }

    private int between(int least, int most) {
        return least + random.nextInt(most - least + 1);
    }

    private boolean chance(double odds) {
        return random.nextDouble() < odds;
    }
}
