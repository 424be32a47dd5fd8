package org.portfolioplanner.solver;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Option;
import org.portfolioplanner.model.Placement;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;

/**
 * Numbers the options that a search may choose from, project by project, each project's beginning with being left out.
 *
 * <p>A <em>pick</em> names one of a project's options. Picks are consecutive, in order of start, and say nothing else about time. They
 * count from the first option's start, so that where a project has one option a year, the released methods can take a pick for a year.
 */
@API(status = API.Status.INTERNAL)
public final class OptionTable {
    /** The start and the end of being left out. Such a project waits for nothing, and what waits for it can never start. */
    private static final int NO_START = 2_000_000_000;

    static final int NO_END = 1_000_000_000;

    final int[] first;
    private final int[] firstPick;
    /** By project, what to add to a pick to get its option. */
    private final int[] offset;

    private final @Nullable Option[] options;
    private final int[] starts;
    private final int[] ends;
    /** By option, a number for its variant and share; zero for the whole project as it is. */
    private final int[] ways;

    /** Each project's options must be in order of start. An excluded project gets none. */
    OptionTable(Portfolio portfolio, Function<Project, List<Option>> optionsOf) {
        int count = portfolio.projects().size();
        first = new int[count + 1];
        firstPick = new int[count];
        offset = new int[count];
        List<@Nullable Option> all = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            Project project = portfolio.projects().get(index);
            List<Option> own = project.decision() == Decision.EXCLUDE ? List.of() : optionsOf.apply(project);
            firstPick[index] = own.isEmpty() ? 0 : own.get(0).start();
            all.add(null);
            offset[index] = all.size() - firstPick[index];
            all.addAll(own);
            first[index + 1] = all.size();
        }
        options = all.toArray(new Option[0]);
        starts = new int[options.length];
        ends = new int[options.length];
        ways = new int[options.length];
        Map<List<Object>, Integer> numbers = new HashMap<>();
        for (int index = 0; index < options.length; index++) {
            Option option = options[index];
            starts[index] = option == null ? NO_START : option.start();
            ends[index] = option == null ? NO_END : option.finish() + 1;
            if (option != null
                    && (option.placement().isPart()
                            || !option.placement().variant().isEmpty())) {
                ways[index] = numbers.computeIfAbsent(
                        List.of(option.placement().variant(), option.share()), way -> numbers.size() + 1);
            }
        }
    }

    int projectCount() {
        return firstPick.length;
    }

    int size() {
        return options.length;
    }

    int firstPick(int project) {
        return firstPick[project];
    }

    int lastPick(int project) {
        return first[project + 1] - 1 - offset[project];
    }

    int index(int project, int pick) {
        return pick == Problem.OUT ? first[project] : offset[project] + pick;
    }

    /** Null for being left out. */
    @Nullable
    Option at(int index) {
        return options[index];
    }

    /** The pick must not be {@link Problem#OUT}. */
    public Option get(int project, int pick) {
        return requireNonNull(options[index(project, pick)]);
    }

    List<Option> of(int project) {
        return Arrays.asList(options).subList(first[project] + 1, first[project + 1]);
    }

    /** The option's first period. */
    public int start(int project, int pick) {
        return starts[index(project, pick)];
    }

    /** The period after its last. */
    public int end(int project, int pick) {
        return ends[index(project, pick)];
    }

    /** The first pick that starts in this period or later; beyond the last if there is none. */
    public int firstFrom(int project, int period) {
        int low = first[project] + 1;
        int high = first[project + 1];
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (starts[middle] < period) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low - offset[project];
    }

    /** Whether the two picks have the same variant and share. */
    public boolean isSameWay(int project, int pick, int other) {
        return ways[index(project, pick)] == ways[index(project, other)];
    }

    /** By option; not to be changed. */
    public int[] starts() {
        return starts;
    }

    /** By option; not to be changed. */
    public int[] ends() {
        return ends;
    }

    /** The pick with this placement, or else one that starts nearest to it, in the same way if it can; {@link Problem#OUT} if there is none. */
    int nearest(int project, Placement placement) {
        int best = Problem.OUT;
        int least = Integer.MAX_VALUE;
        for (int pick = firstPick(project); pick <= lastPick(project); pick++) {
            Option option = get(project, pick);
            // The start counts for more than the way.
            int distance = 2 * Math.abs(option.start() - option.timeline().startOf(placement))
                    + (option.placement().isSameWayAs(placement) ? 0 : 1);
            if (distance < least) {
                best = pick;
                least = distance;
            }
        }
        return best;
    }
}
