package org.portfolioplanner.ui.importing;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.model.Criterion;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.rules.Wording;
import org.portfolioplanner.scoring.Proposals;
import org.portfolioplanner.scoring.RatingKind;
import org.portfolioplanner.ui.common.Widgets;

/** A tick for each column that a score could use. The likely ones come first, and ticked. */
final class ScoreColumns {
    private static final int ROWS_IN_VIEW = 8;

    private final VBox list = new VBox(6);
    private final ScrollPane view = new ScrollPane(list);
    private final Map<CheckBox, Criterion> ticks = new LinkedHashMap<>();
    private final Runnable onTicked;

    ScoreColumns(Runnable onTicked) {
        this.onTicked = onTicked;
        view.setFitToWidth(true);
        VBox.setMargin(view, new Insets(0, 0, 0, 24));
    }

    Node node() {
        return view;
    }

    /** Ticks stay as they are while the columns do. */
    void show(Portfolio portfolio) {
        List<Criterion> likely = Proposals.likely(portfolio);
        List<Criterion> offered = Stream.concat(likely.stream(), Proposals.candidates(portfolio).stream())
                // A score takes the place of any NPV that the list gave.
                .filter(criterion -> criterion.of() != Criterion.Source.NPV)
                .distinct()
                .toList();
        if (offered.equals(List.copyOf(ticks.values()))) {
            return;
        }
        ticks.clear();
        for (Criterion criterion : offered) {
            CheckBox tick =
                    Widgets.explained(new CheckBox(criterion.title() + ": " + gist(criterion)), gist(criterion));
            tick.setId("score-" + Words.key(criterion.title()));
            tick.setMnemonicParsing(false);
            tick.setMinWidth(0);
            tick.setSelected(likely.contains(criterion));
            tick.setOnAction(event -> onTicked.run());
            ticks.put(tick, criterion);
        }
        list.getChildren().setAll(ticks.keySet());
        view.setPrefHeight(25 * Math.min(ROWS_IN_VIEW, ticks.size()));
    }

    private static String gist(Criterion criterion) {
        return switch (RatingKind.of(criterion)) {
            case RANK -> "a rank, 1 is best";
            case SCALE -> criterion.best().compareTo(criterion.worst()) > 0 ? "more is better" : "less is better";
            case LEVELS ->
                Set.copyOf(criterion.levels().values()).size() == 1
                        ? Wording.count(criterion.levels().size(), "level") + " for you to rate"
                        : Wording.list(criterion.levels().entrySet().stream()
                                        .filter(level -> level.getValue()
                                                        .compareTo(Collections.max(criterion
                                                                .levels()
                                                                .values()))
                                                == 0)
                                        .map(Map.Entry::getKey)
                                        .toList())
                                + " first";
        };
    }

    boolean isEmpty() {
        return ticks.isEmpty();
    }

    List<Criterion> ticked() {
        return ticks.entrySet().stream()
                .filter(tick -> tick.getKey().isSelected())
                .map(Map.Entry::getValue)
                .toList();
    }
}
