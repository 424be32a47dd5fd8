package org.portfolioplanner.io.list.layout;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.portfolioplanner.io.list.text.Vocabulary;
import org.portfolioplanner.io.sheet.GridCell;

/** Fills in what a list says once for many rows: a sheet's name, a heading, or a label on the first row of its group. */
@API(status = API.Status.INTERNAL)
public final class CarriedLabels {
    public static final String SHEET = "Sheet";
    public static final String SECTION = "Section";
    private static final Pattern FOOTNOTE = Pattern.compile(
            "(?is)([*#†¹²³(]|\\d\\)|notes?\\b|sources?\\b|quelle|hinweis|fuente|fonte|bron\\b|nota\\b|注|註|备注|備註).*|.{80,}");

    private final TableCells cells;
    private final List<Integer> fullRows;

    private CarriedLabels(TableCells cells) {
        this.cells = cells;
        fullRows = cells.rows().stream()
                .filter(row -> cells.filled(row).length > 1)
                .toList();
    }

    static void supply(TableCells cells, List<Block> blocks) {
        CarriedLabels labels = new CarriedLabels(cells);
        labels.carryColumns();
        if (blocks.stream().map(Block::sheetName).distinct().count() > 1) {
            int column = cells.addColumn(SHEET);
            cells.rows()
                    .forEach(row -> cells.supply(
                            row, column, GridCell.ofText(cells.blockOf(row).sheetName())));
        }
        labels.carryHeadings(
                blocks.size() > blocks.stream().map(Block::sheetName).distinct().count());
    }

    public static boolean isFootnote(String text) {
        return FOOTNOTE.matcher(text).matches();
    }

    /** Labels of groups stand to the left of the first column that tells all rows apart, unless their title says what they are. */
    private void carryColumns() {
        boolean told = false;
        for (int index = 0; index < cells.titles().size() && fullRows.size() > 1; index++) {
            int column = index;
            if (told
                    && Vocabulary.score(
                                    "category", String.join(" ", cells.titles().get(column)))
                            == 0) {
                continue;
            }
            List<String> labels = fullRows.stream()
                    .map(row -> cells.cell(row, column).text())
                    .filter(text -> !text.isEmpty())
                    .toList();
            boolean distinct = new HashSet<>(labels).size() >= 0.9 * labels.size();
            if (distinct
                    && labels.size() < fullRows.size()
                    && isLabel(column, told)
                    && (!told || labels.size() <= 0.6 * fullRows.size())) {
                carry(column);
            }
            told |= index >= 8 || (distinct && labels.size() == fullRows.size());
        }
    }

    private boolean isLabel(int column, boolean isCategory) {
        GridCell top = cells.cell(fullRows.get(0), column);
        String title = String.join(" ", cells.titles().get(column));
        return !top.isEmpty()
                && (!Lines.isNumber(top) || Vocabulary.score("id", title) > 0)
                && (isCategory
                        || IntStream.range(0, column)
                                .allMatch(left -> fullRows.stream()
                                        .limit(50)
                                        .noneMatch(row -> cells.cell(row, left).number() != null
                                                && cells.cell(row, column).isEmpty())));
    }

    /** Only into rows that say something of their own: a row of bare figures is more likely a total. */
    private void carry(int column) {
        Set<Integer> textColumns = IntStream.range(0, cells.titles().size())
                .filter(other -> fullRows.stream().limit(50).noneMatch(row -> Lines.isNumber(cells.cell(row, other)))
                        || Vocabulary.score(
                                        "year", String.join(" ", cells.titles().get(other)))
                                > 0)
                .boxed()
                .collect(Collectors.toSet());
        GridCell label = GridCell.EMPTY;
        for (int row : fullRows) {
            if (!cells.cell(row, column).isEmpty()) {
                label = cells.cell(row, column);
            } else if (Arrays.stream(cells.filled(row)).anyMatch(other -> textColumns.contains(other))) {
                cells.supply(row, column, label);
            }
        }
    }

    private void carryHeadings(boolean blocksHaveNames) {
        Map<Integer, String> headings = new HashMap<>();
        String heading = "";
        Block block = null;
        for (int row : cells.rows()) {
            if (block == null
                    || block.firstTitleRow() != cells.blockOf(row).firstTitleRow()
                    || !block.sheetName().equals(cells.blockOf(row).sheetName())) {
                block = cells.blockOf(row);
                heading = blocksHaveNames && !block.heading().isEmpty() ? block.heading() : heading;
            }
            int[] filled = cells.filled(row);
            GridCell only = filled.length == 1 ? cells.cell(row, filled[0]) : GridCell.EMPTY;
            if (only.kind() == GridCell.Kind.TEXT && !Lines.isNumber(only) && !isFootnote(only.text())) {
                heading = only.text();
            } else if (filled.length > 1 && !heading.isEmpty()) {
                headings.put(row, heading);
            }
        }
        // A lone name among the projects is one with no figures yet; headings begin at the top.
        if (headings.size() >= 0.9 * fullRows.size() && new HashSet<>(headings.values()).size() > 1) {
            int column = cells.addColumn(SECTION);
            headings.forEach((row, text) -> cells.supply(row, column, GridCell.ofText(text)));
        }
    }
}
