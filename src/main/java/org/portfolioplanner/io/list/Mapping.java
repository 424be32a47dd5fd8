package org.portfolioplanner.io.list;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.format.DecimalMark;
import org.portfolioplanner.rules.Wording;

/** How to read a table: each column's role, and the user's choices. It starts as a guess, for the user to correct. */
public final class Mapping {
    /** For {@link #setMergeColumn}: each row is a project. */
    @API(status = API.Status.INTERNAL)
    public static final int NO_MERGING = -1;

    private static final int EARLIEST_YEAR = 1950;
    private static final int LATEST_YEAR = 2199;

    private final NavigableMap<Integer, Role> roles = new TreeMap<>();
    private final Map<Integer, Boolean> rowChoices = new HashMap<>();
    private Valuation valuation = Valuation.LATER;
    private BigDecimal rate = new BigDecimal("0.08");
    private @Nullable DecimalMark decimalMark;
    private boolean datesFixed;
    private final Map<Integer, Period> periods = new TreeMap<>();
    private @Nullable Integer mergeColumn;
    private @Nullable Boolean figuresRepeat;
    private @Nullable Integer firstYear;
    private boolean skipsHidden;
    private boolean limitsFunds;
    private boolean costsSettled;

    /** Of a guess, which holds only roles, periods and a valuation. */
    Mapping copy() {
        Mapping copy = new Mapping();
        copy.roles.putAll(roles);
        copy.periods.putAll(periods);
        copy.valuation = valuation;
        return copy;
    }

    public Role roleOf(int column) {
        return roles.getOrDefault(column, Role.IGNORED);
    }

    /** Takes the role from any other column, unless several may have it. A cost total and yearly costs exclude each other. */
    public void assign(int column, Role role) {
        roles.values()
                .removeIf(other ->
                        (other == role && !role.allowsSeveral()) || (other != role && other.isCost() && role.isCost()));
        roles.put(column, role);
        roles.values().removeIf(other -> other == Role.IGNORED);
    }

    public void clear(Role role) {
        columns(other -> other == role).forEach(periods::remove);
        roles.values().removeIf(other -> other == role);
    }

    public boolean has(Role role) {
        return roles.containsValue(role);
    }

    /** From left to right. */
    List<Integer> columns(Predicate<Role> wanted) {
        return roles.entrySet().stream()
                .filter(entry -> wanted.test(entry.getValue()))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** -1 if no column has the role; a grid has nothing there. */
    int column(Role role) {
        for (Map.Entry<Integer, Role> entry : roles.entrySet()) {
            if (entry.getValue() == role) {
                return entry.getKey();
            }
        }
        return -1;
    }

    /** Overrules the guess of whether a row is a project. */
    public void chooseRow(int row, boolean isProject) {
        rowChoices.put(row, isProject);
    }

    /** Null where the user has not said. */
    public @Nullable Boolean rowChoice(int row) {
        return rowChoices.get(row);
    }

    public Valuation valuation() {
        return valuation;
    }

    public void setValuation(Valuation source) {
        valuation = source;
    }

    /** For discounting inflows. */
    public BigDecimal rate() {
        return rate;
    }

    /** Throws {@link IllegalArgumentException} unless the rate is from 0 to 1. */
    public void setRate(BigDecimal fraction) {
        if (fraction.signum() < 0 || fraction.compareTo(BigDecimal.ONE) > 0) {
            throw new IllegalArgumentException(
                    "The rate is " + Wording.percent(fraction) + ". Give one from 0% to 100%.");
        }
        rate = fraction;
    }

    /** Null to decide column by column. */
    public @Nullable DecimalMark decimalMark() {
        return decimalMark;
    }

    public void setDecimalMark(@Nullable DecimalMark mark) {
        decimalMark = mark;
    }

    /** Whether dated projects must start in their own year, rather than in that year or later. */
    public boolean areDatesFixed() {
        return datesFixed;
    }

    public void setDatesFixed(boolean fixed) {
        datesFixed = fixed;
    }

    /** The years of a cost column: as the user has said, else as its title does. */
    @API(status = API.Status.INTERNAL)
    public @Nullable Period periodOf(ListColumn column) {
        return periods.getOrDefault(column.index(), column.period());
    }

    /** Makes the column a cost of these years. */
    @API(status = API.Status.INTERNAL)
    public void assignYears(int column, Period period) {
        assign(column, Role.YEARLY_COST);
        periods.put(column, period);
    }

    /** The column whose rows of one value are one project; null to detect it. */
    @API(status = API.Status.INTERNAL)
    public @Nullable Integer mergeColumn() {
        return mergeColumn;
    }

    @API(status = API.Status.INTERNAL)
    public void setMergeColumn(@Nullable Integer column) {
        mergeColumn = column;
    }

    /** Whether a project's rows each repeat its costs, rather than add up to them; null to detect it. */
    @API(status = API.Status.INTERNAL)
    public @Nullable Boolean figuresRepeat() {
        return figuresRepeat;
    }

    @API(status = API.Status.INTERNAL)
    public void setFiguresRepeat(@Nullable Boolean repeat) {
        figuresRepeat = repeat;
    }

    /** The year in which the plan begins; null for the list's first. */
    @API(status = API.Status.INTERNAL)
    public @Nullable Integer firstYear() {
        return firstYear;
    }

    /** Throws {@link IllegalArgumentException} for a year that no list would mean. */
    @API(status = API.Status.INTERNAL)
    public void setFirstYear(@Nullable Integer year) {
        if (year != null && (year < EARLIEST_YEAR || year > LATEST_YEAR)) {
            throw new IllegalArgumentException("The first year " + year + " is not from " + EARLIEST_YEAR + " to "
                    + LATEST_YEAR + ". Give one such as 2027.");
        }
        firstYear = year;
    }

    @API(status = API.Status.INTERNAL)
    public boolean skipsHidden() {
        return skipsHidden;
    }

    @API(status = API.Status.INTERNAL)
    public void setSkipsHidden(boolean skips) {
        skipsHidden = skips;
    }

    /** Whether each fund that the costs are split by becomes a yearly limit. */
    @API(status = API.Status.INTERNAL)
    public boolean limitsFunds() {
        return limitsFunds;
    }

    @API(status = API.Status.INTERNAL)
    public void setLimitsFunds(boolean limits) {
        limitsFunds = limits;
    }

    /** The user has named the cost columns, so that no question about them is left. */
    @API(status = API.Status.INTERNAL)
    public void settleCosts() {
        costsSettled = true;
    }

    boolean areCostsSettled() {
        return costsSettled;
    }

    /** The roles and choices on one line, for {@link #restore}. Rows are left out, since a newer list has others. */
    public String toText() {
        Map<String, @Nullable Object> entries = new LinkedHashMap<>();
        roles.forEach((column, role) -> entries.put(String.valueOf(column), role));
        periods.forEach((column, period) -> entries.put("years" + column, period));
        entries.put("merge", mergeColumn);
        entries.put("repeat", figuresRepeat);
        entries.put("first", firstYear);
        entries.put("skipHidden", skipsHidden ? true : null);
        entries.put("funds", limitsFunds ? true : null);
        return valuation + " " + rate.toPlainString() + " " + datesFixed
                + entries.entrySet().stream()
                        .filter(entry -> entry.getValue() != null)
                        .map(entry -> " " + entry.getKey() + "=" + entry.getValue())
                        .collect(Collectors.joining());
    }

    /** Says whether the text could be used; nothing changes if not. */
    public boolean restore(String text) {
        try {
            new Mapping().read(text);
        } catch (IllegalArgumentException | IndexOutOfBoundsException unusable) {
            return false;
        }
        roles.clear();
        periods.clear();
        read(text);
        return true;
    }

    private void read(String text) {
        List<String> parts = List.of(text.split("[ =]", -1));
        valuation = Valuation.valueOf(parts.get(0));
        setRate(new BigDecimal(parts.get(1)));
        datesFixed = Boolean.parseBoolean(parts.get(2));
        for (int index = 3; index < parts.size(); index += 2) {
            String key = parts.get(index);
            String value = parts.get(index + 1);
            Period period = Period.parse(value);
            switch (key) {
                case "merge" -> mergeColumn = Integer.valueOf(value);
                case "repeat" -> figuresRepeat = Boolean.valueOf(value);
                case "first" -> firstYear = Integer.valueOf(value);
                case "skipHidden" -> skipsHidden = true;
                case "funds" -> limitsFunds = true;
                default -> {
                    if (key.startsWith("years") && period != null) {
                        periods.put(Integer.valueOf(key.substring("years".length())), period);
                    } else {
                        roles.put(Integer.valueOf(key), Role.valueOf(value));
                    }
                }
            }
        }
    }
}
