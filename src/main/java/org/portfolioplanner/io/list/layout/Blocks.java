package org.portfolioplanner.io.list.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.io.list.text.Vocabulary;
import org.portfolioplanner.io.list.text.Years;
import org.portfolioplanner.io.sheet.GridCell;

/** Cuts a sheet into its blocks. One ends where another begins: below it at a new row of titles, or beside it after an empty column. */
@API(status = API.Status.INTERNAL)
public final class Blocks {
    private static final int ROWS_SAMPLED = 200;
    private static final int LONGEST_TITLE = 80;

    /** Each cut is searched again, so a sheet of scattered cells could take very long. */
    private static final int MOST_CUTS = 6;

    private Blocks() {}

    /** In reading order, and never empty. With a {@code headerRow}, nothing above it is looked at. */
    public static List<Block> in(Lines lines, @Nullable Integer headerRow) {
        return in(lines, headerRow, MOST_CUTS);
    }

    private static List<Block> in(Lines lines, @Nullable Integer headerRow, int cuts) {
        Header header = new Header(lines, headerRow);
        List<Block> blocks = new ArrayList<>();
        int gap = cuts > 0 ? gapBeside(lines, header) : -1;
        if (gap >= 0) {
            blocks.addAll(in(lines.columns(lines.firstColumn(), gap), headerRow, cuts - 1));
            blocks.addAll(in(lines.columns(gap + 1, lines.columnCount()), headerRow, cuts - 1));
            return blocks;
        }
        TitleCells titles = new TitleCells(lines);
        if (headerRow == null
                && cuts > 0
                && IntStream.range(lines.firstRow(), header.firstRow())
                                .filter(row -> titles.hasFigures(row))
                                .count()
                        > 1) {
            blocks.addAll(in(lines.rows(lines.firstRow(), header.firstRow()), null, cuts - 1));
        }
        for (int next = nextTitles(lines, header); next < lines.rowCount(); next = nextTitles(lines, header)) {
            Header below = new Header(lines.rows(header.lastRow() + 1, lines.rowCount()), next);
            blocks.add(Block.of(lines, header, Block.top(lines, below)));
            header = below;
        }
        blocks.add(Block.of(lines, header, lines.rowCount()));
        IntStream.range(1, blocks.size()).forEach(index -> resume(blocks, index));
        return blocks;
    }

    /** A list may go on, without titles, below a summary in its middle. Such rows have its shape, which the summary's own lack. */
    private static void resume(List<Block> blocks, int index) {
        Block list = blocks.get(index - 1);
        Block inset = blocks.get(index);
        Lines lines = inset.lines();
        List<Integer> sample = list.rows().stream()
                .filter(row -> lines.filled(row).length > 3)
                .limit(ROWS_SAMPLED)
                .toList();
        Map<List<Object>, Long> counts = sample.stream()
                .flatMap(row -> shape(lines, row).stream())
                .collect(Collectors.groupingBy(cell -> cell, Collectors.counting()));
        Set<List<Object>> usual = counts.keySet().stream()
                .filter(cell -> counts.getOrDefault(cell, 0L) >= 0.9 * sample.size())
                .collect(Collectors.toSet());
        if (usual.size() > 3 && !list.keys().equals(inset.keys())) {
            Map<Boolean, List<Integer>> fits = inset.rows().stream()
                    .collect(Collectors.partitioningBy(row -> shape(lines, row).containsAll(usual)));
            List<Integer> resumed = fits.getOrDefault(true, List.of());
            if (!resumed.isEmpty()
                    && inset.rows().stream()
                                    .filter(row -> row < resumed.get(0) && new TitleCells(lines).hasFigures(row))
                                    .count()
                            > 1) {
                int first = inset.rows().contains(resumed.get(0) - 1) && lines.filled(resumed.get(0) - 1).length == 1
                        ? resumed.get(0) - 1
                        : resumed.get(0);
                blocks.set(
                        index - 1,
                        list.withRows(Stream.concat(
                                        list.rows().stream(),
                                        inset.rows().stream().filter(row -> row >= first))
                                .toList()));
                blocks.set(
                        index,
                        inset.withRows(
                                inset.rows().stream().filter(row -> row < first).toList()));
            }
        }
    }

    /** Each filled column, and whether it holds a figure. */
    private static Set<List<Object>> shape(Lines lines, int row) {
        return Arrays.stream(lines.filled(row))
                .mapToObj(column -> List.<Object>of(column, Lines.isFigure(lines.cell(row, column))))
                .collect(Collectors.toSet());
    }

    /** The row where the next block's titles are, or the end. */
    private static int nextTitles(Lines lines, Header header) {
        TitleCells titles = new TitleCells(lines);
        BitSet figures = new BitSet();

        int widest = 0;
        for (int row = header.lastRow() + 1; row < lines.rowCount(); row++) {
            int[] filled = lines.filled(row);
            if (filled.length > 1
                    && !figures.isEmpty()
                    && (repeats(lines, header, row)
                            || (!titles.hasFigures(row)
                                    && isBreak(lines, row - 1)
                                    && areTitles(titles, row, figures, widest)))) {
                return row;
            }
            for (int column : row < header.lastRow() + ROWS_SAMPLED || figures.isEmpty() ? filled : new int[0]) {
                if (Lines.isFigure(lines.cell(row, column))) {
                    figures.set(column);
                }
            }
            widest = Math.max(widest, filled.length);
        }
        return lines.rowCount();
    }

    private static boolean isBreak(Lines lines, int row) {
        int[] filled = lines.filled(row);
        return filled.length <= 1
                || Vocabulary.mentions(
                        "total", Vocabulary.normal(lines.cell(row, filled[0]).text()));
    }

    private static boolean repeats(Lines lines, Header header, int row) {
        int[] filled = lines.filled(row);
        long same = Arrays.stream(filled)
                .filter(column -> lines.cell(row, column)
                        .text()
                        .equals(lines.cell(header.firstRow(), column).text()))
                .count();
        return same > 1 && 2 * same > filled.length;
    }

    /** A project whose amounts are all "withheld" has no figures either, but it has no known titles, and the rows below it keep their shape. */
    private static boolean areTitles(TitleCells titles, int row, BitSet figuresAbove, int widthAbove) {
        Lines lines = titles.lines();
        int[] filled = lines.filled(row);
        if (!titles.hasFigures(row + 1) && !titles.hasFigures(row + 2)) {
            return false;
        }
        long known = Arrays.stream(filled)
                .filter(column -> titles.isTelling(row, column) || titles.isInYearRun(row, column))
                .count();
        boolean overFigures = Arrays.stream(filled)
                .anyMatch(column -> figuresAbove.get(column) || Lines.isFigure(lines.cell(row + 1, column)));
        boolean shapeChanges = IntStream.of(row + 1, row + 2)
                .allMatch(below -> titles.hasFigures(below)
                        && 3 * lines.filled(below).length <= 2 * widthAbove
                        && lines.filled(below).length <= filled.length);
        return overFigures
                && (shapeChanges || 4 * known >= Math.min(filled.length, 12))
                && Arrays.stream(filled)
                        .allMatch(column -> lines.cell(row, column).text().length() <= LONGEST_TITLE);
    }

    /** An empty column with something else than more of the same table beyond it; else -1. */
    private static int gapBeside(Lines lines, Header header) {
        int end = Math.min(lines.rowCount(), header.lastRow() + ROWS_SAMPLED);
        BitSet used = new BitSet();
        IntStream.range(header.firstRow(), end)
                .flatMap(row -> Arrays.stream(lines.filled(row)))
                .forEach(used::set);
        for (int gap = used.nextClearBit(Math.max(0, used.nextSetBit(0)));
                used.nextSetBit(gap) >= 0;
                gap = used.nextClearBit(used.nextSetBit(gap))) {
            Lines left = lines.rows(header.firstRow(), end).columns(lines.firstColumn(), gap);
            Lines right = lines.rows(header.firstRow(), end)
                    .columns(used.nextSetBit(gap), used.nextClearBit(used.nextSetBit(gap)));
            if (standApart(left, right, header.lastRow())) {
                return gap;
            }
        }
        return -1;
    }

    private static boolean standApart(Lines left, Lines right, int titleRow) {
        BitSet leftRows = filledRows(left, titleRow);
        BitSet rightRows = filledRows(right, titleRow);
        boolean hasLabels = rightRows.stream()
                                .filter(row ->
                                        right.cell(row, right.firstColumn()).kind() == GridCell.Kind.TEXT
                                                && !Lines.isNumber(right.cell(row, right.firstColumn()))
                                                && Arrays.stream(right.filled(row))
                                                        .anyMatch(column -> Lines.isNumber(right.cell(row, column))))
                                .count()
                        * 2
                > rightRows.cardinality();
        boolean hasYears = rightRows.stream()
                        .allMatch(row -> Years.inTitle(
                                        right.cell(row, right.firstColumn()).text())
                                != null)
                && right.columnCount() - right.firstColumn() > 1;
        // Each side must be a table of its own, with labels and figures.
        if (!(hasLabels || hasYears)
                || leftRows.stream()
                        .noneMatch(row -> Arrays.stream(left.filled(row))
                                .skip(1)
                                .anyMatch(column -> Lines.isFigure(left.cell(row, column))))) {
            return false;
        }
        String label = right.cell(titleRow, right.firstColumn()).text();
        boolean titledAlike = Arrays.stream(left.filled(titleRow))
                .anyMatch(column -> left.cell(titleRow, column).text().equals(label));
        boolean untitled = right.filled(titleRow).length < right.columnCount() - right.firstColumn()
                && left.firstRow() == titleRow;
        boolean endsElsewhere = rightRows.length() > leftRows.length()
                || (rightRows.length() < leftRows.length()
                        && rightRows.cardinality() == rightRows.length() - rightRows.nextSetBit(0)
                        && rightRows.cardinality() < 0.8 * leftRows.cardinality());
        return titledAlike || untitled || endsElsewhere;
    }

    private static BitSet filledRows(Lines lines, int titleRow) {
        BitSet rows = new BitSet();
        IntStream.range(titleRow + 1, lines.rowCount())
                .filter(row -> lines.filled(row).length > 0)
                .forEach(rows::set);
        return rows;
    }
}
