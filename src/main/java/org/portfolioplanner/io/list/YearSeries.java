package org.portfolioplanner.io.list;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/** Picks, from columns with a year in their title, the ones that form one series of amounts. */
final class YearSeries {
    private YearSeries() {}

    /** A series is either columns with one wording, such as "Capex 2027" and "Capex 2028", or neighbours whose years rise. */
    static List<ListColumn> best(List<ListColumn> yearly) {
        List<ListColumn> usable = yearly.stream()
                .filter(column -> !column.isPercentage()
                        && !column.mentions("past")
                        && !column.mentions("other")
                        && !column.mentions("total"))
                .toList();
        List<List<ListColumn>> candidates = new ArrayList<>(usable.stream()
                .collect(Collectors.groupingBy(YearSeries::wording, LinkedHashMap::new, Collectors.toList()))
                .values());
        List<ListColumn> run = new ArrayList<>();
        for (ListColumn column : usable) {
            if (run.isEmpty() || position(column) != position(run.get(run.size() - 1)) + 1) {
                run = new ArrayList<>();
                candidates.add(run);
            }
            run.add(column);
        }
        return candidates.stream()
                .map(YearSeries::withoutCurrentYear)
                .filter(series ->
                        series.stream().map(YearSeries::position).distinct().count() == series.size()
                                && series.stream().anyMatch(ListColumn::isNumeric))
                .max(Comparator.comparingDouble(YearSeries::merit))
                .orElse(List.of());
    }

    /** A forecast that comes before the budget years is of the year already under way. */
    private static List<ListColumn> withoutCurrentYear(List<ListColumn> series) {
        List<ListColumn> rest =
                series.stream().dropWhile(column -> column.mentions("interim")).toList();
        return rest.isEmpty() ? series : rest;
    }

    private static double merit(List<ListColumn> series) {
        return series.stream()
                .mapToDouble(
                        column -> 1 + (column.mentions("cost") || column.title().matches("(?s).*\\p{Sc}.*") ? 1 : 0))
                .sum();
    }

    private static String wording(ListColumn column) {
        return Vocabulary.normal(column.title()).replaceAll("[\\d一二三四五六七八九十]+ ?", "") + (column.year() == null);
    }

    private static int position(ListColumn column) {
        Integer year = column.year();
        return year != null ? year : requireNonNull(column.ordinal());
    }
}
