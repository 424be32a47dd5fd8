package org.portfolioplanner.analysis;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Option;
import org.portfolioplanner.model.Options;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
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
        Set<String> started = approved.starts().keySet().stream()
                .filter(id -> approved.startOf(id) <= startedBy)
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

    /** What has not started yet cannot start in a year that has begun. */
    private static Portfolio withoutThePast(Portfolio portfolio, Set<String> started, int startedBy) {
        return Variants.withProjects(
                portfolio,
                project -> started.contains(project.id()) || portfolio.firstStart(project) > startedBy
                        ? project
                        : project.toBuilder().earliestStart(startedBy + 1).build());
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
        List<Option> compared =
                options.isPlain(project) ? List.of(options.at(project, portfolio.firstYear())) : options.of(project);
        return compared.stream()
                .mapToDouble(option -> Math.abs(option.value().doubleValue()))
                .max()
                .orElse(0);
    }
}
