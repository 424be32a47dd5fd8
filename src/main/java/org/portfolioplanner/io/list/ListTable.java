package org.portfolioplanner.io.list;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.io.file.FileProblemException;
import org.portfolioplanner.rules.Wording;

/** One table of a list, with its titles found and a guess at what its columns mean. */
public final class ListTable {
    private static final int HAS_COSTS = 4;

    final ProjectList list;
    final TableCells cells;
    private final int sheet;
    private final List<Block> blocks;
    private final List<ListColumn> columns;
    private final Mapping roles;
    private List<Question> doubts = List.of();
    private List<String> ends = List.of();
    private @Nullable Set<String> names;

    ListTable(ProjectList list, int sheet, List<Block> blocks) {
        this.list = list;
        this.sheet = sheet;
        this.blocks = blocks;
        cells = new TableCells(blocks);
        CarriedLabels.supply(cells, blocks);
        List<@Nullable Period> periods = Years.periodsOf(cells.titles());
        columns = IntStream.range(0, cells.titles().size())
                .mapToObj(index -> new ListColumn(
                        cells, index, periods.get(index), blocks.get(0).lines().hidesColumn(index), list.separator()))
                .toList();
        roles = RoleGuess.of(this);
    }

    /** A fresh mapping with the guessed roles. */
    public Mapping guess() {
        return roles.copy();
    }

    /** A hidden sheet loses to any list in view, and so does a record of payments. */
    int plausibility() {
        boolean named = Stream.of(Role.NAME, Role.ID)
                .map(roles::column)
                .anyMatch(column -> column >= 0
                        && Stream.of("name", "id", "heading")
                                .anyMatch(words -> columns.get(column).score(words) > 0));
        String sheetName = Vocabulary.normal(
                blocks.get(0).sheetName() + " " + blocks.get(0).heading());
        int merit = (hasCosts() ? HAS_COSTS : 0)
                + (roles.has(Role.NPV) ? 2 : 0)
                + (named ? 2 : 0)
                + (roles.has(Role.NAME) || roles.has(Role.ID) ? 1 : 0);
        boolean isLedger = Vocabulary.mentions("ledger", sheetName)
                || columns.stream().anyMatch(column -> column.score("voucher") > 0);
        // Any table has some word that fits when it is read the wrong way round.
        boolean isStrained = isInColumns()
                && 2
                                * columns.stream()
                                        .filter(column -> column.fill() > 0.5)
                                        .map(ListColumn::title)
                                        .distinct()
                                        .count()
                        < 1.2
                                * columns.stream()
                                        .filter(column -> column.fill() > 0)
                                        .count();
        return hasCosts() && (isHidden() || isLedger || isStrained) ? HAS_COSTS : merit;
    }

    private boolean hasCosts() {
        return !roles.columns(Role::isCost).isEmpty();
    }

    boolean looksLikeProjects() {
        return plausibility() > HAS_COSTS && hasCosts();
    }

    boolean isHidden() {
        return blocks.get(0).lines().grid().appearance().isHidden();
    }

    /** Whether the other has this one's names and most of its costs under the same titles. */
    boolean hasLayoutOf(ListTable other) {
        Set<String> mine = keys(Role::isCost);
        Set<String> shared = new HashSet<>(other.blocks.get(0).keys());
        boolean named = shared.containsAll(keys(role -> role == (roles.has(Role.NAME) ? Role.NAME : Role.ID)));
        shared.retainAll(mine);
        return named
                && isInColumns() == other.isInColumns()
                && (2 * shared.size() > mine.size()
                        || blocks.get(0).keys().equals(other.blocks.get(0).keys()));
    }

    private Set<String> keys(Predicate<Role> wanted) {
        List<String> keys = blocks.get(0).keys();
        return roles.columns(wanted).stream()
                .filter(column -> column < keys.size())
                .map(keys::get)
                .collect(Collectors.toSet());
    }

    boolean repeatsProjectsOf(List<ListTable> others) {
        return 2
                        * names().stream()
                                .filter(name -> others.stream()
                                        .anyMatch(other -> other.names().contains(name)))
                                .count()
                > names().size();
    }

    private Set<String> names() {
        if (names == null) {
            int column = roles.column(roles.has(Role.NAME) ? Role.NAME : Role.ID);
            names = column < 0 || RoleGuess.listsParts(columns.get(column))
                    ? Set.of(blocks.get(0).heading())
                    : rows().stream()
                            .filter(row -> cells.filled(row).length > 1)
                            .map(row -> Vocabulary.normal(text(row, column)))
                            .filter(name -> !name.isEmpty() && !Vocabulary.mentions("total", name))
                            .collect(Collectors.toSet());
        }
        return names;
    }

    List<Block> blocks() {
        return blocks;
    }

    /** The questions about which table this should be. */
    List<Question> doubts() {
        return doubts;
    }

    /** Where other blocks begin below it that no question is about. */
    List<String> ends() {
        return ends;
    }

    void setDoubts(List<Question> questions, List<String> otherBlocks) {
        doubts = questions;
        ends = otherBlocks;
    }

    /** A position in {@link ProjectList#sheetNames}. */
    public int sheet() {
        return sheet;
    }

    public boolean isInColumns() {
        return blocks.get(0).lines().turned();
    }

    /** The first row of titles, from 0. */
    public int headerLine() {
        return blocks.get(0).firstTitleRow();
    }

    /** The cells of its first block, such as A3:K40. */
    @API(status = API.Status.INTERNAL)
    public String range() {
        return blocks.get(0).range();
    }

    /** The rows below the titles that hold anything. */
    public List<Integer> rows() {
        return cells.rows();
    }

    public List<ListColumn> columns() {
        return columns;
    }

    public String text(int row, int column) {
        return cells.shown(row, column).text();
    }

    /** Such as "row 5", or "column E" in a list laid out in columns. */
    public String rowName(int row) {
        return cells.rowName(row);
    }

    /** The column with this title, else this letter (a row number in a list laid out in columns), else this part of a title. */
    public ListColumn find(String titleOrKey) throws FileProblemException {
        String key = Words.key(titleOrKey);
        List<Predicate<ListColumn>> tests = List.of(
                column -> column.title().equals(Words.tidy(titleOrKey)),
                column -> !key.isEmpty() && Words.key(column.title()).equals(key),
                column -> column.key().equalsIgnoreCase(titleOrKey.strip()),
                column -> key.length() > 2 && Words.key(column.title()).contains(key));
        for (Predicate<ListColumn> test : tests) {
            List<ListColumn> matches = columns.stream().filter(test).toList();
            if (matches.size() == 1) {
                return matches.get(0);
            }
            if (matches.size() > 1) {
                throw new FileProblemException(
                        list.source(),
                        "\"" + titleOrKey + "\" fits several columns: "
                                + Wording.list(
                                        matches.stream().map(ListColumn::label).toList()) + ". Give the letter.");
            }
        }
        throw new FileProblemException(
                list.source(), "There is no column \"" + titleOrKey + "\". The columns are " + describeColumns() + ".");
    }

    String describeColumns() {
        return columns.stream()
                .filter(column -> !column.title().isEmpty())
                .limit(40)
                .map(ListColumn::label)
                .collect(Collectors.joining(", "));
    }

    /** Lists with the same titles share this, and so a remembered mapping. */
    public String signature() {
        return Integer.toHexString(
                        columns.stream().map(ListColumn::title).toList().hashCode()) + "-" + columns.size();
    }

    /** Where the table was found, in words. */
    String location() {
        Block first = blocks.get(0);
        List<String> sheets = blocks.stream()
                .map(Block::sheetName)
                .filter(name -> !name.isEmpty())
                .distinct()
                .map(name -> '"' + name + '"')
                .toList();
        return (sheets.isEmpty() ? "" : (sheets.size() == 1 ? "sheet " : "sheets ") + Wording.list(sheets) + ", ")
                + (isInColumns() ? "a project in each column, " : "") + "titles in "
                + first.lines().rowName(first.firstTitleRow())
                + (first.lastTitleRow() > first.firstTitleRow()
                        ? " to " + first.lines().rowName(first.lastTitleRow())
                        : "")
                + (blocks.size() > Math.max(1, sheets.size()) ? ", " + blocks.size() + " tables joined" : "");
    }
}
