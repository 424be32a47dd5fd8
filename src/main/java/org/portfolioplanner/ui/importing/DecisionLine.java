package org.portfolioplanner.ui.importing;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.io.list.Choices;
import org.portfolioplanner.io.list.Flag;
import org.portfolioplanner.io.list.Mapping;
import org.portfolioplanner.io.list.Role;
import org.portfolioplanner.io.list.choice.Guess;
import org.portfolioplanner.io.list.choice.Shortlist;
import org.portfolioplanner.io.list.choice.Topic;
import org.portfolioplanner.io.list.layout.Column;
import org.portfolioplanner.io.list.layout.Sheets;
import org.portfolioplanner.io.list.reading.ListReader.Alternative;
import org.portfolioplanner.io.list.reading.ListReading;
import org.portfolioplanner.io.list.reading.ReadingWording;
import org.portfolioplanner.io.list.text.TextDecoder;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.rules.Wording;
import org.portfolioplanner.ui.common.Figures;
import org.portfolioplanner.ui.common.Widgets;

/** One decision as a plain sentence, which drops down to its other candidates. */
final class DecisionLine {
    private static final int MOST_COLUMNS = 60;
    private static final int LONGEST_ITEM = 110;

    private final Topic topic;
    private final WizardController controller;
    private final MenuButton line = Widgets.styled(new MenuButton(), "decision");

    DecisionLine(Topic topic, WizardController controller) {
        this.topic = topic;
        this.controller = controller;
        line.setId("decision-" + Words.key(topic.name()));
        line.setMnemonicParsing(false);
        line.setMinWidth(0);
        line.setMaxWidth(Double.MAX_VALUE);
    }

    MenuButton node() {
        return line;
    }

    void show(ListReading reading) {
        line.setText(sentence(reading));
        Widgets.explained(line, ReadingWording.question(topic, reading) + " " + line.getText());
        List<Alternative> alternatives = controller.alternatives.get(topic);
        List<MenuItem> items = new ArrayList<>();
        for (Alternative each : requireNonNullElse(alternatives, List.<Alternative>of())) {
            String label = each.label().length() > LONGEST_ITEM
                    ? each.label().substring(0, LONGEST_ITEM) + "..."
                    : each.label();
            items.add(Widgets.option(
                    label + (topic == Topic.PERIODS || topic == Topic.DATES ? "" : "  —  " + outcome(each.reading())),
                    each.chosen(),
                    () -> {
                        if (each.chosen()) {
                            controller.accept(topic);
                        } else {
                            controller.pick(topic, each.choices());
                        }
                    }));
        }
        if (alternatives == null) {
            items.add(new MenuItem("Trying the other readings..."));
            items.get(0).setDisable(true);
        }
        addOthers(reading, items);
        line.getItems().setAll(items);
    }

    private String sentence(ListReading reading) {
        String label = ReadingWording.label(topic, reading);
        String inside = Character.toLowerCase(label.charAt(0)) + label.substring(1);
        Mapping mapping = reading.guess().mapping();
        boolean isRead = reading.result() != null;
        return switch (topic) {
            case TABLE, GROUPING -> label;
            case ROWS -> "Taking " + inside;
            case NAME ->
                (isRead ? Wording.count(reading.projects().size(), "project") : "Projects")
                        + (mapping.has(Role.NAME) ? ", named in " + label : " with no names");
            case COST -> isRead ? "They cost " + cost(reading) + ": " + label : "Cost: " + label;
            case WHEN -> "The work falls " + inside;
            case START ->
                "The plan begins " + inside
                        + (reading.ended() == 0 ? "" : " (" + Figures.count(reading.ended()) + " ended)");
            case PERIODS -> "The plan is " + inside;
            case DATES -> "The dates are " + inside;
            case STATUS -> mapping.has(Role.STATUS) ? fates(reading) + ", by " + label : label;
            case VALUE -> "Value: " + label;
        };
    }

    private String outcome(ListReading reading) {
        return topic == Topic.STATUS || topic == Topic.START
                ? fates(reading)
                : Wording.count(reading.projects().size(), "project") + " costing " + cost(reading);
    }

    /** A small total is often in thousands already, where "10.9k" would mislead. */
    private static String cost(ListReading reading) {
        return reading.cost().abs().doubleValue() < 1e6
                ? Figures.rounded(reading.cost())
                : Figures.brief(reading.cost());
    }

    private static String fates(ListReading reading) {
        Map<Decision, Long> counts =
                reading.projects().stream().collect(Collectors.groupingBy(Project::decision, Collectors.counting()));
        return Wording.count(counts.getOrDefault(Decision.OPTIONAL, 0L), "candidate")
                + (counts.containsKey(Decision.INCLUDE)
                        ? ", " + Figures.count(counts.getOrDefault(Decision.INCLUDE, 0L)) + " under way"
                        : "")
                + (counts.containsKey(Decision.EXCLUDE)
                        ? ", " + Figures.count(counts.getOrDefault(Decision.EXCLUDE, 0L)) + " left out"
                        : "");
    }

    /** Whatever the evidence has passed over is still one pick away. */
    private void addOthers(ListReading reading, List<MenuItem> items) {
        Sheets sheets = controller.sheets();
        Guess guess = reading.guess();
        if (topic == Topic.TABLE && sheets.names().size() > 1) {
            items.add(menu(
                    "Another sheet",
                    sheets.names().stream()
                            .map(name ->
                                    Widgets.item(name, () -> controller.pick(topic, Choices.of(Flag.SHEET, name))))));
        }
        if (topic == Topic.TABLE && sheets.encoding() != null) {
            String present = requireNonNullElse(
                    guess.given().get(Flag.ENCODING),
                    requireNonNull(sheets.encoding()).name());
            items.add(menu(
                    "Encoding",
                    TextDecoder.COMMON.stream()
                            .map(each -> Widgets.option(
                                    each.label(),
                                    each.charset().name().equals(present),
                                    () -> controller.change(old -> old.with(
                                            Flag.ENCODING, each.charset().name()))))));
        }
        Flag flag = Map.of(
                        Topic.NAME,
                        Flag.NAME,
                        Topic.COST,
                        Flag.COSTS,
                        Topic.STATUS,
                        Flag.STATUS,
                        Topic.GROUPING,
                        Flag.MERGE_BY)
                .get(topic);
        if (flag != null) {
            items.add(menu(
                    topic == Topic.GROUPING ? "One project for each" : "Another column",
                    filled(guess)
                            .filter(column -> topic != Topic.COST || column.isNumeric())
                            .limit(MOST_COLUMNS)
                            .map(column -> Widgets.item(
                                    column.label(), () -> controller.pick(topic, guess.choice(flag, column))))));
        }
        Choices merged = guess.mapping().choices().only(Flag.MERGE_BY::equals);
        Shortlist shortlist = guess.shortlists().get(topic);
        if (topic == Topic.GROUPING
                && shortlist != null
                && shortlist.candidates().size() > 1) {
            items.add(menu(
                    "Ways to do one project, named in",
                    filled(guess)
                            .filter(column -> guess.mapping().roleOf(column.index()) == Role.IGNORED)
                            .limit(MOST_COLUMNS)
                            .map(column -> Widgets.item(
                                    column.label(),
                                    () -> controller.pick(topic, merged.with(guess.choice(Flag.VARIANTS, column)))))));
        }
    }

    private static Stream<Column> filled(Guess guess) {
        return guess.table.columns().stream().filter(column -> column.fill() > 0);
    }

    private static Menu menu(String title, Stream<MenuItem> items) {
        return new Menu(title, null, items.toArray(MenuItem[]::new));
    }
}
