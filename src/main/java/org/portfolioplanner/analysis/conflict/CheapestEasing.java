package org.portfolioplanner.analysis.conflict;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.analysis.Inquiry;
import org.portfolioplanner.analysis.Variants;
import org.portfolioplanner.model.OwnLimit;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Resource;
import org.portfolioplanner.model.Scope;

/**
 * Finds the plan that needs the least extra budget and capacity in all. The extra is offered to the solver as stand-in
 * projects that give room back in one year, at a loss of value, in doubling sizes.
 */
final class CheapestEasing {
    private static final int SIZES = 12;

    /** No name of a user's begins with a null character. */
    private static final String STAND_IN = "\0";

    private CheapestEasing() {}

    /** Whether each year's budget can stand as a resource's capacity, and each project's costs as its use. */
    static boolean suits(Portfolio portfolio) {
        return !portfolio.carryOver()
                && portfolio.calendar().isYearly()
                && portfolio.inflation().signum() == 0
                && portfolio.lastStartYear() == null
                && portfolio.projects().stream()
                        .allMatch(project -> project.ways().variants().isEmpty());
    }

    /** For a portfolio that it {@link #suits}; the total budget is lifted. Null if no plan was found. */
    static @Nullable Plan plan(Portfolio portfolio, Inquiry inquiry) {
        // As a resource, the budget can be given room without changing what the plan spends.
        List<Resource> resources = new ArrayList<>(portfolio.resources());
        resources.add(new Resource(STAND_IN, portfolio.annualBudgets()));
        List<Project> projects = Variants.worthless(portfolio).projects().stream()
                .map(CheapestEasing::withCostsAsUse)
                .collect(Collectors.toCollection(ArrayList::new));
        List<Project> real = List.copyOf(projects);
        for (Resource resource : resources) {
            BigDecimal demand = real.stream()
                    .flatMap(project -> project.use(resource.name()).stream())
                    .map(BigDecimal::abs)
                    .reduce(BigDecimal.ZERO, BigDecimal::add);
            BigDecimal unit = demand.divide(BigDecimal.valueOf((1 << SIZES) - 1), new MathContext(2, RoundingMode.UP));
            for (int year = 0; year < portfolio.horizon(); year++) {
                for (int size = 0; size < SIZES && resource.capacity().get(year) != null; size++) {
                    projects.add(Project.builder(STAND_IN + projects.size())
                            .npv(BigDecimal.valueOf(-(1 << size)))
                            .costs(List.of(BigDecimal.ZERO))
                            .earliestStart(portfolio.firstYear() + year)
                            .latestStart(portfolio.firstYear() + year)
                            .uses(Map.of(resource.name(), List.of(unit.multiply(BigDecimal.valueOf(-(1 << size))))))
                            .build());
                }
            }
        }
        Plan found = inquiry.solve(
                        Variants.worthless(portfolio).toBuilder()
                                .annualBudgets(Collections.nCopies(portfolio.horizon(), null))
                                .totalBudget(null)
                                .limits(portfolio.limits().stream()
                                        .map(limit -> withoutStandIns(limit, real))
                                        .toList())
                                .resources(resources)
                                .projects(projects)
                                .build(),
                        null,
                        1)
                .plan();
        return found == null
                ? null
                : Plan.placing(real.stream()
                        .map(Project::id)
                        .filter(found::selects)
                        .collect(Collectors.toMap(id -> id, found::placementOf)));
    }

    private static Project withCostsAsUse(Project project) {
        Map<String, List<BigDecimal>> uses = new HashMap<>(project.uses());
        uses.put(
                STAND_IN,
                project.costs().stream()
                        .map(cost -> requireNonNullElse(cost, BigDecimal.ZERO))
                        .toList());
        return project.toBuilder().uses(uses).build();
    }

    /** Stand-ins must not count as projects or as starts. Shares would count them in the whole, so {@link Repairs} checks the plan. */
    private static OwnLimit withoutStandIns(OwnLimit limit, List<Project> real) {
        Scope scope = limit.scope();
        return scope.projects() != null
                ? limit
                : limit.withScope(
                        new Scope(real.stream().map(Project::id).toList(), scope.categories(), scope.where()));
    }
}
