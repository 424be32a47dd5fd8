package org.portfolioplanner.io.list.cost;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.io.list.Flag;
import org.portfolioplanner.io.list.Mapping;
import org.portfolioplanner.io.list.Role;
import org.portfolioplanner.io.list.layout.Column;
import org.portfolioplanner.io.list.layout.Table;
import org.portfolioplanner.io.list.text.PartOfYear;
import org.portfolioplanner.io.list.text.Period;
import org.portfolioplanner.io.list.when.Periods;
import org.portfolioplanner.io.list.when.Schedule;

/** The cost columns of a mapping, and the time that each stands for. */
@API(status = API.Status.INTERNAL)
public final class CostColumns {
    private static final Pattern FISCAL = Pattern.compile("(?i)FY|\\d{4}/[1-9]\\d(?<!1[0-2])");

    private final Map<Integer, Period> periods = new LinkedHashMap<>();
    private final boolean usesTitles;
    private final boolean areTotals;
    private final Table table;

    public CostColumns(Table table, Mapping mapping) {
        this.table = table;
        List<Column> columns = table.columns(mapping.columns(Role::isCost));
        List<Period> stated = columns.stream()
                .map(column -> periodOf(column, table, mapping))
                .filter(Objects::nonNull)
                .toList();
        boolean agree = stated.size() == columns.size()
                && stated.stream().map(Period::isCalendar).distinct().count() == 1;
        // A single total keeps to its dates, unless it has none and its title names several years.
        usesTitles = agree
                && (!mapping.has(Role.TOTAL_COST)
                        || (stated.get(0).length() > 1
                                && Stream.of(Role.YEAR, Role.START, Role.DURATION)
                                        .noneMatch(mapping::has)));
        // The work of several roles is done side by side, and not in one year after another.
        boolean areEfforts = columns.stream().allMatch(Efforts::isEffort);
        for (int index = 0; index < columns.size(); index++) {
            periods.put(
                    columns.get(index).index(), usesTitles ? stated.get(index) : Period.of(areEfforts ? 1 : index + 1));
        }
        areTotals = (mapping.has(Role.TOTAL_COST) && !usesTitles)
                || (columns.size() > 1
                        && periods.values().stream().allMatch(Period.of(1)::equals)
                        && (mapping.choices().periodsPerYear() == 1 || grain() == 12));
    }

    /** As the user has said, else as its title does. */
    public static @Nullable Period periodOf(Column column, Table table, Mapping mapping) {
        return mapping.choices().each(Flag.YEARS).stream()
                .filter(pair -> pair.subject().equals(table.reference(column)))
                .findFirst()
                .map(pair -> Period.parse(pair.value()))
                .orElse(column.period());
    }

    /** Each column's periods in the plan. */
    Map<Integer, Schedule> schedules(Periods plan) {
        Map<Integer, Schedule> schedules = new LinkedHashMap<>();
        int opening = parts().filter(PartOfYear::isNamed)
                .mapToInt(PartOfYear::month)
                .findFirst()
                .orElse(0);
        periods.forEach((column, years) -> {
            PartOfYear part = partOf(column);
            if (part == null) {
                schedules.put(column, plan.over(years));
                return;
            }
            int shift =
                    !part.isNamed() ? 0 : years.isCalendar() ? plan.calendar().monthsAfterJanuary() : opening;
            // "Jul FY27" lies in the plan year 2027, and "Jul 2027" in whichever holds that month.
            boolean isByCalendar = part.isNamed()
                    && years.isCalendar()
                    && !FISCAL.matcher(table.column(column).title()).find();
            int month = isByCalendar ? part.month() - shift : Math.floorMod(part.month() - shift, 12);
            schedules.put(column, plan.overMonths(12 * years.first() + month, part.months()));
        });
        return schedules;
    }

    /** Null unless its title names one, in a year that the user has not changed. */
    private @Nullable PartOfYear partOf(int index) {
        Column column = table.column(index);
        Period years = requireNonNull(periods.get(index));
        return usesTitles && years.length() == 1 && years.equals(column.period())
                ? PartOfYear.in(column.title())
                : null;
    }

    private Stream<PartOfYear> parts() {
        return periods.keySet().stream().map(this::partOf).filter(Objects::nonNull);
    }

    /** The months in the shortest time that a column stands for. */
    int grain() {
        return parts().mapToInt(part -> Math.min(3, part.months())).min().orElse(12);
    }

    Map<Integer, Period> periods() {
        return periods;
    }

    /** Whether they give no years, so that dates or a duration must. */
    boolean areTotals() {
        return areTotals;
    }

    /** Whether dates would be of use, as they are even to a total whose title names several years. */
    public boolean needDates() {
        return areTotals
                || (periods.size() == 1 && periods.values().iterator().next().length() > 1);
    }
}
