package org.portfolioplanner.solver.paper;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.solver.Problem;

/** The paper's operators (section III) on its direct chromosome: a start year, or none, for each project. */
final class PaperOperators {
    private final Problem problem;
    private final SplittableRandom random;

    /** Each project's category by position. Genes lie category by category, so this stands in for gene order. */
    private final int[] segmentOf;

    private final int segments;
    private final int[] free;

    PaperOperators(Problem problem, SplittableRandom random) {
        this.problem = problem;
        this.random = random;
        List<Project> projects = problem.portfolio().projects();
        Set<String> used = projects.stream().map(Project::category).collect(Collectors.toSet());
        Map<String, Integer> order = new HashMap<>();
        problem.portfolio().categoryNames().stream()
                .filter(used::contains)
                .forEach(name -> order.put(name, order.size()));
        segments = order.size();
        segmentOf = projects.stream()
                .mapToInt(project -> order.getOrDefault(project.category(), 0))
                .toArray();
        free = IntStream.range(0, projects.size())
                .filter(project -> canStart(project) && !problem.isMandatory(project))
                .toArray();
    }

    /** Tosses a coin for each project, then draws a start for those selected. */
    int[] randomChromosome() {
        int[] picks = new int[problem.projectCount()];
        for (int project = 0; project < picks.length; project++) {
            boolean selected = canStart(project) && (problem.isMandatory(project) || random.nextBoolean());
            picks[project] = selected ? randomPick(project) : Problem.OUT;
        }
        return picks;
    }

    boolean hasCrossoverPoint() {
        return segments > 1;
    }

    /** The categories before a random border come from one parent, and the rest from the other. */
    int[] crossover(int[] left, int[] right) {
        int border = 1 + random.nextInt(segments - 1);
        int[] child = new int[left.length];
        for (int project = 0; project < child.length; project++) {
            child[project] = segmentOf[project] < border ? left[project] : right[project];
        }
        return child;
    }

    /** Drops one selected project, then adds one that is not selected: at times the same one, which only moves it. */
    int[] mutate(int[] parent) {
        int[] child = parent.clone();
        int dropped = randomFreeProject(child, true);
        if (dropped >= 0) {
            child[dropped] = Problem.OUT;
        }
        int added = randomFreeProject(child, false);
        if (added >= 0) {
            child[added] = randomPick(added);
        }
        return child;
    }

    private int randomFreeProject(int[] picks, boolean selected) {
        int[] candidates = new int[free.length];
        int count = 0;
        for (int project : free) {
            if ((picks[project] != Problem.OUT) == selected) {
                candidates[count++] = project;
            }
        }
        return count == 0 ? -1 : candidates[random.nextInt(count)];
    }

    private boolean canStart(int project) {
        return problem.firstPick(project) <= problem.lastPick(project);
    }

    private int randomPick(int project) {
        return random.nextInt(problem.firstPick(project), problem.lastPick(project) + 1);
    }
}
