package org.portfolioplanner.solver.exact;

import static java.util.Objects.requireNonNull;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import com.google.ortools.util.Domain;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.solver.Dependency;
import org.portfolioplanner.solver.LimitTable;
import org.portfolioplanner.solver.Problem;

/** A schedule for CP-SAT: a start for each project, an optional interval for each demand of its {@link Tasks}, and a cumulative constraint for each resource. */
final class IntervalSat implements SatModel {
    private final CpModel sat = new CpModel();
    private final Tasks tasks;
    private final Problem problem;
    /** By task. These are the model's first variables. */
    private final BoolVar[] taken;

    private final BoolVar[] selected;
    private final IntVar[] starts;
    private final List<List<Integer>> tasksOf = new ArrayList<>();

    /** The hint is a plan to start from. */
    IntervalSat(Tasks tasks, int @Nullable [] hint) {
        this.tasks = tasks;
        problem = tasks.domains.problem();
        taken = new BoolVar[tasks.all.size()];
        selected = new BoolVar[problem.projectCount()];
        starts = new IntVar[selected.length];
        IntStream.range(0, selected.length).forEach(project -> tasksOf.add(new ArrayList<>()));
        for (int number = 0; number < taken.length; number++) {
            Tasks.Task task = tasks.all.get(number);
            taken[number] = sat.newBoolVar("");
            tasksOf.get(task.project).add(number);
            if (hint != null) {
                sat.addHint(taken[number], task.pickByStart.containsValue(hint[task.project]));
            }
        }
        LinearExprBuilder objective = LinearExpr.newBuilder();
        for (int project = 0; project < selected.length; project++) {
            addProject(project, hint);
            objective.add(valueOf(project, hint));
        }
        sat.maximize(objective);
        problem.links().dependencies().forEach(this::addDependency);
        problem.links()
                .choices()
                .forEach(choice -> sat.addLinearConstraint(
                        LinearExpr.sum(Arrays.stream(choice.members())
                                .mapToObj(member -> selected[member])
                                .toArray(BoolVar[]::new)),
                        choice.isRequired() ? 1 : 0,
                        1));
        addLimits();
    }

    private void addProject(int project, int @Nullable [] hint) {
        selected[project] = sat.newBoolVar("");
        long[] open =
                tasksOf.get(project).stream().flatMapToLong(this::startsOf).toArray();
        starts[project] = sat.newIntVarFromDomain(domainOf(open), "");
        sat.addEquality(
                LinearExpr.sum(
                        tasksOf.get(project).stream().map(task -> taken[task]).toArray(BoolVar[]::new)),
                selected[project]);
        if (!tasks.domains.allows(project, Problem.OUT)) {
            sat.addEquality(selected[project], 1);
        }
        for (int task : tasksOf.get(project)) {
            sat.addLinearExpressionInDomain(
                            starts[project], Domain.fromValues(startsOf(task).toArray()))
                    .onlyEnforceIf(taken[task]);
        }
        if (hint != null) {
            sat.addHint(selected[project], hint[project] != Problem.OUT);
            sat.addHint(
                    starts[project],
                    hint[project] == Problem.OUT
                            ? starts[project].getDomain().min()
                            : problem.options().start(project, hint[project]));
        }
    }

    /** A project may have no option at all, but CP-SAT refuses a variable with no value. */
    private static Domain domainOf(long[] values) {
        return Domain.fromValues(values.length == 0 ? new long[1] : values);
    }

    private LongStream startsOf(int task) {
        return tasks.all.get(task).pickByStart.keySet().stream().mapToLong(start -> start);
    }

    private IntVar valueOf(int project, int @Nullable [] hint) {
        IntToLongFunction steps = pick -> Math.round(problem.value(project, pick) / problem.valueStep());
        IntVar value = sat.newIntVarFromDomain(
                domainOf(Arrays.stream(tasks.domains.picks(project))
                        .mapToLong(steps)
                        .toArray()),
                "");
        sat.addEquality(value, 0).onlyEnforceIf(selected[project].not());
        for (int number : tasksOf.get(project)) {
            Tasks.Task task = tasks.all.get(number);
            sat.addEquality(value, LinearExpr.affine(starts[project], task.slope, task.intercept))
                    .onlyEnforceIf(taken[number]);
        }
        if (hint != null) {
            sat.addHint(value, steps.applyAsLong(hint[project]));
        }
        return value;
    }

    private void addDependency(Dependency link) {
        sat.addImplication(selected[link.project()], selected[link.other()]);
        for (int task : link.lag() == Dependency.ANY_TIME ? List.<Integer>of() : tasksOf.get(link.other())) {
            sat.addGreaterOrEqual(
                            starts[link.project()],
                            LinearExpr.affine(
                                    starts[link.other()],
                                    1,
                                    tasks.all.get(task).needs.duration() + link.lag()))
                    .onlyEnforceIf(new Literal[] {selected[link.project()], taken[task]});
        }
    }

    private void addLimits() {
        LimitTable limits = problem.limits();
        Row[] rows = new Row[limits.count()];
        Arrays.setAll(rows, limit -> new Row(limits.name(limit), limit, false, limits.capacity(limit)));
        for (int task = 0; task < taken.length; task++) {
            int variable = task;
            tasks.all.get(task).needs.otherDraws().forEach((limit, amount) -> rows[limit].add(variable, amount));
        }
        // A resource's own rows are empty, and so only count if their capacity is negative.
        Arrays.stream(rows).filter(Row::canBeBroken).forEach(new SatRows(sat.getBuilder())::add);
        IntStream.range(0, limits.count())
                .filter(limit -> limits.seriesOf(limit) == limit && tasks.isOfAResource(limit))
                .forEach(this::addResource);
    }

    /** A cumulative constraint has one capacity, so fixed intervals take up what some periods lack. */
    private void addResource(int resource) {
        LimitTable limits = problem.limits();
        List<IntervalVar> intervals = new ArrayList<>();
        List<Long> amounts = new ArrayList<>();
        int periods = 0;
        for (int number = 0; number < taken.length; number++) {
            Tasks.Task task = tasks.all.get(number);
            for (Tasks.Demand demand : task.needs.demands()) {
                if (demand.resource() == resource) {
                    intervals.add(sat.newOptionalFixedSizeIntervalVar(
                            LinearExpr.affine(starts[task.project], 1, demand.offset()),
                            demand.length(),
                            taken[number],
                            ""));
                    amounts.add(demand.amount());
                    periods = Math.max(
                            periods, (int) startsOf(number).max().orElseThrow() + demand.offset() + demand.length());
                }
            }
        }
        long total = amounts.stream().mapToLong(amount -> amount).sum();
        long[] capacities = IntStream.range(resource, resource + periods)
                .mapToLong(limit -> (long) Math.max(0, Math.min((double) total, limits.capacity(limit))))
                .toArray();
        long most = Arrays.stream(capacities).max().orElse(0);
        List<Tasks.Demand> lacks = new ArrayList<>();
        for (int period = 0; period < periods; period++) {
            Tasks.extend(lacks, new Tasks.Demand(resource, period, 1, most - capacities[period]));
        }
        for (Tasks.Demand lack : lacks) {
            intervals.add(sat.newFixedInterval(lack.offset(), lack.length(), ""));
            amounts.add(lack.amount());
        }
        sat.addCumulative(most)
                .addDemands(
                        intervals.toArray(new IntervalVar[0]),
                        amounts.stream().mapToLong(amount -> amount).toArray());
    }

    @Override
    public CpModel sat() {
        return sat;
    }

    @Override
    public double fixedValue() {
        return 0;
    }

    @Override
    public int[] toPlan(IntToLongFunction solution) {
        int[] plan = new int[selected.length];
        Arrays.fill(plan, Problem.OUT);
        for (int number = 0; number < taken.length; number++) {
            Tasks.Task task = tasks.all.get(number);
            if (solution.applyAsLong(number) == 1) {
                plan[task.project] = requireNonNull(
                        task.pickByStart.get((int) solution.applyAsLong(starts[task.project].getIndex())));
            }
        }
        return plan;
    }

    @Override
    public boolean isLinear() {
        return false;
    }
}
