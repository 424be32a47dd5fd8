package org.portfolioplanner.solver;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Limits that weigh options alike, in whichever years. They share their amounts, which are gathered in decimal and then given one unit. */
final class LimitFamily {
    /** In place of an amount's number. */
    static final int ZERO = -1;

    private final List<BigDecimal> amounts = new ArrayList<>();
    private final List<Entries> lists = new ArrayList<>();
    private final List<Integer> sizesBefore = new ArrayList<>();
    private final List<String> names = new ArrayList<>();
    private final List<@Nullable BigDecimal> capacities = new ArrayList<>();
    private final List<LimitTable.Row> rows;
    private final int firstRow;
    private final boolean isShare;
    private boolean isSeries;
    private @Nullable Entries current;

    /** Its limits will follow those that are in the rows now. */
    LimitFamily(List<LimitTable.Row> rows, boolean isShare) {
        this.rows = rows;
        this.isShare = isShare;
        firstRow = rows.size();
    }

    /** A null capacity limits nothing. */
    void addLimit(String name, @Nullable BigDecimal capacity) {
        names.add(name);
        capacities.add(capacity);
    }

    /** Says that its limits are one for each period, from the first. */
    LimitFamily asSeries() {
        isSeries = true;
        return this;
    }

    int limitCount() {
        return names.size();
    }

    int number(BigDecimal amount) {
        return amount.signum() != 0 && amounts.add(amount) ? amounts.size() - 1 : ZERO;
    }

    int amountCount() {
        return amounts.size();
    }

    /** All draws for one list must come together. Limits count from the family's first. */
    @SuppressWarnings("ReferenceEquality")
    void draw(Entries list, int limit, int number) {
        if (number != ZERO) {
            if (list != current) {
                current = list;
                lists.add(list);
                sizesBefore.add(list.size);
            }
            list.add(firstRow + limit, number);
        }
    }

    /** Puts whole units in the place of the amounts' numbers, and adds the rows. Returns how many draws there are. */
    long settle() {
        WholeUnits whole = new WholeUnits(amounts);
        double[] units = new double[amounts.size()];
        for (int number = 0; number < units.length; number++) {
            units[number] = whole.unitsIn(amounts.get(number));
            amounts.set(number, whole.fractionIn(amounts.get(number)));
        }
        long count = 0;
        double sum = 0;
        double squares = 0;
        for (int index = 0; index < lists.size(); index++) {
            Entries list = lists.get(index);
            for (int entry = sizesBefore.get(index); entry < list.size; entry++, count++) {
                int number = (int) list.amounts[entry];
                list.set(entry, units[number], amounts.get(number));
                sum += Math.abs(units[number]);
                squares += units[number] * units[number];
            }
        }
        for (int limit = 0; limit < names.size(); limit++) {
            rows.add(new LimitTable.Row(
                    names.get(limit),
                    capacities.get(limit),
                    whole,
                    isShare,
                    isSeries ? firstRow : LimitTable.NO_SERIES,
                    Math.max(1, sum / (double) Math.max(1, count)),
                    Math.max(1, squares / Math.max(1, sum))));
        }
        return count;
    }
}
