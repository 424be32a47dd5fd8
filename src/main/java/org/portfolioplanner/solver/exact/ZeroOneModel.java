package org.portfolioplanner.solver.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.portfolioplanner.solver.Choice;
import org.portfolioplanner.solver.Dependency;
import org.portfolioplanner.solver.Domains;
import org.portfolioplanner.solver.EdgeCheck;
import org.portfolioplanner.solver.LimitTable;
import org.portfolioplanner.solver.Problem;

/**
 * The time-indexed 0-1 model, for any solver: one variable for each open start of each project. A project with a
 * single open option is a constant, so narrow domains give a small model.
 */
final class ZeroOneModel {
    /** Year-by-year precedence rows grow with the square of the window; wider windows get the paper's single row. */
    private static final int WIDEST_YEARLY_PRECEDENCE = 20;

    /** The name of the row that lets a project start at most once. */
    static final String ONCE = "once";

    private final Problem problem;
    private final int widestYearlyPrecedence;
    private final int[][] starts;
    private final int[] firstVariable;
    private final int[] projectOf;
    private final int[] startOf;
    private final int[] fixedPlan;
    private final List<Row> rows = new ArrayList<>();

    ZeroOneModel(Domains domains) {
        this(domains, WIDEST_YEARLY_PRECEDENCE);
    }

    ZeroOneModel(Domains domains, int widestYearlyPrecedence) {
        this.widestYearlyPrecedence = widestYearlyPrecedence;
        problem = domains.problem();
        int projects = problem.projectCount();
        starts = new int[projects][];
        firstVariable = new int[projects + 1];
        fixedPlan = new int[projects];
        for (int project = 0; project < projects; project++) {
            int[] open = domains.starts(project);
            starts[project] = domains.allows(project, Problem.OUT) ? Arrays.copyOfRange(open, 1, open.length) : open;
            fixedPlan[project] = open.length == 1 ? open[0] : Problem.OUT;
            firstVariable[project + 1] = firstVariable[project] + (open.length == 1 ? 0 : starts[project].length);
        }
        projectOf = new int[firstVariable[projects]];
        startOf = new int[projectOf.length];
        for (int project = 0; project < projects; project++) {
            for (int variable = firstVariable[project]; variable < firstVariable[project + 1]; variable++) {
                projectOf[variable] = project;
                startOf[variable] = starts[project][variable - firstVariable[project]];
            }
            Row once = new Row(ONCE, Row.NO_LIMIT, !domains.allows(project, Problem.OUT), 1);
            addStarts(once, project, Integer.MAX_VALUE, 1);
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
            int project = projectOf[variable];
            for (int entry = limits.firstEntry(project); entry < limits.firstEntry(project + 1); entry++) {
                Row row = byLimit[limits.limit(project, entry, startOf[variable])];
                if (Double.isFinite(row.rightSide)) {
                    row.add(variable, limits.amount(entry));
                    if (limits.isRounded(row.limit)) {
                        row.fractions.add(limits.fraction(entry));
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

    /** For each year: if the project has started by then, the other started at least the gap earlier. */
    private void addDependency(Dependency link) {
        int[] own = starts[link.project()];
        int[] others = starts[link.other()];
        boolean yearly = own.length <= widestYearlyPrecedence;
        for (int position = 0; position < own.length; position++) {
            boolean last = position == own.length - 1;
            // The next year's row implies this one unless the other project gains a start in between.
            if (last
                    || (yearly
                            && countUpTo(others, own[position + 1] - link.gap())
                                    > countUpTo(others, own[position] - link.gap()))) {
                Row row = new Row("needs", Row.NO_LIMIT, false, 0);
                addStarts(row, link.project(), own[position], 1);
                addStarts(row, link.other(), own[position] - link.gap(), -1);
                keep(row);
            }
        }
        if (!yearly && others.length > 0 && others[others.length - 1] + link.gap() > own[0]) {
            addSummedPrecedence(link, others[others.length - 1] + link.gap());
        }
    }

    /** Formula (7): other's start + gap is at most the project's start, or at most {@code slack} if it is out. */
    private void addSummedPrecedence(Dependency link, int slack) {
        Row row = new Row("after", Row.NO_LIMIT, false, slack);
        for (int position = 0; position < starts[link.other()].length; position++) {
            addTerm(row, link.other(), position, starts[link.other()][position] + link.gap());
        }
        for (int position = 0; position < starts[link.project()].length; position++) {
            addTerm(row, link.project(), position, slack - starts[link.project()][position]);
        }
        keep(row);
    }

    private static int countUpTo(int[] sorted, int last) {
        int position = Arrays.binarySearch(sorted, last);
        return position >= 0 ? position + 1 : -position - 1;
    }

    private void addChoice(Choice choice) {
        Row row = new Row("one of", Row.NO_LIMIT, choice.isRequired(), 1);
        for (int member : choice.members()) {
            addStarts(row, member, Integer.MAX_VALUE, 1);
        }
        keep(row);
    }

    private void addStarts(Row row, int project, int lastStart, double coefficient) {
        for (int position = 0;
                position < starts[project].length && starts[project][position] <= lastStart;
                position++) {
            addTerm(row, project, position, coefficient);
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

    int start(int variable) {
        return startOf[variable];
    }

    double value(int variable) {
        return problem.value(projectOf[variable], startOf[variable]);
    }

    /** The value of the projects that are constants. */
    double fixedValue() {
        return problem.value(fixedPlan);
    }

    boolean isChosen(int variable, int[] plan) {
        return plan[projectOf[variable]] == startOf[variable];
    }

    int[] toPlan(IntPredicate chosen) {
        int[] plan = fixedPlan.clone();
        for (int variable = 0; variable < projectOf.length; variable++) {
            if (chosen.test(variable)) {
                plan[projectOf[variable]] = startOf[variable];
            }
        }
        return plan;
    }
}
