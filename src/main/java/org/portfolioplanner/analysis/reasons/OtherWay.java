package org.portfolioplanner.analysis.reasons;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.portfolioplanner.analysis.Explanation;
import org.portfolioplanner.analysis.Inquiry;
import org.portfolioplanner.analysis.PlanChange;
import org.portfolioplanner.analysis.Variants;
import org.portfolioplanner.analysis.WhyNot;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Placement;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.optimise.Outcome;
import org.portfolioplanner.optimise.Status;
import org.portfolioplanner.rules.PlanTotals;

/**
 * A way of doing a project that the plan did not take: another variant, or all of what it funds in part.
 *
 * @param variant "" for the project as it is
 * @param isWhole whether the question is that of funding the rest
 */
@API(status = API.Status.INTERNAL)
public record OtherWay(Project project, String variant, boolean isWhole) {
    /** The best plan with the project done that way, against the plan in hand. */
    public record Answer(OtherWay way, Explanation explanation) {
        /** The plan is the one that it was set against. */
        public String inWords(PlanTotals plan) {
            return OtherWayWording.answer(this, plan);
        }
    }

    /** Those of one project; none if it has only one way, or is excluded. */
    public static List<OtherWay> of(Project project, Plan plan) {
        List<OtherWay> ways = new ArrayList<>();
        if (project.decision() == Decision.EXCLUDE || project.ways().isOne()) {
            return ways;
        }
        Placement chosen = plan.placements().get(project.id());
        if (chosen != null && chosen.isPart()) {
            ways.add(new OtherWay(project, chosen.variant(), true));
        }
        if (!project.ways().variants().isEmpty()) {
            project.ways().fixing(null, null).variantNames().stream()
                    .filter(name -> chosen == null || !chosen.variant().equals(name))
                    .forEach(name -> ways.add(new OtherWay(project, name, false)));
        }
        return ways;
    }

    /** Those of all the selected projects. */
    public static List<OtherWay> in(PlanTotals plan) {
        return plan.selected().stream()
                .flatMap(project -> of(project, plan.plan()).stream())
                .toList();
    }

    /** Shares the time out. The plan must keep every rule. One that the time did not reach has no plan, and is not proven. */
    public static List<Answer> explainAll(List<OtherWay> ways, PlanTotals plan, boolean planIsBest, Inquiry inquiry) {
        return IntStream.range(0, ways.size())
                .mapToObj(done -> ways.get(done).explain(plan, planIsBest, inquiry.part(1.0 / (ways.size() - done))))
                .toList();
    }

    /** Such as "Why not "Fast"?". */
    public String question() {
        return OtherWayWording.question(this);
    }

    /** The plan must keep every rule. */
    public Answer explain(PlanTotals plan, boolean planIsBest, Inquiry inquiry) {
        boolean selected = plan.plan().selects(project.id());
        Project held = project.toBuilder()
                .decision(Decision.INCLUDE)
                .ways(project.ways()
                        .fixing(
                                variant,
                                isWhole ? BigDecimal.ONE : project.ways().fixedShare()))
                .build();
        Portfolio asked = Variants.withProject(plan.portfolio(), project.id(), same -> held.toBuilder());
        Outcome outcome = inquiry.isOver() ? null : inquiry.solve(asked, plan.plan(), 0.8);
        Plan other = outcome == null ? null : outcome.plan();
        if (outcome == null || other == null) {
            boolean isImpossible = outcome != null && outcome.status() == Status.INFEASIBLE;
            return new Answer(
                    this,
                    new Explanation(
                            project,
                            selected,
                            null,
                            null,
                            isImpossible,
                            PlanChange.NONE,
                            null,
                            isImpossible ? Surroundings.obstacles(asked, held, inquiry) : List.of()));
        }
        BigDecimal change = requireNonNull(outcome.value())
                .subtract(plan.value())
                .setScale(WhyNot.VALUE_SCALE, RoundingMode.HALF_EVEN)
                .stripTrailingZeros();
        return new Answer(
                this,
                new Explanation(
                        project,
                        selected,
                        other,
                        change,
                        planIsBest && outcome.status() == Status.OPTIMAL,
                        PlanChange.between(plan.plan(), other),
                        null,
                        List.of()));
    }
}
