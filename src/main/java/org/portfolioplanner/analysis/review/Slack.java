package org.portfolioplanner.analysis.review;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.analysis.review.Note.Cause;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Option;
import org.portfolioplanner.model.Options;
import org.portfolioplanner.model.Placement;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.risk.Simulation;
import org.portfolioplanner.rules.Limit;
import org.portfolioplanner.rules.LimitKind;
import org.portfolioplanner.rules.LimitList;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.ResourceLoad;
import org.portfolioplanner.rules.Usage;

/** Finds out whether no limit held back a plan that keeps every rule. Where only a search could tell, it says nothing. */
final class Slack {
    /**
     * What a project would be given if there were no limits and no links.
     *
     * @param placement the earliest of its most valuable ones; null if it is better left out
     */
    private record Wish(Project project, @Nullable Placement placement, boolean isWorthwhile) {}

    private final PlanTotals plan;
    private final Portfolio portfolio;
    private final Options options;
    private final List<Limit> limits;

    Slack(PlanTotals plan) {
        this.plan = plan;
        portfolio = plan.portfolio();
        options = new Options(portfolio);
        limits = LimitList.of(portfolio);
    }

    Optional<Note> note() {
        boolean onlyDraws = portfolio.projects().stream()
                .flatMap(Project::inEachWay)
                .flatMap(Project::amounts)
                .allMatch(amount -> amount.signum() >= 0);
        List<Wish> wishes = new ArrayList<>();
        for (Project project : portfolio.projects()) {
            if (project.decision() != Decision.EXCLUDE && options.count(project) > 0) {
                wishes.add(wishOf(project));
                // Valuing every option is slow. Where no project gives anything back, the first few wishes usually
                // settle it.
                if (onlyDraws && Integer.bitCount(wishes.size()) == 1 && overrun(wishes)) {
                    return Optional.empty();
                }
            }
        }
        if (!wishes.stream().allMatch(this::isGranted) && !limitsAllow(wishes)) {
            return Optional.empty();
        }
        Cause cause = !wishes.isEmpty() && wishes.stream().noneMatch(Wish::isWorthwhile)
                ? Cause.NO_VALUE
                : limits.stream().anyMatch(Slack::isBudget) ? Cause.AMPLE_BUDGETS : Cause.NO_BUDGET;
        return Optional.of(Note.of(cause, List.of()));
    }

    /** Whether they alone pass an annual budget or a capacity. */
    private boolean overrun(List<Wish> wishes) {
        Map<String, Placement> placements = new HashMap<>();
        wishes.forEach(wish -> placements.compute(wish.project().id(), (id, none) -> wish.placement()));
        PlanTotals wished = new PlanTotals(portfolio, Plan.placing(placements));
        return !Usage.ofYears(wished).stream().allMatch(Usage::isKept)
                || ResourceLoad.of(wished).stream().anyMatch(ResourceLoad::isEverOver);
    }

    private static boolean isBudget(Limit limit) {
        return limit.id().kind() == LimitKind.ANNUAL_BUDGET || limit.id().kind() == LimitKind.TOTAL_BUDGET;
    }

    private Wish wishOf(Project project) {
        List<Option> all = options.of(project);
        double[] values = options.approximateValues(all);
        int best = 0;
        for (int index = 1; index < values.length; index++) {
            best = values[index] > values[best] ? index : best;
        }
        if (values[best] > 0 || project.decision() == Decision.INCLUDE) {
            return new Wish(project, all.get(best).placement(), values[best] > 0);
        }
        return new Wish(project, values[best] == 0 ? planned(project) : null, false);
    }

    private @Nullable Placement planned(Project project) {
        return plan.plan().placements().get(project.id());
    }

    private boolean isGranted(Wish wish) {
        return Objects.equals(wish.placement(), planned(wish.project()));
    }

    /** If so, what the plan lacks is down to links, pins or the search. */
    private boolean limitsAllow(List<Wish> wishes) {
        // Under a confidence, a budget may hold back what fits at the stated costs.
        if (Simulation.confidenceIn(portfolio) != null && limits.stream().anyMatch(Slack::isBudget)) {
            return false;
        }
        Set<String> linked = new HashSet<>();
        portfolio.links().forEach(link -> linked.addAll(link.projects()));
        if (wishes.stream().filter(wish -> linked.contains(wish.project().id())).allMatch(this::isGranted)) {
            linked.clear();
        }
        List<Option> placed = new ArrayList<>();
        List<List<Option>> anywhere = new ArrayList<>();
        for (Wish wish : wishes) {
            if (linked.contains(wish.project().id())) {
                anywhere.add(options.of(wish.project()));
            } else if (wish.placement() != null) {
                placed.add(options.at(wish.project(), wish.placement()));
            }
        }
        return limits.stream().allMatch(limit -> hasRoom(limit, placed, anywhere));
    }

    /** Only a search knows where links would put their projects, so each of those counts with the most that it could draw. */
    private static boolean hasRoom(Limit limit, List<Option> placed, List<List<Option>> anywhere) {
        BigDecimal drawn = Stream.concat(
                        placed.stream().map(limit::weight),
                        anywhere.stream()
                                .map(each -> each.stream().map(limit::weight).reduce(BigDecimal.ZERO, BigDecimal::max)))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        return drawn.compareTo(limit.capacity()) <= 0;
    }
}
