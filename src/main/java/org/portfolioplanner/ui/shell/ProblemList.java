package org.portfolioplanner.ui.shell;

import atlantafx.base.theme.Styles;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.rules.Finding;
import org.portfolioplanner.rules.Place;
import org.portfolioplanner.rules.Wording;
import org.portfolioplanner.ui.common.Widgets;

/** The problems in the inputs, listed under the input pages. Choosing one jumps to its cell. */
final class ProblemList {
    private static final double ROW_HEIGHT = 24;
    private static final int MOST_ROWS_IN_VIEW = 3;

    private final ListView<Finding> list = new ListView<>();
    private final Label summary = Widgets.label("", Styles.TEXT_SMALL, "text-muted");
    private final VBox view = Widgets.styled(new VBox(2, summary, list), "problems");

    ProblemList(Consumer<Place> jump) {
        list.setId("problems");
        summary.setLabelFor(list);
        list.setFixedCellSize(ROW_HEIGHT);
        list.setCellFactory(ignored -> new ListCell<>() {
            @Override
            protected void updateItem(@Nullable Finding finding, boolean empty) {
                super.updateItem(finding, empty);
                setPrefWidth(0);
                setText(finding == null ? "" : (finding.blocksSolving() ? "" : "Warning: ") + finding.message());
                setTooltip(finding == null ? null : Widgets.tooltip(finding.message()));
                pseudoClassStateChanged(Styles.STATE_DANGER, finding != null && finding.blocksSolving());
            }
        });
        Runnable follow = () -> Optional.ofNullable(list.getSelectionModel().getSelectedItem())
                .ifPresent(finding -> jump.accept(finding.place()));
        list.setOnMouseClicked(event -> follow.run());
        list.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                follow.run();
            }
        });
        Widgets.show(view, false);
    }

    Node node() {
        return view;
    }

    void show(List<Finding> findings, boolean canRun) {
        List<Finding> sorted = findings.stream()
                .sorted(Comparator.comparing(Finding::severity))
                .toList();
        if (!sorted.equals(list.getItems())) {
            list.getItems().setAll(sorted);
        }
        long blocking = findings.stream().filter(Finding::blocksSolving).count();
        summary.setText((blocking > 0
                        ? Wording.count(blocking, "problem")
                                + (canRun
                                        ? " to fix, or Optimise can leave those projects out"
                                        : " to fix before optimising")
                        : Wording.count(findings.size(), "warning"))
                + ". Click one to go to it.");
        list.setPrefHeight(Math.min(MOST_ROWS_IN_VIEW, findings.size()) * ROW_HEIGHT + 3);
        Widgets.show(view, !findings.isEmpty());
    }
}
