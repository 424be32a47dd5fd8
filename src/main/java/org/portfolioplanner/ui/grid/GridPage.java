package org.portfolioplanner.ui.grid;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.apiguardian.api.API;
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

    private final Workspace workspace;
    private final GridModel model;
    private final RowOrder order = new RowOrder();
    private final GridTable table;
    private final GridActions actions;
    private final TextField search = TextFields.createClearableTextField();
    private final RowFilter filter;
    private final ColumnMenu columnMenu = new ColumnMenu(this::refresh);
    private final Label count = Widgets.label("", "text-muted");
    private final Label refusal = Widgets.paragraph("", "banner", "danger-banner");
    private final HBox tables;
    private final VBox view;
    private boolean mustArrange = true;

    /** {@code tools} go beside the buttons for rows. */
    public GridPage(Desk desk, GridModel model, String title, String purpose, Node... tools) {
        this.workspace = desk.workspace();
        this.model = model;
        table = new GridTable(model, order, workspace.portfolio());
        table.view.setId(title.toLowerCase(Locale.ROOT) + "-table");
        actions = new GridActions(desk, model, table, order, this::showRefusal);
        CellEditor editor = new GridInput(desk, table, actions).editor();
        filter = new RowFilter(workspace, model, table, this::arrange);
        offerFilterByCell();
        table.view.setSortPolicy(ignored -> {
            if (!table.view.getColumns().isEmpty()) {
                arrange();
            }
            return true;
        });
        HBox bar = Widgets.row(
                Widgets.explained(
                        Widgets.button("add-row", "Add " + model.noun(), actions::addRow),
                        model.form() == null
                                ? "Or type in the last row, or paste from Excel."
                                : "Opens a form for a new one."),
                Widgets.explained(
                        Widgets.button("duplicate-rows", "Duplicate", actions::duplicateRows),
                        "Adds a copy of each selected row."),
                Widgets.explained(
                        Widgets.button("delete-rows", "Delete", actions::deleteRows), "Deletes the selected rows."));
        bar.getChildren().addAll(tools);
        bar.getChildren()
                .addAll(Widgets.spacer(), count, search, filter.node(), columnMenu.ownSwitch(), columnMenu.menu());
        prepareTools();
        tables = new HBox(16, Widgets.growing(new StackPane(table.view, editor.layer())));
        view = Widgets.page(title, purpose, bar, Widgets.growing(tables), refusal);
        showRefusal("");
        workspace.onOpen(this::reset);
    }

    /** It goes with own columns, whose values may be too many for the drop-down. */
    private void offerFilterByCell() {
        List<MenuItem> items = List.of(
                new SeparatorMenuItem(),
                Widgets.item("Show only rows with this value", () -> {
                    int column = table.selection().anchorColumn();
                    filter.keepOnly(
                            table.columns().get(column),
                            actions.textAt(table.selection().anchorRow(), column));
                }),
                Widgets.item("Show all rows", this::showAllRows));
        items.forEach(item -> item.visibleProperty().bind(columnMenu.ownSwitch().visibleProperty()));
        table.view.getContextMenu().getItems().addAll(items);
    }

    private void prepareTools() {
        search.setId("search");
        search.setPromptText("Search");
        search.setAccessibleText("Search the table");
        search.setPrefColumnCount(11);
        search.textProperty().addListener((property, old, text) -> arrange());
        search.setOnAction(event -> table.view.requestFocus());
    }

    /** Puts commands at the top of the Columns menu. They are asked for each time that it opens. */
    @API(status = API.Status.INTERNAL)
    public void offerInColumnMenu(Supplier<List<MenuItem>> commands) {
        columnMenu.offer(commands);
    }

    /** Adds commands to the table's menu. They are asked for each time that it opens. */
    @API(status = API.Status.INTERNAL)
    public void offerInRowMenu(Supplier<List<MenuItem>> commands) {
        ContextMenu menu = table.view.getContextMenu();
        List<MenuItem> usual = List.copyOf(menu.getItems());
        menu.setOnShowing(event -> menu.getItems()
                .setAll(Stream.of(usual, List.<MenuItem>of(new SeparatorMenuItem()), commands.get())
                        .flatMap(List::stream)
                        .toList()));
    }

    /** Puts a second table at the right of this one. */
    @API(status = API.Status.INTERNAL)
    public void putBeside(Node other) {
        tables.getChildren().add(other);
    }

    /** In view order. */
    @API(status = API.Status.INTERNAL)
    public Set<Integer> selectedRows() {
        return actions.selectedRows();
    }

    private void showAllRows() {
        search.clear();
        filter.clear();
    }

    private void reset() {
        mustArrange = true;
        columnMenu.reset();
        showAllRows();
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
        boolean fresh = mustArrange;
        mustArrange = true;
        table.show(workspace.state(), columnMenu.pick(all));
        mustArrange = false;
        filter.dropIfNotAmong(all);
        if (fresh || !order.append(RowOrder.parents(model, portfolio))) {
            arrange();
        } else {
            showRows();
        }
        if (fresh) {
            table.select(Selection.of(0, table.columns().get(0).writer() == null && model.form() == null ? 1 : 0));
            Platform.runLater(table.view::requestFocus);
        }
    }

    @Override
    public void leave() {
        workspace.flush();
        mustArrange = true;
        showRefusal("");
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
        Comparator<Integer> sorting = table.view.getSortOrder().stream()
                .filter(table.view.getColumns()::contains)
                .map(sorted -> RowOrder.by(
                        columns.get(table.view.getColumns().indexOf(sorted)),
                        portfolio,
                        rows,
                        sorted.getSortType() == TableColumn.SortType.ASCENDING))
                .reduce(Comparator::thenComparing)
                .orElse(null);
        order.arrange(RowOrder.parents(model, portfolio), filter.rows().and(found), sorting);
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
        int row = model.rowShowing(workspace.portfolio(), place.index());
        if (!order.rows().contains(row)) {
            showAllRows();
        }
        List<Column> matching = model.columns(workspace.portfolio()).stream()
                .filter(column -> column.field().equals(model.fieldShowing(place.field())))
                .toList();
        String title = matching.stream()
                .filter(column -> column.isUnknownIn(workspace.portfolio(), row))
                .findFirst()
                .or(() -> matching.stream().findFirst())
                .map(Column::title)
                .orElse("");
        goTo(order.rows().indexOf(row), title);
    }

    /** Brings the column with this field into view, in the row where the user is. */
    @API(status = API.Status.INTERNAL)
    public void revealColumn(String field) {
        revealColumn(field, table.selection().anchorRow());
    }

    /** Puts the cursor in a row that is shown, in the column with this field. */
    @API(status = API.Status.INTERNAL)
    public void revealCell(int row, String field) {
        revealColumn(field, order.rows().indexOf(row));
    }

    private void revealColumn(String field, int position) {
        model.columns(workspace.portfolio()).stream()
                .filter(column -> column.field().equals(field))
                .findFirst()
                .ifPresent(column -> goTo(position, column.title()));
    }

    private void goTo(int position, String title) {
        columnMenu.show(title);
        refresh();
        table.select(Selection.of(
                position, table.columns().stream().map(Column::title).toList().indexOf(title)));
        table.scrollTo(table.selection().top(), table.selection().left());
        table.view.requestFocus();
    }

    private void showRefusal(String reason) {
        refusal.setText(reason);
        Widgets.show(refusal, !reason.isEmpty());
    }
}
