package org.portfolioplanner.ui.plan.gantt;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.portfolioplanner.rules.ResourceLoad;
import org.portfolioplanner.ui.common.Widgets;

/** The line above the heat map. It counts the overloads, and folds or enlarges the map. */
final class HeatMapTitle {
    static final double HEIGHT = 21;

    /** With more resources, only some are in view until the map is enlarged. */
    static final int USUAL_ROWS = 7;

    enum Size {
        FOLDED,
        USUAL,
        WHOLE
    }

    private final Runnable resized;
    private final Button fold =
            Widgets.button("heat-map-fold", "", () -> toggle(Size.FOLDED), Styles.FLAT, "heat-map-title");
    private final Button enlarge = Widgets.button(
            "heat-map-enlarge", "", () -> toggle(Size.WHOLE), Styles.FLAT, Styles.ACCENT, "heat-map-title");
    private final HBox row = Widgets.row(fold, enlarge);
    private Size size = Size.USUAL;
    private List<ResourceLoad> loads = List.of();

    HeatMapTitle(Runnable resized) {
        this.resized = resized;
    }

    Region node() {
        return row;
    }

    Size size() {
        return size;
    }

    /** How many rows the map should show, of so many that it shares with the Gantt: a quarter of many, and under half of few. */
    int rowsOf(int shared) {
        return switch (size) {
            case FOLDED -> 0;
            case USUAL ->
                Math.min(loads.size(), Math.max(2, Math.min(shared / 2 - 2, Math.max(USUAL_ROWS, shared / 4))));
            case WHOLE -> loads.size();
        };
    }

    void show(List<ResourceLoad> shown) {
        loads = shown;
        long over = loads.stream().filter(ResourceLoad::isEverOver).count();
        fold.setText(
                (size == Size.FOLDED ? "▸" : "▾") + " Resources" + (over == 0 ? "" : ": " + over + " over capacity"));
        fold.pseudoClassStateChanged(Styles.STATE_DANGER, over > 0);
        enlarge.setText(size == Size.WHOLE ? "Show fewer" : "Show all " + loads.size());
        Widgets.show(enlarge, size != Size.FOLDED && loads.size() > USUAL_ROWS);
    }

    void resize(Size wanted) {
        size = wanted;
        show(loads);
        resized.run();
    }

    private void toggle(Size wanted) {
        resize(size == wanted ? Size.USUAL : wanted);
    }
}
