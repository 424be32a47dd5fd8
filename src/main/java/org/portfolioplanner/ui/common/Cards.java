package org.portfolioplanner.ui.common;

import atlantafx.base.theme.Styles;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.apiguardian.api.API;

/** A row of headline figures. */
@API(status = API.Status.INTERNAL)
public final class Cards {
    private final HBox row = new HBox(10);

    public HBox node() {
        return row;
    }

    public Cards clear() {
        row.getChildren().clear();
        return this;
    }

    public Cards add(String id, String caption, String text) {
        Label figure = Widgets.label(text, "figure");
        figure.setId(id);
        Label title = Widgets.styled(Widgets.caption(caption, figure), "text-muted", Styles.TEXT_SMALL);
        row.getChildren().add(Widgets.styled(new VBox(title, figure), "figure-card"));
        return this;
    }
}
