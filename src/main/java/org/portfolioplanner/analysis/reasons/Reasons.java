package org.portfolioplanner.analysis.reasons;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.analysis.Explanation;
import org.portfolioplanner.analysis.ExplanationWording;
import org.portfolioplanner.analysis.Inquiry;
import org.portfolioplanner.analysis.PlanChange;
import org.portfolioplanner.analysis.Variants;
import org.portfolioplanner.analysis.WhyNot;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Options;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.optimise.Outcome;
import org.portfolioplanner.optimise.Reversals;
import org.portfolioplanner.optimise.Status;
import org.portfolioplanner.rules.PlanTotals;

/** Works out why each of many projects is in a plan or out of it. {@link WhyNot#explainAll} is the way in. */
@API(status = API.Status.INTERNAL)
public final class Reasons {
    private static final double SHARE_FOR_OBSTACLES = 0.5;
    private static final double SHARE_FOR_EXCHANGES = 0.95;
    private static final double SHARE_FOR_PROOFS = 0.85;

    private final Portfolio portfolio;
    private final Plan plan;
    private final BigDecimal value;
    private final Options options;
    private final Map<String, Project> inRun;
    private final boolean planIsBest;
    private final Consumer<Explanation> listener;
    private final Map<String, Explanation> answers = new ConcurrentHashMap<>();
    /** The projects for which no better plan is left to find, or none at all. */
    private final Set<String> settled = ConcurrentHashMap.newKeySet();
    /** NaN where it is not known, as under a confidence. */
    private double noise = Double.NaN;

    private double changePenalty;

    public Reasons(Portfolio portfolio, Plan plan, boolean planIsBest, Consumer<Explanation> listener) {
        this.portfolio = portfolio;
        this.plan = plan;
        this.planIsBest = planIsBest;
        this.listener = listener;
        value = new PlanTotals(portfolio, plan).value();
        options = new Options(portfolio);
        inRun = portfolio.projectsById();
    }

    /** The projects that are not in the plan, the greatest value first. */
    public static List<Project> rejected(Portfolio portfolio, Plan plan) {

        return portfolio.projects().stream()
                .filter(project -> !plan.selects(project.id()))
                .map(project -> Map.entry(project, requireNonNullElse(portfolio.worth(project), BigDecimal.ZERO)))
                .sorted(Map.Entry.<Project, BigDecimal>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Enough to answer for this many projects, and to prove the answers for a small portfolio. It often ends sooner. */
    public static double usualSeconds(Portfolio portfolio, int projects) {
        double one = WhyNot.usualSeconds(portfolio);
        return portfolio.uncertainty().confidence() != null
                ? projects * one
                : one
                        + Math.min(8, 0.4 * projects)
                        + 3e-6 * projects * portfolio.projects().size();
    }

    public List<Explanation> find(List<Project> projects, Inquiry inquiry) {

        List<Project> open =
                projects.stream().filter(project -> !answerAsDecided(project)).toList();
        if (portfolio.uncertainty().confidence() == null && !open.isEmpty()) {
            exchange(open, inquiry);
        }
        eachInTurn(open, project -> !answers.containsKey(project.id()), inquiry, 0, this::solveAfresh);
        eachInTurn(open, this::lacksObstacles, inquiry, 0, this::findObstacles);
        eachInTurn(
                open,
                project -> !settled.contains(project.id()),
                inquiry,
                WhyNot.usualSeconds(portfolio) / 2,
                this::solveAfresh);
        eachInTurn(open, this::mayGetInForLess, inquiry, 0, this::lowerEntryPrice);
        return projects.stream().map(this::answer).toList();
    }

    /** A project that the user left optional is excluded from the run if its figures are not known: see {@link Skipped}. */
    private boolean answerAsDecided(Project project) {
        if (project.decision() != Decision.OPTIONAL
                || requireNonNull(inRun.get(project.id())).decision() == Decision.EXCLUDE) {
            tell(withoutPlan(project, true, List.of(ExplanationWording.settled(project))));
        }
        return answers.containsKey(project.id());
    }

    private void exchange(List<Project> projects, Inquiry inquiry) {
        Reversals reversals = new Reversals(portfolio, plan, projects, inquiry.seed(), inquiry::isOver);
        noise = reversals.noise();
        changePenalty = reversals.changePenalty();
        reversals.answer(inquiry::isOver, this::take);
        eachInTurn(projects, this::lacksObstacles, inquiry.part(SHARE_FOR_OBSTACLES), 0, this::findObstacles);
        reversals.improve(inquiry.part(SHARE_FOR_EXCHANGES)::isOver, this::take);
        reversals.prove(inquiry.part(SHARE_FOR_PROOFS)::isOver, this::take);
    }

    /** Shares the time out among those that need the step. If each would get too little, none is tried. */
    private static void eachInTurn(
            List<Project> projects,
            Predicate<Project> needsIt,
            Inquiry inquiry,
            double leastSeconds,
            BiConsumer<Project, Inquiry> step) {
        List<Project> due = projects.stream().filter(needsIt).toList();
        boolean hasTime = inquiry.secondsLeft() > leastSeconds * due.size();
        for (int done = 0; hasTime && done < due.size() && !inquiry.isOver(); done++) {
            // Most need far less than an equal share, and a few need more.
            step.accept(due.get(done), inquiry.part(Math.min(1, 4.0 / (due.size() - done + 3))));
        }
    }

    private void solveAfresh(Project project, Inquiry inquiry) {
        Explanation known = answer(project);
        Outcome outcome = inquiry.solve(reversed(project), requireNonNullElse(known.otherPlan(), plan), 1);
        Plan other = outcome.plan();
        if (outcome.status() == Status.INFEASIBLE) {
            take(project, null, true);
        } else if (other != null
                && (outcome.status() == Status.OPTIMAL
                        || isWorthItsChanges(other, requireNonNull(outcome.value()), known))) {
            take(project, other, outcome.status() == Status.OPTIMAL);
        }
    }

    private boolean isWorthItsChanges(Plan other, BigDecimal otherValue, Explanation known) {
        return known.valueChange() == null
                || otherValue.subtract(value).subtract(known.valueChange()).doubleValue()
                        > changePenalty
                                * (PlanChange.between(plan, other).count()
                                        - known.change().count());
    }

    private boolean lacksObstacles(Project project) {
        return answer(project).isImpossible() && answer(project).obstacles().isEmpty();
    }

    private void findObstacles(Project project, Inquiry inquiry) {
        tell(withoutPlan(project, true, Surroundings.obstacles(reversed(project), project, inquiry)));
    }

    private boolean mayGetInForLess(Project project) {
        Explanation known = answer(project);
        return known.entryNpv() != null
                && settled.contains(project.id())
                && new EntryPrice(portfolio, project).mayBeLowered(requireNonNull(known.otherPlan()));
    }

    private void lowerEntryPrice(Project project, Inquiry inquiry) {
        tell(answer(project).withEntryNpv(new EntryPrice(portfolio, project).lowered(answer(project), value, inquiry)));
    }

    private Portfolio reversed(Project project) {
        return Variants.withDecision(
                portfolio, project.id(), plan.selects(project.id()) ? Decision.EXCLUDE : Decision.INCLUDE);
    }

    private void take(Project project, @Nullable Plan other, boolean isBest) {
        if (isBest) {
            settled.add(project.id());
        }
        if (other == null) {
            tell(withoutPlan(project, true, List.of()));
            return;
        }
        PlanChange exchange = PlanChange.between(plan, other);
        BigDecimal change = valueOf(other, exchange.added(), exchange.moved())
                .subtract(valueOf(plan, exchange.dropped(), exchange.moved()))
                .setScale(WhyNot.VALUE_SCALE, RoundingMode.HALF_EVEN)
                .stripTrailingZeros();
        // With no noise, the prices themselves have shown the plan to be the best.
        boolean proven = isBest && (planIsBest || noise == 0);
        boolean tooClose = !proven && change.abs().doubleValue() <= noise && !(isBest && change.signum() > 0);
        tell(new Explanation(
                project,
                plan.selects(project.id()),
                other,
                change,
                proven,
                exchange,
                new EntryPrice(portfolio, project).givenBy(other, change),
                List.of(),
                tooClose));
    }

    /** Only what changes is added up, since scoring thousands of projects for each answer would take longer than finding it. */
    private BigDecimal valueOf(Plan starts, List<String> ids, List<String> moreIds) {
        return Stream.concat(ids.stream(), moreIds.stream())
                .map(id -> options.at(requireNonNull(inRun.get(id)), starts.placementOf(id))
                        .value())
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private Explanation withoutPlan(Project project, boolean proven, List<String> obstacles) {
        return new Explanation(
                project, plan.selects(project.id()), null, null, proven, PlanChange.NONE, null, obstacles);
    }

    private Explanation answer(Project project) {
        return answers.getOrDefault(project.id(), withoutPlan(project, false, List.of()));
    }

    private synchronized void tell(Explanation answer) {
        answers.put(answer.project().id(), answer);
        listener.accept(answer);
    }
}
