package org.portfolioplanner.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Option;
import org.portfolioplanner.model.Options;
import org.portfolioplanner.model.Placement;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.rules.ImpliedLimits;
import org.portfolioplanner.rules.Limit;
import org.portfolioplanner.rules.LimitList;

/**
 * A valid portfolio compiled to numbers. Projects keep their index. A plan is an array with each project's pick among its options, or
 * {@link #OUT}; the {@link OptionTable} says what a pick stands for.
 */
public final class Problem {
    /** The pick of a project that is not selected. */
    public static final int OUT = -1;
    /** The favoured pick of a project whose favoured placement is not among its options. */
    private static final int ELSEWHERE = -2;

    private final Portfolio portfolio;
    private final OptionTable options;
    private final boolean whole;
    private final LimitTable limits;
    private final LinkGraph links;
    private final boolean[] open;
    private final Objective objective;
    private final int[] favoured;
    private final double bonus;

    /** The portfolio must have passed validation. */
    public Problem(Portfolio portfolio) {
        this(portfolio, new Options(portfolio)::of, limitsOf(portfolio, List.of()), true, () -> false);
    }

    /** A problem in which each project that ends up as in the favoured plan is worth {@code bonus} more than otherwise. */
    public Problem(Portfolio portfolio, Plan favoured, double bonus) {
        this(new Problem(portfolio).favouring(favoured, bonus));
    }

    private Problem(Problem same) {
        this(same, same.open, same.objective, same.favoured, same.bonus);
    }

    Problem(
            Portfolio portfolio,
            Function<Project, List<Option>> optionsOf,
            List<Limit> rules,
            boolean whole,
            BooleanSupplier shouldStop) {
        this.portfolio = portfolio;
        this.whole = whole;
        options = new OptionTable(portfolio, optionsOf);
        limits = LimitCompiler.compile(portfolio, options, rules, shouldStop);
        links = new LinkGraph(portfolio, options);
        objective = Objective.of(options, new Options(portfolio));
        open = new boolean[options.size()];
        Arrays.fill(open, true);
        for (int project = 0; project < options.projectCount(); project++) {
            open[options.first[project]] = portfolio.projects().get(project).decision() != Decision.INCLUDE;
        }
        favoured = new int[0];
        bonus = 0;
    }

    private Problem(Problem plain, boolean[] open, Objective objective, int[] favoured, double bonus) {
        portfolio = plain.portfolio;
        options = plain.options;
        whole = plain.whole;
        limits = plain.limits;
        links = plain.links;
        this.open = open;
        this.objective = objective;
        this.favoured = favoured;
        this.bonus = bonus;
    }

    /**
     * A problem that fits the heap and so many seconds, so that it may not be {@link #isWhole whole}. Throws a {@link
     * java.util.concurrent.CancellationException} if it is told to stop.
     *
     * @param further limits beside the portfolio's own
     * @param kept a plan whose options must be in it
     */
    @API(status = API.Status.INTERNAL)
    public static Problem toSearch(
            Portfolio portfolio, List<Limit> further, Plan kept, double seconds, BooleanSupplier shouldStop) {
        return thinnedTo(portfolio, further, kept, Thinning.entriesFor(seconds), shouldStop);
    }

    static Problem thinnedTo(
            Portfolio portfolio, List<Limit> further, Plan kept, long entries, BooleanSupplier shouldStop) {
        List<Limit> rules = limitsOf(portfolio, further);
        Thinning thinning = new Thinning(portfolio, kept);
        double share = thinning.shareThatFits(rules, entries, shouldStop);
        return new Problem(portfolio, thinning.keeping(share), rules, share == 1, shouldStop);
    }

    private static List<Limit> limitsOf(Portfolio portfolio, List<Limit> further) {
        return Stream.of(LimitList.of(portfolio), ImpliedLimits.of(portfolio), further)
                .flatMap(List::stream)
                .toList();
    }

    /** The same problem, in which each project that differs from this plan costs the bonus. Nothing is compiled again. */
    @API(status = API.Status.INTERNAL)
    public Problem favouring(int[] plan, double bonusEach) {
        return new Problem(this, open, objective, plan, bonusEach);
    }

    @API(status = API.Status.INTERNAL)
    public Problem favouring(Plan plan, double bonusEach) {
        int[] picks = toPicks(plan);
        Arrays.setAll(picks, project -> {
            Placement placement = placementIn(plan, project);
            boolean isThere = picks[project] != OUT
                    && options.get(project, picks[project]).placement().equals(placement);
            return placement == null || isThere ? picks[project] : ELSEWHERE;
        });
        return favouring(picks, bonusEach);
    }

    /** The same problem with only these options open. */
    Problem within(Domains domains) {
        return new Problem(this, domains.toArray(), Objective.within(options, domains), favoured, bonus);
    }

    /** False if options were left out to save room. Its plans then still keep the rules, but it can prove nothing. */
    @API(status = API.Status.INTERNAL)
    public boolean isWhole() {
        return whole;
    }

    /** Whether any project is worth more with one of its options than with another. */
    @API(status = API.Status.INTERNAL)
    public boolean startsMatter() {
        for (int project = 0; project < projectCount(); project++) {
            for (int pick = firstPick(project); pick < lastPick(project); pick++) {
                if (objective.values[option(project, pick)] != objective.values[option(project, pick + 1)]) {
                    return true;
                }
            }
        }
        return false;
    }

    public Portfolio portfolio() {
        return portfolio;
    }

    @API(status = API.Status.INTERNAL)
    public OptionTable options() {
        return options;
    }

    public LimitTable limits() {
        return limits;
    }

    public LinkGraph links() {
        return links;
    }

    public int projectCount() {
        return options.projectCount();
    }

    @API(status = API.Status.INTERNAL)
    public int firstPick(int project) {
        return options.firstPick(project);
    }

    /** Below {@link #firstPick} for a project that cannot be selected. */
    @API(status = API.Status.INTERNAL)
    public int lastPick(int project) {
        return options.lastPick(project);
    }

    /** Steps through a project's picks, from {@link #OUT} to beyond its last. */
    @API(status = API.Status.INTERNAL)
    public int nextPick(int project, int pick) {
        return pick == OUT ? firstPick(project) : pick + 1;
    }

    public boolean isMandatory(int project) {
        return !isOpen(project, OUT);
    }

    /** An option is closed if it is known to be in no best plan. */
    boolean isOpen(int project, int pick) {
        return open[option(project, pick)];
    }

    public int optionCount() {
        return options.size();
    }

    /** A project's options run from {@code option(project, OUT)} to {@code option(project, lastPick)}. */
    public int option(int project, int pick) {
        return options.index(project, pick);
    }

    public double value(int project, int pick) {
        if (pick == OUT) {
            return 0;
        }
        double value = objective.values[option(project, pick)];
        return bonus == 0 ? value : value + (pick == favoured[project] ? bonus : favoured[project] == OUT ? -bonus : 0);
    }

    /** Summed with compensation, so the error stays within {@link #valueNoise} however many projects there are. */
    public double value(int[] picks) {
        double sum = 0;
        double lost = 0;
        for (int project = 0; project < picks.length; project++) {
            double term = value(project, picks[project]) - lost;
            double next = sum + term;
            lost = (next - sum) - term;
            sum = next;
        }
        return sum;
    }

    /** The value if every project could have its best option: a weak bound, but one that costs nothing. */
    public double valueWithoutLimits() {
        return IntStream.range(0, projectCount())
                .mapToDouble(project -> extremeValue(project, 1))
                .sum();
    }

    /** The value if every project had its worst option. */
    public double lowestValue() {
        return IntStream.range(0, projectCount())
                .mapToDouble(project -> extremeValue(project, -1))
                .sum();
    }

    /** With sign 1 the highest value of its open options, and with -1 the lowest; zero if it has none. */
    private double extremeValue(int project, int sign) {
        double most = Double.NEGATIVE_INFINITY;
        for (int pick = OUT; pick <= lastPick(project); pick = nextPick(project, pick)) {
            most = isOpen(project, pick) ? Math.max(most, sign * value(project, pick)) : most;
        }
        return most == Double.NEGATIVE_INFINITY ? 0 : sign * most;
    }

    /** What every plan is worth beyond its {@link #value(int[])}. Zero unless huge values were taken out by {@link Rescaling}. */
    @API(status = API.Status.INTERNAL)
    public double baseValue() {
        return objective.base;
    }

    /** Every plan's value is a multiple of this; zero when there is no such step, as with discounting. */
    public double valueStep() {
        return bonus == 0 ? objective.step : 0;
    }

    /** The mean size of a project's value, which sets the scale of prices and temperatures; never zero. */
    public double typicalValue() {
        return objective.typical;
    }

    /** Values closer than this are equal but for floating-point error. */
    public double valueNoise() {
        return objective.noise;
    }

    /** By how much a solver's bound may fall short of the truth. */
    double valueTolerance() {
        return objective.tolerance;
    }

    /** Whether a few huge values dwarf the rest. */
    boolean isLopsided() {
        return !objective.isFineFor(0);
    }

    /** Whether a bound that meets a plan of this value is precise enough to be a proof. */
    boolean resolves(double value) {
        return valueStep() > 0 || objective.isFineFor(value + baseValue());
    }

    public boolean isFeasible(int[] picks) {
        for (int project = 0; project < picks.length; project++) {
            int pick = picks[project];
            if ((pick != OUT && (pick < firstPick(project) || pick > lastPick(project))) || !isOpen(project, pick)) {
                return false;
            }
        }
        return links.hold(picks) && new EdgeCheck(limits, picks).allows(limits.use(picks));
    }

    public Plan toPlan(int[] picks) {
        List<Option> chosen = new ArrayList<>();
        for (int project = 0; project < picks.length; project++) {
            if (picks[project] != OUT) {
                chosen.add(options.get(project, picks[project]));
            }
        }
        return Plan.of(chosen);
    }

    /** The nearest thing to a plan made for other inputs: each project gets the option that starts nearest to its placement. */
    @API(status = API.Status.INTERNAL)
    public int[] toPicks(Plan plan) {
        int[] picks = new int[projectCount()];
        Arrays.setAll(picks, project -> {
            Placement placement = placementIn(plan, project);
            return placement == null ? OUT : options.nearest(project, placement);
        });
        return picks;
    }

    private @Nullable Placement placementIn(Plan plan, int project) {
        return plan.placements().get(portfolio.projects().get(project).id());
    }

    // Views for projects with one option a year, whose picks are their starts, counted from the first year.

    public int earliest(int project) {
        return firstPick(project);
    }

    public int latest(int project) {
        return lastPick(project);
    }

    public int nextStart(int project, int start) {
        return nextPick(project, start);
    }

    public int[] toStarts(Plan plan) {
        return toPicks(plan);
    }
}
