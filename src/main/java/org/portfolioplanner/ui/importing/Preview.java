package org.portfolioplanner.ui.importing;

import atlantafx.base.theme.Styles;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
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
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.io.list.Flag;
import org.portfolioplanner.io.list.Imported;
import org.portfolioplanner.io.list.Mapping;
import org.portfolioplanner.io.list.Role;
import org.portfolioplanner.io.list.cost.CostColumns;
import org.portfolioplanner.io.list.layout.Column;
import org.portfolioplanner.io.list.layout.Table;
import org.portfolioplanner.io.list.reading.ListReading;
import org.portfolioplanner.ui.common.Figures;
import org.portfolioplanner.ui.common.Widgets;

/** The list as it was read, with a role above each column and a tick beside each row. */
final class Preview {
    private static final int MOST_COLUMNS = 120;
    private static final double COLUMN_WIDTH = 156;
    private static final double NAME_WIDTH = 260;

    private final TableView<Integer> view = Widgets.growing(new TableView<>());
    private final WizardController controller;
    private final List<Runnable> headerUpdates = new ArrayList<>();
    private @Nullable Table shown;
    private Mapping mapping = new Mapping();
    private @Nullable Imported imported;
    private boolean updating;

    Preview(WizardController controller) {
        this.controller = controller;
        view.setId("preview");
        view.setAccessibleText("Preview of the list");
        view.getStyleClass().addAll(Styles.DENSE, Styles.BORDERED, "preview");
        view.setFixedCellSize(26);
        view.setPlaceholder(new Label());
    }

    Node node() {
        return view;
    }

    void show(ListReading reading) {
        Table table = reading.guess().table;
        mapping = reading.guess().mapping();
        imported = reading.result();
        if (!table.equals(shown)) {
            shown = table;
            showColumns(table);
        }
        updating = true;
        headerUpdates.forEach(Runnable::run);
        updating = false;
        view.refresh();
    }

    /** Columns in use come first, so that they are in view however wide the list is. */
    private void showColumns(Table table) {
        headerUpdates.clear();
        view.getItems().clear();
        view.setPlaceholder(new Label("There are no rows below the titles."));
        view.getColumns().setAll(List.of(tickColumn(table)));
        table.columns().stream()
                .filter(column -> !column.title().isEmpty() || column.fill() > 0)
                .sorted(Comparator.comparing(
                        column -> Set.of(Role.IGNORED, Role.DROPPED).contains(mapping.roleOf(column.index()))))
                .limit(MOST_COLUMNS)
                .forEach(column -> view.getColumns().add(dataColumn(table, column)));
        view.getItems().setAll(table.rows());
    }

    private boolean isLeftOut(int row) {
        return imported != null && imported.leftOut().containsKey(row);
    }

    private TableColumn<Integer, Integer> tickColumn(Table table) {
        TableColumn<Integer, Integer> column = column(124, (cell, row) -> {
            CheckBox tick = new CheckBox(table.rowName(row));
            tick.setId("take-" + (row + 1));
            tick.setSelected(!isLeftOut(row) && !Boolean.FALSE.equals(mapping.rowChoice(row)));
            tick.setOnAction(event -> controller.chooseRow(row, tick.isSelected()));
            cell.setGraphic(tick);
        });
        column.setText("Import");
        return column;
    }

    private TableColumn<Integer, Integer> dataColumn(Table table, Column source) {
        int index = source.index();
        TableColumn<Integer, Integer> column =
                column(mapping.roleOf(index) == Role.NAME ? NAME_WIDTH : COLUMN_WIDTH, (cell, row) -> {
                    String text = table.text(row, index);
                    cell.setText(Words.tidy(text.substring(0, Math.min(text.length(), 120))));
                    cell.setOpacity(isLeftOut(row) || mapping.roleOf(index) == Role.DROPPED ? 0.45 : 1);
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
                controller.change(old -> old.with(
                        Flag.ROLE,
                        table.reference(source) + "=" + role.getValue().name().toLowerCase(Locale.ROOT)));
            }
        });
        Label title =
                Widgets.explained(Widgets.label(source.key() + ": " + source.title(), "column-title"), source.label());
        title.setMnemonicParsing(false);
        // The year that tells columns apart is usually at the end.
        title.setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
        Label total = Widgets.label("", "column-total");
        TextField years = Widgets.styled(new TextField(), Styles.SMALL, "column-years");
        years.setId("years-" + source.key());
        years.setAccessibleText("Years of " + source.label());
        years.setPromptText("Year");
        years.setPrefWidth(70);
        years.setMinWidth(Region.USE_PREF_SIZE);
        Typed.onCommit(
                Widgets.explained(
                        years,
                        "The year or years that this column covers: 2027, 2028-2031, or a project's own years such as 2-5."),
                text -> controller.change(old -> old.with(Flag.YEARS, table.reference(source) + "=" + text)));
        HBox foot = new HBox(4, years, total);
        foot.setAlignment(Pos.CENTER_LEFT);
        foot.setMinHeight(22);
        VBox header = new VBox(2, title, role, foot);
        header.setPrefWidth(COLUMN_WIDTH - 14);
        column.setGraphic(header);
        headerUpdates.add(() -> {
            BigDecimal sum = imported == null ? null : imported.totals().get(index);
            role.setValue(mapping.roleOf(index));
            years.setText(Objects.toString(CostColumns.periodOf(source, table, mapping), ""));
            Widgets.show(years, mapping.roleOf(index) == Role.YEARLY_COST);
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
