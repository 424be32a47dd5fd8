package org.portfolioplanner.ui.plan.listing;

import java.util.Objects;
import java.util.Set;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Option;
import org.portfolioplanner.model.Options;
import org.portfolioplanner.model.Placement;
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

    /** As the plan has it or, if it is not selected, as soon as it could start. */
    public Option likely(Project project) {
        return selects(project) ? totals.optionOf(project) : new Options(portfolio()).earliest(project);
    }

    /** Null if it is not in the grey plan. */
    public @Nullable Placement before(Project project) {
        return baseline == null ? null : baseline.plan().placements().get(project.id());
    }

    public boolean selects(Project project) {
        return totals.plan().selects(project.id());
    }

    public boolean isChanged(Project project) {
        return baseline != null && !Objects.equals(totals.plan().placements().get(project.id()), before(project));
    }
}
