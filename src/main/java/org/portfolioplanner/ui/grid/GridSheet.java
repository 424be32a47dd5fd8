package org.portfolioplanner.ui.grid;

import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.apiguardian.api.API;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.ui.common.Widgets;
import org.portfolioplanner.ui.workspace.Desk;
import org.portfolioplanner.ui.workspace.Workspace;

/** An editable table with no tools, for beside a page's own or in a dialog. */
@API(status = API.Status.INTERNAL)
public final class GridSheet {
    private final Workspace workspace;
    private final GridModel model;
    private final RowOrder order = new RowOrder();
    private final GridTable table;
    private final Label refusal = Widgets.paragraph("", "banner", "danger-banner");
    private final VBox view;

    public GridSheet(Desk desk, GridModel model, String id) {
        workspace = desk.workspace();
        this.model = model;
        table = new GridTable(model, order, workspace.portfolio());
        table.view.setId(id);
        CellEditor editor =
                new GridInput(desk, table, new GridActions(desk, model, table, order, refusal::setText)).editor();
        refusal.visibleProperty().bind(refusal.textProperty().isNotEmpty());
        refusal.managedProperty().bind(refusal.visibleProperty());
        view = new VBox(8, Widgets.growing(new StackPane(table.view, editor.layer())), refusal);
    }

    public Region node() {
        return view;
    }

    /** What takes the keyboard. */
    public Node table() {
        return table.view;
    }

    public void refresh() {
        Portfolio portfolio = workspace.portfolio();
        table.show(workspace.state(), model.columns(portfolio));
        table.view.getColumns().forEach(column -> column.setSortable(false));
        int[] parents = RowOrder.parents(model, portfolio);
        if (!order.append(parents)) {
            order.arrange(parents, row -> true, null);
        }
        table.showTotals();
        table.select(table.selection());
    }

    /** For beside a page's own table, whose selection is the one that the page's buttons act on. */
    public void hideSelectionWhenLeft() {
        table.showSelection(false);
        view.focusWithinProperty().addListener((property, old, focused) -> table.showSelection(focused));
    }

    public void select(int row, int column) {
        table.select(Selection.of(row, column));
    }
}
