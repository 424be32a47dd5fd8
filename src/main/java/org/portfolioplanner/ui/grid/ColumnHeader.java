package org.portfolioplanner.ui.grid;

import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.VBox;
import org.portfolioplanner.ui.common.Widgets;

/** The top of a grid's column: its title over its total. */
final class ColumnHeader {
    private final Label total = Widgets.label("", "column-total");
    private final VBox box;
    private final TableColumn<?, ?> owner;

    ColumnHeader(Column column, TableColumn<?, ?> owner) {
        this.owner = owner;
        box = new VBox(Widgets.label(column.title(), "column-title"), total);
        if (!column.help().isEmpty()) {
            Tooltip.install(box, Widgets.tooltip(column.help()));
        }
        // The text is hidden by the stylesheet, and kept for screen readers.
        owner.setText(column.title());
        owner.setGraphic(box);
    }

    Label total() {
        return total;
    }

    void alignRight(boolean right) {
        box.setAlignment(right ? Pos.TOP_RIGHT : Pos.TOP_LEFT);
        if (right != owner.getStyleClass().contains("numeric")) {
            if (right) {
                owner.getStyleClass().add("numeric");
            } else {
                owner.getStyleClass().remove("numeric");
            }
        }
    }
}
