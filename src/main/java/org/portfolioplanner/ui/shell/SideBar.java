package org.portfolioplanner.ui.shell;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.VBox;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.ui.common.Widgets;
import org.portfolioplanner.ui.workspace.PageId;

/** A button for each page, under its heading. The pages about algorithms are folded away, since a manager needs none. */
final class SideBar {
    private final Map<PageId, ToggleButton> buttons = new EnumMap<>(PageId.class);
    private final ToggleButton unfold = new ToggleButton();
    private final ScrollPane view;

    SideBar(Consumer<PageId> turnTo) {
        VBox bar = Widgets.styled(new VBox(), "side-bar");
        unfold.setId("unfold-algorithms");
        unfold.getStyleClass().setAll("side-heading");
        String title = PageId.TUNING.group().toUpperCase(Locale.ROOT);
        unfold.textProperty()
                .bind(Bindings.when(unfold.selectedProperty())
                        .then(title + " ▾")
                        .otherwise(title + " ▸"));
        String group = "";
        for (PageId id : PageId.values()) {
            if (!id.group().equals(group)) {
                group = id.group();
                bar.getChildren()
                        .add(folds(id) ? unfold : Widgets.label(group.toUpperCase(Locale.ROOT), "side-heading"));
            }
            ToggleButton button = new ToggleButton(id.title());
            button.getStyleClass().setAll("side-button");
            button.setId("page-" + Words.key(id.name()));
            button.setMaxWidth(Double.MAX_VALUE);
            button.setOnAction(event -> turnTo.accept(id));
            if (folds(id)) {
                button.visibleProperty().bind(unfold.selectedProperty());
                button.managedProperty().bind(unfold.selectedProperty());
            }
            buttons.put(id, button);
            bar.getChildren().add(button);
        }
        // For windows that are lower than usual.
        view = Widgets.scrolling(bar);
        view.setFitToHeight(true);
        view.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        view.setPrefWidth(164);
        view.setMinHeight(0);
    }

    private static boolean folds(PageId id) {
        return id.group().equals(PageId.TUNING.group());
    }

    Node node() {
        return view;
    }

    void mark(PageId current) {
        buttons.forEach((id, button) -> button.setSelected(id == current));
        unfold.setSelected(unfold.isSelected() || folds(current));
    }
}
