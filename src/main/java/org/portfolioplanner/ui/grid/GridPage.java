package org.portfolioplanner.ui.grid;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.controlsfx.control.textfield.TextFields;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.rules.Place;
import org.portfolioplanner.rules.Wording;
import org.portfolioplanner.ui.common.Figures;
import org.portfolioplanner.ui.common.Widgets;
import org.portfolioplanner.ui.workspace.Desk;
import org.portfolioplanner.ui.workspace.Page;
import org.portfolioplanner.ui.workspace.Workspace;

/** A page with one editable table and its tools: add and delete, search, filter, and a choice of columns. */
public final class GridPage implements Page {
    private static final String ALL_ROWS = "All rows";
    private static final String WITH_PROBLEMS = "With problems";

    private final Workspace workspace;
    private final GridModel model;
    private final RowOrder order = new RowOrder();
    private final GridTable table;
    private final TextField search = TextFields.createClearableTextField();
    private final ComboBox<String> filter = Widgets.choice("filter", List.of(ALL_ROWS), name -> name);
    private final MenuButton columnMenu = new MenuButton("Columns");
    private final Label count = Widgets.label("", "text-muted");
    private final Label refusal = Widgets.paragraph("", "banner", "danger-banner");
    private final Map<String, Boolean> chosenColumns = new HashMap<>();
    private final VBox view;
    private boolean mustArrange = true;

    /** {@code tools} go beside the buttons for rows. */
    public GridPage(Desk desk, GridModel model, String title, String purpose, Node... tools) {
        this.workspace = desk.workspace();
        this.model = model;
        table = new GridTable(model, order, workspace.portfolio());
        table.view.setId(title.toLowerCase(Locale.ROOT) + "-table");
        GridActions actions = new GridActions(desk, model, table, order, this::showRefusal);
        CellEditor editor = new GridInput(desk, table, actions).editor();
        table.view.setSortPolicy(ignored -> {
            if (!table.view.getColumns().isEmpty()) {
                arrange();
            }
            return true;
        });
        HBox bar = Widgets.row(
                Widgets.explained(
                        Widgets.button("add-row", "Add " + model.noun(), actions::addRow),
                        "Or type in the last row, or paste from Excel."),
                Widgets.explained(
                        Widgets.button("duplicate-rows", "Duplicate", actions::duplicateRows),
                        "Adds a copy of each selected row."),
                Widgets.explained(
                        Widgets.button("delete-rows", "Delete", actions::deleteRows), "Deletes the selected rows."));
        bar.getChildren().addAll(tools);
        bar.getChildren().addAll(Widgets.spacer(), count, search, filter, columnMenu);
        prepareTools();
        view = Widgets.page(title, purpose, bar, Widgets.growing(new StackPane(table.view, editor.layer())), refusal);
        showRefusal("");
        workspace.onOpen(this::reset);
    }

    private void prepareTools() {
        search.setId("search");
        search.setPromptText("Search");
        search.setAccessibleText("Search the table");
        search.setPrefColumnCount(11);
        search.textProperty().addListener((property, old, text) -> arrange());
        search.setOnAction(event -> table.view.requestFocus());
        filter.setAccessibleText("Filter the table");
        filter.setPrefWidth(150);
        filter.valueProperty().addListener((property, old, name) -> arrange());
        filter.setOnShowing(event -> listFilters());
        columnMenu.setId("columns");
        columnMenu.setMinWidth(Region.USE_PREF_SIZE);
    }

    private void reset() {
        mustArrange = true;
        chosenColumns.clear();
        search.clear();
        filter.setValue(ALL_ROWS);
        table.view.getSortOrder().clear();
        showRefusal("");
    }

    @Override
    public Node view() {
        return view;
    }

    @Override
    public void refresh() {
        Portfolio portfolio = workspace.portfolio();
        List<Column> all = model.columns(portfolio);
        // A column that has appeared stays, even if its last value is cleared.
        all.stream()
                .filter(column -> !column.rarelyUsed())
                .forEach(column -> chosenColumns.putIfAbsent(column.title(), true));
        List<Column> shown = all.stream().filter(this::isShown).toList();
        boolean fresh = mustArrange;
        mustArrange = true;
        table.show(workspace.state(), shown.isEmpty() ? all.subList(0, 1) : shown);
        mustArrange = false;
        listColumns(all);
        int rows = model.rowCount(portfolio);
        if (fresh || rows < order.knownCount()) {
            arrange();
        } else {
            order.append(rows);
            showRows();
        }
        if (fresh) {
            table.select(Selection.of(0, table.columns().get(0).writer() == null ? 1 : 0));
            Platform.runLater(table.view::requestFocus);
        }
    }

    @Override
    public void leave() {
        workspace.flush();
        mustArrange = true;
        showRefusal("");
    }

    private boolean isShown(Column column) {
        return chosenColumns.getOrDefault(column.title(), false);
    }

    private void listColumns(List<Column> all) {
        if (!columnMenu.getItems().stream()
                .map(MenuItem::getText)
                .toList()
                .equals(all.stream().map(Column::title).toList())) {
            columnMenu
                    .getItems()
                    .setAll(all.stream()
                            .map(column -> columnItem(column.title()))
                            .toList());
        }
        columnMenu
                .getItems()
                .forEach(item -> ((CheckMenuItem) item).setSelected(chosenColumns.getOrDefault(item.getText(), false)));
    }

    private MenuItem columnItem(String title) {
        CheckMenuItem item = new CheckMenuItem(title);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> {
            chosenColumns.put(title, item.isSelected());
            refresh();
        });
        return item;
    }

    private void listFilters() {
        List<String> names = Stream.concat(
                        Stream.of(ALL_ROWS, WITH_PROBLEMS), model.filters(workspace.portfolio()).keySet().stream())
                .toList();
        if (!names.equals(filter.getItems())) {
            String chosen = filter.getValue();
            filter.getItems().setAll(names);
            filter.setValue(names.contains(chosen) ? chosen : ALL_ROWS);
        }
    }

    /** Applies the search, the filter and the sorting afresh. */
    private void arrange() {
        if (mustArrange) {
            return;
        }
        Portfolio portfolio = workspace.portfolio();
        List<Column> columns = table.columns();
        int rows = model.rowCount(portfolio);
        String sought = search.getText().strip().toLowerCase(Locale.ROOT);
        IntPredicate found = row -> sought.isEmpty()
                || columns.stream()
                        .anyMatch(column -> !column.isNumeric()
                                && column.plainText(portfolio, row)
                                        .toLowerCase(Locale.ROOT)
                                        .contains(sought));
        IntPredicate filtered = WITH_PROBLEMS.equals(filter.getValue())
                ? table::isMarked
                : model.filters(portfolio).getOrDefault(String.valueOf(filter.getValue()), row -> true);
        Comparator<Integer> sorting = table.view.getSortOrder().stream()
                .filter(table.view.getColumns()::contains)
                .map(sorted -> RowOrder.by(
                        columns.get(table.view.getColumns().indexOf(sorted)),
                        portfolio,
                        rows,
                        sorted.getSortType() == TableColumn.SortType.ASCENDING))
                .reduce(Comparator::thenComparing)
                .orElse(null);
        order.arrange(rows, filtered.and(found), sorting);
        showRows();
    }

    private void showRows() {
        int all = order.knownCount();
        count.setText(
                order.size() == all
                        ? Wording.count(all, "row")
                        : Figures.count(order.size()) + " of " + Wording.count(all, "row"));
        table.showTotals();
        table.select(table.selection());
    }

    @Override
    public void reveal(Place place) {
        if (place.index() < 0 || place.section() != model.section()) {
            return;
        }
        if (!order.rows().contains(place.index())) {
            search.clear();
            filter.setValue(ALL_ROWS);
        }
        List<Column> matching = model.columns(workspace.portfolio()).stream()
                .filter(column -> column.field().equals(place.field()))
                .toList();
        String title = matching.stream()
                .filter(column -> column.isUnknownIn(workspace.portfolio(), place.index()))
                .findFirst()
                .or(() -> matching.stream().findFirst())
                .map(Column::title)
                .orElse("");
        chosenColumns.put(title, true);
        refresh();
        table.select(Selection.of(
                order.rows().indexOf(place.index()),
                table.columns().stream().map(Column::title).toList().indexOf(title)));
        table.scrollTo(table.selection().top(), table.selection().left());
        table.view.requestFocus();
    }

    private void showRefusal(String reason) {
        refusal.setText(reason);
        Widgets.show(refusal, !reason.isEmpty());
    }
}
