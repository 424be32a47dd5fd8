package org.portfolioplanner.solver;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.portfolioplanner.model.Option;
import org.portfolioplanner.model.Options;

/** What each open option is worth as a double, and how finely such sums tell plans apart. */
final class Objective {
    /** A value with more digits than a double holds has no step in common with the others. */
    private static final int MOST_DIGITS = 16;
    /** The noise of a sum, as a share of the largest that it could be. */
    private static final double NOISE = 1e-14;
    /** A proof's tolerance may be this share of a small project's value. */
    private static final double SLIGHT = 1e-3;
    /** Values that are not chosen may cost the others this factor in precision. */
    private static final double DWARFING = 1e3;

    /** By option; zero for a closed one. */
    final double[] values;
    /** What every plan is worth beyond the values of its options. */
    final double base;

    final double noise;
    final double typical;
    final double step;
    /** A proof may round each project's value by up to the noise. */
    final double tolerance;

    private final int count;
    /** The lower quartile of the projects' values. */
    private final double small;

    static Objective of(OptionTable table, Options options) {
        double[] values = new double[table.size()];
        for (int project = 0; project < table.projectCount(); project++) {
            double[] own = options.approximateValues(table.of(project));
            System.arraycopy(own, 0, values, table.first[project] + 1, own.length);
        }
        return new Objective(table.first, values, option -> exactValue(table, option), 0);
    }

    /** What a project that must be selected is worth anyway goes into the base, before its values are rounded. */
    static Objective within(OptionTable table, Domains domains) {
        BigDecimal[] exact = new BigDecimal[table.size()];
        double[] values = new double[exact.length];
        BigDecimal base = BigDecimal.ZERO;
        for (int project = 0; project < table.projectCount(); project++) {
            int[] open = domains.picks(project);
            BigDecimal anyway = exactValue(table, table.index(project, open[0]));
            base = base.add(anyway);
            for (int pick : open) {
                int option = table.index(project, pick);
                exact[option] = exactValue(table, option).subtract(anyway);
                values[option] = exact[option].doubleValue();
            }
        }
        return new Objective(table.first, values, option -> exact[option], base.doubleValue());
    }

    private static BigDecimal exactValue(OptionTable table, int index) {
        Option option = table.at(index);
        return option == null ? BigDecimal.ZERO : option.value();
    }

    /** A project's options run from its first up to the next project's. */
    private Objective(int[] first, double[] values, IntFunction<BigDecimal> exact, double base) {
        this.values = values;
        this.base = base;
        count = first.length - 1;
        double[] sizes = new double[count];
        int valued = 0;
        int selectable = 0;
        double size = 0;
        for (int project = 0; project < count; project++) {
            double largest = 0;
            for (int option = first[project]; option < first[project + 1]; option++) {
                largest = Math.max(largest, Math.abs(values[option]));
            }
            size += largest;
            selectable += first[project + 1] - first[project] > 1 ? 1 : 0;
            if (largest > 0) {
                sizes[valued++] = largest;
            }
        }
        Arrays.sort(sizes, 0, valued);
        small = valued == 0 ? 1 : sizes[(valued - 1) / 4];
        noise = NOISE * size;
        tolerance = (count + 2) * noise;
        typical = size == 0 ? 1 : size / selectable;
        double unit = commonUnit(exact);
        step = unit > 4 * noise ? unit : 0;
    }

    private double commonUnit(IntFunction<BigDecimal> exact) {
        List<BigDecimal> distinct = new ArrayList<>();
        for (int option = 0; option < values.length; option++) {
            if (values[option] != 0 && values[option] != values[option - 1]) {
                BigDecimal value = exact.apply(option);
                if (value.precision() > MOST_DIGITS
                        && value.stripTrailingZeros().precision() > MOST_DIGITS) {
                    return 0;
                }
                distinct.add(value);
            }
        }
        WholeUnits whole = new WholeUnits(distinct);
        return whole.isExact() ? whole.unit().doubleValue() : 0;
    }

    /** Whether the noise is slight both beside a small project and beside a plan of this value. */
    boolean isFineFor(double planValue) {
        return tolerance <= SLIGHT * small && noise <= NOISE * DWARFING * Math.max(Math.abs(planValue), count * small);
    }
}
