package org.portfolioplanner.ui.grid;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.ui.common.Widgets;
import org.portfolioplanner.ui.workspace.Workspace;

/** The drop-down that narrows a grid: to rows with problems, to one of the model's subsets, or to a value in a column. */
final class RowFilter {
    /** A column with more, or with long notes, is no classification, and is filtered from one of its cells instead. */
    private static final int MOST_VALUES_LISTED = 25;

    private static final int LONGEST_NAME = 48;

    /** Either a named subset, or a text in the column with this title. */
    private record Choice(String title, @Nullable String text) {
        String name() {
            String name = text == null ? title : title + ": " + (text.isEmpty() ? "(blank)" : Words.tidy(text));
            return name.length() > LONGEST_NAME ? name.substring(0, LONGEST_NAME) + "..." : name;
        }
    }

    private static final Choice ALL_ROWS = new Choice("All rows", null);
    private static final Choice WITH_PROBLEMS = new Choice("With problems", null);

    private final ComboBox<Choice> box = Widgets.choice("filter", List.of(ALL_ROWS), Choice::name);
    private final Workspace workspace;
    private final GridModel model;
    private final GridTable table;
    private boolean listing;

    RowFilter(Workspace workspace, GridModel model, GridTable table, Runnable changed) {
        this.workspace = workspace;
        this.model = model;
        this.table = table;
        box.setAccessibleText("Filter the table");
        box.setPrefWidth(150);
        box.valueProperty().addListener((property, old, choice) -> {
            if (!listing) {
                changed.run();
            }
        });
        box.setOnShowing(event -> list());
    }

    Node node() {
        return box;
    }

    void clear() {
        box.setValue(ALL_ROWS);
    }

    void keepOnly(Column column, String text) {
        Choice choice = new Choice(column.title(), text);
        if (!box.getItems().contains(choice)) {
            box.getItems().add(choice);
        }
        box.setValue(choice);
    }

    /** Lets go of a column that has been renamed or deleted. */
    void dropIfNotAmong(List<Column> columns) {
        Choice choice = chosen();
        if (choice.text() != null
                && columns.stream().noneMatch(column -> column.title().equals(choice.title()))) {
            clear();
        }
    }

    private Choice chosen() {
        return requireNonNullElse(box.getValue(), ALL_ROWS);
    }

    IntPredicate rows() {
        Choice choice = chosen();
        Portfolio portfolio = workspace.portfolio();
        if (choice.text() != null) {
            return model.columns(portfolio).stream()
                    .filter(column -> column.title().equals(choice.title()))
                    .findFirst()
                    .<IntPredicate>map(
                            column -> row -> column.plainText(portfolio, row).equals(choice.text()))
                    .orElse(row -> true);
        }
        return choice.equals(WITH_PROBLEMS)
                ? table.markedRows()::contains
                : model.filters(portfolio).getOrDefault(choice.title(), row -> true);
    }

    private void list() {
        Portfolio portfolio = workspace.portfolio();
        List<Choice> choices = new ArrayList<>(List.of(ALL_ROWS, WITH_PROBLEMS));
        model.filters(portfolio).keySet().forEach(name -> choices.add(new Choice(name, null)));
        table.columns().stream()
                .filter(column -> column.kind() == Column.Kind.OWN)
                .forEach(column -> choices.addAll(values(column, portfolio)));
        Choice chosen = chosen();
        if (chosen.text() != null && !choices.contains(chosen)) {
            choices.add(chosen);
        }
        if (!choices.equals(box.getItems())) {
            listing = true;
            box.getItems().setAll(choices);
            box.setValue(chosen);
            listing = false;
            if (!choices.contains(chosen)) {
                clear();
            }
        }
    }

    private List<Choice> values(Column column, Portfolio portfolio) {
        int rows = model.rowCount(portfolio);
        Map<String, Integer> firstRows = new HashMap<>();
        for (int row = 0; row < rows; row++) {
            String text = column.plainText(portfolio, row);
            firstRows.putIfAbsent(text, row);
            if (firstRows.size() > MOST_VALUES_LISTED || text.length() > LONGEST_NAME) {
                return List.of();
            }
        }
        List<Integer> samples = List.copyOf(firstRows.values());
        Column sampled = Column.of(
                "", "", column.kind(), 0, (inputs, index) -> column.reader().read(inputs, samples.get(index)), null);
        return IntStream.range(0, samples.size())
                .boxed()
                .sorted(RowOrder.by(sampled, portfolio, samples.size(), true))
                .map(index -> new Choice(column.title(), sampled.plainText(portfolio, index)))
                .toList();
    }
}
