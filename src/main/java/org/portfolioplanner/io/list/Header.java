package org.portfolioplanner.io.list;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.io.sheet.GridCell;

/** The rows that hold a table's titles: below any headings, and perhaps several deep. */
final class Header {
    private static final int ROWS_SEARCHED = 40;
    private static final int DEEPEST = 4;
    private static final int WIDEST_SCORED = 200;
    private static final int LONGEST_TITLE = 60;
    private static final List<String> TELLING =
            List.of("id", "name", "category", "npv", "cost", "risk", "benefit", "duration");

    private static final Pattern ZERO_DECIMALS = Pattern.compile("^(\\d{4})[.,]0+$");

    private final Lines lines;
    private int first;
    private int last;

    /** {@code given} is one of the header's rows, if the user has said. */
    Header(Lines lines, @Nullable Integer given) {
        this.lines = lines;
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
        int best = 0;
        double bestScore = Double.NEGATIVE_INFINITY;
        for (int row = 0, seen = 0; row < lines.rowCount() && seen < ROWS_SEARCHED; row++) {
            int[] filled = lines.filled(row);
            if (filled.length > 0) {
                // A later row must be clearly better: a project with no figures also looks like titles.
                double score = score(row, filled) - (filled.length == 1 ? 5 : 0);
                seen++;
                if (score > bestScore + 0.25 * Math.abs(bestScore) || seen == 1) {
                    best = row;
                    bestScore = score;
                }
            }
        }
        return best;
    }

    private double score(int row, int[] filled) {
        double score = 0;
        for (int column : Arrays.copyOf(filled, Math.min(filled.length, WIDEST_SCORED))) {
            String text = lines.cell(row, column).text();
            boolean known = text.length() <= LONGEST_TITLE && isTelling(text);
            score += isInYearRun(row, column) ? 2 : isFigure(row, column) ? -2 : known ? 3 : 1;
        }
        return score;
    }

    private boolean isFigure(int row, int column) {
        GridCell cell = lines.cell(row, column);
        // A dash is zero among amounts, but "no unit" among titles.
        return cell.kind() == GridCell.Kind.UNCALCULATED
                || (Lines.isNumber(cell) && cell.text().chars().anyMatch(Character::isDigit));
    }

    /** A lone 2027 may be an amount; beside 2028 it is a title. */
    private boolean isInYearRun(int row, int column) {
        Integer year = yearAt(row, column);
        return year != null
                && (Objects.equals(yearAt(row, column + 1), year + 1)
                        || Objects.equals(yearAt(row, column - 1), year - 1));
    }

    private @Nullable Integer yearAt(int row, int column) {
        String text = title(lines.cell(row, column));
        if (text.length() > LONGEST_TITLE) {
            return null;
        }
        Integer year = Years.inTitle(text);
        return year != null ? year : Years.ordinalInTitle(text);
    }

    /** A further row of titles leaves the first column empty, and holds years or units where projects hold figures. */
    private boolean continuesBelow(int row) {
        int[] above = lines.filled(first);
        int[] filled = row < lines.rowCount() ? lines.filled(row) : new int[0];
        if (above.length == 0 || filled.length == 0 || filled[0] <= above[0]) {
            return false;
        }
        long figures = Arrays.stream(filled)
                .filter(column -> isFigure(row, column) && !isInYearRun(row, column) && !isUnit(row, column))
                .count();
        boolean counts = filled.length > 1
                && IntStream.range(0, filled.length)
                        .allMatch(index -> lines.cell(row, filled[index]).text().equals(String.valueOf(index + 1)));
        return counts
                || (figures <= filled.length / 8
                        && Arrays.stream(filled).anyMatch(column -> headsFigures(row, column)));
    }

    private boolean isUnit(int row, int column) {
        return lines.cell(row, column).text().matches("\\p{Sc}? ?(1[ ,.]?|')?000 ?\\p{Sc}?")
                && Arrays.stream(lines.filled(row))
                        .anyMatch(other -> !isFigure(row, other) && headsFigures(row, other));
    }

    private boolean headsFigures(int row, int column) {
        return IntStream.range(row + 1, Math.min(lines.rowCount(), row + ROWS_SEARCHED))
                .anyMatch(below -> isFigure(below, column));
    }

    /** A row above belongs if it names a group of years, or has titles where this row has gaps. */
    private boolean continuesAbove(int row) {
        int[] filled = row >= 0 && row < lines.rowCount() ? lines.filled(row) : new int[0];
        return Arrays.stream(filled)
                                .filter(column -> isFigure(row, column) && !isInYearRun(row, column))
                                .count()
                        <= filled.length / 8
                && Arrays.stream(filled)
                        .anyMatch(column -> column > 0
                                && (yearAt(first, column) != null
                                        || isInYearRun(row, column)
                                        || (filled.length > 1
                                                && lines.cell(first, column).isEmpty()
                                                && headsFigures(last, column))));
    }

    /** A column's titles from top to bottom. A group's title, often in a merged cell, is repeated over the columns that it spans. */
    List<String> parts(int column) {
        List<String> parts = new ArrayList<>();
        for (int row = first; row <= last; row++) {
            int source = column;
            while (row < last && source > 0 && lines.cell(row, source).isEmpty() && spans(row, source)) {
                source--;
            }
            String text = Words.tidy(title(lines.cell(row, source)));
            if (!text.isEmpty()) {
                parts.add(text);
            }
        }
        return parts;
    }

    private boolean spans(int row, int column) {
        GridCell below = lines.cell(row + 1, column);
        boolean period = yearAt(row + 1, column) != null || below.text().matches("\\d{1,2}");
        boolean underYear = !below.isEmpty()
                && IntStream.range(Math.max(0, column - 3), column).anyMatch(left -> yearAt(row, left) != null)
                && !Vocabulary.mentions("total", Vocabulary.normal(below.text()));
        return period || (underYear && !lines.cell(row + 1, column - 1).isEmpty());
    }

    /** A year title may have been stored as a date, or with decimals. */
    private static String title(GridCell cell) {
        return cell.kind() == GridCell.Kind.DATE
                ? cell.text().substring(0, Math.min(4, cell.text().length()))
                : ZERO_DECIMALS.matcher(cell.text()).replaceFirst("$1");
    }

    private static boolean isTelling(String text) {
        String normal = Vocabulary.normal(text);
        return TELLING.stream()
                .anyMatch(list -> Vocabulary.mentions(list, normal) && Vocabulary.score(list, text) > 50);
    }
}
