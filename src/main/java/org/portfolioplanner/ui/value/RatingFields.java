package org.portfolioplanner.ui.value;

import atlantafx.base.theme.Styles;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.model.Criterion;
import org.portfolioplanner.rules.Wording;
import org.portfolioplanner.scoring.ColumnProfile;
import org.portfolioplanner.ui.common.Widgets;

/** The fields that rate one criterion: the two ends of its scale, or points for each level. */
final class RatingFields {
    private final ScoreEdits edits;
    private final int index;
    private final Consumer<String> onRefused;
    private final NumberField worst;
    private final NumberField best;
    private final HBox scale;
    private final GridPane grid = new GridPane();
    private final Map<String, NumberField> levels = new LinkedHashMap<>();
    private final Map<String, Label> names = new HashMap<>();

    RatingFields(ScoreEdits edits, int index, Consumer<String> onRefused) {
        this.edits = edits;
        this.index = index;
        this.onRefused = onRefused;
        worst = new NumberField(
                "worst-" + index,
                "Worst",
                end -> setScale(end, edits.criterion(index).best()),
                onRefused);
        best = new NumberField(
                "best-" + index, "Best", end -> setScale(edits.criterion(index).worst(), end), onRefused);
        scale = Widgets.row(
                Widgets.caption("from worst", worst.node()),
                worst.node(),
                Widgets.caption("to best", best.node()),
                best.node(),
                Widgets.explained(
                        Widgets.button(
                                "swap-" + index,
                                "Swap",
                                () -> setScale(
                                        edits.criterion(index).best(),
                                        edits.criterion(index).worst()),
                                Styles.SMALL,
                                Styles.FLAT),
                        "Makes the worst end the best."));
        grid.setHgap(8);
        grid.setVgap(3);
    }

    private void setScale(BigDecimal from, BigDecimal to) {
        edits.rate(index, edits.criterion(index).withScale(from, to));
    }

    Node scale() {
        return scale;
    }

    Node levels() {
        return grid;
    }

    void show(Criterion criterion, ColumnProfile profile) {
        Widgets.show(scale, criterion.levels().isEmpty());
        Widgets.show(grid, !criterion.levels().isEmpty());
        worst.show(criterion.worst());
        best.show(criterion.best());
        List<String> all = Stream.concat(criterion.levels().keySet().stream(), profile.unratedLevels().stream())
                .toList();
        // Fields are kept where they can be, since one of them may have the focus.
        if (!levels.keySet().equals(Set.copyOf(all))) {
            levels.clear();
            names.clear();
            grid.getChildren().clear();
            all.forEach(this::addLevel);
        }
        levels.forEach((level, field) -> {
            BigDecimal rating = criterion.levels().get(level);
            field.show(rating == null ? null : rating.movePointRight(2));
        });
        names.forEach((level, name) ->
                name.setText(level + " (" + Wording.count(profile.projectsAt(level), "project") + ")"));
    }

    private void addLevel(String level) {
        NumberField field = new NumberField(
                "level-" + index + "-" + Words.key(level),
                "Rating of " + level,
                points -> edits.rateLevel(index, level, points),
                onRefused);
        Label name = Widgets.label("");
        name.setMnemonicParsing(false);
        name.setLabelFor(field.node());
        grid.addRow(levels.size(), field.node(), name);
        levels.put(level, field);
        names.put(level, name);
    }

    void commit() {
        Stream.concat(Stream.of(worst, best), levels.values().stream()).toList().forEach(NumberField::commit);
    }
}
