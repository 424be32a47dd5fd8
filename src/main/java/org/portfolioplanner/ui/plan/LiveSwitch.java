package org.portfolioplanner.ui.plan;

import atlantafx.base.controls.ToggleSwitch;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.apiguardian.api.API;
import org.portfolioplanner.ui.common.Widgets;

/** The switch for live what-if, beside what the last edit did to the plan. It is in view on every page. */
@API(status = API.Status.INTERNAL)
public final class LiveSwitch {
    private final HBox row;

    public LiveSwitch(RunController runs) {
        LiveController live = runs.live();
        ToggleSwitch toggle = Widgets.explained(
                new ToggleSwitch("Live what-if"),
                "Plans again by itself after every edit, or when you drag a budget line on the Plan page. One undo takes back both.");
        toggle.setId("live");
        toggle.setMinWidth(Region.USE_PREF_SIZE);
        toggle.selectedProperty().bindBidirectional(live.onProperty());
        // The library's switch heeds neither the keyboard nor a click on its words.
        toggle.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> {
            event.consume();
            toggle.fire();
        });
        toggle.setFocusTraversable(true);
        toggle.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.SPACE) {
                toggle.fire();
            }
        });
        Label news = Widgets.label("", "live-news");
        news.setId("live-news");
        news.setMinWidth(Region.USE_PREF_SIZE);
        news.textProperty().bind(live.newsProperty());
        news.visibleProperty().bind(live.newsProperty().isNotEmpty());
        row = Widgets.row(news, toggle);
    }

    public Node node() {
        return row;
    }
}
