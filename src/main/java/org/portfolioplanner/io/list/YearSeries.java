package org.portfolioplanner.io.list;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Picks, from columns with years in their title, the ones that together are the amounts of each year, each counted once. */
final class YearSeries {
    private final Sums sums;
    private final List<ListColumn> plain = new ArrayList<>();
    private final List<ListColumn> totals = new ArrayList<>();
    private final List<ListColumn> spans = new ArrayList<>();

    YearSeries(List<ListColumn> yearly, Sums sums) {
        this.sums = sums;
        for (ListColumn column : yearly) {
            if (!column.isPercentage()
                    && !column.isPast()
                    && !column.mentions("other")
                    && !column.mentions("remaining")) {
                (period(column).length() > 1 ? spans : column.mentions("total") ? totals : plain).add(column);
            }
        }
    }

    /** {@code grandTotals} are columns that may hold each row's sum, with or without what is {@code spent}. */
    List<ListColumn> columns(List<ListColumn> grandTotals, List<ListColumn> spent) {
        List<ListColumn> lead = best(plain);
        List<ListColumn> leadTotals = best(totals);
        List<ListColumn> chosen = new ArrayList<>();
        Stream.concat(lead.stream(), leadTotals.stream().filter(total -> leadTotals.size() > 1 || isSum(total)))
                .map(YearSeries::period)
                .distinct()
                .forEach(year -> chosen.addAll(columnsOf(year, lead, leadTotals)));
        addOtherFunds(chosen);
        addSpans(chosen);
        List<ListColumn> all = new ArrayList<>(plain);
        addSpans(all);
        double fit = all.size() > chosen.size() ? fit(all, grandTotals, spent) : 0;
        return fit >= 0.8 && fit > fit(chosen, grandTotals, spent) ? all : chosen;
    }

    private double fit(List<ListColumn> columns, List<ListColumn> grandTotals, List<ListColumn> spent) {
        List<ListColumn> withSpent =
                Stream.concat(columns.stream(), spent.stream()).toList();
        return grandTotals.stream()
                .mapToDouble(total ->
                        Math.max(sums.agreement(columns, List.of(total)), sums.agreement(withSpent, List.of(total))))
                .max()
                .orElse(0);
    }

    private boolean isSum(ListColumn total) {
        return in(period(total), plain).size() > 1 && sums.addUp(in(period(total), plain), total);
    }

    /** A year's own total is the surest figure. Its parts are taken in its place only if they are funds, and add up to it exactly. */
    private List<ListColumn> columnsOf(Period year, List<ListColumn> lead, List<ListColumn> leadTotals) {
        List<ListColumn> parts = in(year, plain);
        ListColumn total = Stream.concat(
                        in(year, leadTotals).stream().filter(column -> leadTotals.size() > 1 || isSum(column)),
                        parts.stream()
                                .filter(column -> parts.size() > 2
                                        && parts.size() < 20
                                        && sums.addUp(without(parts, column), column)))
                .findFirst()
                .orElse(null);
        if (total == null) {
            return in(year, lead);
        }
        List<ListColumn> rest = without(parts, total);
        return rest.stream().anyMatch(YearSeries::isFund) && sums.agreement(rest, List.of(total)) == 1
                ? rest
                : List.of(total);
    }

    /** Bond and grant are parts of one cost, where request and approval are versions of it. */
    private void addOtherFunds(List<ListColumn> chosen) {
        if (chosen.stream().anyMatch(YearSeries::isFund)) {
            List<ListColumn> whole =
                    chosen.stream().filter(column -> !isFund(column)).toList();
            plain.stream()
                    .filter(column -> isFund(column)
                            && !chosen.contains(column)
                            && in(period(column), whole).isEmpty())
                    .forEach(chosen::add);
        }
    }

    /** A column for several years counts if it carries on from the others; one that covers them is their sum. */
    private void addSpans(List<ListColumn> chosen) {
        List<ListColumn> added = new ArrayList<>();
        for (ListColumn span : spans) {
            Period years = period(span);
            boolean follows = Stream.concat(chosen.stream(), added.stream())
                    .anyMatch(column -> period(column).last() + 1 == years.first());
            boolean isNew = chosen.stream().noneMatch(column -> period(column).overlaps(years))
                    && added.stream()
                            .noneMatch(column -> period(column).overlaps(years) && !areParts(column, span, chosen));
            boolean isOfAnotherSeries =
                    plain.stream().anyMatch(column -> stem(column).equals(stem(span)))
                            && chosen.stream().noneMatch(column -> stem(column).equals(stem(span)));
            if (follows && isNew && !isOfAnotherSeries) {
                added.add(span);
            }
        }
        chosen.addAll(added);
    }

    /** Two spans of the same years both count if the earlier years of each do. */
    private static boolean areParts(ListColumn first, ListColumn second, List<ListColumn> chosen) {
        return Stream.of(first, second)
                        .allMatch(span ->
                                chosen.stream().anyMatch(column -> stem(column).equals(stem(span))))
                && !stem(first).equals(stem(second));
    }

    private static String stem(ListColumn column) {
        return column.wording().replaceAll("s\\b", "");
    }

    static boolean isFund(ListColumn column) {
        return column.mentions("fund") && !column.mentions("version") && !column.mentions("total");
    }

    /** A series is either columns with one wording, such as "Capex 2027" and "Capex 2028", or neighbours whose years rise. */
    private static List<ListColumn> best(List<ListColumn> columns) {
        List<List<ListColumn>> candidates = new ArrayList<>(columns.stream()
                .collect(Collectors.groupingBy(
                        column -> List.of(column.wording(), period(column).isCalendar(), isPartOfYear(column)),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values());
        List<ListColumn> run = new ArrayList<>();
        for (ListColumn column : columns) {
            if (run.isEmpty() || !follows(run.get(run.size() - 1), column)) {
                run = new ArrayList<>();
                candidates.add(run);
            }
            run.add(column);
        }
        return candidates.stream()
                .map(YearSeries::withoutCurrentYear)
                .filter(series -> series.stream()
                                        .map(column -> isPartOfYear(column)
                                                ? column.title()
                                                : period(column).toString())
                                        .distinct()
                                        .count()
                                == series.size()
                        && series.stream().anyMatch(ListColumn::isNumeric))
                .max(Comparator.comparingDouble(YearSeries::merit))
                .orElse(List.of());
    }

    private static boolean follows(ListColumn earlier, ListColumn column) {
        int step = period(column).first() - period(earlier).first();
        return step == 1
                || (step == 0
                        && isPartOfYear(earlier)
                        && isPartOfYear(column)
                        && earlier.wording().equals(column.wording()));
    }

    /** A forecast that comes before the budget years is of the year already under way. */
    private static List<ListColumn> withoutCurrentYear(List<ListColumn> series) {
        List<ListColumn> rest =
                series.stream().dropWhile(column -> column.mentions("interim")).toList();
        return rest.isEmpty() ? series : rest;
    }

    /** Each year counts once, and twice if it is called a cost. */
    private static double merit(List<ListColumn> series) {
        return series.stream()
                .collect(Collectors.toMap(
                        YearSeries::period,
                        column -> column.mentions("cost") || column.showsMoney() ? 2 : 1,
                        Math::max))
                .values()
                .stream()
                .mapToInt(Integer::intValue)
                .sum();
    }

    private static List<ListColumn> in(Period year, List<ListColumn> columns) {
        return columns.stream().filter(column -> period(column).equals(year)).toList();
    }

    private static List<ListColumn> without(List<ListColumn> columns, ListColumn one) {
        return columns.stream().filter(column -> !column.equals(one)).toList();
    }

    private static boolean isPartOfYear(ListColumn column) {
        return Years.isPartOfYear(column.title());
    }

    private static Period period(ListColumn column) {
        return requireNonNull(column.period());
    }
}
