package org.portfolioplanner.solver.genetic;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.solver.Problem;

/** The individuals that may breed, fittest first. No two are too alike, so that one good plan cannot crowd out the rest. */
final class Population {
    /** After this many generations with no gain, members need only differ. */
    private static final int STALE_GENERATIONS = 10;

    /** The least distance between members, as a share of that in the first generation. */
    private static final double SPREAD = 0.3;

    private final int capacity;
    private final Set<Part> parts;
    private final boolean startsMatter;
    private final Problem problem;
    private List<Individual> members = List.of();
    private double firstDistance;

    /** For how many generations the fittest has not got fitter. */
    private int staleness;

    Population(Problem problem, int capacity, Set<Part> parts) {
        this.capacity = capacity;
        this.parts = parts;
        this.problem = problem;
        startsMatter = problem.startsMatter();
    }

    List<Individual> members() {
        return members;
    }

    List<int[]> plans() {
        return members.stream().map(member -> member.picks).toList();
    }

    boolean isFull() {
        return members.size() == capacity;
    }

    /** The fitter of two drawn at random. */
    Individual select(SplittableRandom random) {
        return members.get(Math.min(random.nextInt(members.size()), random.nextInt(members.size())));
    }

    /** Keeps the fittest of members, newcomers and the incumbent, passing over those close to one already kept while others remain. */
    void admit(List<Individual> newcomers, int @Nullable [] incumbent) {
        List<Individual> candidates = new ArrayList<>(newcomers);
        candidates.addAll(members);
        candidates.sort(Individual.FITTEST_FIRST);
        if (incumbent != null) {
            Individual fittest = candidates.isEmpty() ? null : candidates.get(0);
            Individual immigrant = new Individual(problem, incumbent, fittest == null ? null : fittest.experience);
            if (fittest == null || isFitter(immigrant, fittest)) {
                candidates.add(0, immigrant);
            }
        }
        if (candidates.isEmpty()) {
            return;
        }
        if (firstDistance == 0 || !isFull()) {
            firstDistance = candidates.stream()
                    .skip(1)
                    .mapToInt(other -> distance(candidates.get(0), other))
                    .average()
                    .orElse(0);
        }
        List<Individual> kept = spaced(candidates);
        boolean gained = members.isEmpty() || isFitter(kept.get(0), members.get(0));
        staleness = gained ? 0 : staleness + 1;
        members = List.copyOf(kept);
    }

    /** How many members a feasible child is fitter than, that its parent was not. */
    int overtaken(@Nullable Individual child, @Nullable Individual parent) {
        return child == null || parent == null || !child.isFeasible()
                ? 0
                : (int) members.stream()
                        .filter(member -> isFitter(child, member) && !isFitter(parent, member))
                        .count();
    }

    private boolean isFitter(Individual one, Individual other) {
        return one.violation < other.violation
                || (one.violation == other.violation && one.value > other.value + problem.valueNoise());
    }

    private List<Individual> spaced(List<Individual> fittestFirst) {
        // The distance eases off as gains dry up, which turns the search from exploring to refining.
        double pressure = parts.contains(Part.MINIMUM_DISTANCE) ? 1 - (double) staleness / STALE_GENERATIONS : 0;
        double least = Math.max(1, SPREAD * pressure * firstDistance);
        List<Individual> kept = new ArrayList<>();
        List<Individual> crowded = new ArrayList<>();
        for (Individual candidate : fittestFirst) {
            if (kept.size() < capacity) {
                (kept.stream().allMatch(other -> distance(candidate, other) >= least) ? kept : crowded).add(candidate);
            }
        }
        kept.addAll(crowded.subList(0, Math.min(crowded.size(), capacity - kept.size())));
        return kept;
    }

    /** Without discounting, plans that select the same projects are as good as the same. */
    private int distance(Individual first, Individual second) {
        int distance = 0;
        for (int project = 0; project < first.picks.length; project++) {
            int one = first.picks[project];
            int other = second.picks[project];
            distance += (startsMatter ? one != other : (one == Problem.OUT) != (other == Problem.OUT)) ? 1 : 0;
        }
        return distance;
    }

    /** Of the feasible members; NaN if there are none. */
    double meanValue() {
        return members.stream()
                .filter(Individual::isFeasible)
                .mapToDouble(member -> member.value)
                .average()
                .orElse(Double.NaN);
    }
}
