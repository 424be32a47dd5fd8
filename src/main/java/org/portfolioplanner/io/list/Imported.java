package org.portfolioplanner.io.list;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apiguardian.api.API;
import org.portfolioplanner.model.Portfolio;

/**
 * A list made into a portfolio with no budgets yet, and everything the user should know of how that went.
 *
 * @param summary lines that say what was read, from where, with totals
 * @param leftOut the rows that are not projects, with the reason
 * @param totals the sum of each amount column over the projects
 * @param unreadable the row and column of each cell that was reported
 * @param isDated whether the projects have calendar dates
 * @param warningGists the warnings without the file's name
 * @param statusColumns the titles of the own columns that give the statuses
 */
public record Imported(
        Portfolio portfolio,
        List<String> summary,
        List<String> warnings,
        Map<Integer, String> leftOut,
        Map<Integer, BigDecimal> totals,
        Set<List<Integer>> unreadable,
        boolean isDated,
        List<String> warningGists,
        @API(status = API.Status.INTERNAL) List<String> statusColumns) {
    public Imported(
            Portfolio portfolio,
            List<String> summary,
            List<String> warnings,
            Map<Integer, String> leftOut,
            Map<Integer, BigDecimal> totals,
            Set<List<Integer>> unreadable,
            boolean isDated) {
        this(portfolio, summary, warnings, leftOut, totals, unreadable, isDated, warnings, List.of());
    }
}
