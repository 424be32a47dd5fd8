package org.portfolioplanner.ui.plan.edit;

import static java.util.Objects.requireNonNullElse;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.analysis.review.Predecessors;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Options;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Timeline;
import org.portfolioplanner.rules.Limits;
import org.portfolioplanner.ui.workspace.Desk;

/**
 * A longer plan, whose added years only pay for work that runs on.
 *
 * @param lastStart the last year in which a project may start
 */
@API(status = API.Status.INTERNAL)
public record RunOn(int lastStart, int lastYear) {
    /** The least that gives each of these projects a start after its predecessors. The last year for a start moves only if one of them cannot begin by then. */
    public static RunOn fitting(List<Project> projects, Portfolio portfolio) {
        Options options = new Options(portfolio);
        Timeline timeline = options.timeline();
        List<Project> waiting =
                projects.stream().map(new Predecessors(portfolio)::waiting).toList();
        return new RunOn(
                waiting.stream()
                        .mapToInt(project -> timeline.yearOf(options.firstStart(project)))
                        .reduce(lastStartIn(portfolio), Math::max),
                waiting.stream()
                        .mapToInt(project -> timeline.yearOf(options.soonestFinish(project)))
                        .reduce(portfolio.lastYear(), Math::max));
    }

    /** What gives a project back the starts that the plan's end takes or, as in the review, one if it has none. Null unless the end takes at
     * least half of all that its dates allow. */
    public static @Nullable RunOn freeing(Project project, Portfolio portfolio) {
        Options now = new Options(portfolio);
        Options endless = new Options(portfolio.toBuilder()
                .projects(List.of())
                .annualBudgets(Collections.nCopies(portfolio.horizon() + project.duration(), null))
                .lastStartYear(lastStartIn(portfolio))
                .build());
        int starts = endless.lastStart(project) - now.firstStart(project) + 1;
        int lost = endless.lastStart(project) - now.lastStart(project);
        RunOn runOn = now.count(project) == 0
                ? fitting(List.of(project), portfolio)
                : new RunOn(
                        lastStartIn(portfolio),
                        now.earliest(project)
                                .movedTo(endless.lastStart(project))
                                .finishYear());
        return project.decision() != Decision.EXCLUDE
                        && starts > 0
                        && 2 * lost >= starts
                        && runOn.isAllowedFor(portfolio)
                ? runOn
                : null;
    }

    private static int lastStartIn(Portfolio portfolio) {
        return Math.min(portfolio.lastYear(), requireNonNullElse(portfolio.lastStartYear(), portfolio.lastYear()));
    }

    public boolean isAllowedFor(Portfolio portfolio) {
        int years = lastYear - portfolio.firstYear() + 1;
        return years <= Limits.YEARS && years * portfolio.calendar().periodsPerYear() <= Limits.PERIODS;
    }

    /** For its button. */
    public String title(Portfolio portfolio) {
        return lastStart > lastStartIn(portfolio)
                ? "Allow starts until " + lastStart
                : "Let work run on to " + lastYear;
    }

    /** One undo step. The added years repeat the last, since a year with no budget would let everything in. */
    public void apply(Desk desk) {
        Portfolio before = desk.workspace().portfolio();
        List<Integer> sources = IntStream.rangeClosed(0, lastYear - before.firstYear())
                .mapToObj(index -> Math.min(index, before.horizon() - 1))
                .toList();
        desk.workspace().edit("letting work run on", draft -> {
            draft.rearrangeYears(sources);
            draft.settings().lastStartYear(lastStart < lastYear ? lastStart : null);
        });
        desk.status()
                .accept("Projects may start until " + lastStart + ", and the plan runs to " + lastYear + "."
                        + (lastYear > before.lastYear()
                                ? " Each added year has the budget of " + before.lastYear()
                                        + "; change it on the Budgets page."
                                : ""));
    }
}
