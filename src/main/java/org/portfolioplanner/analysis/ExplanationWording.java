package org.portfolioplanner.analysis;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.apiguardian.api.API;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.rules.Wording;

/** Why a project is in or out, in a manager's words. */
@API(status = API.Status.INTERNAL)
public final class ExplanationWording {
    private static final int MOST_NAMES = 5;

    private ExplanationWording() {}

    static String of(Explanation answer, Portfolio portfolio) {
        Project project = answer.project();
        if (answer.valueChange() == null) {
            return project.decision() != Decision.OPTIONAL
                    ? "Its decision is set to " + Words.capitalised(project.decision()) + "."
                    : answer.isImpossible()
                            ? (answer.selected() ? "It cannot be left out" : "It cannot be in any plan")
                                    + obstacles(answer)
                            : "No plan " + (answer.selected() ? "without" : "with")
                                    + " it was found in the time, and none was ruled out.";
        }
        return outcome(answer.selected() ? "Leaving it out" : "Forcing it in", answer, portfolio);
    }

    /** What ends a sentence that says that it cannot be done. */
    public static String obstacles(Explanation answer) {
        return answer.obstacles().isEmpty() ? "." : ", because of these rules. " + String.join(" ", answer.obstacles());
    }

    /** What the action does to the plan, for an answer that has another plan. */
    public static String outcome(String action, Explanation answer, Portfolio portfolio) {
        Project project = answer.project();
        BigDecimal valueChange = requireNonNull(answer.valueChange());
        BigDecimal entryNpv = answer.entryNpv();
        String amount = (answer.proven() ? "" : "about ") + Wording.rounded(valueChange.abs());
        String effects = of(answer.change(), portfolio, project.id());
        return (answer.tooClose() ? "Too close to call. " : "")
                + action
                + (valueChange.signum() == 0
                        ? " leaves the value as it is"
                        : answer.foundBetterPlan()
                                ? " gives a better plan, by " + amount
                                : " loses "
                                        + (answer.proven() || answer.tooClose()
                                                ? amount
                                                : Wording.rounded(valueChange.abs()) + " at most"))
                + (answer.tooClose() && valueChange.signum() != 0 ? ", which is within the noise of the search." : ".")
                + (effects.isEmpty() ? "" : " That " + effects + ".")
                + (entryNpv == null || answer.tooClose() || valueChange.signum() >= 0
                        ? ""
                        : " It would get in with an NPV above " + (answer.proven() ? "" : "about ")
                                + Wording.rounded(entryNpv) + ".");
    }

    static String of(PlanChange change, Portfolio portfolio, String exceptId) {
        Map<String, Project> projects = portfolio.projectsById();
        List<String> clauses = new ArrayList<>();
        BiConsumer<String, List<String>> clause = (verb, ids) -> {
            List<String> names = ids.stream()
                    .filter(id -> !id.equals(exceptId))
                    .map(id -> projects.containsKey(id) ? projects.get(id).title() : id)
                    .toList();
            if (!names.isEmpty()) {
                clauses.add(verb + " " + Wording.list(names, names.size() <= MOST_NAMES ? MOST_NAMES : MOST_NAMES - 1));
            }
        };
        clause.accept("drops", change.dropped());
        clause.accept("adds", change.added());
        clause.accept("moves", change.moved());
        return String.join("; ", clauses);
    }

    static String certainty(Explanation answer) {
        return answer.tooClose() ? "Too close to call" : Wording.certainty(answer.proven());
    }

    /** The obstacle for a project whose fate was never open. */
    public static String settled(Project project) {
        return project.label()
                + switch (project.decision()) {
                    case INCLUDE -> " must be in the plan.";
                    case EXCLUDE -> " is excluded.";
                    case OPTIONAL -> " is left out until its figures are known.";
                };
    }
}
