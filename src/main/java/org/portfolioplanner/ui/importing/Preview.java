package org.portfolioplanner.ui.importing;

import atlantafx.base.theme.Styles;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ObjIntConsumer;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.io.list.Imported;
import org.portfolioplanner.io.list.ListColumn;
import org.portfolioplanner.io.list.ListTable;
import org.portfolioplanner.io.list.Mapping;
import org.portfolioplanner.io.list.Role;
import org.portfolioplanner.ui.common.Figures;
import org.portfolioplanner.ui.common.Widgets;

/** The list as it was read, with a role above each column and a tick beside each row. */
final class Preview {
    private static final int MOST_COLUMNS = 120;
    private static final double COLUMN_WIDTH = 160;

    private final TableView<Integer> view = Widgets.growing(new TableView<>());
    private final Runnable onChange;
    private final List<Runnable> headerUpdates = new ArrayList<>();
    private @Nullable Imported imported;
    private boolean updating;

    Preview(Runnable onChange) {
        this.onChange = onChange;
        view.setId("preview");
        view.setAccessibleText("Preview of the list");
        view.getStyleClass().addAll(Styles.DENSE, Styles.BORDERED, "preview");
        view.setFixedCellSize(26);
        view.setPlaceholder(new Label("There are no rows below the titles."));
    }

    Node node() {
        return view;
    }

    /** Columns in use come first, so that they are in view however wide the list is. */
    void show(ListTable table, Mapping mapping) {
        headerUpdates.clear();
        view.getItems().clear();
        view.getColumns().setAll(List.of(tickColumn(table, mapping)));
        table.columns().stream()
                .sorted(Comparator.comparing(column -> mapping.roleOf(column.index()) == Role.IGNORED))
                .limit(MOST_COLUMNS)
                .forEach(column -> view.getColumns().add(dataColumn(table, mapping, column)));
        view.getItems().setAll(table.rows());
    }

    void refresh(@Nullable Imported result) {
        imported = result;
        updating = true;
        headerUpdates.forEach(Runnable::run);
        updating = false;
        view.refresh();
    }

    private boolean isLeftOut(int row) {
        return imported != null && imported.leftOut().containsKey(row);
    }

    private TableColumn<Integer, Integer> tickColumn(ListTable table, Mapping mapping) {
        TableColumn<Integer, Integer> column = column(124, (cell, row) -> {
            CheckBox tick = new CheckBox(table.rowName(row));
            tick.setId("take-" + (row + 1));
            tick.setSelected(!isLeftOut(row) && !Boolean.FALSE.equals(mapping.rowChoice(row)));
            tick.setOnAction(event -> {
                mapping.chooseRow(row, tick.isSelected());
                onChange.run();
            });
            cell.setGraphic(tick);
        });
        column.setText("Import");
        return column;
    }

    private TableColumn<Integer, Integer> dataColumn(ListTable table, Mapping mapping, ListColumn source) {
        int index = source.index();
        TableColumn<Integer, Integer> column = column(COLUMN_WIDTH, (cell, row) -> {
            String text = table.text(row, index);
            cell.setText(Words.tidy(text.substring(0, Math.min(text.length(), 120))));
            cell.setOpacity(isLeftOut(row) || mapping.roleOf(index) == Role.IGNORED ? 0.5 : 1);
            cell.setAlignment(mapping.roleOf(index).isAmount() ? Pos.CENTER_RIGHT : Pos.CENTER_LEFT);
            cell.pseudoClassStateChanged(
                    Styles.STATE_DANGER,
                    imported != null && imported.unreadable().contains(List.of(row, index)));
        });
        ComboBox<Role> role = Widgets.styled(
                Widgets.choice("role-" + source.key(), List.of(Role.values()), Role::label), Styles.SMALL);
        role.setAccessibleText("Role of " + source.label());
        role.setPrefWidth(COLUMN_WIDTH - 14);
        role.setOnAction(event -> {
            if (!updating) {
                mapping.assign(index, role.getValue());
                onChange.run();
            }
        });
        Label title =
                Widgets.explained(Widgets.label(source.key() + ": " + source.title(), "column-title"), source.label());
        title.setMnemonicParsing(false);
        // The year that tells columns apart is usually at the end.
        title.setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
        Label total = Widgets.label("", "column-total");
        VBox header = new VBox(2, title, role, total);
        header.setPrefWidth(COLUMN_WIDTH - 14);
        column.setGraphic(header);
        headerUpdates.add(() -> {
            BigDecimal sum = imported == null ? null : imported.totals().get(index);
            role.setValue(mapping.roleOf(index));
            total.setText(sum == null ? "" : "Σ " + Figures.rounded(sum));
        });
        return column;
    }

    private static TableColumn<Integer, Integer> column(
            double width, ObjIntConsumer<TableCell<Integer, Integer>> painter) {
        TableColumn<Integer, Integer> column = new TableColumn<>();
        column.setPrefWidth(width);
        column.setSortable(false);
        column.setReorderable(false);
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cell.getValue()));
        column.setCellFactory(ignored -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable Integer row, boolean empty) {
                super.updateItem(row, empty);
                setText(null);
                setGraphic(null);
                pseudoClassStateChanged(Styles.STATE_DANGER, false);
                if (!empty && row != null) {
                    painter.accept(this, row);
                }
            }
        });
        return column;
    }
}
