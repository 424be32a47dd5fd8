package org.portfolioplanner.analysis;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Options;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Timeline;
import org.portfolioplanner.model.When;
import org.portfolioplanner.optimise.Outcome;
import org.portfolioplanner.rules.PlanTotals;

/** Plans again after a change of inputs, staying as close to the approved plan as a chosen loss of value allows. */
public final class Replan {
    private static final int MOST_ROUNDS = 6;

    /**
     * The new plan, with what it costs.
     *
     * @param best the run without regard to the approved plan; its status says why there is no plan, if there is none
     * @param started the approved projects that were held in place
     */
    public record Result(@Nullable Plan plan, Outcome best, Set<String> started) {}

    private record Candidate(Plan plan, BigDecimal value, int changes) {}

    private final Portfolio portfolio;
    private final Plan approved;

    private Replan(Portfolio portfolio, Plan approved) {
        this.portfolio = portfolio;
        this.approved = approved;
    }

    /**
     * Pays a bonus for each project left as approved, and narrows in on the largest bonus whose plan is still worth enough.
     *
     * @param startedBy approved projects that start in this year or earlier stay as they are
     * @param allowedLoss a fraction of the best possible value
     */
    public static Result of(
            Portfolio portfolio, Plan approved, int startedBy, BigDecimal allowedLoss, Inquiry inquiry) {
        return of(portfolio, approved, When.of(startedBy), allowedLoss, inquiry);
    }

    /** The same, from the end of a year or a period. */
    @API(status = API.Status.INTERNAL)
    public static Result of(
            Portfolio portfolio, Plan approved, When startedBy, BigDecimal allowedLoss, Inquiry inquiry) {
        Timeline timeline = portfolio.timeline();
        Set<String> started = approved.placements().keySet().stream()
                .filter(id -> timeline.startOf(approved.placementOf(id)) <= timeline.lastPeriodOf(startedBy))
                .collect(Collectors.toSet());
        Replan replan = new Replan(
                withoutThePast(Variants.withPins(portfolio, approved, started), started, startedBy), approved);
        Outcome best = inquiry.solve(replan.portfolio, approved, 0.3);
        Plan richest = best.plan();
        return new Result(
                richest == null ? null : replan.closest(replan.candidate(richest), allowedLoss, inquiry),
                best,
                started);
    }

    /** What has not started yet cannot start in a period that has begun. */
    private static Portfolio withoutThePast(Portfolio portfolio, Set<String> started, When startedBy) {
        Options options = new Options(portfolio);
        int next = options.timeline().lastPeriodOf(startedBy) + 1;
        return Variants.withProjects(
                portfolio,
                project -> started.contains(project.id()) || options.firstStart(project) >= next
                        ? project
                        : project.toBuilder()
                                .window(project.window()
                                        .withEarliestStart(options.timeline().when(next)))
                                .build());
    }

    private Plan closest(Candidate richest, BigDecimal allowedLoss, Inquiry inquiry) {
        BigDecimal floor = richest.value().subtract(richest.value().abs().multiply(allowedLoss));
        Candidate enough = richest;
        Candidate tooPoor = null;
        for (int round = 0; round < MOST_ROUNDS && enough.changes() > 0 && !inquiry.isOver(); round++) {
            // The first bonus outweighs any project; later ones make the two plans that bracket the floor tie.
            double bonus = tooPoor == null
                    ? 1
                            + portfolio.projects().stream()
                                    .mapToDouble(this::largestValue)
                                    .sum()
                    : enough.value().subtract(tooPoor.value()).doubleValue() / (enough.changes() - tooPoor.changes());
            Plan found = inquiry.optimiser(portfolio, 1.0 / Math.min(3, MOST_ROUNDS - round))
                    .startingFrom(enough.plan())
                    .favouring(approved, bonus)
                    .run()
                    .plan();
            Candidate next = found == null ? enough : candidate(found);
            if (next.changes() >= enough.changes()
                    || (tooPoor != null
                            && next.changes() <= tooPoor.changes()
                            && next.value().compareTo(floor) < 0)) {
                break;
            }
            if (next.value().compareTo(floor) >= 0) {
                enough = next;
            } else {
                tooPoor = next;
            }
            if (tooPoor == null || enough.changes() <= tooPoor.changes()) {
                break;
            }
        }
        return enough.plan();
    }

    private Candidate candidate(Plan plan) {
        return new Candidate(
                plan,
                new PlanTotals(portfolio, plan).value(),
                PlanChange.between(approved, plan).count());
    }

    private double largestValue(Project project) {
        Options options = new Options(portfolio);
        return Arrays.stream(options.approximateValues(options.of(project)))
                .map(Math::abs)
                .max()
                .orElse(0);
    }
}
