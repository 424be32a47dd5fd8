package org.portfolioplanner.io.list.cost;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.io.list.Flag;
import org.portfolioplanner.io.list.Mapping;
import org.portfolioplanner.io.list.Role;
import org.portfolioplanner.io.list.layout.Column;
import org.portfolioplanner.io.list.layout.Table;
import org.portfolioplanner.io.list.text.Period;

/** The cost columns of a mapping, and the years that each stands for. */
@API(status = API.Status.INTERNAL)
public final class CostColumns {
    private final Map<Integer, Period> periods = new LinkedHashMap<>();
    private final boolean areTotals;

    public CostColumns(Table table, Mapping mapping) {
        List<Column> columns = table.columns(mapping.columns(Role::isCost));
        List<Period> stated = columns.stream()
                .map(column -> periodOf(column, table, mapping))
                .filter(Objects::nonNull)
                .toList();
        boolean agree = stated.size() == columns.size()
                && stated.stream().map(Period::isCalendar).distinct().count() == 1;
        // A single total keeps to its dates, unless it has none and its title names several years.
        boolean usesTitles = agree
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
                || (columns.size() > 1 && periods.values().stream().allMatch(Period.of(1)::equals));
    }

    /** As the user has said, else as its title does. */
    public static @Nullable Period periodOf(Column column, Table table, Mapping mapping) {
        return mapping.choices().each(Flag.YEARS).stream()
                .filter(pair -> pair.subject().equals(table.reference(column)))
                .findFirst()
                .map(pair -> Period.parse(pair.value()))
                .orElse(column.period());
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

    /** The first and last calendar year of each; empty if they have none. */
    public IntStream calendarYears() {
        return periods.values().stream()
                .filter(Period::isCalendar)
                .flatMapToInt(period -> IntStream.of(period.first(), period.last()));
    }
}
