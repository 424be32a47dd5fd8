package org.portfolioplanner.ui.grid;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.Skin;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.control.skin.TableColumnHeader;
import javafx.scene.control.skin.TableRowSkin;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.ui.common.Widgets;

/**
 * Keeps a table's first columns in place while it scrolls sideways. JavaFX drops the cells that have scrolled out, so each row
 * gets stand-ins for them, which ride on the scroll bar.
 */
final class FrozenColumns<R> {
    /** Frozen columns that took more of the table would leave no room to scroll in. */
    private static final double MOST_OF_THE_WIDTH = 0.6;

    private final TableView<R> table;
    private final DoubleProperty offset = new SimpleDoubleProperty();
    private int wanted;

    FrozenColumns(TableView<R> table) {
        this.table = table;
        table.setRowFactory(ignored -> new TableRow<>() {
            @Override
            protected Skin<?> createDefaultSkin() {
                return new RowSkin(this);
            }
        });
        table.skinProperty().addListener((property, old, skin) -> {
            ScrollBar bar = scrollBar();
            if (bar != null) {
                offset.bind(bar.valueProperty().map(value -> Math.ceil(value.doubleValue())));
            }
        });
        offset.addListener((property, old, now) -> placeHeaders());
    }

    void freeze(int count) {
        wanted = count;
        placeHeaders();
    }

    private int count() {
        return widthOf(wanted) <= MOST_OF_THE_WIDTH * table.getWidth()
                ? Math.min(wanted, table.getColumns().size())
                : 0;
    }

    private double widthOf(int columns) {
        return table.getColumns().stream()
                .limit(columns)
                .mapToDouble(column -> table.snapSizeX(column.getWidth()))
                .sum();
    }

    private @Nullable ScrollBar scrollBar() {
        return table.lookup(".virtual-flow") instanceof Parent flow
                ? flow.getChildrenUnmodifiable().stream()
                        .filter(child ->
                                child instanceof ScrollBar bar && bar.getOrientation() == Orientation.HORIZONTAL)
                        .map(ScrollBar.class::cast)
                        .findFirst()
                        .orElse(null)
                : null;
    }

    /** No further than needed to bring the column out from under the frozen ones. */
    void scrollTo(int column) {
        ScrollBar bar = scrollBar();
        if (bar != null && bar.isVisible() && column >= count()) {
            bar.setValue(Math.min(
                    bar.getMax(),
                    Math.min(
                            widthOf(column) - widthOf(count()),
                            Math.max(bar.getValue(), widthOf(column + 1) - bar.getWidth()))));
        }
    }

    private void placeHeaders() {
        int count = count();
        for (Node node : table.lookupAll(".column-header")) {
            if (node instanceof TableColumnHeader header && header.getTableColumn() != null) {
                boolean frozen = table.getColumns().subList(0, count).contains(header.getTableColumn());
                header.setTranslateX(frozen ? offset.get() : 0);
                header.setViewOrder(frozen ? -1 : 0);
            }
        }
    }

    private final class RowSkin extends TableRowSkin<R> {
        private final Region backing = Widgets.styled(new Region(), "frozen");
        private final Map<TableColumn<R, ?>, TableCell<R, ?>> standIns = new HashMap<>();

        RowSkin(TableRow<R> row) {
            super(row);
            backing.setViewOrder(-1);
            registerChangeListener(
                    row.indexProperty(), index -> standIns.values().forEach(cell -> cell.updateIndex(row.getIndex())));
            registerChangeListener(offset, now -> row.requestLayout());
        }

        @Override
        protected void layoutChildren(double x, double y, double width, double height) {
            super.layoutChildren(x, y, width, height);
            List<TableColumn<R, ?>> frozen = table.getColumns().subList(0, offset.get() > 0 ? count() : 0);
            standIns.forEach((column, cell) -> cell.setVisible(frozen.contains(column)));
            backing.setVisible(!frozen.isEmpty());
            double left = x + offset.get();
            if (!frozen.isEmpty()) {
                place(backing, left, widthOf(frozen.size()), y, height);
            }
            for (TableColumn<R, ?> column : frozen) {
                TableCell<R, ?> cell = standIns.computeIfAbsent(column, this::createCell);
                cell.updateIndex(getSkinnable().getIndex());
                cell.setViewOrder(-2);
                place(cell, left, snapSizeX(column.getWidth()), y, height);
                left += cell.getWidth();
            }
        }

        private void place(Region node, double left, double width, double top, double height) {
            if (node.getParent() == null) {
                getChildren().add(node);
                node.applyCss();
            }
            node.resizeRelocate(left, top, width, height);
        }
    }
}
