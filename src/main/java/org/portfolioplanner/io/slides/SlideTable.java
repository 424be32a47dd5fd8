package org.portfolioplanner.io.slides;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.sl.usermodel.Insets2D;
import org.apache.poi.sl.usermodel.TableCell;
import org.apache.poi.sl.usermodel.TextParagraph;
import org.apache.poi.sl.usermodel.VerticalAlignment;
import org.apache.poi.xslf.usermodel.XSLFSlide;
import org.apache.poi.xslf.usermodel.XSLFTable;
import org.apache.poi.xslf.usermodel.XSLFTableCell;
import org.apache.poi.xslf.usermodel.XSLFTableRow;
import org.apache.poi.xslf.usermodel.XSLFTextRun;
import org.portfolioplanner.model.Option;
import org.portfolioplanner.model.Placement;
import org.portfolioplanner.rules.TimeWording;

/** A native table, filled row by row. Text too long for its cell is cut short, so that the table keeps its height. */
final class SlideTable {
    private static final double INSET = 5;

    private static final int RULE = 0xDDE2E8;

    private static final double YEAR_HEIGHT = 16;

    /** The year is empty, unless the column is a narrow one for a part of that year. */
    record Column(String title, double width, boolean isFigure, String year) {
        static Column text(String title, double width) {
            return new Column(title, width, false, "");
        }

        static Column figure(String title, double width) {
            return new Column(title, width, true, "");
        }

        static Column part(String year, String title, double width) {
            return new Column(title, width, true, year);
        }

        boolean isPart() {
            return !year.isEmpty();
        }
    }

    private final XSLFTable table;
    private final List<Column> columns;
    private final double size;
    private final double rowHeight;
    private final Rectangle2D.Double place;
    private XSLFTableRow row;
    private int next;
    private boolean bold = true;

    SlideTable(XSLFSlide slide, double left, double top, List<Column> columns, double size, double rowHeight) {
        this.columns = columns;
        this.size = size;
        this.rowHeight = rowHeight;
        table = slide.createTable();
        table.getCTTable().getTblPr().setFirstRow(true);
        place = new Rectangle2D.Double(
                left, top, columns.stream().mapToDouble(Column::width).sum(), 0);
        if (hasYears(columns)) {
            row = addRow(YEAR_HEIGHT);
            addYears();
        }
        row = addRow(Math.min(rowHeight, hasYears(columns) ? YEAR_HEIGHT : 2 * size));
        columns.forEach(column -> filled(column.title(), Deck.NAVY));
        IntStream.range(0, columns.size())
                .forEach(index -> table.setColumnWidth(index, columns.get(index).width()));
    }

    /** Of the text in a column for part of a year. */
    static double partSize(double width) {
        return width < 32 ? 9 : 11;
    }

    private static boolean hasYears(List<Column> columns) {
        return columns.stream().anyMatch(Column::isPart);
    }

    /** The height at which so many rows, and their titles, fit between the top of a slide and this bottom. */
    static double rowHeight(List<Column> columns, int rows, double bottom, double most) {
        return Math.min(most, (bottom - Deck.TOP - (hasYears(columns) ? YEAR_HEIGHT : 0)) / (rows + 1));
    }

    private void addYears() {
        IntStream.range(0, columns.size())
                .forEach(index -> filled(beginsYear(index) ? columns.get(index).year() : "", Deck.NAVY));
        for (int first = 0; first < columns.size(); first++) {
            if (beginsYear(first)) {
                table.mergeCells(
                        0,
                        0,
                        first,
                        first
                                + (int) columns.stream()
                                        .map(Column::year)
                                        .filter(columns.get(first).year()::equals)
                                        .count()
                                - 1);
            }
        }
    }

    private boolean beginsYear(int index) {
        return columns.get(index).isPart()
                && (index == 0
                        || !columns.get(index - 1)
                                .year()
                                .equals(columns.get(index).year()));
    }

    private XSLFTableRow addRow(double height) {
        next = 0;
        XSLFTableRow added = table.addRow();
        added.setHeight(height);
        place.height += height;
        table.setAnchor(place);
        return added;
    }

    SlideTable row() {
        row = addRow(rowHeight);
        bold = false;
        return this;
    }

    double bottom() {
        return place.getMaxY();
    }

    SlideTable totalRow() {
        row().bold = true;
        return this;
    }

    SlideTable cells(String... texts) {
        Stream.of(texts).forEach(text -> cell(text, Deck.INK));
        return this;
    }

    /** Its title, with its variant and share. Where they are too long together, it is the title that gives way. */
    SlideTable project(Option option) {
        String way = TimeWording.way(option.placement());
        if (way.isEmpty()) {
            return cells(option.project().title());
        }
        double room = roomIn(columns.get(next).width() - 2 * INSET);
        String variant = Deck.fit(option.placement().variant(), 0.4 * room, size);
        String tail = " (" + TimeWording.way(new Placement(option.placement().start(), variant, option.share())) + ")";
        return cells(Deck.fit(option.project().title(), room - Deck.width(tail + "…", size), size) + tail);
    }

    /** A Gantt bar, or a title. */
    SlideTable filled(String text, int colour) {
        cell(text, Deck.inkOn(colour)).setFillColor(new Color(colour));
        return this;
    }

    SlideTable alert(String text) {
        cell(text, Deck.ALERT);
        return this;
    }

    /** How much text fits in this row at that width. Wrapping wastes about a tenth of each line. */
    private double roomIn(double width) {
        double lines = Math.floor((row.getHeight() - 2) / (1.2 * size));
        return lines <= 1 ? width : 0.9 * lines * width;
    }

    private XSLFTableCell cell(String text, int colour) {
        Column column = columns.get(next);
        XSLFTableCell cell = next < row.getCells().size() ? row.getCells().get(next) : row.addCell();
        next++;
        boolean beginsYear = beginsYear(next - 1);

        // Text keeps its distance from a figure on its left.
        double indent =
                column.isFigure() ? 0 : next > 1 && columns.get(next - 2).isFigure() ? 4 * INSET : INSET;
        double room = roomIn(column.width() - indent - INSET);
        // A figure is never cut, and an empty cell needs a space or it takes the default size and grows.
        XSLFTextRun run = Deck.paragraph(
                cell,
                column.isFigure() ? text : Deck.fit(text, room, size),
                column.isPart() ? partSize(column.width()) : size,
                colour);
        if (text.isEmpty()) {
            run.setText(" ");
        }
        run.setBold(bold);
        run.getParagraph()
                .setTextAlign(
                        column.isPart()
                                ? TextParagraph.TextAlign.CENTER
                                : column.isFigure() ? TextParagraph.TextAlign.RIGHT : TextParagraph.TextAlign.LEFT);
        cell.setInsets(new Insets2D(1, indent, 1, column.isPart() ? 0 : INSET));
        cell.setVerticalAlignment(VerticalAlignment.MIDDLE);
        cell.setBorderColor(TableCell.BorderEdge.bottom, new Color(RULE));
        cell.setBorderWidth(TableCell.BorderEdge.bottom, 0.75);
        if (beginsYear) {
            cell.setBorderColor(TableCell.BorderEdge.left, new Color(RULE));
            cell.setBorderWidth(TableCell.BorderEdge.left, 0.75);
        }
        return cell;
    }
}
