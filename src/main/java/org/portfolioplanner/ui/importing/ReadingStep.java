package org.portfolioplanner.ui.importing;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.collections.MapChangeListener;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextArea;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.io.file.FileProblemException;
import org.portfolioplanner.io.list.Imported;
import org.portfolioplanner.io.list.Role;
import org.portfolioplanner.io.list.choice.Shortlist;
import org.portfolioplanner.io.list.choice.Topic;
import org.portfolioplanner.io.list.reading.ListReading;
import org.portfolioplanner.io.list.reading.ReadingWording;
import org.portfolioplanner.io.list.status.Standing;
import org.portfolioplanner.io.list.status.Statuses;
import org.portfolioplanner.rules.Wording;
import org.portfolioplanner.ui.common.Figures;
import org.portfolioplanner.ui.common.Widgets;

/** The wizard's first step: the reading in a few lines, any questions, and the list itself. */
final class ReadingStep {
    private static final double MOST_HEIGHT_OF_LINES = 270;

    private final WizardController controller;
    private final boolean isUpdate;
    private final Map<Topic, DecisionLine> lines = new EnumMap<>(Topic.class);
    private final Label notice = Widgets.paragraph("");
    private final VBox questions = Widgets.styled(new VBox(4), "questions");
    private final GridPane decisions = new GridPane();
    private final FlowPane statuses = new FlowPane(6, 4);
    private final ReadingControls controls;
    private final Preview preview;
    private final ToggleButton details = Widgets.styled(new ToggleButton(), Styles.SMALL);
    private final Label firstWarning = Widgets.label("", "text-muted");
    private final TextArea notes = new TextArea();
    private final VBox view;

    ReadingStep(WizardController controller, boolean isUpdate) {
        this.controller = controller;
        this.isUpdate = isUpdate;
        Stream.of(Topic.values()).forEach(topic -> lines.put(topic, new DecisionLine(topic, controller)));
        controls = new ReadingControls(controller);
        preview = new Preview(controller);
        notice.setId("import-notice");
        questions.setId("import-questions");
        decisions.setHgap(8);
        decisions.setVgap(4);
        for (int column = 0; column < 2; column++) {
            ColumnConstraints half = new ColumnConstraints();
            half.setPercentWidth(50);
            decisions.getColumnConstraints().add(half);
        }
        VBox top = new VBox(6, notice, questions, decisions, statuses);
        ScrollPane scrolled = new ScrollPane(top);
        scrolled.setFitToWidth(true);
        scrolled.minHeightProperty().bind(Bindings.min(top.heightProperty().add(2), MOST_HEIGHT_OF_LINES));
        scrolled.maxHeightProperty().bind(scrolled.minHeightProperty());
        notes.setEditable(false);
        notes.setWrapText(true);
        notes.setAccessibleText("Notes on the import");
        notes.setMinHeight(110);
        notes.setMaxHeight(110);
        ToggleButton more = Widgets.styled(new ToggleButton("More"), Styles.SMALL);
        more.setId("more-reading");
        reveal(more, controls.node());
        reveal(details, notes);
        firstWarning.setMnemonicParsing(false);
        view = new VBox(
                8,
                scrolled,
                preview.node(),
                Widgets.row(details, firstWarning, Widgets.spacer(), more),
                controls.node(),
                notes);
        Stream.of(notice, questions, details).forEach(node -> Widgets.show(node, false));
        controller.shown.addListener((property, old, shown) -> show(requireNonNull(shown)));
        controller.alternatives.addListener((MapChangeListener<Topic, Object>) change -> {
            if (change.wasAdded()) {
                line(change.getKey())
                        .show(requireNonNull(controller.shown.get()).reading());
            }
        });
    }

    private static void reveal(ToggleButton button, Node hidden) {
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> Widgets.show(hidden, button.isSelected()));
        Widgets.show(hidden, false);
    }

    Node node() {
        return view;
    }

    private DecisionLine line(Topic topic) {
        return requireNonNull(lines.get(topic));
    }

    private void show(WizardController.Shown shown) {
        ListReading reading = shown.reading();
        questions.getChildren().clear();
        decisions.getChildren().clear();
        for (Topic topic : Topic.values()) {
            line(topic).show(reading);
            int place = decisions.getChildren().size();
            if (shown.doubts().contains(topic)) {
                questions.getChildren().add(question(topic, reading));
            } else if (isWorthALine(topic, reading)) {
                decisions.add(line(topic).node(), place % 2, place / 2);
            }
        }
        Widgets.show(questions, !shown.doubts().isEmpty());
        statuses.getChildren()
                .setAll(reading.statuses().stream().map(this::status).toList());
        Widgets.show(statuses, !reading.statuses().isEmpty());
        showNotes(shown);
        controls.show(reading.guess());
        preview.show(reading);
    }

    /** A decision that has no other candidate says nothing. */
    private boolean isWorthALine(Topic topic, ListReading reading) {
        Shortlist shortlist = reading.guess().shortlists().get(topic);
        return switch (topic) {
            case ROWS, WHEN, START, DATES ->
                shortlist != null && shortlist.candidates().size() > 1;
            case PERIODS -> shortlist != null && !isUpdate;
            case VALUE -> isUpdate;
            default -> true;
        };
    }

    private Node question(Topic topic, ListReading reading) {
        Label text = Widgets.paragraph(ReadingWording.question(topic, reading), Styles.TEXT_BOLD);
        text.setMnemonicParsing(false);
        text.setMinWidth(340);
        text.setPrefWidth(340);
        Button right = Widgets.button(
                "accept-" + Words.key(topic.name()), "That is right", () -> controller.accept(topic), Styles.SMALL);
        if (topic == Topic.STATUS) {
            text.setText("What do the marked statuses mean?");
        }
        return Widgets.row(text, Widgets.growing(line(topic).node()), right);
    }

    private Node status(Statuses.Status status) {
        String name = status.text().isEmpty() ? "No status" : status.text();
        MenuButton button = Widgets.styled(
                new MenuButton(
                        name + " (" + Figures.count(status.rows()) + "): " + ReadingWording.of(status.standing())),
                Styles.SMALL,
                "status");
        button.setId("status-" + Words.key(name));
        button.setMnemonicParsing(false);
        button.pseudoClassStateChanged(Styles.STATE_WARNING, !status.known());
        for (Standing standing : Standing.values()) {
            button.getItems()
                    .add(Widgets.option(
                            ReadingWording.of(standing),
                            standing == status.standing(),
                            () -> controller.setStanding(status.text(), standing)));
        }
        return button;
    }

    private void showNotes(WizardController.Shown shown) {
        String problem = "";
        try {
            Imported imported = shown.reading().imported();
            List<String> warnings = imported.warningGists();
            details.setText(warnings.isEmpty() ? "Details" : Wording.count(warnings.size(), "warning"));
            firstWarning.setText(warnings.isEmpty() ? "" : warnings.get(0));
            notes.setText(
                    Stream.concat(warnings.stream().map(warning -> "Warning: " + warning), imported.summary().stream())
                            .collect(Collectors.joining("\n")));
        } catch (FileProblemException refusal) {
            problem = shown.reading().guess().mapping().columns(Role::isCost).isEmpty()
                    ? "No column of costs was found. Choose it under \"Cost\", or choose another sheet."
                    : refusal.gist();
            firstWarning.setText("");
            notes.clear();
        }
        Widgets.show(details, problem.isEmpty());
        notice.setText((problem + " "
                        + (shown.isReplay() && shown.changes().isEmpty()
                                ? "Read as you chose last time."
                                : shown.changes()))
                .strip());
        notice.pseudoClassStateChanged(Styles.STATE_DANGER, !problem.isEmpty());
        Widgets.show(notice, !notice.getText().isEmpty());
    }
}
