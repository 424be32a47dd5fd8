package org.portfolioplanner.io.list.rows;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.io.list.Choices;
import org.portfolioplanner.io.list.Flag;
import org.portfolioplanner.io.list.Mapping;
import org.portfolioplanner.io.list.Role;
import org.portfolioplanner.io.list.choice.Amounts;
import org.portfolioplanner.io.list.choice.Guess;
import org.portfolioplanner.io.list.choice.Shortlist;
import org.portfolioplanner.io.list.choice.Shortlist.Candidate;
import org.portfolioplanner.io.list.choice.Topic;
import org.portfolioplanner.io.list.cost.Sums;
import org.portfolioplanner.io.list.layout.CarriedLabels;
import org.portfolioplanner.io.list.layout.Column;
import org.portfolioplanner.io.list.layout.Table;
import org.portfolioplanner.io.list.text.Vocabulary;

/** Which rows are one project, and whether their costs add up, merely repeat, or replace one another. */
final class GroupingDecision {
    private static final double NEARLY_ALL = 0.8;
    private static final double RARE = 0.02;
    private static final Pattern OPTION = Pattern.compile("(?i)(option|alternative|variante?) ?\\w\\b");

    private final Guess guess;
    private final Table table;
    private final Mapping mapping;
    private final Amounts amounts;
    private final List<Integer> rows;
    private final List<Candidate> candidates = new ArrayList<>();

    GroupingDecision(Guess guess, Amounts amounts, List<Integer> rows) {
        this.guess = guess;
        this.amounts = amounts;
        this.rows = rows;
        table = guess.table;
        mapping = guess.mapping();
    }

    void take() {
        candidates.add(new Candidate(Shortlist.APART, 0));
        Column id = guess.column(Role.ID);
        Column name = guess.column(Role.NAME);
        Column sheet = table.columns().stream()
                .filter(column -> column.title().equals(CarriedLabels.SHEET))
                .findFirst()
                .orElse(null);
        String given = guess.given().get(Flag.MERGE_BY);
        List<List<Column>> keys = new ArrayList<>(List.of(
                given == null ? key() : table.findAll(given),
                key(id),
                key(id, name),
                key(name, sheet),
                key(name, guess.column(Role.CATEGORY))));
        guess.free().stream()
                .filter(code -> id == null && code.score("id") > 0.8)
                .forEach(code -> keys.add(key(code)));
        Set<List<List<Integer>>> tried = new HashSet<>();
        for (List<Column> key : keys) {
            List<List<Integer>> several = several(key);
            if (!several.isEmpty() && tried.add(several)) {
                addWays(key, several);
            }
        }
        guess.decide(Topic.GROUPING, candidates, false);
    }

    private List<List<Integer>> several(List<Column> key) {
        return ProjectRows.group(table, mapping, rows, key).stream()
                .filter(group -> group.size() > 1)
                .toList();
    }

    /** Empty without its first column. */
    private static List<Column> key(@Nullable Column... columns) {
        return columns.length == 0 || columns[0] == null
                ? List.of()
                : Stream.of(columns).filter(Objects::nonNull).toList();
    }

    private void addWays(List<Column> key, List<List<Integer>> several) {
        Choices merged = Choices.of(Flag.MERGE_BY, table.references(key));
        List<List<Integer>> sets = ProjectRows.byYear(table, mapping, several).stream()
                .filter(set -> set.stream().anyMatch(row -> amounts.cost(row) != 0))
                .toList();
        double equal =
                share(sets, set -> set.stream().map(amounts::costs).distinct().count() == 1);
        List<Column> varying = table.columns().stream()
                .filter(column -> !mapping.roleOf(column.index()).isAmount()
                        && !key.contains(column)
                        && differs(sets, column.index()) > 0.5)
                .toList();
        double evidence = asOneProject(key, several, equal, varying);
        // Equal shares from two funds look just like a repeated total.
        double once = 6 * equal - 3 - (sets.size() <= 2 && varying.stream().anyMatch(Column::listsFunds) ? 3.5 : 0);
        Map<Choices, Double> ways = new LinkedHashMap<>();
        ways.put(Choices.of(Flag.REPEATS, "add"), 0.0);
        if (equal > 0) {
            ways.put(Choices.of(Flag.REPEATS, "once"), sets.size() == 1 ? Math.min(once, 0.5) : once);
        }
        varying.forEach(column ->
                asVersions(column, sets).ifPresent(points -> ways.put(guess.choice(Flag.LATEST, column), points)));
        double best = Collections.max(ways.values());
        double reported = varying.stream().anyMatch(column -> column.mentions("report") && column.holdsYears()) ? 2 : 0;
        ways.forEach(
                (way, points) -> candidates.add(new Candidate(merged.with(way), evidence + reported + points - best)));
        for (Column column : guess.free()) {
            boolean isGiven = guess.given().is(Flag.VARIANTS, table.reference(column));
            if (isGiven || namesOptions(column, several)) {
                // Options that are merely numbered through may as well be projects.

                double lead = isGiven ? 9 : column.distinctShare() < 1 || column.isText() ? 0.8 : -0.4;
                candidates.add(new Candidate(
                        merged.with(guess.choice(Flag.VARIANTS, column)),
                        Math.max(0, evidence + reported) + lead - 0.1 * key.size()));
            }
        }
    }

    /** Whether it tells a project's rows apart as other ways to do it, of which a plan takes one. */
    private boolean namesOptions(Column column, List<List<Integer>> several) {
        return (column.score("variant") > 0
                        || column.share(cell -> OPTION.matcher(cell.text()).lookingAt()) > 0.5)
                && differs(several, column.index()) >= NEARLY_ALL;
    }

    /** Against zero for keeping the rows apart. Equal names alone prove nothing: many works are called "Roof repairs". */
    private double asOneProject(List<Column> key, List<List<Integer>> several, double equal, List<Column> varying) {
        int id = mapping.column(Role.ID);
        int name = mapping.column(Role.NAME);
        int label = key.get(0).index();
        double cover = several.stream().mapToInt(List::size).sum() / (double) rows.size();
        boolean labelledOnce =
                share(several, group -> table.cells.cell(group.get(1), label).isEmpty()) == 1
                        && (several.size() > 1 || several.get(0).size() > 2);
        // Rows that each have a title and a cost of their own may well be projects, under a programme or an owner.
        boolean standAlone = several.size() > 2
                && equal < NEARLY_ALL
                && varying.stream().noneMatch(Column::listsParts)
                && varying.stream()
                        .anyMatch(column -> column.isText()
                                && !column.isCodes()
                                && !column.holdsYears()
                                && column.distinctShare() > 0.5);

        double evidence = -2.2
                + 2 * Math.pow(cover, 3)
                + (mapping.has(Role.YEAR) ? 6 - key.size() : 0)
                + (labelledOnce ? 3.5 : 0)
                // A code that several names share is a programme's, unless they share one cost too.
                - (label == id || label == name ? 0 : 10 * (1 - equal))
                + (varying.stream().anyMatch(column -> column.listsParts() && column.index() != name)
                        ? (cover < RARE ? 1.5 : 3)
                        : 0)
                + (equal >= NEARLY_ALL ? 0.5 + 3 * cover : 0)
                + (mapping.has(Role.NPV) && several.size() > 1
                        ? 2.5 - 3.5 * differs(several, mapping.column(Role.NPV))
                        : 0)
                - 1.5 * differs(several, mapping.column(Role.CATEGORY))
                + (label == id
                        ? (share(
                                                        several,
                                                        group -> table.cells
                                                                .cell(group.get(0), name)
                                                                .isEmpty())
                                                == 1
                                        ? 1.2
                                        : 3.3 - 4 * differs(several, name))
                                - (key.size() > 1 ? 0.7 : 0)
                        : id < 0 ? 0 : -2.5 * table.column(id).score("id") * differs(several, id) - 0.1);
        return standAlone ? Shortlist.disputed(evidence) : evidence;
    }

    /** Against zero for adding up: that a project's rows are its reports by date, versions of its figure, or one sum told two ways. */
    private OptionalDouble asVersions(Column column, List<List<Integer>> sets) {
        Role role = mapping.roleOf(column.index());
        if (role == Role.IGNORED
                && column.holdsYears()
                && column.mentions("date", "report", "period", "months")
                && column.distinctShare() <= 0.5) {
            double steady = share(sets, set -> {
                DoubleSummaryStatistics costs = set.stream()
                        .mapToDouble(amounts::cost)
                        .filter(cost -> cost > 0)
                        .summaryStatistics();
                return costs.getMax() <= 1.5 * costs.getMin();
            });
            return OptionalDouble.of((column.mentions("report") ? 2.5 : -2) + 3 * steady);
        }
        if (!column.isText() || column.variety() > 4 || column.listsFunds()) {
            return OptionalDouble.empty();
        }
        double mirrored = share(sets, set -> {
            Collection<Double> sums = set.stream()
                    .collect(Collectors.toMap(row -> table.text(row, column.index()), amounts::cost, Double::sum))
                    .values();
            return sums.size() > 1 && Sums.isNear(Collections.min(sums), Collections.max(sums));
        });
        boolean areVersions = column.share(cell -> Vocabulary.mentions("version", Vocabulary.normal(cell.text()))) == 1;
        return areVersions || mirrored >= NEARLY_ALL
                ? OptionalDouble.of(areVersions ? 0.8 : 0.4)
                : OptionalDouble.empty();
    }

    /** The share of the groups whose rows say different things in the column. */
    private double differs(List<List<Integer>> groups, int column) {
        return share(
                groups,
                group -> group.stream()
                                .map(row -> table.text(row, column))
                                .filter(text -> !text.isEmpty())
                                .distinct()
                                .limit(2)
                                .count()
                        > 1);
    }

    private static double share(List<List<Integer>> groups, Predicate<List<Integer>> test) {
        List<List<Integer>> sample = Table.sample(groups);
        return sample.stream().filter(test).count() / (double) Math.max(1, sample.size());
    }
}
