package org.portfolioplanner.io.list;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.format.DecimalMark;
import org.portfolioplanner.rules.Wording;

/** How to read a table: each column's role, and the user's choices. It starts as a guess, for the user to correct. */
public final class Mapping {
    private final NavigableMap<Integer, Role> roles = new TreeMap<>();
    private final Map<Integer, Boolean> rowChoices = new HashMap<>();
    private Valuation valuation = Valuation.LATER;
    private BigDecimal rate = new BigDecimal("0.08");
    private @Nullable DecimalMark decimalMark;
    private boolean datesFixed;
    private Choices choices = Choices.NONE;

    @API(status = API.Status.INTERNAL)
    public Mapping copy() {
        Mapping copy = new Mapping();
        copy.read(toText());
        copy.rowChoices.putAll(rowChoices);
        copy.decimalMark = decimalMark;
        copy.choices = choices;
        return copy;
    }

    public Role roleOf(int column) {
        return roles.getOrDefault(column, Role.IGNORED);
    }

    /** Takes the role from any other column, unless several may have it. A cost total and yearly costs exclude each other. */
    public void assign(int column, Role role) {
        roles.values().removeIf(other -> other == role ? !role.allowsSeveral() : other.isCost() && role.isCost());
        roles.put(column, role);
        clear(Role.IGNORED);
    }

    public void clear(Role role) {
        roles.values().removeIf(other -> other == role);
    }

    public boolean has(Role role) {
        return roles.containsValue(role);
    }

    /** From left to right. */
    @API(status = API.Status.INTERNAL)
    public List<Integer> columns(Predicate<Role> wanted) {
        return roles.keySet().stream()
                .filter(column -> wanted.test(roleOf(column)))
                .toList();
    }

    /** -1 if no column has the role; a table has nothing there. */
    @API(status = API.Status.INTERNAL)
    public int column(Role role) {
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

    /** Every option that has gone into it, given or guessed. Whatever is not a role is looked up here. */
    @API(status = API.Status.INTERNAL)
    public Choices choices() {
        return choices;
    }

    @API(status = API.Status.INTERNAL)
    public void note(Choices more) {
        choices = choices.with(more);
    }

    /** The roles and the valuation on one line, for {@link #restore}. Rows are left out, since a newer list has others. */
    public String toText() {
        StringBuilder text = new StringBuilder(valuation + " " + rate.toPlainString() + " " + datesFixed);
        roles.forEach((column, role) -> text.append(" " + column + "=" + role));
        return text.toString();
    }

    /** Says whether the text could be used; nothing changes if not. */
    public boolean restore(String text) {
        try {
            new Mapping().read(text);
        } catch (IllegalArgumentException | IndexOutOfBoundsException unusable) {
            return false;
        }
        roles.clear();
        read(text);
        return true;
    }

    private void read(String text) {
        List<String> parts = List.of(text.split("[ =]", -1));
        valuation = Valuation.valueOf(parts.get(0));
        setRate(new BigDecimal(parts.get(1)));
        datesFixed = Boolean.parseBoolean(parts.get(2));
        for (int index = 3; index < parts.size(); index += 2) {
            // Older texts also name settings, which are now guessed afresh.
            if (!parts.get(index).matches("years\\d+|merge|repeat|first|skipHidden|funds")) {
                roles.put(Integer.valueOf(parts.get(index)), Role.valueOf(parts.get(index + 1)));
            }
        }
    }
}
