package org.portfolioplanner.ui.risk;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.HBox;
import org.portfolioplanner.model.Uncertainty;
import org.portfolioplanner.ui.common.Figures;
import org.portfolioplanner.ui.common.Widgets;
import org.portfolioplanner.ui.workspace.Workspace;

/** The two ways of planning for uncertainty: with a confidence, and for the mean outcome. */
final class Aims {
    private static final BigDecimal USUAL = new BigDecimal("0.8");
    private static final List<BigDecimal> LEVELS = Stream.of("0.5", "0.6", "0.7", "0.8", "0.9", "0.95")
            .map(BigDecimal::new)
            .toList();

    private final Workspace workspace;
    private final CheckBox confident = new CheckBox("Keep each budget with");
    private final ComboBox<BigDecimal> level = Widgets.choice("confidence", LEVELS, Figures::percent);
    private final CheckBox mean = new CheckBox("Maximise the mean outcome");
    private final HBox row = Widgets.row(confident, level, Widgets.caption("confidence", level), mean);
    private boolean showing;

    Aims(Workspace workspace) {
        this.workspace = workspace;
        confident.setId("use-confidence");
        mean.setId("expected-value");
        level.setValue(USUAL);
        HBox.setMargin(mean, new Insets(0, 0, 0, 24));
        Widgets.explained(
                confident,
                "Optimise then leaves enough room for each budget to hold with this chance, and favours projects whose costs are well known.");
        Widgets.explained(
                mean,
                "Optimise then values each project at its average over the ranges and its chance of success, not at its stated figures.");
        confident.setOnAction(event ->
                change("confidence", old -> old.withConfidence(confident.isSelected() ? level.getValue() : null)));
        level.setOnAction(event -> change("confidence", old -> old.withConfidence(level.getValue())));
        mean.setOnAction(event -> change("mean outcome", old -> old.withExpectedValue(mean.isSelected())));
    }

    private void change(String name, UnaryOperator<Uncertainty> change) {
        if (!showing) {
            workspace.edit(
                    name,
                    draft -> draft.settings()
                            .uncertainty(change.apply(draft.before().uncertainty())));
        }
    }

    HBox node() {
        return row;
    }

    void refresh() {
        Uncertainty uncertainty = workspace.portfolio().uncertainty();
        showing = true;
        confident.setSelected(uncertainty.confidence() != null);
        level.setValue(requireNonNullElse(uncertainty.confidence(), level.getValue()));
        mean.setSelected(uncertainty.expectedValue());
        showing = false;
    }
}
