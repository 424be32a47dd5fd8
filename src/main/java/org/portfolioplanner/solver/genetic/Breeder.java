package org.portfolioplanner.solver.genetic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.solver.Choice;
import org.portfolioplanner.solver.Domains;
import org.portfolioplanner.solver.Problem;
import org.portfolioplanner.solver.Search;
import org.portfolioplanner.solver.prices.Prices;

/** Makes one individual: from the relaxation or from parents, then mutated, repaired and improved. */
final class Breeder {
    private static final int NOTHING = -1;
    private static final int TRIES_TO_FILL_CHOICES = 20;
    private static final int TRIES_TO_MUTATE = 30;
    private static final int LONGEST_ADOPTION = 1000;
    private static final int LONGEST_CHAIN = 10;

    /** A project is in doubt when reversing its fate has a regret below this share of the gap to the bound. */
    private static final double DOUBT = 0.3;

    /** In typical project values. The search soon finds its own. */
    private static final double FIRST_TEMPERATURE = 0.01;

    private final Prices prices;
    private final Problem problem;
    private final GeneticParameters parameters;
    private final Set<Part> parts;
    private final SplittableRandom random;
    private final Search search;

    Breeder(Prices prices, GeneticParameters parameters, Set<Part> parts, SplittableRandom random, Search search) {
        this.prices = prices;
        this.parameters = parameters;
        this.parts = parts;
        this.random = random;
        this.search = search;
        problem = search.problem();
    }

    /** Rounds the relaxation at random. Null if no way was found to satisfy the "exactly one" groups. */
    @Nullable
    Individual founder(boolean untilFeasible) {
        int[] drawn = new int[problem.projectCount()];
        Arrays.setAll(drawn, this::drawStart);
        return nearestTo(drawn, untilFeasible);
    }

    /** A quick plan with no search. */
    @Nullable
    Individual greedy() {
        Walk walk = linkedWalk();
        if (walk == null) {
            return null;
        }
        Greedy.fill(prices, walk, search::isOver);
        return new Individual(problem, walk.starts, null);
    }

    /** The nearest plan that keeps the links, improved: also for a plan made before the inputs changed. */
    @Nullable
    Individual nearestTo(int[] genes, boolean untilFeasible) {
        Walk walk = linkedWalk();
        if (walk == null) {
            return null;
        }
        adopt(walk, genes, project -> prices.domains().allows(project, genes[project]));
        return improve(walk, null, genes, NOTHING, untilFeasible);
    }

    Individual child(Population population) {
        Individual parent = population.select(random);
        Walk walk = new Walk(prices, parent.starts);
        int[] passedOver = random.nextDouble() < parameters.crossoverRate()
                ? cross(walk, parent, population.select(random))
                : parent.starts;
        int mutated =
                random.nextDouble() < parameters.mutationRate() ? mutate(walk, prices.bound() - parent.value) : NOTHING;
        return improve(walk, parent, passedOver, mutated, false);
    }

    /** Uniform crossover. Returns the genes that the child did not get, which its local search keeps within reach. */
    private int[] cross(Walk walk, Individual parent, Individual mate) {
        double share = random.nextDouble(0.1, 0.5);
        adopt(walk, mate.starts, project -> random.nextDouble() < share);
        int[] passedOver = new int[walk.starts.length];
        Arrays.setAll(
                passedOver,
                project ->
                        walk.starts[project] == parent.starts[project] ? mate.starts[project] : parent.starts[project]);
        return passedOver;
    }

    /**
     * Reverses the fate of a valuable project that the prices leave in doubt, and returns it. The local search must leave
     * it so: small moves never get such a project in or out, since the first step is too steep.
     */
    private int mutate(Walk walk, double gap) {
        int chosen = NOTHING;
        int chosenStart = Problem.OUT;
        double largest = 0;
        for (int tries = 0; tries < TRIES_TO_MUTATE && problem.projectCount() > 0; tries++) {
            int project = random.nextInt(problem.projectCount());
            int[] open = prices.domains().starts(project);
            int start = walk.starts[project] == Problem.OUT ? open[random.nextInt(open.length)] : open[0];
            double size = Math.abs(problem.value(project, start) - problem.value(project, walk.starts[project]));
            boolean reverses = (start == Problem.OUT) != (walk.starts[project] == Problem.OUT);
            if (reverses && size > largest && prices.regret(problem.option(project, start)) < DOUBT * Math.abs(gap)) {
                chosen = project;
                chosenStart = start;
                largest = size;
            }
        }
        return chosen != NOTHING && walk.move(chosen, chosenStart) ? chosen : NOTHING;
    }

    /** A plan of only what is mandatory, each as early as can be, which presolve has made consistent. */
    private @Nullable Walk linkedWalk() {
        Domains domains = prices.domains();
        int[] least = new int[problem.projectCount()];
        Arrays.setAll(
                least, project -> domains.allows(project, Problem.OUT) ? Problem.OUT : domains.firstStart(project));
        for (int attempt = 0; attempt < TRIES_TO_FILL_CHOICES && !search.isOver(); attempt++) {
            Walk walk = new Walk(prices, least);
            List<Choice> required = new ArrayList<>(problem.links().choices().stream()
                    .filter(Choice::isRequired)
                    .toList());
            Collections.shuffle(required, new Random(random.nextLong()));
            required.forEach(choice -> fill(walk, choice));
            if (problem.links().hold(walk.starts)) {
                return walk;
            }
        }
        return null;
    }

    private void fill(Walk walk, Choice choice) {
        int[] members = choice.members();
        int offset = random.nextInt(members.length);
        for (int tried = 0; tried < members.length && !choice.holds(walk.starts); tried++) {
            int member = members[(offset + tried) % members.length];
            int start = prices.domains().firstStart(member);
            if (start != Problem.OUT) {
                walk.move(member, start, 2 * problem.projectCount());
            }
        }
    }

    private int drawStart(int project) {
        double left = random.nextDouble();
        int[] open = prices.domains().starts(project);
        for (int start : open) {
            left -= prices.share(problem.option(project, start));
            if (left < 0) {
                return start;
            }
        }
        return open[0];
    }

    /** Takes over the chosen genes; linked projects follow, so the child is repaired as it is made. */
    private void adopt(Walk walk, int[] genes, IntPredicate chosen) {
        int offset = random.nextInt(Math.max(1, genes.length));
        for (int index = 0; index < genes.length; index++) {
            int project = (offset + index) % genes.length;
            if (walk.starts[project] != genes[project] && chosen.test(project)) {
                walk.move(project, genes[project], LONGEST_ADOPTION);
                walk.forgetChanges();
            }
        }
    }

    private Individual improve(
            Walk walk, @Nullable Individual parent, int[] favoured, int mutated, boolean untilFeasible) {
        walk.forgetChanges();
        Individual.Experience past = parent == null ? null : parent.experience;
        Tactics tactics = parent == null || past == null || !parts.contains(Part.INHERITED_TACTICS)
                ? Tactics.random(random)
                : past.tactics.drifted(parent.isFeasible(), random);
        int[][] core = Core.choose(
                prices, walk.starts, favoured, (int) (parameters.coreSize() * tactics.coreFactor()), random);
        if (mutated != NOTHING) {
            walk.holdFate(mutated);
        }
        Penalties penalties = new Penalties(
                prices,
                past == null ? null : past.surcharges,
                parts.contains(Part.REFUND_FOR_ROOM) ? tactics.refund() : 0);
        boolean compensates = parts.contains(Part.COMPENSATING_MOVES);
        LocalSearch local = new LocalSearch(
                search,
                walk,
                new MoveTable(problem, walk, penalties, core),
                penalties,
                compensates ? LONGEST_CHAIN : 1,
                random);
        // A smaller core is quicker to score, so it gets more steps for the same effort.
        double steps = parameters.effortOfAChild()
                / GeneticParameters.effortOfAStep(parameters.coreSize() * tactics.coreFactor());
        double temperature = local.run(
                (int) Math.ceil(compensates ? steps : 10 * steps),
                past == null ? FIRST_TEMPERATURE * problem.typicalValue() : past.temperature,
                () -> search.isOver() || (untilFeasible && local.hasFeasiblePlan()));
        return new Individual(
                problem, local.result(), new Individual.Experience(tactics, penalties.surcharges(), temperature));
    }
}
