package org.portfolioplanner.io.list.cost;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.portfolioplanner.io.list.layout.Column;
import org.portfolioplanner.io.list.text.Period;
import org.portfolioplanner.io.list.text.Years;

/** Finds the sets of columns that could be the amounts of each year, each counted once. */
@API(status = API.Status.INTERNAL)
public final class YearSeries {
    private final List<Column> years;
    private final List<Column> spans;

    /** Columns with no year in their title are passed over. */
    public YearSeries(List<Column> columns) {
        List<Column> yearly = columns.stream()
                .filter(column -> column.period() != null && (column.isNumeric() || column.fill() < 0.2))
                .filter(column ->
                        !column.isPercentage() && !column.isPast() && !column.mentions("other", "change", "remaining"))
                .toList();
        years = yearly.stream().filter(column -> period(column).length() == 1).toList();
        spans = yearly.stream().filter(column -> period(column).length() > 1).toList();
    }

    /** Columns with one wording, such as "Capex 2027" and "Capex 2028", and neighbours whose years rise. */
    public List<List<Column>> plain() {
        List<List<Column>> found = new ArrayList<>(grouped(
                years, column -> List.of(column.wording(), period(column).isCalendar(), isPartOfYear(column))));
        List<Column> run = new ArrayList<>();
        for (Column column : years) {
            if (run.isEmpty() || !follows(run.get(run.size() - 1), column)) {
                run = new ArrayList<>();
                found.add(run);
            }
            run.add(column);
        }
        List<List<Column>> all = found.stream()
                .map(YearSeries::withoutCurrentYear)
                .filter(series -> grouped(series, YearSeries::time).size() == series.size())
                .map(this::withSpans)
                .distinct()
                .toList();
        return all.stream()
                .filter(series -> all.stream().noneMatch(whole -> isCutFrom(whole, series)))
                .toList();
    }

    /** A column of totals between a series' years does not cut it in two. */
    private static boolean isCutFrom(List<Column> whole, List<Column> part) {
        return whole.size() > part.size()
                && whole.containsAll(part)
                && grouped(whole, Column::wording).size() == 1;
    }

    /** Several columns for a year, added: all that are no totals, the funds alone, and each year's total where it has one. */
    List<List<Column>> combined() {
        List<Column> parts = new ArrayList<>();
        List<Column> wholes = new ArrayList<>();
        for (List<Column> year : grouped(years, YearSeries::period)) {
            Optional<Column> total =
                    year.stream().filter(column -> isTotalAmong(year, column)).findFirst();
            List<Column> rest = total.filter(column -> year.size() > 1)
                    .map(column -> without(year, column))
                    .orElse(year);
            parts.addAll(rest);
            wholes.addAll(total.map(List::of).orElse(rest));
        }
        List<List<Column>> plain = plain();
        return Stream.of(parts, parts.stream().filter(YearSeries::isFund).toList(), wholes)
                .filter(series -> !series.isEmpty())
                .map(this::withSpans)
                .filter(series -> !plain.contains(series))
                .distinct()
                .toList();
    }

    private static boolean isTotalAmong(List<Column> year, Column column) {
        return column.mentions("total")
                || (year.size() > 2 && year.size() < 20 && Sums.addUp(without(year, column), column));
    }

    /** A column for several years counts if it carries on from a series; one that covers it is its sum. */
    private List<Column> withSpans(List<Column> series) {
        List<Column> all = new ArrayList<>(series);
        Set<String> stems = series.stream().map(YearSeries::stem).collect(Collectors.toSet());
        boolean ownExist = spans.stream().anyMatch(span -> stems.contains(stem(span)));
        for (Column span : spans) {
            boolean isOwn = stems.contains(stem(span));
            boolean carriesOn = all.stream()
                    .anyMatch(
                            column -> period(column).last() + 1 == period(span).first());
            boolean isCovered = all.stream()
                    .anyMatch(column -> period(column).overlaps(period(span))
                            && (series.contains(column)
                                    || !isOwn
                                    || stem(column).equals(stem(span))));
            if (carriesOn && !isCovered && (isOwn || !ownExist)) {
                all.add(span);
            }
        }
        all.sort(Comparator.comparingInt(Column::index));
        return all;
    }

    private static boolean follows(Column earlier, Column column) {
        int step = period(column).first() - period(earlier).first();
        return step == 1
                || (step == 0
                        && isPartOfYear(earlier)
                        && isPartOfYear(column)
                        && earlier.wording().equals(column.wording()));
    }

    /** A forecast that comes before the budget years is of the year already under way. */
    private static List<Column> withoutCurrentYear(List<Column> series) {
        List<Column> rest =
                series.stream().dropWhile(column -> column.mentions("interim")).toList();
        return rest.isEmpty() ? series : rest;
    }

    /** Bond and grant are parts of one cost, where request and approval are versions of it. */
    static boolean isFund(Column column) {
        return column.mentions("fund") && !column.mentions("version", "total");
    }

    static List<List<Column>> grouped(List<Column> columns, Function<Column, Object> key) {
        return List.copyOf(columns.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    static List<Column> without(List<Column> columns, Column one) {
        return columns.stream().filter(column -> !column.equals(one)).toList();
    }

    /** What columns for one and the same time share. */
    static Object time(Column column) {
        return isPartOfYear(column) ? column.title() : period(column);
    }

    private static String stem(Column column) {
        return column.wording().replaceAll("s\\b", "");
    }

    private static boolean isPartOfYear(Column column) {
        return Years.isPartOfYear(column.title());
    }

    static Period period(Column column) {
        return requireNonNull(column.period());
    }
}
