package org.portfolioplanner.solver;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.apiguardian.api.API;
import org.portfolioplanner.model.Link;
import org.portfolioplanner.model.Portfolio;

/** A portfolio's links as dependencies and choices between project indices. Arrays returned are not to be changed. */
public final class LinkGraph {
    /** When a project may start if one that it needs is left out. */
    @API(status = API.Status.INTERNAL)
    public static final int NEVER = Integer.MAX_VALUE;

    private final List<Dependency> dependencies = new ArrayList<>();
    private final List<Choice> choices = new ArrayList<>();
    private final Dependency[][] needs;
    private final Dependency[][] neededBy;
    private final Choice[][] choicesOf;

    private final OptionTable options;

    LinkGraph(Portfolio portfolio, OptionTable options) {
        this.options = options;
        int count = portfolio.projects().size();
        Map<String, Integer> indexOf = new HashMap<>();
        for (int index = 0; index < count; index++) {
            indexOf.put(portfolio.projects().get(index).id(), index);
        }
        for (Link link : portfolio.links()) {
            int[] members = new int[link.projects().size()];
            Arrays.setAll(
                    members,
                    position -> requireNonNull(indexOf.get(link.projects().get(position))));
            switch (link.kind()) {
                case AFTER ->
                    dependencies.add(new Dependency(
                            members[0],
                            members[1],
                            portfolio.projects().get(members[1]).duration() + link.lag(),
                            link.lag()));
                case REQUIRES -> dependencies.add(new Dependency(members[0], members[1], Dependency.ANY_TIME));
                case AT_MOST_ONE -> choices.add(new Choice(members, false));
                case EXACTLY_ONE -> choices.add(new Choice(members, true));
                case ALL_OR_NONE -> addRing(members);
                // These are limits: see LimitCompiler.
                case AT_LEAST_ONE, REQUIRES_ANY -> {}
            }
        }
        needs = byProject(
                count, dependencies, link -> new int[] {link.project()}, new Dependency[0], Dependency[][]::new);
        neededBy = byProject(
                count, dependencies, link -> new int[] {link.other()}, new Dependency[0], Dependency[][]::new);
        choicesOf = byProject(count, choices, Choice::members, new Choice[0], Choice[][]::new);
    }

    /** All or none is a ring in which each member needs the next. */
    private void addRing(int[] members) {
        for (int position = 0; members.length > 1 && position < members.length; position++) {
            dependencies.add(
                    new Dependency(members[position], members[(position + 1) % members.length], Dependency.ANY_TIME));
        }
    }

    private static <T> T[][] byProject(
            int count, List<T> links, Function<T, int[]> owners, T[] none, IntFunction<T[][]> newTable) {
        Map<Integer, List<T>> lists = new HashMap<>();
        for (T link : links) {
            for (int owner : owners.apply(link)) {
                lists.computeIfAbsent(owner, project -> new ArrayList<>()).add(link);
            }
        }
        T[][] table = newTable.apply(count);
        Arrays.fill(table, none);
        lists.forEach((project, list) -> table[project] = list.toArray(none));
        return table;
    }

    public List<Dependency> dependencies() {
        return Collections.unmodifiableList(dependencies);
    }

    public List<Choice> choices() {
        return Collections.unmodifiableList(choices);
    }

    /** The dependencies in which this project needs another. */
    public Dependency[] needs(int project) {
        return needs[project];
    }

    /** The dependencies in which another project needs this one. */
    public Dependency[] neededBy(int project) {
        return neededBy[project];
    }

    public Choice[] choicesOf(int project) {
        return choicesOf[project];
    }

    @API(status = API.Status.INTERNAL)
    public boolean holds(Dependency link, int[] picks) {
        int pick = picks[link.project()];
        if (pick == Problem.OUT) {
            return true;
        }
        int otherPick = picks[link.other()];
        return otherPick != Problem.OUT
                && (link.lag() == Dependency.ANY_TIME || options.start(link.project(), pick) >= ready(link, otherPick));
    }

    /** The first period in which the link's project may start, given the other's pick. */
    @API(status = API.Status.INTERNAL)
    public int ready(Dependency link, int otherPick) {
        return options.end(link.other(), otherPick) + link.lag();
    }

    /** The first period in which the project may start, given the picks of all that it needs. */
    @API(status = API.Status.INTERNAL)
    public int ready(int project, int[] picks) {
        int ready = 0;
        for (Dependency link : needs[project]) {
            if (picks[link.other()] == Problem.OUT) {
                return NEVER;
            }
            ready = Math.max(ready, ready(link, picks[link.other()]));
        }
        return ready;
    }

    /** The period by which the project must have ended, given the picks of all that need it. */
    @API(status = API.Status.INTERNAL)
    public int due(int project, int[] picks) {
        int due = NEVER;
        for (Dependency link : neededBy[project]) {
            if (picks[link.project()] != Problem.OUT) {
                due = Math.min(due, options.start(link.project(), picks[link.project()]) - link.lag());
            }
        }
        return due;
    }

    public boolean hold(int[] picks) {
        for (Dependency dependency : dependencies) {
            if (!holds(dependency, picks)) {
                return false;
            }
        }
        for (Choice choice : choices) {
            if (!choice.holds(picks)) {
                return false;
            }
        }
        return true;
    }

    /** Whether the links that this project is in hold. */
    public boolean holdFor(int project, int[] picks) {
        for (Dependency link : needs[project]) {
            if (!holds(link, picks)) {
                return false;
            }
        }
        for (Dependency link : neededBy[project]) {
            if (!holds(link, picks)) {
                return false;
            }
        }
        for (Choice choice : choicesOf[project]) {
            if (!choice.holds(picks)) {
                return false;
            }
        }
        return true;
    }
}
