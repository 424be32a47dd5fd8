package org.portfolioplanner.analysis.conflict;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.analysis.Inquiry;
import org.portfolioplanner.analysis.Repair;
import org.portfolioplanner.analysis.Rule.Kind;
import org.portfolioplanner.analysis.Variants;
import org.portfolioplanner.model.OwnLimit;
import org.portfolioplanner.model.PartFunding;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.risk.Simulation;
import org.portfolioplanner.rules.Finding;
import org.portfolioplanner.rules.LimitKind;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.RulesCheck;
import org.portfolioplanner.rules.Validator;

/** Finds the smallest changes that end a conflict. Each repair is enough by itself. */
@API(status = API.Status.INTERNAL)
public final class Repairs {
    private static final int MOST_REPAIRS = 6;
    private static final double SHARE_FOR_A_CHECK = 0.3;
    private static final double SECONDS_FOR_THE_CHEAPEST = 1;
    private static final int RISEN_DECIMALS = 2;
    private static final BigDecimal TWO = BigDecimal.valueOf(2);

    private final Portfolio original;
    private final Portfolio steady;
    private final Inquiry whole;

    /** The part of the time that is for this repair at the stated costs. */
    private final Inquiry inquiry;

    private Repairs(Portfolio original, Inquiry whole) {
        this.original = original;
        this.steady = Variants.withSharesAsAmounts(original);
        this.whole = whole;
        this.inquiry = whole.part(0.4);
    }

    /**
     * Where minimums compete, a cut of them all comes first. Then come changes of one rule, in the order of {@link Remedy}. Changes
     * of several are sought when no one rule is enough.
     */
    public static List<Repair> of(Portfolio infeasible, Conflict conflict, Inquiry inquiry) {
        Map<Portfolio, Repair> repairs = new LinkedHashMap<>();
        Consumer<List<Rule>> attempt = rules -> {
            Repair repair = rules.isEmpty() || inquiry.isOver() ? null : new Repairs(infeasible, inquiry).within(rules);
            if (repair != null) {
                repairs.putIfAbsent(repair.repaired(), repair);
            }
        };
        ProportionalCut.Found found = ProportionalCut.of(infeasible, conflict, inquiry.part(0.4));
        Repair cut = found == null
                ? null
                : new Repairs(found.portfolio(), inquiry)
                        .describe(new PlanTotals(found.portfolio(), found.plan()), List.of(), List.of(found.change()));
        if (cut != null) {
            repairs.put(cut.repaired(), cut);
        }
        List<Rule> all = SeriesRule.gathered(conflict.allRules(), id -> id.kind() == LimitKind.CAPACITY);
        Set<Rule> named = Collections.newSetFromMap(new IdentityHashMap<>());
        named.addAll(conflict.rules());
        List<Rule> atFault = all.stream()
                .filter(rule -> named.contains(rule)
                        || (rule instanceof SeriesRule role
                                && conflict.rules().stream().anyMatch(role::includes)))
                .toList();
        Inquiry forSingles = inquiry.part(0.6);
        for (Remedy remedy : Remedy.values()) {
            int before = repairs.size();
            List<Rule> singles = remedy.among(atFault);
            singles.stream()
                    .takeWhile(rule -> repairs.size() < before + remedy.mostSingles() && !forSingles.isOver())
                    .forEach(rule -> attempt.accept(List.of(rule)));
            if (repairs.size() == before && !singles.isEmpty() && remedy.isAlwaysWanted()) {
                attempt.accept(remedy.among(all));
            }
        }
        if (repairs.isEmpty()) {
            for (Kind kind : List.of(Kind.BUDGET, Kind.BALANCE, Kind.MANDATORY)) {
                attempt.accept(all.stream().filter(rule -> rule.kind() == kind).toList());
            }
        }
        if (repairs.isEmpty()) {
            attempt.accept(all);
        }
        return repairs.values().stream().limit(MOST_REPAIRS).toList();
    }

    /** Finds a plan with these rules lifted, then wins back as much of each as it can. Cut short, it is less tight but works. */
    private @Nullable Repair within(List<Rule> candidates) {
        PlanTotals plan = anyPlan(Rule.lifted(steady, candidates), 1);
        if (plan == null) {
            return null;
        }
        Plan cheapest = CheapestEasing.plan(
                steady,
                candidates,
                finestScale(),
                inquiry.part(0.6)
                        .atMost(SECONDS_FOR_THE_CHEAPEST
                                + 0.002 * steady.projects().size()));
        plan = cheapest != null
                        && RulesCheck.brokenRules(Rule.lifted(steady, candidates), cheapest)
                                .isEmpty()
                ? new PlanTotals(steady, cheapest)
                : breakingFewest(plan, candidates);
        for (Rule rule : brokenBy(plan, candidates)) {
            if (rule instanceof GradualRule gradual) {
                plan = tighten(gradual, plan, candidates);
                for (GradualRule refinement : gradual.refinements(plan)) {
                    plan = tighten(refinement, plan, candidates);
                }
            }
        }
        return describe(plan, brokenBy(plan, candidates), List.of());
    }

    private PlanTotals breakingFewest(PlanTotals known, List<Rule> candidates) {
        PlanTotals plan = known;
        List<Rule> broken = brokenBy(plan, candidates);
        Collections.reverse(broken);
        for (Rule rule : List.copyOf(broken)) {
            List<Rule> others = broken.stream().filter(other -> other != rule).toList();
            PlanTotals without = others.isEmpty() || !broken.contains(rule) || inquiry.isOver()
                    ? null
                    : anyPlan(Rule.lifted(steady, others), SHARE_FOR_A_CHECK);
            if (without != null) {
                plan = without;
                broken = brokenBy(plan, others);
            }
        }
        return plan;
    }

    /** Halves the range between an easing that is too small and one that a plan is known for. */
    private PlanTotals tighten(GradualRule limit, PlanTotals known, List<Rule> candidates) {
        int scale = limit.scale(finestScale());
        BigDecimal unit = BigDecimal.ONE.movePointLeft(scale);
        BigDecimal tooSmall = BigDecimal.ZERO;
        PlanTotals best = known;
        for (int round = 0; !inquiry.isOver(); round++) {
            BigDecimal enough = limit.shortfall(best).setScale(scale, RoundingMode.CEILING);
            if (enough.subtract(tooSmall).compareTo(unit) <= 0) {
                break;
            }
            // The plan in hand is often the best already, which asking for one unit less shows at once.
            BigDecimal trial = round % 2 == 0
                    ? enough.subtract(unit)
                    : enough.add(tooSmall).divide(TWO, scale, RoundingMode.FLOOR);
            Workings workings = new Workings(steady);
            for (Rule other : brokenBy(best, candidates)) {
                other.bendFor(best, workings);
            }
            limit.ease(trial, workings);
            PlanTotals found = anyPlan(workings.build(), SHARE_FOR_A_CHECK);
            if (found == null || limit.shortfall(found).compareTo(trial) > 0) {
                tooSmall = trial;
            } else {
                best = found;
            }
        }
        return best;
    }

    private int finestScale() {
        List<String> summed =
                original.limits().stream().map(OwnLimit::field).distinct().toList();
        return original.projects().stream()
                .flatMap(Project::inEachWay)
                .flatMap(project -> project.amounts(summed).map(amount -> amount.scale() + scaleOfShares(project)))
                .reduce(original.inflation().signum() == 0 ? 0 : RISEN_DECIMALS, Math::max);
    }

    private static int scaleOfShares(Project project) {
        PartFunding part = project.ways().partFunding();
        return part == null ? 0 : Math.max(part.min().scale(), part.step().scale());
    }

    /** Bends the broken rules for the plan, and then the budgets as far as a confidence needs. */
    private @Nullable Repair describe(PlanTotals plan, List<Rule> broken, List<Change> madeAlready) {
        // A larger budget raises limits that are shares of it, which may undo the repair; they are then held still.
        for (Portfolio base : Stream.of(original, steady).distinct().toList()) {
            Workings workings = new Workings(base);
            // By rule, so that a budget that is raised twice is named once.
            Map<Object, Change> changes = new LinkedHashMap<>();
            madeAlready.forEach(change -> changes.put(change, change));
            broken.forEach(rule -> changes.put(
                    rule instanceof LimitRule limit && limit.kind() == Kind.BUDGET
                            ? limit.limit().id()
                            : rule,
                    rule.bendFor(plan, workings)));
            Portfolio bent = workings.build();
            if (!allows(bent, plan.plan())) {
                continue;
            }
            Contingency contingency = Contingency.in(bent, plan.plan(), whole);
            for (LimitRule budget : LimitRule.of(base)) {
                BigDecimal needed = contingency.budgets().get(budget.limit().id());
                if (needed != null) {
                    changes.put(budget.limit().id(), budget.bendBy(needed.subtract(budget.figure()), workings));
                }
            }
            Portfolio repaired = workings.build();
            if (allows(repaired, contingency.plan())) {
                BigDecimal confidence = contingency.budgets().isEmpty() ? null : Simulation.confidenceIn(original);
                return new Repair(
                        new RepairWording(original.calendar())
                                .sentence(changes.values(), !base.equals(original), confidence),
                        repaired,
                        contingency.plan());
            }
        }
        return null;
    }

    private static boolean allows(Portfolio portfolio, Plan plan) {
        return Validator.validate(portfolio).stream().noneMatch(Finding::blocksSolving)
                && RulesCheck.brokenRules(portfolio, plan).isEmpty();
    }

    private static List<Rule> brokenBy(PlanTotals plan, List<Rule> rules) {
        return rules.stream().filter(rule -> !rule.isKeptBy(plan)).collect(Collectors.toCollection(ArrayList::new));
    }

    private @Nullable PlanTotals anyPlan(Portfolio portfolio, double share) {
        Plan plan = inquiry.findAnyPlan(portfolio, share).plan();
        return plan == null ? null : new PlanTotals(steady, plan);
    }
}
