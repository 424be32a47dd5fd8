package org.portfolioplanner.solver.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.portfolioplanner.solver.Domains;
import org.portfolioplanner.solver.Problem;

/**
 * The 0-1 model as the branch-and-cut search wants it. Being left out is an option like any start, so each undecided project takes exactly one, and that
 * needs no row. Projects and options are numbered afresh, over those that are undecided. Rounded limits are relaxed, so a plan must still be checked.
 */
final class OptionMatrix {
    final Problem problem;
    /** A project's options run from its first up to the next project's: being left out if it may be, then its starts in order. */
    final int[] first;

    final int[] owner;
    final int[] pick;
    final double[] value;
    final double fixedValue;
    final Constraint[] rows;
    /** By option: the rows in which it has a coefficient, and those coefficients. */
    final int[][] columnRows;

    final double[][] columnValues;

    private final int[] projectIndex;
    private final int[] fixedPlan;

    OptionMatrix(Domains domains) {
        problem = domains.problem();
        ZeroOneModel model = new ZeroOneModel(domains);
        fixedPlan = model.toPlan(variable -> false);
        fixedValue = model.fixedValue();
        projectIndex = IntStream.range(0, model.variableCount())
                .map(model::project)
                .distinct()
                .toArray();
        first = new int[projectIndex.length + 1];
        pick = Arrays.stream(projectIndex)
                .flatMap(project -> Arrays.stream(domains.picks(project)))
                .toArray();
        owner = new int[pick.length];
        value = new double[pick.length];
        for (int project = 0; project < projectIndex.length; project++) {
            first[project + 1] = first[project] + domains.picks(projectIndex[project]).length;
            for (int option = first[project]; option < first[project + 1]; option++) {
                owner[option] = project;
                value[option] = problem.value(projectIndex[project], pick[option]);
            }
        }
        rows = constraints(model);
        columnRows = new int[pick.length][];
        columnValues = new double[pick.length][];
        indexColumns();
    }

    /** The same options, with other rows. */
    OptionMatrix(OptionMatrix other, List<Constraint> constraints) {
        problem = other.problem;
        first = other.first;
        owner = other.owner;
        pick = other.pick;
        value = other.value;
        fixedValue = other.fixedValue;
        projectIndex = other.projectIndex;
        fixedPlan = other.fixedPlan;
        rows = constraints.toArray(new Constraint[0]);
        columnRows = new int[pick.length][];
        columnValues = new double[pick.length][];
        indexColumns();
    }

    private Constraint[] constraints(ZeroOneModel model) {
        int[] optionOf = IntStream.range(0, pick.length)
                .filter(option -> pick[option] != Problem.OUT)
                .toArray();
        List<Constraint> constraints = new ArrayList<>();
        for (Row row : model.rows()) {
            for (int sign = 1; !row.name.equals(ZeroOneModel.ONCE) && sign >= (row.equality ? -1 : 1); sign -= 2) {
                double[] coefficients = new double[pick.length];
                for (int term = 0; term < row.size; term++) {
                    coefficients[optionOf[row.variables[term]]] += sign * row.coefficients[term];
                }
                if (greatestSum(coefficients) > sign * row.rightSide) {
                    constraints.add(new Constraint(coefficients, sign * row.rightSide, true));
                }
            }
        }
        return constraints.toArray(new Constraint[0]);
    }

    private double greatestSum(double[] coefficients) {
        double sum = 0;
        for (int project = 0; project < projectCount(); project++) {
            double greatest = coefficients[first[project]];
            for (int option = first[project] + 1; option < first[project + 1]; option++) {
                greatest = Math.max(greatest, coefficients[option]);
            }
            sum += greatest;
        }
        return sum;
    }

    private void indexColumns() {
        int[] found = new int[rows.length];
        double[] values = new double[rows.length];
        for (int option = 0; option < pick.length; option++) {
            int count = readColumn(option, found, values);
            columnRows[option] = Arrays.copyOf(found, count);
            columnValues[option] = Arrays.copyOf(values, count);
        }
    }

    private int readColumn(int option, int[] found, double[] values) {
        int count = 0;
        for (int row = 0; row < rows.length; row++) {
            if (rows[row].coefficients[option] != 0) {
                found[count] = row;
                values[count++] = rows[row].coefficients[option];
            }
        }
        return count;
    }

    int projectCount() {
        return projectIndex.length;
    }

    int optionCount() {
        return pick.length;
    }

    /** What the option's column comes to, at a price for each row. */
    double cost(int option, double[] prices) {
        int[] indices = columnRows[option];
        double[] values = columnValues[option];
        double sum = 0;
        for (int entry = 0; entry < indices.length; entry++) {
            sum += prices[indices[entry]] * values[entry];
        }
        return sum;
    }

    void addColumn(int option, double times, double[] byRow) {
        int[] indices = columnRows[option];
        double[] values = columnValues[option];
        for (int entry = 0; entry < indices.length; entry++) {
            byRow[indices[entry]] += times * values[entry];
        }
    }

    /** No sum of a row's terms and its right side is larger, which bounds its rounding error. */
    double magnitude(int row) {
        return Math.abs(rows[row].right) + 2.0 * projectCount();
    }

    /** The whole plan in which each undecided project takes the given option. */
    int[] toPlan(IntUnaryOperator optionOf) {
        int[] plan = fixedPlan.clone();
        for (int project = 0; project < projectIndex.length; project++) {
            plan[projectIndex[project]] = pick[optionOf.applyAsInt(project)];
        }
        return plan;
    }

    /** Whether two options of one project, of which neither leaves it out, differ only in their share. */
    boolean areShares(int option, int other) {
        int project = projectIndex[owner[option]];
        return problem.options()
                .get(project, pick[option])
                .isAnotherShareOf(problem.options().get(project, pick[other]));
    }
}
