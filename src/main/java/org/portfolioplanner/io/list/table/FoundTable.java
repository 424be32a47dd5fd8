package org.portfolioplanner.io.list.table;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.io.list.Choices;
import org.portfolioplanner.io.list.Flag;
import org.portfolioplanner.io.list.Role;
import org.portfolioplanner.io.list.choice.Guess;
import org.portfolioplanner.io.list.choice.Topic;
import org.portfolioplanner.io.list.layout.Block;
import org.portfolioplanner.io.list.layout.Column;
import org.portfolioplanner.io.list.layout.Lines;
import org.portfolioplanner.io.list.layout.Table;
import org.portfolioplanner.io.list.text.Vocabulary;
import org.portfolioplanner.io.sheet.Grid;

/** A table with a first guess at its names and costs, and the evidence that it is the list of projects. */
final class FoundTable {
    private final Table table;
    private final Guess guess;
    private final Set<String> names = new HashSet<>();

    private final double evidence;

    FoundTable(Table table) {
        this.table = table;
        guess = ColumnDecisions.take(table, Choices.NONE);
        Column name = guess.column(guess.mapping().has(Role.NAME) ? Role.NAME : Role.ID);
        List<String> labels = name == null || name.listsParts()
                ? List.of(table.first().heading())
                : table.rows().stream()
                        .filter(row -> table.cells.filled(row).length > 1)
                        .map(row -> Words.key(table.text(row, name.index())))
                        .filter(label -> !label.isEmpty() && !Vocabulary.is("total", label))
                        .toList();
        names.addAll(labels);
        evidence = ofItself(labels.size());
    }

    Table table() {
        return table;
    }

    Grid grid() {
        return table.first().lines().grid();
    }

    /** Its sheet is enough to select the one that {@code leads} there. */
    Choices choices(boolean leads) {
        Choices sheet = grid().name().isEmpty() ? Choices.NONE : Choices.of(Flag.SHEET, grid().name());
        return leads
                ? sheet
                : table.isInColumns()
                        ? sheet.with(Flag.IN_COLUMNS)
                        : sheet.with(Flag.IN_ROWS)
                                .with(Flag.RANGE, table.first().range());
    }

    double evidence() {
        return evidence;
    }

    /** {@code all} are the file's likeliest tables in its own order, this one among them. */
    double evidenceAmong(List<FoundTable> all) {
        // A summary's rows are named after the sheets of the real list, and a later view repeats an
        // earlier one.
        List<FoundTable> others = all.stream()
                .filter(other -> other != this && !other.table.isInColumns() && other.hasCosts())
                .toList();

        boolean isLaterView = repeatsProjectsOf(others.stream()
                .filter(other -> all.indexOf(other) < all.indexOf(this))
                .toList());
        return evidence - (sumsUp(others) ? 3 : 0) - (isLaterView ? 0.4 : 0);
    }

    private double ofItself(int named) {
        String title = Vocabulary.normal(
                table.first().sheetName() + " " + table.first().heading());
        boolean isLedger = Vocabulary.mentions("ledger", title)
                || table.columns().stream().anyMatch(column -> column.score("voucher") > 0);
        List<Column> filled =
                table.columns().stream().filter(column -> column.fill() > 0.5).toList();
        // Any table has some word that fits when it is read the wrong way round, but its columns then mix figures and
        // text.
        double mixed = filled.stream()
                        .filter(column -> Math.abs(column.share(Lines::isNumber) - 0.5) < 0.3)
                        .count()
                / (filled.size() + 1.0);
        return (hasCosts() ? 4 + Math.max(0, Math.min(3, guess.evidence(Topic.COST))) : 0)
                + 0.5 * Math.min(5.5, guess.evidence(Topic.NAME))
                + (guess.mapping().has(Role.NPV) ? 1 : 0)
                + 0.2
                        * guess.mapping()
                                .columns(role -> !role.isAmount() && role != Role.DROPPED)
                                .size()
                + (table.columns().stream().anyMatch(column -> column.mentions("project")) ? 0.8 : 0)
                + (Vocabulary.mentions("list", title) ? 0.7 : 0)
                + 0.7 * Math.log(1 + Math.min(names.size(), 60))
                + 2.0 * names.size() / Math.max(1, named)
                - (Vocabulary.mentions("summary", title) || Vocabulary.is("detail", title) ? 1.5 : 0)
                - (grid().appearance().isHidden() || isLedger ? 4 : 0)
                - (table.isInColumns() ? 2.5 + 4 * mixed : 0);
    }

    private boolean hasCosts() {
        return !guess.mapping().columns(Role::isCost).isEmpty();
    }

    /** Whether its rows are named after these tables' sheets. */
    boolean sumsUp(List<FoundTable> others) {
        long sheets = others.stream()
                .map(other -> Words.key(other.grid().name()))
                .distinct()
                .filter(names::contains)
                .count();
        return sheets > 1 && 2 * sheets > names.size();
    }

    /** Itself, and each other sheet's table of its layout, in the order of the sheets. Unless {@code versionsToo}, only those with other projects. */
    List<FoundTable> withItsLikes(List<FoundTable> all, boolean versionsToo) {
        Map<Grid, FoundTable> bySheet = new LinkedHashMap<>();
        all.stream()
                .filter(other -> other.grid().equals(grid())
                        ? other == this
                        : !other.grid().appearance().isHidden()
                                && hasLayoutOf(other)
                                && (versionsToo || (other.hasCosts() && !other.repeatsProjectsOf(List.of(this)))))
                .forEach(other -> bySheet.putIfAbsent(other.grid(), other));
        return List.copyOf(bySheet.values());
    }

    /** Whether the other has this one's names and most of its costs under the same titles. */
    boolean hasLayoutOf(FoundTable other) {
        List<String> mine = table.first().keys();
        List<String> theirs = other.table.first().keys();
        Predicate<Integer> isShared = column ->
                column >= mine.size() || theirs.contains(mine.get(column).replaceFirst(" \\d+$", ""));
        List<Integer> costs = guess.mapping().columns(Role::isCost);
        return table.isInColumns() == other.table.isInColumns()
                && (mine.equals(theirs)
                        || (2 * costs.stream().filter(isShared).count() > costs.size()
                                && guess
                                        .mapping()
                                        .columns((guess.mapping().has(Role.NAME) ? Role.NAME : Role.ID)::equals)
                                        .stream()
                                        .allMatch(isShared)));
    }

    boolean repeatsProjectsOf(List<FoundTable> others) {
        return 2
                        * names.stream()
                                .filter(name -> others.stream().anyMatch(other -> other.names.contains(name)))
                                .count()
                > names.size();
    }

    /** Blocks are joined by their titles, so of two columns with one title, only the cost keeps it. */
    Stream<Block> blocksToJoin() {
        int cost = guess.mapping().column(Role.TOTAL_COST);
        return table.blocks().stream()
                .map(block -> table.blocks().size() == 1 && cost >= 0 ? block.withTitleOnlyOn(cost) : block);
    }
}
