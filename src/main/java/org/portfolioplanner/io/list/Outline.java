package org.portfolioplanner.io.list;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds rows that no word or formula marks as totals, but that are the sum of the rows below or above them. Round figures add
 * up by chance, so such a row must also look unlike its parts, or the whole list must be built that way.
 */
final class Outline {
    private static final int MOST_PARTS = 400;

    /** A row, with the rows that add up to it. */
    private record Node(int row, List<Node> parts) {}

    private final ListTable table;
    private final Map<Integer, List<BigDecimal>> costsByRow;
    private final Map<Integer, BigDecimal> totals = new TreeMap<>();
    private final int id;
    private final int name;
    private final Map<Integer, List<Integer>> descriptions = new HashMap<>();
    private final Map<Integer, String> repeats = new TreeMap<>();

    Outline(
            ListTable table,
            Mapping mapping,
            Map<Integer, List<BigDecimal>> costsByRow,
            Function<Integer, List<Integer>> description) {
        this.table = table;
        this.costsByRow = costsByRow;
        costsByRow.forEach((row, costs) -> totals.put(row, costs.stream().reduce(BigDecimal.ZERO, BigDecimal::add)));
        id = mapping.column(Role.ID);
        name = mapping.column(Role.NAME);
        List<Integer> costed = mapping.has(Role.YEAR)
                ? List.of()
                : totals.keySet().stream().filter(row -> cost(row).signum() > 0).toList();
        costed.forEach(row -> descriptions.put(row, description.apply(row)));
        List<Integer> upwards = new ArrayList<>(costed);
        Collections.reverse(upwards);
        Stream.of(upwards, costed)
                .flatMap(order ->
                        Stream.of(fold(order, true), fold(order, false)).filter(this::isConvincing))
                .min(Comparator.comparingInt(List::size))
                .ifPresent(top -> top.forEach(this::record));
    }

    /** The rows whose figures other rows already hold, each with the reason. */
    Map<Integer, String> repeats() {
        return repeats;
    }

    String question() {
        return repeats.containsValue(RowSorter.TOTAL)
                ? "the sum of the rows next to them"
                : "parts of the project next to them";
    }

    /** Each row that is the sum of the latest nodes takes their place, so that sums of sums are found too. */
    private List<Node> fold(List<Integer> rows, boolean mustLookUnlike) {
        List<Node> open = new ArrayList<>();
        for (int row : rows) {
            List<Node> parts = open.subList(open.size() - partsOf(row, open), open.size());
            boolean isSum = mustLookUnlike
                    ? !parts.isEmpty()
                            && parts.stream()
                                    .allMatch(part -> looksUnlike(row, part)
                                            || !part.parts().isEmpty())
                            && (parts.size() > 1
                                    || isParentCode(row, parts.get(0).row())
                                    || looksLikeASum(row, open))
                    : parts.size() > 1;
            Node node = new Node(row, isSum ? List.copyOf(parts) : List.of());
            if (isSum) {
                parts.clear();
            }
            open.add(node);
        }
        return open;
    }

    private int partsOf(int row, List<Node> open) {
        BigDecimal cost = cost(row);
        BigDecimal sum = BigDecimal.ZERO;
        int count = 0;
        while (sum.compareTo(cost) < 0 && count < Math.min(MOST_PARTS, open.size())) {
            sum = sum.add(cost(open.get(open.size() - ++count).row()));
        }
        List<Node> parts = open.subList(open.size() - count, open.size());
        List<BigDecimal> costs = costs(row);
        return sum.compareTo(cost) == 0
                        && IntStream.range(0, costs.size())
                                .allMatch(column -> parts.stream()
                                                .map(part -> costs(part.row()).get(column))
                                                .reduce(BigDecimal.ZERO, BigDecimal::add)
                                                .compareTo(costs.get(column))
                                        == 0)
                ? count
                : 0;
    }

    private boolean looksUnlike(int row, Node part) {
        List<Integer> own = descriptionOf(row);
        List<Integer> other = descriptionOf(part.row());
        return isParentCode(row, part.row())
                || isPart(part.row()) != isPart(row)
                || own.contains(id) != other.contains(id)
                || own.contains(name) != other.contains(name)
                || 2 * own.size() <= other.size();
    }

    /** A sum of one row can only be told by its likeness to other sums. */
    private boolean looksLikeASum(int row, List<Node> open) {
        return open.stream()
                        .skip(Math.max(0, open.size() - MOST_PARTS))
                        .anyMatch(node -> !node.parts().isEmpty()
                                && descriptionOf(node.row()).equals(descriptionOf(row)))
                || (descriptionOf(row).size() == 1
                        && descriptionOf(open.get(open.size() - 1).row()).size() > 1)
                || isPart(open.get(open.size() - 1).row());
    }

    private BigDecimal cost(int row) {
        return totals.getOrDefault(row, BigDecimal.ZERO);
    }

    private List<BigDecimal> costs(int row) {
        return costsByRow.getOrDefault(row, List.of());
    }

    private List<Integer> descriptionOf(int row) {
        return descriptions.getOrDefault(row, List.of());
    }

    private boolean isParentCode(int row, int part) {
        String code = table.text(row, id);
        return !code.isEmpty() && table.text(part, id).matches(Pattern.quote(code) + "[^\\d].*");
    }

    /** Whether the row is a fund or a phase, or has no name at all, rather than a project. */
    private boolean isPart(int row) {
        String label = Vocabulary.normal(table.cells.cell(row, name).text());
        return (name >= 0
                        && label.isEmpty()
                        && table.cells.cell(row, id).isEmpty()
                        && descriptionOf(row).size() > 0)
                || Vocabulary.is("phase", label)
                || Vocabulary.is("fund", label);
    }

    /** Sums that look like their parts must cover every row; others most of the list, since in a long one some match by chance. */
    private boolean isConvincing(List<Node> top) {
        List<Node> sums = top.stream().filter(node -> !node.parts().isEmpty()).toList();
        boolean unlike = sums.stream()
                .allMatch(node -> node.parts().stream()
                        .allMatch(part ->
                                looksUnlike(node.row(), part) || !part.parts().isEmpty()));
        if (unlike) {
            return !sums.isEmpty() && (top.size() < 30 || 5 * sums.size() > top.size());
        }
        return sums.size() == top.size() && descriptions.size() > 5;
    }

    private void record(Node node) {
        if (!node.parts().isEmpty()
                && !isPart(node.row())
                && node.parts().stream().allMatch(part -> isPart(part.row()))) {
            node.parts().forEach(part -> repeats.put(part.row(), "a part of a project"));
        } else if (!node.parts().isEmpty()) {
            repeats.put(node.row(), RowSorter.TOTAL);
            node.parts().forEach(this::record);
        }
    }
}
