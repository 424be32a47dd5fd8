package org.portfolioplanner.ui.common;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Builds a read-only table from functions of its rows. */
public final class ResultTable<R> {
    private static final double ROW_HEIGHT = 28;

    private final TableView<R> table = new TableView<>();
    private final Map<String, TableColumn<R, ?>> columns = new HashMap<>();

    public ResultTable(String id, String whenEmpty) {
        table.setId(id);
        table.getStyleClass().addAll(Styles.DENSE, "results");
        table.setPlaceholder(Widgets.paragraph(whenEmpty, "text-muted"));
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_FLEX_LAST_COLUMN);
        table.setFixedCellSize(ROW_HEIGHT);
        Widgets.growing(table);
    }

    public ResultTable<R> text(String title, double width, Function<R, String> text) {
        add(title, width, text, Function.identity(), false).setComparator(String.CASE_INSENSITIVE_ORDER);
        return this;
    }

    /** Aligned right, and sorted by value. */
    public <V extends Comparable<V>> ResultTable<R> figure(
            String title, double width, Function<R, @Nullable V> value, Function<V, String> format) {
        add(title, width, value, format, true).setComparator(Comparator.nullsFirst(Comparator.<V>naturalOrder()));
        return this;
    }

    public ResultTable<R> money(String title, double width, Function<R, @Nullable BigDecimal> value) {
        return figure(title, width, value, Figures::rounded);
    }

    private <V> TableColumn<R, V> add(
            String title, double width, Function<R, @Nullable V> value, Function<V, String> format, boolean numeric) {
        TableColumn<R, V> column = new TableColumn<>(title);
        column.setPrefWidth(width);
        column.setMinWidth(Math.min(width + 30, Widgets.headerWidth(title)));
        column.setReorderable(false);
        if (numeric) {
            column.getStyleClass().add("numeric");
        }
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(value.apply(cell.getValue())));
        column.setCellFactory(ignored -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable V item, boolean empty) {
                super.updateItem(item, empty);
                String text = empty || item == null ? "" : format.apply(item);
                setText(text);
                setTooltip(text.length() * 7 > column.getWidth() ? Widgets.tooltip(text) : null);
            }
        });
        table.getColumns().add(column);
        columns.put(title, column);
        return column;
    }

    /** By the title that it was added with. */
    @API(status = API.Status.INTERNAL)
    public TableColumn<R, ?> column(String title) {
        return requireNonNull(columns.get(title), title);
    }

    public TableView<R> node() {
        return table;
    }

    /** Keeps the user's sorting and selection. */
    public void show(List<R> rows) {
        R selected = selected();
        table.getItems().setAll(rows);
        table.sort();
        if (selected != null && rows.contains(selected)) {
            table.getSelectionModel().select(selected);
        }
    }

    /** For a short table inside a scrolling page: as tall as its rows. */
    public void showWhole(List<R> rows) {
        show(rows);
        table.setMinHeight(ROW_HEIGHT * Math.max(2, rows.size()) + 40);
        table.setPrefHeight(table.getMinHeight());
        table.setMaxHeight(table.getMinHeight());
    }

    public @Nullable R selected() {
        return table.getSelectionModel().getSelectedItem();
    }

    public void onSelection(Runnable action) {
        table.getSelectionModel().selectedItemProperty().addListener((property, old, now) -> action.run());
    }
}
