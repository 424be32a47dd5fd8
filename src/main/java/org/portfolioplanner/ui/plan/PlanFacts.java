package org.portfolioplanner.ui.plan;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.rules.PlanTotals;

/**
 * What the Plan page draws.
 *
 * @param baseline the plan that is shown in grey, under its own inputs
 */
record PlanFacts(
        PlanTotals totals, Set<String> pins, @Nullable PlanTotals baseline) {
    Portfolio portfolio() {
        return totals.portfolio();
    }

    /** A calendar year; null if the project is not selected. */
    @Nullable
    Integer start(Project project) {
        return totals.plan().starts().get(project.id());
    }

    @Nullable
    Integer baselineStart(Project project) {
        return baseline == null ? null : baseline.plan().starts().get(project.id());
    }

    boolean selects(Project project) {
        return start(project) != null;
    }

    boolean isChanged(Project project) {
        return baseline != null && !Objects.equals(start(project), baselineStart(project));
    }

    /** The year counts from 0. */
    BigDecimal spendIn(Project project, int year) {
        Integer start = start(project);
        int age = start == null ? -1 : portfolio().firstYear() + year - start;
        return age >= 0 && age < project.duration() ? project.cost(age) : BigDecimal.ZERO;
    }

    static String years(int start, int duration) {
        return duration <= 1 ? String.valueOf(start) : start + " to " + (start + duration - 1);
    }
}
