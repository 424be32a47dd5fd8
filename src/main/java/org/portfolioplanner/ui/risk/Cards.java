package org.portfolioplanner.ui.risk;

import atlantafx.base.theme.Styles;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.portfolioplanner.ui.common.Widgets;

/** A row of headline figures. */
final class Cards {
    private final HBox row = new HBox(10);

    HBox node() {
        return row;
    }

    Cards clear() {
        row.getChildren().clear();
        return this;
    }

    Cards add(String id, String caption, String text) {
        Label figure = Widgets.label(text, "figure");
        figure.setId(id);
        Label title = Widgets.styled(Widgets.caption(caption, figure), "text-muted", Styles.TEXT_SMALL);
        row.getChildren().add(Widgets.styled(new VBox(title, figure), "figure-card"));
        return this;
    }
}
