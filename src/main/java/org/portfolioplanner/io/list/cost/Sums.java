package org.portfolioplanner.io.list.cost;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.portfolioplanner.io.list.layout.Column;

/** Tests whether columns add up to another, row by row. A list's own arithmetic is better evidence than any title. */
@API(status = API.Status.INTERNAL)
public final class Sums {
    private static final int FEWEST_TO_RESEMBLE = 5;

    private Sums() {}

    /** The sum in each sampled row. There must be a column. */
    static double[] of(List<Column> columns) {
        double[] sums = columns.get(0).figures().clone();
        for (Column column : columns.subList(1, columns.size())) {
            Arrays.setAll(sums, row -> sums[row] + column.figures()[row]);
        }
        return sums;
    }

    static boolean addUp(List<Column> parts, Column total) {
        return !parts.isEmpty() && agree(of(parts), total.figures());
    }

    /** Real lists have a few slips, so nine in ten of the rows with any figure will do. */
    static boolean agree(double[] left, double[] right) {
        int tried = 0;
        int slips = 0;
        for (int row = 0; row < left.length && 10 * slips <= left.length; row++) {
            tried += left[row] != 0 || right[row] != 0 ? 1 : 0;
            slips += isNear(left[row], right[row]) ? 0 : 1;
        }
        return tried > 0 && 10 * slips <= tried;
    }

    /** Whether most rows have figures within a quarter of each other, as two estimates of one cost do. A few rows may by chance. */
    static boolean resemble(double[] left, double[] right) {
        int[] both = IntStream.range(0, left.length)
                .filter(row -> left[row] != 0 && right[row] != 0)
                .toArray();
        long near = IntStream.of(both)
                .filter(row -> Math.abs(left[row] - right[row]) <= Math.abs(left[row] + right[row]) / 8)
                .count();
        return near >= Math.max(FEWEST_TO_RESEMBLE, 0.7 * both.length)
                && both.length
                        >= 0.5
                                * left.length
                                * Math.max(share(left, figure -> figure != 0), share(right, figure -> figure != 0));
    }

    /** Whether two neighbours among them are versions of one figure, which it makes no sense to add. */
    static boolean holdVersions(List<Column> columns) {
        return IntStream.range(1, columns.size())
                .anyMatch(at ->
                        resemble(columns.get(at - 1).figures(), columns.get(at).figures()));
    }

    /** Printed totals are often sums of figures that were rounded afterwards. */
    public static boolean isNear(double total, double sum) {
        return Math.abs(total - sum) <= Math.abs(sum) / 1000;
    }

    static double total(double[] figures) {
        return DoubleStream.of(figures).sum();
    }

    /** Of the rows. */
    static double share(double[] figures, DoublePredicate test) {
        return (double) DoubleStream.of(figures).filter(test).count() / Math.max(1, figures.length);
    }

    /** Whether one figure is the sum of all the others, as in a column that the list itself totals. */
    static boolean isFooted(double[] figures) {
        return DoubleStream.of(figures).filter(figure -> figure != 0).count() > 2
                && isNear(2 * DoubleStream.of(figures).max().orElse(0), total(figures));
    }
}
