package org.portfolioplanner.analysis;

import java.util.List;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;

/** How one plan differs from another, by project ID. A project that is done in another way or share counts as moved. */
public record PlanChange(List<String> added, List<String> dropped, List<String> moved) {
    public static final PlanChange NONE = new PlanChange(List.of(), List.of(), List.of());

    public static PlanChange between(Plan before, Plan after) {
        return new PlanChange(
                after.starts().keySet().stream()
                        .filter(id -> !before.selects(id))
                        .toList(),
                before.starts().keySet().stream()
                        .filter(id -> !after.selects(id))
                        .toList(),
                after.starts().keySet().stream()
                        .filter(id ->
                                before.selects(id) && !before.placementOf(id).equals(after.placementOf(id)))
                        .toList());
    }

    public int count() {
        return added.size() + dropped.size() + moved.size();
    }

    /** Such as "drops Kiln; moves Roof and Vans", leaving one project out of account. Empty for no change. */
    public String inWords(Portfolio portfolio, String exceptId) {
        return ExplanationWording.of(this, portfolio, exceptId);
    }
}
