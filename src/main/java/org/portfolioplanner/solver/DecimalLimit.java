package org.portfolioplanner.solver;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A rule as a linear limit, still in decimal: what the selected projects draw may not exceed the capacity.
 *
 * @param capacities one for an overall limit, one for each year (null: none) for a yearly one
 * @param draws for each project that draws anything, by index: one amount, or one for each year from its start
 */
record DecimalLimit(
        String name,
        boolean yearly,
        boolean share,
        List<@Nullable BigDecimal> capacities,
        Map<Integer, List<BigDecimal>> draws) {}
