package org.portfolioplanner.io.list;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;

/** Tests whether columns add up to another, row by row. A list's own arithmetic is better evidence than any title. */
final class Sums {
    private static final int ROWS_SAMPLED = 120;

    private final List<Integer> rows;

    Sums(ListTable table) {
        rows = Sampling.atMost(ROWS_SAMPLED, table.rows());
    }

    /** Real lists have a few slips, so nine rows in ten will do. */
    boolean addUp(Collection<ListColumn> parts, ListColumn total) {
        return agreement(parts, List.of(total)) >= 0.9;
    }

    /** The share of the rows with any figure in which the two sides agree. */
    double agreement(Collection<ListColumn> left, Collection<ListColumn> right) {
        int tried = 0;
        int agreed = 0;
        for (int row : rows) {
            BigDecimal first = sum(left, row);
            BigDecimal second = sum(right, row);
            if (first.signum() != 0 || second.signum() != 0) {
                tried++;
                agreed += isNear(first, second) ? 1 : 0;
            }
        }
        return tried == 0 ? 0 : (double) agreed / tried;
    }

    static BigDecimal sum(Collection<ListColumn> columns, int row) {
        return columns.stream().map(column -> column.figure(row)).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** Printed totals are often sums of figures that were rounded afterwards. */
    static boolean isNear(BigDecimal total, BigDecimal sum) {
        return total.subtract(sum).abs().compareTo(sum.abs().movePointLeft(3)) <= 0;
    }
}
