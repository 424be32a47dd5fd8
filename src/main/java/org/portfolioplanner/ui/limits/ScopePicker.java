package org.portfolioplanner.ui.limits;

import static java.util.Objects.requireNonNullElse;

import atlantafx.base.theme.Styles;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.control.cell.CheckBoxListCell;
import javafx.scene.control.cell.TextFieldListCell;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.model.FieldValue;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Scope;
import org.portfolioplanner.rules.Wording;
import org.portfolioplanner.ui.common.Facet;
import org.portfolioplanner.ui.common.Figures;
import org.portfolioplanner.ui.common.Widgets;

/** Chooses a limit's projects as a spreadsheet's filter does: columns on the left, and the values to tick on the right. */
final class ScopePicker {
    private static final double ROW_HEIGHT = 26;
    private static final int ROWS_IN_VIEW = 6;

    private record Option(FieldValue value, String label, BooleanProperty ticked) {}

    private final Portfolio portfolio;
    private final Runnable changed;
    private final ListView<Facet> facets = new ListView<>();
    private final ListView<Option> values = new ListView<>();
    private final TextField search = new TextField();
    private final Button clear = Widgets.button("limit-any", "Untick all", this::untickAll, Styles.SMALL);
    private final Label count = Widgets.label("", "text-muted");
    private final Node view;
    private List<Option> options = List.of();
    private Scope scope;

    ScopePicker(Portfolio portfolio, Scope start, Runnable changed) {
        this.portfolio = portfolio;
        this.changed = changed;
        scope = start;
        prepare(facets, "limit-facets", "What to choose projects by");
        facets.setMinWidth(200);
        facets.setMaxWidth(200);
        facets.getItems().setAll(Facet.allOf(portfolio, start));
        facets.setCellFactory(list -> new TextFieldListCell<>(Widgets.names(this::labelOf)));
        facets.getSelectionModel().selectedItemProperty().addListener((property, old, facet) -> listOptions());
        prepare(values, "limit-values", "The values allowed. Space ticks one.");
        values.setCellFactory(list -> optionCell());
        values.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.SPACE) {
                toggle(values.getFocusModel().getFocusedItem());
                event.consume();
            }
        });
        search.setId("limit-search");
        search.setPromptText("Find a value");
        search.setAccessibleText("Find a value");
        search.getStyleClass().add(Styles.SMALL);
        search.textProperty().addListener((property, old, text) -> showOptions());
        view = new VBox(
                4, Widgets.row(count, Widgets.spacer(), search, clear), Widgets.row(facets, Widgets.growing(values)));
        show(facets.getItems().stream()
                .filter(facet -> facet.chosenIn(start) != null)
                .findFirst()
                .orElseGet(() -> LimitSeries.likeliest(portfolio, facets.getItems())));
    }

    private static void prepare(ListView<?> list, String id, String purpose) {
        list.setId(id);
        list.setAccessibleText(purpose);
        list.getStyleClass().add("picker");
        list.setFixedCellSize(ROW_HEIGHT);
        list.setMinHeight(ROWS_IN_VIEW * ROW_HEIGHT + 3);
        list.setPrefHeight(list.getMinHeight());
    }

    private ListCell<Option> optionCell() {
        ListCell<Option> cell = new CheckBoxListCell<>(Option::ticked, Widgets.names(Option::label));
        // The box takes its own clicks; this makes the rest of the row as good.
        cell.addEventHandler(MouseEvent.MOUSE_PRESSED, event -> toggle(cell.getItem()));
        return cell;
    }

    private static void toggle(@Nullable Option option) {
        if (option != null) {
            option.ticked().set(!option.ticked().get());
        }
    }

    Node node() {
        return view;
    }

    Scope scope() {
        return scope;
    }

    void show(Facet facet) {
        facets.getSelectionModel().select(facet);
        facets.scrollTo(Math.max(0, facets.getItems().indexOf(facet) - ROWS_IN_VIEW / 2));
    }

    private Facet facet() {
        return requireNonNullElse(facets.getSelectionModel().getSelectedItem(), Facet.CATEGORY);
    }

    private String labelOf(Facet facet) {
        List<FieldValue> chosen = facet.chosenIn(scope);
        return (chosen == null ? "" : "(" + Figures.count(chosen.size()) + ") ") + facet.title();
    }

    /** What is ticked comes first, even if no project has it any more. */
    private void listOptions() {
        Facet facet = facet();
        Set<FieldValue> chosen = new LinkedHashSet<>(requireNonNullElse(facet.chosenIn(scope), List.of()));
        Map<FieldValue, List<Project>> groups = facet.groups(
                portfolio.projects().stream().flatMap(Project::inEachWay).toList());
        options = Stream.concat(chosen.stream(), groups.keySet().stream())
                .distinct()
                .map(value -> new Option(
                        value,
                        labelOf(facet, value, groups.getOrDefault(value, List.of())),
                        new SimpleBooleanProperty(chosen.contains(value))))
                .toList();
        options.forEach(option -> option.ticked().addListener((property, old, ticked) -> takeTicks()));
        search.clear();
        showOptions();
        describe();
    }

    private static String labelOf(Facet facet, FieldValue value, List<Project> projects) {
        return facet.equals(Facet.PROJECT) && !projects.isEmpty()
                ? projects.get(0).label()
                : (value.text().isEmpty() ? "(blank)" : Words.tidy(Figures.of(value))) + "  \u00b7  "
                        + Wording.count(
                                projects.stream().map(Project::id).distinct().count(), "project");
    }

    private void showOptions() {
        String sought = search.getText().strip().toLowerCase(Locale.ROOT);
        values.getItems()
                .setAll(options.stream()
                        .filter(option ->
                                option.label().toLowerCase(Locale.ROOT).contains(sought))
                        .toList());
        values.scrollTo(0);
    }

    private void takeTicks() {
        List<FieldValue> ticked = options.stream()
                .filter(option -> option.ticked().get())
                .map(Option::value)
                .toList();
        choose(ticked.isEmpty() ? null : ticked);
    }

    private void untickAll() {
        choose(null);
        listOptions();
    }

    private void choose(@Nullable List<FieldValue> chosen) {
        scope = facet().choose(scope, chosen);
        facets.refresh();
        describe();
        changed.run();
    }

    private void describe() {
        clear.setDisable(facet().chosenIn(scope) == null);
        count.setText(
                scope.equals(Scope.ALL)
                        ? "All projects, unless you tick some values."
                        : Figures.count(matches(scope, portfolio)) + " of "
                                + Wording.count(portfolio.projects().size(), "project") + " match.");
    }

    /** How many projects it covers, in any of their ways. */
    static long matches(Scope scope, Portfolio portfolio) {
        Predicate<Project> matcher = scope.matcher();
        return portfolio.projects().stream()
                .filter(project -> matcher.test(project)
                        || (!project.ways().variants().isEmpty()
                                && project.inEachWay().anyMatch(matcher)))
                .count();
    }
}
