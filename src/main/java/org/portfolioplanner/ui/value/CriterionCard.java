package org.portfolioplanner.ui.value;

import atlantafx.base.theme.Styles;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.portfolioplanner.model.Criterion;
import org.portfolioplanner.model.Scoring;
import org.portfolioplanner.rules.Wording;
import org.portfolioplanner.scoring.Blanks;
import org.portfolioplanner.scoring.ColumnProfile;
import org.portfolioplanner.scoring.RatingKind;
import org.portfolioplanner.ui.common.Figures;
import org.portfolioplanner.ui.common.Widgets;

/** One criterion: its weight, how it is rated, and what keeps it from rating every project. */
final class CriterionCard {
    private static final double USUAL_TOP_WEIGHT = 10;

    private final ScoreEdits edits;
    private final int index;
    private final Label title = Widgets.label("", Styles.TEXT_BOLD);
    private final Slider slider = Widgets.styled(new Slider(0, USUAL_TOP_WEIGHT, 0), Styles.SMALL);
    private final NumberField weight;
    private final Label share = Widgets.label("", "text-muted");
    private final MenuButton kind = Widgets.styled(new MenuButton(), Styles.SMALL);
    private final Label levelsNote = Widgets.label("rated from 0 for the worst to 100 for the best");
    private final RatingFields ratings;
    private final VBox gaps = new VBox(4);
    private final VBox view;
    private boolean showing;

    /** {@code onTrial} gets the score as it would be while the slider is dragged. */
    CriterionCard(ScoreEdits edits, int index, Consumer<Scoring> onTrial, Consumer<String> onRefused) {
        this.edits = edits;
        this.index = index;
        weight = new NumberField("weight-" + index, "Weight", number -> edits.weigh(index, number), onRefused);
        ratings = new RatingFields(edits, index, onRefused);
        slider.setId("slider-" + index);
        slider.setMinWidth(130);
        slider.setBlockIncrement(0.5);
        slider.valueProperty().addListener((property, old, value) -> slide(onTrial));
        slider.valueChangingProperty().addListener((property, old, changing) -> slide(onTrial));
        kind.setId("kind-" + index);
        kind.setMinWidth(Region.USE_PREF_SIZE);
        title.setMnemonicParsing(false);
        share.setMinWidth(42);
        share.setAlignment(Pos.CENTER_RIGHT);
        Button remove =
                Widgets.button("remove-" + index, "Remove", () -> edits.remove(index), Styles.SMALL, Styles.FLAT);
        view = Widgets.styled(
                new VBox(
                        5,
                        Widgets.row(
                                title,
                                Widgets.spacer(),
                                Widgets.caption("Weight", weight.node()),
                                slider,
                                weight.node(),
                                share),
                        Widgets.row(kind, ratings.scale(), levelsNote, Widgets.spacer(), remove),
                        ratings.levels(),
                        gaps),
                "figure-card");
    }

    private void slide(Consumer<Scoring> onTrial) {
        if (showing) {
            return;
        }
        BigDecimal chosen = BigDecimal.valueOf(slider.getValue()).setScale(1, RoundingMode.HALF_EVEN);
        if (slider.isValueChanging()) {
            onTrial.accept(
                    edits.scoring().withCriterion(index, edits.criterion(index).withWeight(chosen)));
        } else {
            edits.weigh(index, chosen);
        }
    }

    Node node() {
        return view;
    }

    void show(Scoring scoring) {
        Criterion criterion = scoring.criteria().get(index);
        ColumnProfile profile = edits.profile(index);
        title.setText(criterion.title());
        slider.setAccessibleText("Weight of " + criterion.title());
        showing = true;
        slider.setMax(scoring.criteria().stream()
                .mapToDouble(each -> each.weight().doubleValue())
                .reduce(USUAL_TOP_WEIGHT, Math::max));
        // A live plan may arrive in the middle of a drag.
        if (!slider.isValueChanging()) {
            slider.setValue(criterion.weight().doubleValue());
        }
        showing = false;
        kind.setText(RatingKind.of(criterion).label());
        kind.getItems()
                .setAll(Stream.of(RatingKind.values())
                        .map(each -> {
                            MenuItem item = Widgets.item(
                                    each.label(),
                                    () -> edits.rate(index, edits.profile(index).proposal(each)));
                            item.setDisable(!profile.allows(each));
                            return item;
                        })
                        .toList());
        Widgets.show(levelsNote, !criterion.levels().isEmpty());
        ratings.show(criterion, profile);
        showGaps(criterion, profile);
    }

    void showWeight(Scoring scoring) {
        BigDecimal own = scoring.criteria().get(index).weight();
        BigDecimal all = scoring.criteria().stream().map(Criterion::weight).reduce(BigDecimal.ZERO, BigDecimal::add);
        weight.show(own);
        share.setText(all.signum() == 0 ? "" : Figures.percent(own.divide(all, 2, RoundingMode.HALF_EVEN)));
    }

    private void showGaps(Criterion criterion, ColumnProfile profile) {
        gaps.getChildren().clear();
        if (!profile.unratedLevels().isEmpty()) {
            addGap(
                    "No rating for " + Wording.count(profile.unratedLevels().size(), "level") + ".",
                    Widgets.button(
                            "rate-levels-" + index,
                            "Propose ratings",
                            () -> edits.rate(index, edits.profile(index).withAllLevelsRated()),
                            Styles.SMALL));
        }
        String blank = "Blank for " + Wording.count(profile.blanks(), "project") + ".";
        if (profile.blanks() > 0 && Blanks.canFill(criterion)) {
            addGap(
                    blank,
                    Widgets.button(
                            "fill-blanks-" + index,
                            "Enter \"" + Figures.of(Blanks.filler(criterion)) + "\", the worst",
                            () -> edits.fillBlanks(index),
                            Styles.SMALL));
        } else if (profile.blanks() > 0) {
            addGap(blank + " Fill it in on the Projects page.");
        }
        if (profile.texts() > 0 && criterion.levels().isEmpty()) {
            addGap("Not a number for " + Wording.count(profile.texts(), "project")
                    + ". Correct it on the Projects page, or rate by level.");
        }
        Widgets.show(gaps, !gaps.getChildren().isEmpty());
    }

    private void addGap(String text, Node... remedies) {
        HBox row = Widgets.styled(Widgets.row(Widgets.paragraph(text), Widgets.spacer()), "banner");
        row.getChildren().addAll(remedies);
        gaps.getChildren().add(row);
    }

    void commit() {
        weight.commit();
        ratings.commit();
    }

    void focus() {
        weight.node().requestFocus();
    }
}
