package org.portfolioplanner.testing;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.portfolioplanner.model.Category;
import org.portfolioplanner.model.Criterion;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.FieldValue;
import org.portfolioplanner.model.Link;
import org.portfolioplanner.model.LinkKind;
import org.portfolioplanner.model.Outlook;
import org.portfolioplanner.model.OwnLimit;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Range;
import org.portfolioplanner.model.Resource;
import org.portfolioplanner.model.Scope;
import org.portfolioplanner.model.Scoring;
import org.portfolioplanner.model.ShareBase;
import org.portfolioplanner.model.SpendLimit;
import org.portfolioplanner.model.Uncertainty;
import org.portfolioplanner.model.When;

/** Random portfolios small enough to enumerate, mixing every rule. About a third are infeasible. */
public final class TinyPortfolios {
    /** How amounts are written. All but the first are as spreadsheets hold them. */
    public enum Amounts {
        TIDY,
        /** Converted at a rate, to Excel's 15 digits. */
        FIFTEEN_DIGITS,
        CENTS_ON_MILLIONS,
        /** Few different thirds against whole budgets, so that sums land a hair to either side of a limit. */
        THIRDS
    }

    private static final MathContext EXCEL = new MathContext(15);

    private final Random random;
    private final Amounts amounts;

    private TinyPortfolios(long seed, Amounts amounts) {
        this.amounts = amounts;
        random = new Random(new SplittableRandom(seed).nextLong());
    }

    public static Portfolio of(long seed) {
        return of(seed, Amounts.TIDY);
    }

    public static Portfolio of(long seed, Amounts amounts) {
        TinyPortfolios maker = new TinyPortfolios(seed, amounts);
        return amounts != Amounts.TIDY && maker.chance(0.6)
                ? maker.sharesOnly()
                : maker.withOwnRules(maker.portfolio());
    }

    /** Also with periods, deadlines, a last start, benefits, inflation, variants and shares. The seed chooses the kind of amounts. */
    public static Portfolio withOptions(long seed) {
        Amounts amounts = Amounts.values()[Math.max(0, Math.floorMod(seed, 6) - 2)];
        TinyPortfolios maker = new TinyPortfolios(seed, amounts);
        return new TinyOptions(maker).addTo(maker.withOwnRules(maker.portfolio()));
    }

    /** Half get own limits, a score, values by start or mean outcomes. */
    private Portfolio withOwnRules(Portfolio plain) {
        if (chance(0.5)) {
            return plain;
        }
        boolean uncertain = chance(0.3);
        List<Project> projects = plain.projects().stream()
                .map(project -> project.toBuilder()
                        .fields(Map.of(
                                "Ward",
                                FieldValue.of(chance(0.5) ? "North" : "South"),
                                "Jobs",
                                FieldValue.of(amount(-1, 9))))
                        .npvByStart(chance(0.2) ? Map.of(When.of(2027 + between(0, 2)), amount(-2, 15)) : Map.of())
                        .outlook(
                                uncertain && chance(0.4)
                                        ? new Outlook(
                                                chance(0.5) ? range() : null,
                                                chance(0.5) ? range() : null,
                                                share(40, 100))
                                        : Outlook.USUAL)
                        .build())
                .toList();
        List<Criterion> criteria = List.of(
                new Criterion(
                        Criterion.Source.FIELD,
                        "Jobs",
                        number(1, 3),
                        chance(0.5) ? BigDecimal.ZERO : BigDecimal.TEN,
                        number(3, 7),
                        Map.of()),
                new Criterion(
                        Criterion.Source.FIELD,
                        "Ward",
                        number(0, 3),
                        BigDecimal.ZERO,
                        BigDecimal.ONE,
                        new TreeMap<>(Map.of("North", share(0, 100), "South", share(0, 100)))),
                new Criterion(Criterion.Source.NPV, "", number(0, 3), BigDecimal.ZERO, BigDecimal.TEN, Map.of()));
        return plain.toBuilder()
                .projects(projects)
                .ownColumns(List.of("Ward", "Jobs"))
                .limits(Stream.generate(() -> ownLimit(plain))
                        .limit(between(0, 2))
                        .toList())
                .scoring(chance(0.3) ? new Scoring(criteria.subList(0, between(1, 3)), chance(0.5)) : null)
                .uncertainty(
                        uncertain
                                ? new Uncertainty(range(), range(), share(0, 60), null, chance(0.8))
                                : Uncertainty.NONE)
                .build();
    }

    private OwnLimit ownLimit(Portfolio portfolio) {
        OwnLimit.Quantity of = List.of(OwnLimit.Quantity.values()).get(between(0, 3));
        Scope scope = new Scope(
                chance(0.2) ? List.of("P1", "P2") : null,
                chance(0.25) ? List.of("A") : null,
                chance(0.3) ? Map.of("Ward", List.of(FieldValue.of("North"))) : Map.of());
        int from = between(2027, portfolio.lastYear());
        boolean shares = chance(0.35);
        boolean counts = of == OwnLimit.Quantity.COUNT || of == OwnLimit.Quantity.STARTS;
        boolean hasMinimum = chance(0.4);
        return new OwnLimit(
                chance(0.3) ? "Rule " + between(1, 9) : "",
                of,
                of == OwnLimit.Quantity.FIELD ? "Jobs" : "",
                scope,
                chance(0.3) ? When.of(from) : null,
                chance(0.3) ? When.of(between(from, portfolio.lastYear() + 1)) : null,
                chance(0.4) ? OwnLimit.Repeat.EACH_YEAR : OwnLimit.Repeat.NEVER,
                hasMinimum
                        ? new SpendLimit(shares ? share(0, 40) : counts ? number(0, 1) : amount(0, 3), shares)
                        : null,
                !hasMinimum || chance(0.3)
                        ? new SpendLimit(shares ? share(40, 90) : counts ? number(1, 3) : amount(3, 12), shares)
                        : null);
    }

    private Range range() {
        return new Range(share(50, 100), share(100, 180));
    }

    private BigDecimal number(int least, int most) {
        return BigDecimal.valueOf(between(least, most));
    }

    /** The seed chooses among the kinds of long amounts. */
    public static Portfolio untidy(long seed) {
        return of(seed, Amounts.values()[1 + Math.floorMod(seed, Amounts.values().length - 1)]);
    }

    private Portfolio portfolio() {
        int horizon = between(1, amounts == Amounts.TIDY ? 4 : 3);
        List<Project> projects = IntStream.rangeClosed(1, amounts == Amounts.TIDY ? between(2, 6) : between(4, 7))
                .mapToObj(number -> project("P" + number, horizon))
                .toList();
        List<BigDecimal> budgets = figures(horizon, 3, 16);
        BigDecimal total = chance(0.3) ? limit(8, 30) : null;
        ShareBase base = chance(amounts == Amounts.TIDY ? 0.4 : 0.7) ? ShareBase.SPEND : ShareBase.BUDGET;
        boolean sharesAllowed = base == ShareBase.SPEND || total != null || !budgets.contains(null);
        return Portfolio.builder(2027)
                .name("Tiny")
                .currency(chance(0.5) ? "kEUR" : "")
                .annualBudgets(budgets)
                .totalBudget(total)
                .carryOver(chance(0.35))
                .discountRate(chance(0.5) ? BigDecimal.ZERO : BigDecimal.valueOf(between(-5, 20), 2))
                .highRiskThreshold(BigDecimal.valueOf(between(5, 8), 1))
                .maxHighRiskShare(chance(amounts == Amounts.TIDY ? 0.3 : 0.7) ? share(20, 80) : null)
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
                        case REQUIRES_ANY ->
                            Link.requiresAny(ids.get(0), ids.subList(1, between(2, Math.min(3, projects))));
                        default -> Link.group(kind, ids.subList(0, between(2, Math.min(3, projects))));
                    });
        }
        return links;
    }

    private List<BigDecimal> figures(int count, int least, int most) {
        return Stream.generate(() -> chance(0.12) ? null : limit(least, most))
                .limit(count)
                .toList();
    }

    /** Few rules but shares of spend, and room to choose: the shape that misled the exact solver most. */
    private Portfolio sharesOnly() {
        int horizon = between(2, 3);
        return Portfolio.builder(2027)
                .name("Tiny")
                .annualBudgets(
                        Stream.generate(() -> limit(8, 14)).limit(horizon).toList())
                .carryOver(chance(0.35))
                .maxHighRiskShare(share(25, 50))
                .sharesOf(ShareBase.SPEND)
                .categories(List.of(
                        new Category("A", chance(0.5) ? SpendLimit.share(share(20, 40)) : null, null, null),
                        new Category("B", null, SpendLimit.share(share(30, 60)), null)))
                .projects(IntStream.rangeClosed(1, between(6, 7))
                        .mapToObj(number -> Project.builder("P" + number)
                                .category(chance(0.5) ? "A" : "B")
                                .npv(amount(-2, 15))
                                .costs(Stream.generate(() -> amount(1, 9))
                                        .limit(between(1, 2))
                                        .toList())
                                .highRisk(chance(0.4))
                                .decision(chance(0.08) ? Decision.INCLUDE : Decision.OPTIONAL)
                                .build())
                        .toList())
                .build();
    }

    BigDecimal limit(int least, int most) {
        return amounts == Amounts.THIRDS ? BigDecimal.valueOf(between(least, most)) : amount(least, most);
    }

    BigDecimal amount(int least, int most) {
        return switch (amounts) {
            case TIDY ->
                chance(0.7)
                        ? BigDecimal.valueOf(between(least, most))
                        : BigDecimal.valueOf(between(10 * least, 10 * most), 1);
            case FIFTEEN_DIGITS ->
                BigDecimal.valueOf(between(10 * least, 10 * most)).divide(new BigDecimal("1.2171"), EXCEL);
            case CENTS_ON_MILLIONS -> BigDecimal.valueOf(random.nextLong(100_000_000L * least, 100_000_000L * most), 2);
            case THIRDS ->
                thirds(chance(0.4) ? Math.max(3 * least, Math.min(3 * most, 8)) : between(3 * least, 3 * most));
        };
    }

    private static BigDecimal thirds(int count) {
        return BigDecimal.valueOf(count).divide(BigDecimal.valueOf(3), EXCEL);
    }

    BigDecimal share(int least, int most) {
        if (amounts == Amounts.THIRDS && least <= 33 && most >= 34 && chance(0.4)) {
            return thirds(1);
        }
        return BigDecimal.valueOf(between(least, most), 2);
    }

    int between(int least, int most) {
        return least + random.nextInt(most - least + 1);
    }

    boolean chance(double odds) {
        return random.nextDouble() < odds;
    }
}
