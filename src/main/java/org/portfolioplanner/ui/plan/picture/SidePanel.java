package org.portfolioplanner.ui.plan.picture;

import atlantafx.base.theme.Styles;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.apiguardian.api.API;
import org.portfolioplanner.ui.common.Widgets;

/** The column beside the plan, for the chosen project or the search's chart. It takes no room when both are away. */
@API(status = API.Status.INTERNAL)
public final class SidePanel {
    private static final double WIDTH = 340;

    private SidePanel() {}

    public static Region of(Region details, Region chart) {
        StackPane column = new StackPane(details, chart);
        column.setMinSize(WIDTH, 0);
        column.setPrefSize(WIDTH, 0);
        column.visibleProperty().bind(details.visibleProperty().or(chart.visibleProperty()));
        column.managedProperty().bind(column.visibleProperty());
        return column;
    }

    public static HBox heading(Label title, String closeId, String closeHelp, Runnable close) {
        Button button = Widgets.explained(
                Widgets.button(closeId, "✕", close, Styles.SMALL, Styles.FLAT, "close-button"),
                closeHelp + " (Escape).");
        button.setAccessibleText(closeHelp);
        return Widgets.row(title, Widgets.spacer(), button);
    }
}
