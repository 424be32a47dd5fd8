package org.portfolioplanner.ui.plan.listing;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.Set;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Option;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.rules.PlanTotals;

/**
 * What the Plan page draws.
 *
 * @param baseline the plan that is shown in grey, under its own inputs
 */
@API(status = API.Status.INTERNAL)
public record PlanFacts(
        PlanTotals totals, Set<String> pins, @Nullable PlanTotals baseline) {
    public Portfolio portfolio() {
        return totals.portfolio();
    }

    /** Null if the project is not selected. */
    public @Nullable Option option(Project project) {
        return selects(project) ? totals.optionOf(project) : null;
    }

    /** A calendar year; null if the project is not selected. */
    @Nullable
    Integer start(Project project) {
        return totals.plan().starts().get(project.id());
    }

    public @Nullable Integer baselineStart(Project project) {
        return baseline == null ? null : baseline.plan().starts().get(project.id());
    }

    public boolean selects(Project project) {
        return totals.plan().selects(project.id());
    }

    public boolean isChanged(Project project) {
        return baseline != null
                && !Objects.equals(
                        totals.plan().placements().get(project.id()),
                        baseline.plan().placements().get(project.id()));
    }

    /** The year counts from 0. */
    public BigDecimal spendIn(Project project, int year) {
        Option option = option(project);
        return requireNonNullElse(
                option == null ? null : option.costInYear(portfolio().firstYear() + year), BigDecimal.ZERO);
    }

    public static String years(Option option) {
        return option.startYear() + (option.finishYear() > option.startYear() ? " to " + option.finishYear() : "");
    }
}
