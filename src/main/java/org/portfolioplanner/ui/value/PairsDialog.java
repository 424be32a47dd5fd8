package org.portfolioplanner.ui.value;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Slider;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Criterion;
import org.portfolioplanner.model.Scoring;
import org.portfolioplanner.scoring.Pairwise;
import org.portfolioplanner.ui.common.Dialogs;
import org.portfolioplanner.ui.common.Widgets;

/** Asks which of each two criteria matters more, and shows the weights that follow. */
final class PairsDialog {
    private static final List<String> STRENGTHS = List.of(
            "a touch more",
            "a little more",
            "somewhat more",
            "clearly more",
            "much more",
            "very much more",
            "far more",
            "overwhelmingly more");

    private final List<Criterion> criteria;
    private final Pairwise pairwise;
    private final Label weights = Widgets.paragraph("", Styles.TEXT_BOLD);
    private final Label verdict = Widgets.paragraph("");

    PairsDialog(Scoring scoring) {
        criteria = scoring.criteria();
        pairwise = new Pairwise(scoring);
        verdict.setId("pairs-verdict");
    }

    /** Null if the user backs out. */
    @Nullable
    Scoring ask(Dialogs dialogs) {
        GridPane grid = new GridPane();
        grid.setHgap(10);
        grid.setVgap(12);
        pairwise.pairs().forEach(pair -> addRow(grid, pair));
        showResult();
        ScrollPane pairs = Widgets.scrolling(grid);
        pairs.setPrefHeight(Math.min(300, 32 * grid.getRowCount() + 8));
        VBox form = new VBox(
                10,
                Widgets.paragraph(
                        "Move each slider towards the criterion that matters more. Think of going from its worst to its best.",
                        "text-muted"),
                pairs,
                weights,
                verdict);
        form.setPrefSize(820, pairs.getPrefHeight() + 120);
        return dialogs.fillIn("Which matters more?", form, grid.getChildren().get(1), "Use these weights")
                ? pairwise.weighted()
                : null;
    }

    private void addRow(GridPane grid, Pairwise.Pair pair) {
        String first = criteria.get(pair.first()).title();
        String second = criteria.get(pair.second()).title();
        double times = pairwise.answerTo(pair);
        Slider slider = Widgets.styled(
                new Slider(1 - Pairwise.STRONGEST, Pairwise.STRONGEST - 1, times >= 1 ? 1 - times : 1 / times - 1),
                Styles.SMALL,
                "balance");
        slider.setId("pair-" + pair.first() + "-" + pair.second());
        slider.setAccessibleText(first + " against " + second);
        slider.setMinWidth(200);
        slider.setBlockIncrement(1);
        slider.setMajorTickUnit(1);
        slider.setMinorTickCount(0);
        slider.setSnapToTicks(true);
        Label words = Widgets.label("", "text-muted");
        words.setPrefWidth(330);
        Runnable read = () -> {
            int step = (int) Math.round(slider.getValue());
            int strength = Math.abs(step) + 1;
            pairwise.answer(pair, step < 0 ? strength : 1.0 / strength);
            words.setText(
                    step == 0
                            ? "Equally"
                            : (step < 0 ? first : second) + ", " + STRENGTHS.get(strength - 2) + " (" + strength
                                    + " to 1)");
        };
        read.run();
        slider.valueProperty().addListener((property, old, value) -> {
            read.run();
            showResult();
        });
        Label left = name(first);
        left.setAlignment(Pos.CENTER_RIGHT);
        grid.addRow(grid.getRowCount(), left, slider, name(second), words);
    }

    private static Label name(String title) {
        Label label = Widgets.label(title);
        label.setPrefWidth(130);
        return label;
    }

    private void showResult() {
        double[] shares = pairwise.shares();
        weights.setText(IntStream.range(0, shares.length)
                .mapToObj(index -> criteria.get(index).title() + " " + Math.round(100 * shares[index]) + "%")
                .collect(Collectors.joining(", ")));
        verdict.setText(pairwise.verdict());
        verdict.pseudoClassStateChanged(Styles.STATE_DANGER, !pairwise.isConsistent());
    }
}
