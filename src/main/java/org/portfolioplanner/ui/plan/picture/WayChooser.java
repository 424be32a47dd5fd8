package org.portfolioplanner.ui.plan.picture;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.math.BigDecimal;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Option;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Ways;
import org.portfolioplanner.ui.common.Figures;
import org.portfolioplanner.ui.common.Widgets;
import org.portfolioplanner.ui.plan.edit.PlanEdits;

/** Changing by hand the way and the share in which a selected project is done. */
final class WayChooser {
    private final ComboBox<String> variant =
            Widgets.choice("project-way", List.of(), name -> name.isEmpty() ? "As proposed" : name);
    private final ComboBox<BigDecimal> share =
            Widgets.choice("project-share", List.of(), part -> Figures.percent(part) + " funded");
    private final CheckBox fixed = Widgets.explained(
            new CheckBox("Always do it this way"),
            "Makes the way and the share a rule of the project, and leaves its start free. A pin keeps the start too.");
    private final VBox view = new VBox(5, Widgets.row(variant, share), fixed);
    private @Nullable Project shown;

    WayChooser(PlanEdits edits) {
        variant.setAccessibleText("Way of doing the project");
        share.setAccessibleText("Share of the project that is funded");
        share.setMinWidth(Region.USE_PREF_SIZE);
        fixed.setId("fix-way");
        fixed.setOnAction(event -> edits.fixWay(requireNonNull(shown), fixed.isSelected()));
        for (ComboBox<?> box : List.of(variant, share)) {
            Widgets.styled(box, Styles.SMALL).setOnAction(event -> {
                if (shown != null) {
                    edits.changeWay(shown, variant.getValue(), share.getValue());
                }
            });
        }
    }

    Node node() {
        return view;
    }

    /** Null for a project that is not selected. */
    void show(@Nullable Option option) {
        // Filling the boxes must not count as the user's choice.
        shown = null;
        Widgets.show(view, option != null && !option.project().ways().isOne());
        if (option != null && view.isVisible()) {
            Ways ways = option.project().ways();
            Ways free = ways.fixing(null, null);
            fill(variant, free.variantNames(), option.placement().variant());
            fill(share, free.shares(), option.share());
            fixed.setSelected(!ways.equals(free));
            shown = option.project();
        }
    }

    private static <T> void fill(ComboBox<T> box, List<T> values, T chosen) {
        if (!box.getItems().equals(values)) {
            box.getItems().setAll(values);
        }
        box.setValue(chosen);
        Widgets.show(box, values.size() > 1);
    }
}
