package org.portfolioplanner.ui.grid;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.document.Draft;
import org.portfolioplanner.document.RefusedEditException;
import org.portfolioplanner.format.Delimited;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.rules.Wording;
import org.portfolioplanner.ui.workspace.Desk;

/** What can be done to the selected cells and rows. Each action is one undo step. */
final class GridActions {
    private final Desk desk;
    private final GridModel model;
    private final GridTable table;
    private final RowOrder order;
    private final Consumer<String> onRefusal;

    /** {@code onRefusal} is given a reason, or empty text when an action went well. */
    GridActions(Desk desk, GridModel model, GridTable table, RowOrder order, Consumer<String> onRefusal) {
        this.desk = desk;
        this.model = model;
        this.table = table;
        this.order = order;
        this.onRefusal = onRefusal;
    }

    /** Says whether the text was accepted. */
    boolean type(Selection cell, String text) {
        boolean nothingNew = cell.top() >= order.size() ? text.isBlank() : text.equals(textAt(cell.top(), cell.left()));
        return nothingNew || write("typing", cell.top(), cell.left(), List.of(List.of(text)));
    }

    String textAt(int position, int column) {
        return position >= order.size()
                ? ""
                : table.columns()
                        .get(column)
                        .plainText(desk.workspace().portfolio(), order.rows().get(position));
    }

    void copy() {
        Selection range = table.selection();
        Clipboard.getSystemClipboard()
                .setContent(Map.of(
                        DataFormat.PLAIN_TEXT, Delimited.join(block(range, (row, column) -> textAt(row, column)))));
    }

    void cut() {
        copy();
        clear();
    }

    void clear() {
        fill("clearing", (row, column) -> "");
    }

    /** Copies the top row of the selection into the rest; a single row takes from the one above. */
    void fillDown() {
        Selection range = table.selection();
        int source = range.top() == range.bottom() ? range.top() - 1 : range.top();
        if (source >= 0) {
            fill("fill down", (row, column) -> textAt(source, column));
        }
    }

    void paste() {
        String text = Clipboard.getSystemClipboard().getString();
        List<List<String>> block = text == null ? List.of() : Delimited.parse(text);
        Selection range = table.selection();
        if (block.size() > 1 && isHeader(block.get(0), range.left())) {
            block = block.subList(1, block.size());
        }
        if (block.size() == 1 && block.get(0).size() == 1 && range.top() < order.size()) {
            String value = block.get(0).get(0);
            fill("paste", (row, column) -> value);
        } else if (!block.isEmpty()) {
            write("paste", range.top(), range.left(), block);
            table.select(new Selection(
                    range.top(),
                    range.left(),
                    range.top() + block.size() - 1,
                    range.left() + block.get(0).size() - 1));
        }
    }

    private boolean isHeader(List<String> cells, int left) {
        List<Column> columns = table.columns();
        return IntStream.range(0, Math.min(cells.size(), columns.size() - left))
                .allMatch(index -> Words.key(cells.get(index))
                        .equals(Words.key(columns.get(left + index).title())));
    }

    private void fill(String name, BiFunction<Integer, Integer, String> source) {
        Selection range = table.selection();
        write(name, range.top(), range.left(), block(range, source));
    }

    private List<List<String>> block(Selection range, BiFunction<Integer, Integer, String> source) {
        return IntStream.rangeClosed(range.top(), Math.min(range.bottom(), order.size() - 1))
                .mapToObj(row -> IntStream.rangeClosed(range.left(), range.right())
                        .mapToObj(column -> source.apply(row, column))
                        .toList())
                .toList();
    }

    /** Writes what it can, adding rows as needed, and reports the cells that it could not. */
    private boolean write(String name, int top, int left, List<List<String>> block) {
        List<String> refusals = new ArrayList<>();
        int width = block.stream().mapToInt(List::size).max().orElse(0);
        List<Column> columns = table.columns();
        if (left + width > columns.size()) {
            refusals.add("The last " + Wording.count(left + width - columns.size(), "column")
                    + " did not fit. Show more columns, or start further left.");
        }
        boolean single = block.size() == 1 && width == 1;
        attempt(
                () -> desk.workspace().edit(name, draft -> {
                    int[] rows = new int[block.size()];
                    int next = model.rowCount(draft.before());
                    for (int index = 0; index < rows.length; index++) {
                        rows[index] = top + index < order.size() ? order.rows().get(top + index) : next++;
                        if (top + index >= order.size()) {
                            model.addRow(draft);
                        }
                    }
                    for (int offset = 0; offset < Math.min(width, columns.size() - left); offset++) {
                        writeColumn(draft, columns.get(left + offset), rows, block, offset, single ? null : refusals);
                        draft.settle();
                    }
                }),
                refusals);
        return refusals.isEmpty();
    }

    /** With no list for refusals, the first one ends the whole edit. */
    private static void writeColumn(
            Draft draft,
            Column column,
            int[] rows,
            List<List<String>> block,
            int offset,
            @Nullable List<String> refusals) {
        Column.Writer writer = column.writer();
        for (int index = 0; writer != null && index < rows.length; index++) {
            try {
                if (offset < block.get(index).size()) {
                    writer.write(draft, rows[index], Words.trim(block.get(index).get(offset)));
                }
            } catch (RefusedEditException refusal) {
                if (refusals == null) {
                    throw refusal;
                }
                refusals.add(column.title() + ", line " + (index + 1) + " of the block, was left as it was: "
                        + refusal.getMessage());
            }
        }
    }

    void addRow() {
        if (!openForm(order.size())) {
            append("new " + model.noun(), order.size(), model::addRow);
        }
    }

    /** Says whether the table has a form for its rows. */
    boolean openForm(int position) {
        IntConsumer form = model.form();
        if (form != null) {
            int row = position < order.size()
                    ? order.rows().get(position)
                    : model.rowCount(desk.workspace().portfolio());
            // Later, so that the click or key that asked for it is over first.
            Platform.runLater(() -> form.accept(row));
        }
        return form != null;
    }

    void duplicateRows() {
        Set<Integer> rows = selectedRows();
        // The copy of an indented row stays under the same parent.
        int position =
                rows.stream().allMatch(order::isIndented) ? table.selection().top() : order.size();
        append("duplicate", position, draft -> rows.forEach(row -> model.duplicateRow(draft, row)));
    }

    private void append(String name, int position, Consumer<Draft> edits) {
        attempt(() -> desk.workspace().edit(name, edits), new ArrayList<>());
        table.select(Selection.of(position, 0));
        table.scrollTo(table.selection().top(), 0);
        table.view.requestFocus();
    }

    void deleteRows() {
        Set<Integer> rows = selectedRows();
        if (!rows.isEmpty()) {
            String question = "Delete "
                    + (rows.size() == 1
                            ? "this " + (rows.stream().allMatch(order::isIndented) ? "row" : model.noun())
                            : "these " + Wording.count(rows.size(), "row"))
                    + "?";
            attempt(
                    () -> desk.editWithConsent("Delete", question, draft -> model.deleteRows(draft, rows)),
                    new ArrayList<>());
            table.select(Selection.of(table.selection().top(), table.selection().left()));
            table.view.requestFocus();
        }
    }

    Set<Integer> selectedRows() {
        Selection range = table.selection();
        return new LinkedHashSet<>(order.rows().subList(range.top(), Math.min(range.bottom() + 1, order.size())));
    }

    private void attempt(Runnable edit, List<String> refusals) {
        try {
            edit.run();
        } catch (RefusedEditException refusal) {
            refusals.clear();
            refusals.add(String.valueOf(refusal.getMessage()));
        }
        onRefusal.accept(
                refusals.isEmpty()
                        ? ""
                        : refusals.get(0)
                                + (refusals.size() > 1
                                        ? " " + Wording.count(refusals.size() - 1, "other cell")
                                                + " could not be taken either."
                                        : ""));
    }
}
