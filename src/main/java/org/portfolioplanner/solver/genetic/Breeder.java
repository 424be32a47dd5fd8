package org.portfolioplanner.solver.genetic;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.solver.Choice;
import org.portfolioplanner.solver.Domains;
import org.portfolioplanner.solver.Problem;
import org.portfolioplanner.solver.prices.Prices;

/** Makes one individual: from the relaxation or from parents, then mutated, repaired and improved. */
final class Breeder {
    private static final int TRIES_TO_FILL_CHOICES = 20;
    private static final int LONGEST_ADOPTION = 1000;

    /** In typical project values. The search soon finds its own. */
    private static final double FIRST_TEMPERATURE = 0.01;

    /** A child's search begins this many times hotter than its parent's ended. */
    private static final double REHEATING = 2.5;
    /** The share of a limit's price that unused room earns back is drawn between these. */
    private static final double LEAST_SLACK_REWARD = 0.2;

    private static final double MOST_SLACK_REWARD = 0.9;

    /** With more limits than this, a step of the local search takes longer in proportion. */
    private static final double USUAL_LIMITS = 50;

    private final Prices prices;
    private final Followers followers;
    private final Problem problem;
    private final GeneticParameters parameters;
    private final Set<Part> parts;
    private final SplittableRandom random;
    private final BooleanSupplier shouldStop;
    private double effort;

    Breeder(
            Prices prices,
            Followers followers,
            GeneticParameters parameters,
            Set<Part> parts,
            SplittableRandom random,
            BooleanSupplier shouldStop) {
        this.prices = prices;
        this.followers = followers;
        this.parameters = parameters;
        this.parts = parts;
        this.random = random;
        this.shouldStop = shouldStop;
        problem = prices.domains().problem();
    }

    /** Rounds the relaxation at random. Null if no way was found to satisfy the "exactly one" groups. */
    @Nullable
    Individual first(Operator operator, int number) {
        if (operator == Operator.OPTIONS) {
            return number % 2 == 0 || !parts.contains(Part.MULTIPLIERS)
                    ? nearestTo(drawGenes())
                    : balanced(0, plan -> {});
        }
        Walk walk = walkFrom(drawGenes());
        return walk == null ? null : reorder(walk.picks, this::drawGenes, null);
    }

    private Individual reorder(int[] plan, Supplier<int[]> mates, Individual.@Nullable Experience experience) {
        effort += 1;
        return new Individual(
                problem,
                new OrderSearch(prices, plan, parameters, random)
                        .run(mates, parts.contains(Part.JUSTIFICATION), shouldStop),
                experience);
    }

    /** What it has spent, in usual children. It is reckoned and not timed, so that runs repeat. */
    double effort() {
        return effort;
    }

    /** A good plan from prices that may still be rough, or from none. */
    @Nullable
    Individual balanced(int warmUp, Consumer<int[]> onPlan) {
        Walk walk = walkFrom(drawGenes());
        return walk == null ? null : balance(walk, warmUp, onPlan, new Incumbent(problem, null), inexperience());
    }

    /** A run that begins from a random rounding of the relaxation. */
    @Nullable
    Annealing annealing(int sweeps) {
        Walk walk = walkFrom(drawGenes());
        return walk == null ? null : new Annealing(prices, walk, sweeps, random);
    }

    private Individual.Experience inexperience() {
        return new Individual.Experience(null, FIRST_TEMPERATURE * problem.typicalValue(), null);
    }

    /** One pass of serial schedule generation, the best value for the share of the limits first. */
    @Nullable
    Individual listed() {
        Walk walk = linkedWalk();
        return walk == null
                ? null
                : new Individual(
                        problem, new OrderSearch(prices, walk.picks, parameters, random).byValueForMoney(), null);
    }

    /** A quick plan with no search. */
    @Nullable
    Individual greedy(Consumer<int[]> onPlan) {
        Walk walk = linkedWalk();
        if (walk == null) {
            return null;
        }
        Greedy.fill(prices, walk, onPlan, shouldStop);
        return new Individual(problem, walk.picks, null);
    }

    /** The nearest plan that keeps the links, improved: also for a plan made before the inputs changed. */
    @Nullable
    Individual nearestTo(int[] genes) {
        Walk walk = walkFrom(genes);
        return walk == null ? null : improve(walk, null, List.of(genes));
    }

    /** Moves one project of a plan, and makes up for it. Null if its links do not allow the move. */
    @Nullable
    Individual afterMoving(int[] plan, int project, int pick, List<int[]> favoured) {
        Walk walk = new Walk(prices, followers, plan);
        return plan[project] == pick || walk.move(project, pick, LONGEST_ADOPTION)
                ? improve(walk, null, favoured)
                : null;
    }

    private @Nullable Walk walkFrom(int[] genes) {
        Walk walk = linkedWalk();
        if (walk != null) {
            adopt(walk, genes, project -> prices.domains().allows(project, genes[project]));
        }
        return walk;
    }

    Individual child(Operator operator, Individual parent, Population population) {
        if (operator == Operator.ORDER) {
            return reorder(parent.picks, () -> population.select(random).picks, parent.experience);
        }
        Walk walk = new Walk(prices, followers, parent.picks);
        if (random.nextDouble() < parameters.crossoverRate()) {
            int[] mate = population.select(random).picks;
            adopt(walk, mate, random.nextBoolean() ? scattered() : oneSideOfAPeriod(parent.picks, mate));
        }
        if (random.nextDouble() < parameters.mutationRate()) {
            adopt(walk, drawGenes(), scattered());
        }
        return improve(walk, parent, population.plans());
    }

    /** Picks up to half of the projects at random. */
    private IntPredicate scattered() {
        double share = random.nextDouble(0.1, 0.5);
        return project -> random.nextDouble() < share;
    }

    /** Picks the projects that either plan starts up to some period, or from it. They fit the limits of that time as a block. */
    private IntPredicate oneSideOfAPeriod(int[] first, int[] second) {
        int period = random.nextInt(problem.portfolio().timeline().periods());
        boolean later = random.nextBoolean();
        return project ->
                isOnSide(project, first[project], period, later) || isOnSide(project, second[project], period, later);
    }

    private boolean isOnSide(int project, int pick, int period, boolean later) {
        int start = problem.options().start(project, pick);
        return pick != Problem.OUT && (later ? start >= period : start <= period);
    }

    /** A plan of only what is mandatory, each as early as can be, which presolve has made consistent. */
    private @Nullable Walk linkedWalk() {
        Domains domains = prices.domains();
        int[] least = new int[problem.projectCount()];
        Arrays.setAll(
                least, project -> domains.allows(project, Problem.OUT) ? Problem.OUT : domains.firstOpen(project));
        for (int attempt = 0; attempt < TRIES_TO_FILL_CHOICES && !shouldStop.getAsBoolean(); attempt++) {
            Walk walk = new Walk(prices, followers, least);
            List<Choice> required = new ArrayList<>(problem.links().choices().stream()
                    .filter(Choice::isRequired)
                    .toList());
            Collections.shuffle(required, new Random(random.nextLong()));
            required.forEach(choice -> fill(walk, choice));
            if (problem.links().hold(walk.picks)) {
                return walk;
            }
        }
        return null;
    }

    private void fill(Walk walk, Choice choice) {
        int[] members = choice.members();
        int offset = random.nextInt(members.length);
        for (int tried = 0; tried < members.length && !choice.holds(walk.picks); tried++) {
            int member = members[(offset + tried) % members.length];
            int pick = prices.domains().firstOpen(member);
            if (pick != Problem.OUT) {
                walk.move(member, pick, 2 * problem.projectCount());
            }
        }
    }

    private int[] drawGenes() {
        int[] genes = new int[problem.projectCount()];
        Arrays.setAll(genes, this::drawPick);
        return genes;
    }

    private int drawPick(int project) {
        double left = random.nextDouble();
        int[] open = prices.domains().picks(project);
        for (int pick : open) {
            left -= prices.share(problem.option(project, pick));
            if (left < 0) {
                return pick;
            }
        }
        return open[0];
    }

    /** Takes over the chosen genes; linked projects follow, so the child is repaired as it is made. */
    private void adopt(Walk walk, int[] genes, IntPredicate chosen) {
        int offset = random.nextInt(Math.max(1, genes.length));
        for (int index = 0; index < genes.length; index++) {
            int project = (offset + index) % genes.length;
            if (walk.picks[project] != genes[project]
                    && walk.followers.isOwnMove(project, walk.picks[project], genes[project])
                    && chosen.test(project)) {
                walk.move(project, genes[project], LONGEST_ADOPTION);
                walk.forgetChanges();
            }
        }
    }

    private Individual improve(Walk walk, @Nullable Individual parent, List<int[]> favoured) {
        walk.forgetChanges();
        Individual.Experience past = parent == null ? null : parent.experience;
        // Small cores suit plain packing, and large ones many links. A parent that is not feasible may lack the moves
        // that it needs.
        double coreSize = parameters.coreSize()
                * Math.pow(2, random.nextDouble(-1, 1))
                * (parent == null || parent.isFeasible() ? 1 : 2);
        int[][] core = Core.choose(prices, walk, favoured, (int) coreSize, random);
        Penalties penalties = new Penalties(
                prices,
                past == null ? null : past.penaltyWeights,
                parts.contains(Part.SLACK_REWARD) ? random.nextDouble(LEAST_SLACK_REWARD, MOST_SLACK_REWARD) : 0);
        Incumbent best = new Incumbent(problem, parent);
        // A smaller core is quicker to score, so it gets more steps for the same effort.
        double steps = parameters.effortOfAChild() / GeneticParameters.effortOfAStep(coreSize);
        double temperature = new EjectionChainSearch(problem, walk, core, penalties, best, parts, random)
                .run(
                        (int) Math.ceil(parts.contains(Part.COMPENSATING_MOVES) ? steps : 10 * steps),
                        past == null
                                ? FIRST_TEMPERATURE * problem.typicalValue()
                                : Math.min(problem.typicalValue(), REHEATING * past.temperature),
                        shouldStop);
        effort += Math.max(1, problem.limits().count() / USUAL_LIMITS);
        Individual.Experience learnt = new Individual.Experience(
                penalties.penaltyWeights(), temperature, past == null ? null : past.stiffness);
        return best.hasSeenAPlan() || !parts.contains(Part.MULTIPLIERS)
                ? new Individual(problem, requireNonNullElse(best.plan(), walk.picks), learnt)
                : balance(walk, 0, plan -> {}, best, learnt);
    }

    private Individual balance(
            Walk walk, int warmUp, Consumer<int[]> onPlan, Incumbent best, Individual.Experience past) {
        MultiplierMethod method = new MultiplierMethod(prices, walk, past.stiffness, random);
        int sweeps = method.run(warmUp, best, onPlan, shouldStop);
        effort += (double) sweeps
                * problem.optionCount()
                * problem.limits().drawsAnOption()
                / parameters.effortOfAChild();
        return new Individual(
                problem,
                requireNonNullElse(best.plan(), walk.picks),
                new Individual.Experience(method.penaltyWeights(), past.temperature, method.stiffness()));
    }
}
