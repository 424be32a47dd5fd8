package org.portfolioplanner.analysis.conflict;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.analysis.Inquiry;
import org.portfolioplanner.analysis.Rule.Kind;
import org.portfolioplanner.analysis.Variants;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Options;
import org.portfolioplanner.model.OwnLimit;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Resource;
import org.portfolioplanner.model.Scope;
import org.portfolioplanner.model.TimeWindow;

/**
 * Finds the plan that needs the least extra in all: of budget and capacity year by year, or of people role by role. The extra is offered
 * to the solver as stand-in projects that give room back, at a loss of value, in doubling sizes.
 */
final class CheapestEasing {
    private static final int SIZES = 12;

    /** No name of a user's begins with a null character. */
    private static final String STAND_IN = "\0";

    private final Portfolio worthless;
    private final List<Project> real;
    private final List<Project> standIns = new ArrayList<>();

    private CheapestEasing(Portfolio portfolio) {
        worthless = Variants.worthless(Variants.essential(portfolio));
        real = worthless.projects();
    }

    /**
     * Null if no plan was found, or these rules cannot be eased so.
     *
     * @param scale the decimals of the inputs' amounts
     */
    static @Nullable Plan plan(Portfolio portfolio, List<Rule> eased, int scale, Inquiry inquiry) {
        boolean areRoles = eased.stream().allMatch(SeriesRule.class::isInstance);
        if (eased.size() < 2
                || !(areRoles
                        || (eased.stream().allMatch(rule -> rule.kind() == Kind.BUDGET)
                                && hasPlainBudgets(portfolio)))) {
            return null;
        }
        CheapestEasing easing = new CheapestEasing(portfolio);
        return easing.solve(areRoles ? easing.withHires(scale) : easing.withMoreEachYear(), inquiry);
    }

    /** Whether each year's budget can stand as a resource's capacity, and each project's costs as its use. */
    private static boolean hasPlainBudgets(Portfolio portfolio) {
        return !portfolio.carryOver()
                && portfolio.calendar().isYearly()
                && portfolio.inflation().signum() == 0
                && portfolio.lastStartYear() == null
                && portfolio.projects().stream()
                        .allMatch(project -> project.ways().variants().isEmpty());
    }

    /** Each stand-in is there for the whole plan, and loses its number of people. */
    private Portfolio withHires(int scale) {
        for (Resource role : worthless.resources()) {
            BigDecimal peak = real.stream()
                    .filter(project -> project.decision() != Decision.EXCLUDE)
                    .flatMap(
                            project -> project
                                    .inEachWay()
                                    .flatMap(way -> way.use(role.name()).stream())
                                    .max(Comparator.naturalOrder())
                                    .stream())
                    .reduce(BigDecimal.ZERO, BigDecimal::add);
            BigDecimal unit = unitFor(peak).max(BigDecimal.ONE.movePointLeft(Math.min(1, scale)));
            for (BigDecimal people = unit; people.subtract(unit).compareTo(peak) < 0; people = people.add(people)) {
                addStandIn(people, 0, role, Collections.nCopies(role.capacity().size(), people.negate()));
            }
        }
        return worthless;
    }

    /** As a resource, the budget can be given room without changing what the plan spends. The total budget is lifted. */
    private Portfolio withMoreEachYear() {
        List<Resource> resources = new ArrayList<>(worthless.resources());
        resources.add(new Resource(STAND_IN, worthless.annualBudgets()));
        List<Project> projects =
                real.stream().map(CheapestEasing::withCostsAsUse).toList();
        for (Resource resource : resources) {
            BigDecimal unit = unitFor(projects.stream()
                    .flatMap(project -> project.use(resource.name()).stream())
                    .map(BigDecimal::abs)
                    .reduce(BigDecimal.ZERO, BigDecimal::add));
            for (int year = 0; year < worthless.horizon(); year++) {
                for (int size = 0; size < SIZES && resource.capacity().get(year) != null; size++) {
                    BigDecimal units = BigDecimal.valueOf(1 << size);
                    addStandIn(
                            units, year, resource, List.of(unit.multiply(units).negate()));
                }
            }
        }
        return worthless.toBuilder()
                .annualBudgets(Collections.nCopies(worthless.horizon(), null))
                .totalBudget(null)
                .resources(resources)
                .projects(projects)
                .build();
    }

    private static BigDecimal unitFor(BigDecimal demand) {
        return demand.divide(BigDecimal.valueOf((1 << SIZES) - 1), new MathContext(2, RoundingMode.UP));
    }

    private void addStandIn(BigDecimal loss, int period, Resource resource, List<BigDecimal> use) {
        standIns.add(Project.builder(STAND_IN + standIns.size())
                .npv(loss.negate())
                .costs(List.of(BigDecimal.ZERO))
                .window(TimeWindow.OPEN.startingIn(worthless.timeline().when(period)))
                .uses(Map.of(resource.name(), use))
                .build());
    }

    private @Nullable Plan solve(Portfolio portfolio, Inquiry inquiry) {
        Portfolio offered = portfolio.toBuilder()
                .limits(portfolio.limits().stream().map(this::withoutStandIns).toList())
                .projects(Stream.concat(portfolio.projects().stream(), standIns.stream())
                        .toList())
                .build();
        Plan found = inquiry.solve(offered, null, 1).plan();
        return found == null ? null : Plan.of(new Options(worthless).in(found));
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
    private OwnLimit withoutStandIns(OwnLimit limit) {
        Scope scope = limit.scope();
        return scope.projects() != null
                ? limit
                : limit.withScope(
                        new Scope(real.stream().map(Project::id).toList(), scope.categories(), scope.where()));
    }
}
