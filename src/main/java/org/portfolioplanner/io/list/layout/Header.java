package org.portfolioplanner.io.list.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.io.list.text.Vocabulary;
import org.portfolioplanner.io.list.text.Years;
import org.portfolioplanner.io.sheet.GridCell;

/** The rows that hold a table's titles: below any headings, and perhaps several deep. */
final class Header {
    private static final int ROWS_SEARCHED = 40;
    private static final int DEEPEST = 4;

    private final Lines lines;
    private final TitleCells titles;
    private final Map<Integer, Set<String>> repeatedByRow = new HashMap<>();
    private int first;
    private int last;

    /** {@code given} is one of the header's rows, if that is known. */
    Header(Lines lines, @Nullable Integer given) {
        this.lines = lines;
        titles = new TitleCells(lines);
        first = given != null ? given : likeliestRow();
        last = first;
        while (last - first + 1 < DEEPEST && continuesAbove(first - 1)) {
            first--;
        }
        while (last - first + 1 < DEEPEST && continuesBelow(last + 1)) {
            last++;
        }
    }

    int firstRow() {
        return first;
    }

    int lastRow() {
        return last;
    }

    private int likeliestRow() {
        int best = lines.firstRow();
        double bestScore = Double.NEGATIVE_INFINITY;
        for (int row = lines.firstRow(), seen = 0; row < lines.rowCount() && seen < ROWS_SEARCHED; row++) {
            int filled = lines.filled(row).length;
            if (filled > 0) {
                // A later row must be clearly better: a project with no figures also looks like titles.
                double score = titles.score(row) - (filled == 1 ? 5 : 0);
                seen++;
                if (score > bestScore + 0.25 * Math.abs(bestScore) || seen == 1) {
                    best = row;
                    bestScore = score;
                }
            }
        }
        return best;
    }

    /** A further row of titles leaves the first column empty, and holds years or units where projects hold figures. */
    private boolean continuesBelow(int row) {
        int[] above = lines.filled(first);
        int[] filled = lines.filled(row);
        if (above.length == 0 || filled.length == 0) {
            return false;
        }
        long figures = Arrays.stream(filled)
                .filter(column -> titles.isFigure(row, column) && !isUnit(row, column))
                .count();
        boolean headsFigures =
                figures <= filled.length / 8 && Arrays.stream(filled).anyMatch(column -> headsFigures(row, column));
        if (filled[0] <= above[0]) {
            return headsFigures && (splitsYears(row - 1) || groups(row - 1, row));
        }
        return headsFigures
                || (filled.length > 1
                        && IntStream.range(0, filled.length)
                                .allMatch(index ->
                                        lines.cell(row, filled[index]).text().equals(String.valueOf(index + 1))));
    }

    private boolean isUnit(int row, int column) {
        return lines.cell(row, column).text().matches("\\p{Sc}? ?(1[ ,.]?|')?000 ?\\p{Sc}?")
                && Arrays.stream(lines.filled(row))
                        .anyMatch(other -> !Lines.isFigure(lines.cell(row, other)) && headsFigures(row, other));
    }

    private boolean headsFigures(int row, int column) {
        return IntStream.range(row + 1, Math.min(lines.rowCount(), row + ROWS_SEARCHED))
                .anyMatch(below -> Lines.isFigure(lines.cell(below, column)));
    }

    /** A row above belongs if it names a group of columns, or has titles where this row has gaps. */
    private boolean continuesAbove(int row) {
        int[] filled = lines.filled(row);
        if (filled.length == 0 || lines.cell(row, filled[0]).text().endsWith(":")) {
            return false;
        }
        return splitsYears(row)
                || (titles.figures(row) <= filled.length / 8
                        && (groups(row, first)
                                || Arrays.stream(filled)
                                        .anyMatch(column -> column > lines.firstColumn()
                                                && (titles.yearAt(first, column) != null
                                                        || titles.isInYearRun(row, column)
                                                        || (filled.length > 1
                                                                && lines.cell(first, column)
                                                                        .isEmpty()
                                                                && headsFigures(last, column))))));
    }

    /** Whether a year in this row stands over months or quarters. */
    private boolean splitsYears(int row) {
        return Arrays.stream(lines.filled(row))
                .anyMatch(column -> titles.yearAt(row, column) != null
                        && titles.yearAt(row + 1, column) == null
                        && Years.isPartOfYear(lines.cell(row + 1, column).text())
                        && headsFigures(row + 1, column));
    }

    /** Whether the upper row tells apart columns of figures that have one title in the lower. */
    private boolean groups(int upper, int lower) {
        long told = Arrays.stream(lines.filled(upper))
                .filter(column -> isRepeated(lower, column) && headsFigures(lower, column))
                .count();
        return told > 1
                && (lower <= last
                        || lines.cell(upper, lines.filled(lower)[0]).isEmpty()
                        || Arrays.stream(lines.filled(lower))
                                .limit(2)
                                .anyMatch(column -> titles.isTelling(lower, column)));
    }

    private boolean isRepeated(int row, int column) {
        return repeatedByRow
                .computeIfAbsent(row, this::repeatedIn)
                .contains(lines.cell(row, column).text());
    }

    private Set<String> repeatedIn(int row) {
        Set<String> seen = new HashSet<>();
        return Arrays.stream(lines.filled(row))
                .mapToObj(column -> lines.cell(row, column).text())
                .filter(text -> !seen.add(text))
                .collect(Collectors.toSet());
    }

    /** A column's titles from top to bottom. A group's title, often in a merged cell, is repeated over the columns that it spans. */
    List<String> parts(int column) {
        List<String> parts = new ArrayList<>();
        for (int row = first; row <= last; row++) {
            int source = column;
            while (row < last
                    && source > lines.firstColumn()
                    && lines.shown(row, source, true).isEmpty()
                    && spans(row, source)) {
                source--;
            }
            String text = Words.tidy(titles.title(row, source, lines.shown(row, source, row < last)));
            if (!text.isEmpty() && !parts.contains(text)) {
                parts.add(text);
            }
        }
        return parts;
    }

    private boolean spans(int row, int column) {
        GridCell below = lines.cell(row + 1, column);
        boolean isPart = titles.yearAt(row + 1, column) != null
                || below.text().matches("\\d{1,2}")
                || Years.isPartOfYear(below.text())
                || isRepeated(row + 1, column);
        boolean underYear = !below.isEmpty()
                && IntStream.range(Math.max(0, column - 3), column).anyMatch(left -> titles.yearAt(row, left) != null)
                && !Vocabulary.mentions("total", Vocabulary.normal(below.text()))
                && Vocabulary.score("npv", below.text()) == 0;
        return isPart || (underYear && !lines.cell(row + 1, column - 1).isEmpty());
    }
}
