package org.portfolioplanner.io.list.layout;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.io.list.text.Vocabulary;
import org.portfolioplanner.io.list.text.Years;
import org.portfolioplanner.io.sheet.GridCell;

/** Judges cells as titles: which are figures, which name years, and how much a row looks like a header. */
record TitleCells(Lines lines) {
    private static final int WIDEST_SCORED = 200;
    private static final int LONGEST_TITLE = 60;

    /** Twelve months and their total. */
    private static final int WIDEST_YEAR = 14;

    private static final List<String> TELLING =
            List.of("id", "name", "category", "npv", "cost", "risk", "benefit", "duration");
    private static final Pattern ZERO_DECIMALS = Pattern.compile("^(\\d{4})[.,]0+$");

    double score(int row) {
        return Arrays.stream(lines.filled(row))
                .limit(WIDEST_SCORED)
                .mapToDouble(column ->
                        isInYearRun(row, column) ? 2 : isFigure(row, column) ? -2 : isTelling(row, column) ? 3 : 1)
                .sum();
    }

    boolean isTelling(int row, int column) {
        String text = lines.cell(row, column).text();
        String normal = Vocabulary.normal(text);
        return text.length() <= LONGEST_TITLE
                && TELLING.stream()
                        .anyMatch(list -> Vocabulary.mentions(list, normal) && Vocabulary.score(list, text) > 45);
    }

    /** A number, unless it is a year among years. */
    boolean isFigure(int row, int column) {
        GridCell cell = lines.cell(row, column);
        return Lines.isFigure(cell) && !isInYearRun(row, column) && !(cell.isCode() && yearAt(row, column) != null);
    }

    boolean hasFigures(int row) {
        return Arrays.stream(lines.filled(row)).anyMatch(column -> isFigure(row, column));
    }

    long figures(int row) {
        return Arrays.stream(lines.filled(row))
                .filter(column -> isFigure(row, column))
                .count();
    }

    /** A lone 2027 may be an amount; beside 2028 it is a title. */
    boolean isInYearRun(int row, int column) {
        Integer year = yearAt(row, column);
        return year != null && (leadsTo(row, column, year, 1) || leadsTo(row, column, year, -1));
    }

    private boolean leadsTo(int row, int column, int year, int step) {
        for (int other = column + step; Math.abs(other - column) <= WIDEST_YEAR; other += step) {
            Integer found = yearAt(row, other);
            if (!lines.cell(row, other).isEmpty() && (found == null || found != year)) {
                return found != null && found == year + step;
            }
        }
        return false;
    }

    @Nullable
    Integer yearAt(int row, int column) {
        GridCell cell = lines.cell(row, column);
        // Most cells are amounts, and each test below is a regular expression.
        if (cell.isEmpty()
                || cell.text().length() > LONGEST_TITLE
                || (cell.number() != null && !cell.isCode() && cell.text().length() != 4)) {
            return null;
        }
        String text = title(row, column, cell);
        Integer year = Years.inTitle(text);
        return year != null ? year : Years.ordinalInTitle(text);
    }

    /** A year title may have been stored with decimals, or as a date. Dates in one year are its months. */
    String title(int row, int column, GridCell cell) {
        if (cell.kind() != GridCell.Kind.DATE || cell.text().length() < 7) {
            return ZERO_DECIMALS.matcher(cell.text()).replaceFirst("$1");
        }
        String year = cell.text().substring(0, 4);
        boolean isMonth = IntStream.of(column - 1, column + 1)
                .mapToObj(other -> lines.cell(row, other))
                .anyMatch(other ->
                        other.kind() == GridCell.Kind.DATE && other.text().startsWith(year) && !other.equals(cell));
        return isMonth ? cell.text().substring(0, 7) : year;
    }
}
