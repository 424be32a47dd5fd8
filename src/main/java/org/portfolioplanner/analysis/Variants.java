package org.portfolioplanner.analysis;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Options;
import org.portfolioplanner.model.OwnLimit;
import org.portfolioplanner.model.Placement;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Uncertainty;
import org.portfolioplanner.model.Variant;
import org.portfolioplanner.rules.Limit;
import org.portfolioplanner.rules.LimitList;

/** Portfolios that differ from a given one in a single respect. */
public final class Variants {
    private Variants() {}

    @API(status = API.Status.INTERNAL)
    public static Portfolio withProject(Portfolio portfolio, String id, UnaryOperator<Project.Builder> change) {
        return withProjects(
                portfolio,
                project -> project.id().equals(id)
                        ? change.apply(project.toBuilder()).build()
                        : project);
    }

    @API(status = API.Status.INTERNAL)
    public static Portfolio withProjects(Portfolio portfolio, UnaryOperator<Project> change) {
        return portfolio.toBuilder()
                .projects(portfolio.projects().stream().map(change).toList())
                .build();
    }

    public static Portfolio withDecision(Portfolio portfolio, String id, Decision decision) {
        return withProject(portfolio, id, project -> project.decision(decision));
    }

    /** Fixes these projects as the plan has them. A pin that contradicts the project's own rules gives way to them. */
    public static Portfolio withPins(Portfolio portfolio, @Nullable Plan plan, Set<String> pins) {
        if (plan == null || pins.isEmpty()) {
            return portfolio;
        }
        Options options = new Options(portfolio);
        return withProjects(portfolio, project -> {
            if (!pins.contains(project.id())) {
                return project;
            }
            if (!plan.selects(project.id())) {
                return project.decision() == Decision.INCLUDE
                        ? project
                        : project.toBuilder().decision(Decision.EXCLUDE).build();
            }
            Placement placement = plan.placementOf(project.id());
            return project.decision() != Decision.EXCLUDE && options.allows(project, placement)
                    ? project.fixedAt(options.at(project, placement).placement())
                    : project;
        });
    }

    /** Null plans on the stated costs alone. */
    @API(status = API.Status.INTERNAL)
    public static Portfolio withConfidence(Portfolio portfolio, @Nullable BigDecimal confidence) {
        return portfolio.toBuilder()
                .uncertainty(portfolio.uncertainty().withConfidence(confidence))
                .build();
    }

    /** Scales the annual and total budgets. Limits given as amounts stay as they are. A negative total also rises with the scale. */
    public static Portfolio withBudgetsScaled(Portfolio portfolio, BigDecimal scale) {
        List<@Nullable BigDecimal> budgets = new ArrayList<>();
        portfolio.annualBudgets().forEach(budget -> budgets.add(budget == null ? null : budget.multiply(scale)));
        BigDecimal total = portfolio.totalBudget();
        return portfolio.toBuilder()
                .annualBudgets(budgets)
                .totalBudget(total == null ? null : total.add(total.abs().multiply(scale.subtract(BigDecimal.ONE))))
                .build();
    }

    /** The same rules, with shares of the budget written as amounts, so that they hold still when a budget changes. */
    @API(status = API.Status.INTERNAL)
    public static Portfolio withSharesAsAmounts(Portfolio portfolio) {
        Portfolio steady = portfolio;
        for (Limit limit : LimitList.of(portfolio)) {
            if (!limit.isShare() && requireNonNull(limit.stated()).isShare()) {
                steady = limit.withFigure(steady, limit.figure());
            }
        }
        return steady;
    }

    /** The same rules and confidence, under which the best plan is the one that moves the least money. */
    @API(status = API.Status.INTERNAL)
    public static Portfolio frugal(Portfolio portfolio) {
        return withProjects(
                worthless(portfolio).toBuilder()
                        .uncertainty(portfolio.uncertainty().withExpectedValue(false))
                        .build(),
                project -> valuedAt(project, way -> way.totalCost().abs().negate()));
    }

    /** The exact rules alone: every project is worth nothing, and no confidence is asked for. */
    @API(status = API.Status.INTERNAL)
    public static Portfolio worthless(Portfolio portfolio) {
        return withProjects(
                portfolio.toBuilder()
                        .discountRate(BigDecimal.ZERO)
                        .scoring(null)
                        .uncertainty(Uncertainty.NONE)
                        .build(),
                project -> valuedAt(project, way -> BigDecimal.ZERO));
    }

    /**
     * Without the projects that no rule could need. It has a plan if and only if the whole has, and each of its plans is one of the
     * whole's.
     */
    @API(status = API.Status.INTERNAL)
    public static Portfolio essential(Portfolio portfolio) {
        if (LimitList.of(portfolio).stream().anyMatch(limit -> limit.isMinimum() || limit.isShare())) {
            return portfolio;
        }
        Set<String> linked = portfolio.links().stream()
                .flatMap(link -> link.projects().stream())
                .collect(Collectors.toSet());
        Set<String> summed = portfolio.limits().stream().map(OwnLimit::field).collect(Collectors.toSet());
        return withProjects(
                portfolio,
                project -> project.decision() != Decision.OPTIONAL
                                || linked.contains(project.id())
                                || givesBack(project, summed)
                        ? project
                        : project.toBuilder().decision(Decision.EXCLUDE).build());
    }

    private static boolean givesBack(Project project, Set<String> summed) {
        return project.inEachWay().flatMap(way -> way.amounts(summed)).anyMatch(amount -> amount.signum() < 0);
    }

    /** With a typed NPV for each of its ways, in place of whatever gave its value. */
    @API(status = API.Status.INTERNAL)
    public static Project valuedAt(Project project, Function<Project, @Nullable BigDecimal> npvOfWay) {
        List<Variant> variants = project.ways().variants().stream()
                .map(variant -> new Variant(
                        variant.name(),
                        variant.costs(),
                        variant.uses(),
                        npvOfWay.apply(variant.applyTo(project)),
                        null,
                        variant.fields()))
                .toList();
        return project.toBuilder()
                .npv(npvOfWay.apply(project))
                .npvByStart(Map.of())
                .benefits(null)
                .ways(project.ways().withVariants(variants))
                .build();
    }
}
