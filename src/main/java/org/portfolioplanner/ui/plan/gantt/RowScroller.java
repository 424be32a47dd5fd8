package org.portfolioplanner.ui.plan.gantt;

import javafx.geometry.Orientation;
import javafx.scene.control.ScrollBar;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Region;

/** Rows of one height in a view that may be too short for them: which are in it, where, and the scroll bar. */
final class RowScroller {
    private final ScrollBar bar = new ScrollBar();
    private double rowHeight = 1;
    private double height;
    private int count;

    RowScroller(Runnable scrolled) {
        bar.setOrientation(Orientation.VERTICAL);
        bar.setManaged(false);
        bar.valueProperty().addListener((property, old, value) -> scrolled.run());
    }

    ScrollBar bar() {
        return bar;
    }

    /** The rows fill the view from {@code top} down, as far as their least and greatest height allow. */
    void layOut(Region view, double top, int rows, double lowest, double tallest) {
        count = rows;
        height = Math.max(0, view.getHeight() - top);
        rowHeight = Math.floor(Math.max(lowest, Math.min(tallest, height / Math.max(1, count))));
        double hidden = Math.max(0, count * rowHeight - height);
        bar.resizeRelocate(view.getWidth() - TimeAxis.GUTTER + 2, top, TimeAxis.GUTTER - 2, height);
        bar.setVisible(hidden > 0);
        bar.setMax(hidden);
        bar.setVisibleAmount(hidden * height / (hidden + height + 1));
        bar.setUnitIncrement(rowHeight);
        bar.setBlockIncrement(height);
        scrollTo(bar.getValue());
    }

    double rowHeight() {
        return rowHeight;
    }

    double height() {
        return height;
    }

    /** The first row in view. */
    int first() {
        return rowAt(0);
    }

    /** After the last. */
    int end() {
        return Math.min(count, first() + (int) (height / rowHeight) + 2);
    }

    /** From the top of the rows' part of the view, as in {@link #top}. It may be past the last. */
    int rowAt(double y) {
        return (int) Math.floor((y + Math.rint(bar.getValue())) / rowHeight);
    }

    double top(int row) {
        return row * rowHeight - Math.rint(bar.getValue());
    }

    void scrollTo(double offset) {
        bar.setValue(Math.max(0, Math.min(bar.getMax(), offset)));
    }

    void scroll(ScrollEvent event) {
        scrollTo(bar.getValue() - event.getDeltaY());
    }

    void reveal(int row) {
        scrollTo(Math.min(row * rowHeight, Math.max(bar.getValue(), (row + 1) * rowHeight - height)));
    }
}
