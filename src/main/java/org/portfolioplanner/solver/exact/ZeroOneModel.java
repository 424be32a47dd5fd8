package org.portfolioplanner.solver.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.portfolioplanner.solver.Choice;
import org.portfolioplanner.solver.Dependency;
import org.portfolioplanner.solver.Domains;
import org.portfolioplanner.solver.Draws;
import org.portfolioplanner.solver.EdgeCheck;
import org.portfolioplanner.solver.LimitTable;
import org.portfolioplanner.solver.Problem;

/**
 * The time-indexed 0-1 model, for any solver: one variable for each open option of each project. A project with a
 * single open option is a constant, so narrow domains give a small model.
 */
final class ZeroOneModel {
    /** Year-by-year precedence rows grow with the square of the window; wider windows get the paper's single row. */
    private static final int WIDEST_YEARLY_PRECEDENCE = 20;

    /** The name of the row that lets a project start at most once. */
    static final String ONCE = "once";

    private final Problem problem;
    private final int widestYearlyPrecedence;
    private final int[][] picks;
    private final int[] firstVariable;
    private final int[] projectOf;
    private final int[] pickOf;
    private final int[] fixedPlan;
    private final List<Row> rows = new ArrayList<>();

    ZeroOneModel(Domains domains) {
        this(domains, WIDEST_YEARLY_PRECEDENCE);
    }

    ZeroOneModel(Domains domains, int widestYearlyPrecedence) {
        this.widestYearlyPrecedence = widestYearlyPrecedence;
        problem = domains.problem();
        int projects = problem.projectCount();
        picks = new int[projects][];
        firstVariable = new int[projects + 1];
        fixedPlan = new int[projects];
        for (int project = 0; project < projects; project++) {
            int[] open = domains.picks(project);
            picks[project] = domains.allows(project, Problem.OUT) ? Arrays.copyOfRange(open, 1, open.length) : open;
            fixedPlan[project] = open.length == 1 ? open[0] : Problem.OUT;
            firstVariable[project + 1] = firstVariable[project] + (open.length == 1 ? 0 : picks[project].length);
        }
        projectOf = new int[firstVariable[projects]];
        pickOf = new int[projectOf.length];
        for (int project = 0; project < projects; project++) {
            for (int variable = firstVariable[project]; variable < firstVariable[project + 1]; variable++) {
                projectOf[variable] = project;
                pickOf[variable] = picks[project][variable - firstVariable[project]];
            }
            Row once = new Row(ONCE, Row.NO_LIMIT, !domains.allows(project, Problem.OUT), 1);
            addPicks(once, project, pick -> true, 1);
            keep(once);
        }
        addLimits();
        problem.links().dependencies().forEach(this::addDependency);
        problem.links().choices().forEach(this::addChoice);
    }

    private void addLimits() {
        LimitTable limits = problem.limits();
        double[] fixedUse = limits.use(fixedPlan);
        Row[] byLimit = new Row[limits.count()];
        Arrays.setAll(
                byLimit, limit -> new Row(limits.name(limit), limit, false, limits.capacity(limit) - fixedUse[limit]));
        for (int variable = 0; variable < projectOf.length; variable++) {
            Draws draws = limits.of(projectOf[variable], pickOf[variable]);
            for (int entry = 0; entry < draws.size(); entry++) {
                Row row = byLimit[draws.limit(entry)];
                if (Double.isFinite(row.rightSide)) {
                    row.add(variable, draws.amount(entry));
                    if (limits.isRounded(row.limit)) {
                        row.fractions.add(draws.fraction(entry));
                    }
                }
            }
        }
        EdgeCheck fixed = new EdgeCheck(limits, fixedPlan);
        for (Row row : byLimit) {
            if (limits.isRounded(row.limit)) {
                row.rightFraction = fixed.fractionOfExcess(row.limit).negate();
            }
            keep(row);
        }
    }

    /** For each start: if the project has started by then, the other ended at least the lag earlier. */
    private void addDependency(Dependency link) {
        IntUnaryOperator startOf = pick -> problem.options().start(link.project(), pick);
        IntUnaryOperator readyAfter = pick -> problem.links().ready(link, pick);
        int[] starts = Arrays.stream(picks[link.project()]).map(startOf).toArray();
        int[] readies = Arrays.stream(picks[link.other()]).map(readyAfter).toArray();
        boolean yearly = starts.length <= widestYearlyPrecedence;
        for (int position = 0; position < starts.length; position++) {
            int start = starts[position];
            // The next start's row implies this one unless the other project gains an option in between.
            if (position == starts.length - 1 || (yearly && anyBetween(readies, start, starts[position + 1]))) {
                Row row = new Row("needs", Row.NO_LIMIT, false, 0);
                addPicks(row, link.project(), pick -> startOf.applyAsInt(pick) <= start, 1);
                addPicks(row, link.other(), pick -> readyAfter.applyAsInt(pick) <= start, -1);
                keep(row);
            }
        }
        int slack = Arrays.stream(readies).max().orElse(Integer.MIN_VALUE);
        if (!yearly && slack > starts[0]) {
            // Formula (7): the other is ready by the project's start, or by the slack if the project is out.
            Row row = new Row("after", Row.NO_LIMIT, false, slack);
            for (int position = 0; position < readies.length; position++) {
                addTerm(row, link.other(), position, readies[position]);
            }
            for (int position = 0; position < starts.length; position++) {
                addTerm(row, link.project(), position, slack - starts[position]);
            }
            keep(row);
        }
    }

    private static boolean anyBetween(int[] times, int after, int last) {
        return Arrays.stream(times).anyMatch(time -> time > after && time <= last);
    }

    private void addChoice(Choice choice) {
        Row row = new Row("one of", Row.NO_LIMIT, choice.isRequired(), 1);
        for (int member : choice.members()) {
            addPicks(row, member, pick -> true, 1);
        }
        keep(row);
    }

    private void addPicks(Row row, int project, IntPredicate counts, double coefficient) {
        for (int position = 0; position < picks[project].length; position++) {
            if (counts.test(picks[project][position])) {
                addTerm(row, project, position, coefficient);
            }
        }
    }

    private void addTerm(Row row, int project, int position, double coefficient) {
        if (fixedPlan[project] != Problem.OUT) {
            row.rightSide -= coefficient;
        } else if (coefficient != 0) {
            row.add(firstVariable[project] + position, coefficient);
        }
    }

    private void keep(Row row) {
        if (row.canBeBroken()) {
            rows.add(row);
        }
    }

    Problem problem() {
        return problem;
    }

    List<Row> rows() {
        return rows;
    }

    int variableCount() {
        return projectOf.length;
    }

    int project(int variable) {
        return projectOf[variable];
    }

    int pick(int variable) {
        return pickOf[variable];
    }

    double value(int variable) {
        return problem.value(projectOf[variable], pickOf[variable]);
    }

    /** The value of the projects that are constants. */
    double fixedValue() {
        return problem.value(fixedPlan);
    }

    boolean isChosen(int variable, int[] plan) {
        return plan[projectOf[variable]] == pickOf[variable];
    }

    int[] toPlan(IntPredicate chosen) {
        int[] plan = fixedPlan.clone();
        for (int variable = 0; variable < projectOf.length; variable++) {
            if (chosen.test(variable)) {
                plan[projectOf[variable]] = pickOf[variable];
            }
        }
        return plan;
    }
}
