package org.portfolioplanner.ui.plan.listing;

import atlantafx.base.theme.Styles;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.apiguardian.api.API;
import org.portfolioplanner.appraisal.CashFlow;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.ui.common.Widgets;

/** The buttons that choose the picture of the plan. */
@API(status = API.Status.INTERNAL)
public final class ViewSwitch {
    public enum View {
        TIMELINE("Timeline"),
        BUBBLES("Bubbles"),
        CASH_FLOW("Cash flow");

        private final String title;

        View(String title) {
            this.title = title;
        }
    }

    private final Map<View, ToggleButton> buttons = new EnumMap<>(View.class);
    private final HBox row = Widgets.row();
    private View chosen = View.TIMELINE;

    ViewSwitch(Runnable changed) {
        row.setSpacing(0);
        for (View view : View.values()) {
            ToggleButton button = new ToggleButton(view.title);
            button.setId("show-" + view.title.toLowerCase(Locale.ROOT).replace(' ', '-'));
            button.setMinWidth(Region.USE_PREF_SIZE);
            button.setOnAction(event -> {
                chosen = view;
                changed.run();
            });
            buttons.put(view, Widgets.styled(button, Styles.SMALL));
            row.getChildren().add(button);
        }
    }

    Node node() {
        return row;
    }

    View chosen() {
        return chosen;
    }

    void reset() {
        chosen = View.TIMELINE;
    }

    /** There is a cash flow only where there are benefits. */
    void show(Portfolio portfolio) {
        View last = CashFlow.isKnownIn(portfolio) ? View.CASH_FLOW : View.BUBBLES;
        if (chosen.compareTo(last) > 0) {
            reset();
        }
        buttons.forEach((view, button) -> {
            String pill =
                    view == View.TIMELINE ? Styles.LEFT_PILL : view == last ? Styles.RIGHT_PILL : Styles.CENTER_PILL;
            if (!button.getStyleClass().contains(pill)) {
                Styles.addStyleClass(
                        button, pill, Styles.RIGHT_PILL.equals(pill) ? Styles.CENTER_PILL : Styles.RIGHT_PILL);
            }
            button.setSelected(view == chosen);
            Widgets.show(button, view.compareTo(last) <= 0);
        });
    }
}
