package org.portfolioplanner.analysis.sensitivity;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.analysis.Frontier;
import org.portfolioplanner.analysis.Inquiry;
import org.portfolioplanner.analysis.Variants;
import org.portfolioplanner.analysis.WhyNot;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.optimise.Outcome;
import org.portfolioplanner.optimise.Status;
import org.portfolioplanner.rules.PlanTotals;

/**
 * An order of priority for a budget that is not settled: a plan for each scale of the budgets, with all the projects of the one below. Starts, ways and shares may differ.
 */
@API(status = API.Status.INTERNAL)
public final class NestedFrontier {
    private static final int MIDDLE = Frontier.POINTS / 2;

    /**
     * One scale of the budgets.
     *
     * @param point with a status and a bound that speak of all plans, not just of nested ones
     * @param entering the projects that no smaller budget has
     * @param givenUp against the best plan found for this budget afresh; null without a plan
     */
    public record Step(
            Frontier.Point point,
            List<Project> entering,
            @Nullable BigDecimal givenUp) {}

    private final Portfolio portfolio;
    private final Inquiry inquiry;
    private final DoubleConsumer onProgress;
    private final SortedMap<Integer, Step> steps = new TreeMap<>();

    private NestedFrontier(Portfolio portfolio, Inquiry inquiry, DoubleConsumer onProgress) {
        this.portfolio = portfolio;
        this.inquiry = inquiry;
        this.onProgress = onProgress;
    }

    /** Works outwards from the current plan, which must keep every rule; with none, from the best. The smallest budget comes first. */
    public static List<Step> trace(
            Portfolio portfolio, @Nullable Plan current, Inquiry inquiry, DoubleConsumer onProgress) {
        NestedFrontier frontier = new NestedFrontier(portfolio, inquiry, onProgress);
        Outcome best = inquiry.solve(portfolio, current, current == null ? 0.2 : 0.1);
        Plan middle = current == null ? best.plan() : current;
        frontier.add(MIDDLE, portfolio, middle, best);
        frontier.extend(middle, -1);
        frontier.extend(middle, 1);
        return frontier.withEntries();
    }

    private void extend(@Nullable Plan middle, int direction) {
        Plan neighbour = middle;
        for (int index = MIDDLE + direction;
                index >= 0 && index < Frontier.POINTS && !inquiry.isStopped();
                index += direction) {
            Portfolio scaled = Variants.withBudgetsScaled(portfolio, Frontier.scaleOf(index));
            Inquiry part = inquiry.part(1.0 / (Frontier.POINTS - steps.size()));
            Outcome nested = part.solve(
                    neighbour == null ? scaled : nested(scaled, neighbour, direction),
                    neighbour,
                    neighbour == null ? 1 : 0.5);
            add(index, scaled, nested.plan(), neighbour == null ? nested : part.solve(scaled, nested.plan(), 1));
            neighbour = nested.plan() == null ? neighbour : nested.plan();
        }
    }

    /** More money keeps all that the neighbour has; less adds nothing to it. */
    private static Portfolio nested(Portfolio scaled, Plan neighbour, int direction) {
        return Variants.withProjects(
                scaled,
                project -> neighbour.selects(project.id()) == (direction > 0)
                        ? project.toBuilder()
                                .decision(direction > 0 ? Decision.INCLUDE : Decision.EXCLUDE)
                                .build()
                        : project);
    }

    private void add(int index, Portfolio scaled, @Nullable Plan plan, Outcome afresh) {
        BigDecimal value = plan == null ? null : new PlanTotals(scaled, plan).value();
        BigDecimal givenUp = value == null
                ? null
                : requireNonNullElse(afresh.value(), value)
                        .subtract(value)
                        .max(BigDecimal.ZERO)
                        .setScale(WhyNot.VALUE_SCALE, RoundingMode.HALF_EVEN)
                        .stripTrailingZeros();
        Status status = givenUp == null
                ? (afresh.status() == Status.INFEASIBLE ? Status.INFEASIBLE : Status.UNKNOWN)
                : givenUp.signum() == 0 && afresh.status() == Status.OPTIMAL ? Status.OPTIMAL : Status.FEASIBLE;
        Outcome outcome = new Outcome(
                status, plan, value, status == Status.OPTIMAL ? value : afresh.bound(), afresh.seconds(), List.of());
        steps.put(index, new Step(new Frontier.Point(Frontier.scaleOf(index), scaled, outcome), List.of(), givenUp));
        onProgress.accept((double) steps.size() / Frontier.POINTS);
    }

    /** Within a step, the better value for money comes first. */
    private List<Step> withEntries() {
        Set<String> entered = new HashSet<>();
        List<Step> finished = new ArrayList<>();
        for (Step step : steps.values()) {
            PlanTotals plan = new PlanTotals(
                    portfolio, requireNonNullElse(step.point().outcome().plan(), new Plan(Map.of())));
            finished.add(new Step(
                    step.point(),
                    plan.selected().stream()
                            .filter(project -> entered.add(project.id()))
                            .sorted(Comparator.comparingDouble(
                                    project -> -plan.valueOf(project).doubleValue()
                                            / Math.max(
                                                    Double.MIN_NORMAL,
                                                    plan.optionOf(project)
                                                            .costs()
                                                            .total()
                                                            .doubleValue())))
                            .toList(),
                    step.givenUp()));
        }
        return finished;
    }
}
