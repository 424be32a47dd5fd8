package org.portfolioplanner.io.list.rows;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.io.list.Mapping;
import org.portfolioplanner.io.list.Role;
import org.portfolioplanner.io.list.layout.Table;
import org.portfolioplanner.io.list.text.Vocabulary;

/**
 * Finds parents and their parts: by codes such as 1 and 1.2, or else as rows that are the sum of those below or above them. Round
 * figures add up by chance, so such a row must also look unlike its parts, or the whole list must be built that way.
 */
final class Outline {
    private static final int MOST_PARTS = 400;
    private static final String PART = "a part of a project";

    private record Node(int row, double cost, List<Node> parts) {
        double costOfParts() {
            return parts.stream().mapToDouble(Node::cost).sum();
        }
    }

    private final Table table;
    private final Map<Integer, double[]> costs;
    private final Map<Integer, Double> totals = new TreeMap<>();
    private final Map<Integer, List<Integer>> descriptions = new HashMap<>();
    private final int id;
    private final int name;
    private final List<Node> top;
    private final boolean isCoded;

    /** {@code costs} has each row's figure in each cost column. */
    Outline(Table table, Mapping mapping, Map<Integer, double[]> costs, RowSorter sorter) {
        this.table = table;
        this.costs = costs;
        id = mapping.column(Role.ID);
        name = mapping.column(Role.NAME);
        costs.forEach((row, figures) -> totals.put(row, DoubleStream.of(figures).sum()));
        costs.keySet().forEach(row -> descriptions.put(row, sorter.description(row)));
        List<Node> coded = nestByCode();
        isCoded = parents(coded).anyMatch(parent -> true)
                && 5
                                * parents(coded)
                                        .filter(parent ->
                                                parent.cost() > 0 && parent.cost() < 0.99 * parent.costOfParts())
                                        .count()
                        <= parents(coded).count();
        List<Integer> down = totals.keySet().stream()
                .filter(row -> !mapping.has(Role.YEAR) && totals.getOrDefault(row, 0.0) > 0)
                .toList();
        List<Integer> up = down.stream().sorted(Comparator.reverseOrder()).toList();
        top = isCoded
                ? coded
                : Stream.of(fold(up, true), fold(up, false), fold(down, true), fold(down, false))
                        .filter(this::isConvincing)
                        .min(Comparator.comparingInt(List::size))
                        .orElse(List.of());
    }

    /** Whether codes or looks say little of which level the projects are on. */
    boolean isOpen() {
        return isCoded
                || !parents(top).allMatch(this::looksUnlikeItsParts)
                || parents(top).anyMatch(parent -> hasCode(parent) && !isProject(parent));
    }

    /** The rows whose figures others already hold, each with the reason. {@code level} is "parents", "parts", "all", or null to judge each parent. */
    Map<Integer, String> repeats(@Nullable String level) {
        Map<Integer, String> repeats = new TreeMap<>();
        if (!"all".equalsIgnoreCase(level)) {
            top.forEach(node -> record(
                    node, level == null ? this::isProject : parent -> level.equalsIgnoreCase("parents"), repeats));
        }
        return repeats;
    }

    private static void record(Node node, Predicate<Node> isProject, Map<Integer, String> repeats) {
        if (!node.parts().isEmpty()) {
            boolean keeps = !repeats.containsKey(node.row()) && isProject.test(node);
            repeats.compute(node.row(), (row, reason) -> keeps ? null : requireNonNullElse(reason, RowSorter.TOTAL));
            for (Node part : node.parts()) {
                if (keeps || PART.equals(repeats.get(node.row()))) {
                    repeats.put(part.row(), PART);
                }
                record(part, isProject, repeats);
            }
        }
    }

    /** A parent is a mere total unless its parts are phases, or it has a code and stands among projects or has money of its own. */
    private boolean isProject(Node parent) {
        boolean isAmongProjects = hasCode(parent)
                && top.contains(parent)
                && parent.cost() > 0
                && top.stream().anyMatch(other -> hasCode(other) && other.cost() > 1.001 * other.costOfParts());
        return (isAmongProjects && (isCoded || parent.parts().stream().noneMatch(this::hasCode)))
                || (!isPart(parent) && parent.parts().stream().allMatch(this::isPart));
    }

    private List<Node> nestByCode() {
        List<Node> roots = new ArrayList<>();
        Deque<Node> open = new ArrayDeque<>();
        for (int row : totals.keySet()) {
            String code = table.text(row, id);
            while (!open.isEmpty() && !isParentCode(table.text(open.getFirst().row(), id), code)) {
                open.pop();
            }
            Node node = node(row, new ArrayList<>());
            (open.isEmpty() ? roots : open.getFirst().parts()).add(node);
            open.push(node);
        }
        return roots;
    }

    private static boolean isParentCode(String code, String part) {
        return !code.isEmpty()
                && part.startsWith(code)
                && part.substring(code.length()).matches("\\.0*[1-9][\\d.]*");
    }

    /** Each row that is the sum of the latest nodes takes their place, so that sums of sums are found too. */
    private List<Node> fold(List<Integer> rows, boolean mustLookUnlike) {
        List<Node> open = new ArrayList<>();
        for (int row : rows) {
            List<Node> parts = open.subList(open.size() - partsOf(row, open), open.size());
            Node node = node(row, List.copyOf(parts));
            boolean isSum = mustLookUnlike
                    ? !parts.isEmpty() && looksUnlikeItsParts(node) && (parts.size() > 1 || looksLikeASum(node, open))
                    : parts.size() > 1;
            if (isSum) {
                parts.clear();
            }
            open.add(isSum ? node : node(row, List.of()));
        }
        return open;
    }

    private int partsOf(int row, List<Node> open) {
        double total = totals.getOrDefault(row, 0.0);
        int count = 0;
        double sum = 0;
        while (sum < total * (1 - 1e-9) && count < Math.min(MOST_PARTS, open.size())) {
            sum += open.get(open.size() - ++count).cost();
        }
        List<Node> parts = open.subList(open.size() - count, open.size());
        double[] figures = requireNonNull(costs.get(row));
        IntPredicate addsUp = column -> Math.abs(figures[column]
                        - parts.stream()
                                .mapToDouble(part -> requireNonNull(costs.get(part.row()))[column])
                                .sum())
                <= 1e-9 * total;
        return Math.abs(sum - total) <= 1e-6 * total
                        && IntStream.range(0, figures.length).allMatch(addsUp)
                ? count
                : 0;
    }

    private boolean looksUnlikeItsParts(Node parent) {
        List<Integer> own = description(parent);
        return parent.parts().stream()
                .allMatch(part -> !part.parts().isEmpty()
                        || (hasCode(parent)
                                && table.text(part.row(), id)
                                        .matches(Pattern.quote(table.text(parent.row(), id)) + "\\D.*"))
                        || isPart(part) != isPart(parent)
                        || hasCode(part) != hasCode(parent)
                        || own.contains(name) != description(part).contains(name)
                        || 2 * own.size() <= description(part).size());
    }

    /** A sum of one row can only be told by its likeness to other sums. */
    private boolean looksLikeASum(Node node, List<Node> open) {
        Node part = node.parts().get(0);
        return parents(open.subList(Math.max(0, open.size() - MOST_PARTS), open.size()))
                        .anyMatch(sum -> description(sum).equals(description(node)))
                || (description(node).size() == 1 && description(part).size() > 1)
                || isPart(part);
    }

    /** Sums that look like their parts must cover every row; others most of the list, since in a long one some match by chance. */
    private boolean isConvincing(List<Node> roots) {
        long sums = parents(roots).count();
        return parents(roots).allMatch(this::looksUnlikeItsParts)
                ? sums > 0 && (roots.size() < 30 || 5 * sums > roots.size())
                : sums == roots.size() && totals.size() > 5;
    }

    /** Whether the row is a fund or a phase, or has no name at all, rather than a project. */
    private boolean isPart(Node node) {
        String label = table.cells.words(node.row(), name);
        return (name >= 0
                        && label.isEmpty()
                        && !hasCode(node)
                        && !description(node).isEmpty())
                || Vocabulary.is("phase", label)
                || Vocabulary.is("fund", label);
    }

    private boolean hasCode(Node node) {
        return description(node).contains(id);
    }

    private static Stream<Node> parents(List<Node> nodes) {
        return nodes.stream().filter(node -> !node.parts().isEmpty());
    }

    private Node node(int row, List<Node> parts) {
        return new Node(row, totals.getOrDefault(row, 0.0), parts);
    }

    private List<Integer> description(Node node) {
        return descriptions.getOrDefault(node.row(), List.of());
    }
}
