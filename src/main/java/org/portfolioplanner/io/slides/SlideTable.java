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
import org.portfolioplanner.format.Palette;

/** A native table, filled row by row. Text too long for its cell is cut short, so that the table keeps its height. */
final class SlideTable {
    private static final double INSET = 5;
    private static final int WHITE = 0xFFFFFF;
    private static final int RULE = 0xDDE2E8;

    record Column(String title, double width, boolean isFigure) {
        static Column text(String title, double width) {
            return new Column(title, width, false);
        }

        static Column figure(String title, double width) {
            return new Column(title, width, true);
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
        row = addRow(Math.min(rowHeight, 2 * size));
        columns.forEach(column -> filled(column.title(), Deck.NAVY));
        IntStream.range(0, columns.size())
                .forEach(index -> table.setColumnWidth(index, columns.get(index).width()));
    }

    private XSLFTableRow addRow(double height) {
        XSLFTableRow added = table.addRow();
        added.setHeight(height);
        place.height += height;
        table.setAnchor(place);
        return added;
    }

    SlideTable row() {
        row = addRow(rowHeight);
        bold = false;
        next = 0;
        return this;
    }

    SlideTable totalRow() {
        row().bold = true;
        return this;
    }

    SlideTable cells(String... texts) {
        Stream.of(texts).forEach(text -> cell(text, Deck.INK));
        return this;
    }

    /** A Gantt bar, or a title. */
    SlideTable filled(String text, int colour) {
        cell(text, Palette.isDark(colour) ? WHITE : Deck.INK).setFillColor(new Color(colour));
        return this;
    }

    SlideTable alert(String text) {
        cell(text, Deck.ALERT);
        return this;
    }

    private XSLFTableCell cell(String text, int colour) {
        Column column = columns.get(next);
        XSLFTableCell cell = next < row.getCells().size() ? row.getCells().get(next) : row.addCell();
        next++;
        double lines = Math.max(1, Math.floor((row.getHeight() - 2) / (1.2 * size)));
        // Text keeps its distance from a figure on its left.
        double indent =
                column.isFigure() ? 0 : next > 1 && columns.get(next - 2).isFigure() ? 4 * INSET : INSET;
        double room = (column.width() - indent - INSET) * (lines == 1 ? 1 : 0.9 * lines);
        // A figure is never cut, and an empty cell needs a space or it takes the default size and grows.
        XSLFTextRun run = Deck.paragraph(cell, column.isFigure() ? text : Deck.fit(text, room, size), size, colour);
        if (text.isEmpty()) {
            run.setText(" ");
        }
        run.setBold(bold);
        run.getParagraph()
                .setTextAlign(column.isFigure() ? TextParagraph.TextAlign.RIGHT : TextParagraph.TextAlign.LEFT);
        cell.setInsets(new Insets2D(1, indent, 1, INSET));
        cell.setVerticalAlignment(VerticalAlignment.MIDDLE);
        cell.setBorderColor(TableCell.BorderEdge.bottom, new Color(RULE));
        cell.setBorderWidth(TableCell.BorderEdge.bottom, 0.75);
        return cell;
    }
}
