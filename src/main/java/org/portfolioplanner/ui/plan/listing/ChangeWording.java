package org.portfolioplanner.ui.plan.listing;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;
import org.portfolioplanner.analysis.PlanChange;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.ValueWording;
import org.portfolioplanner.rules.Wording;
import org.portfolioplanner.ui.common.Figures;

/** How one plan differs from another, short enough to take in at a glance. */
@API(status = API.Status.INTERNAL)
public final class ChangeWording {
    private ChangeWording() {}

    /** Such as "+2 projects, -1, 3 moved, value +140". */
    public static String brief(PlanTotals before, PlanTotals now) {
        PlanChange change = PlanChange.between(before.plan(), now.plan());
        List<String> parts = new ArrayList<>();
        if (!change.added().isEmpty()) {
            parts.add("+" + Wording.count(change.added().size(), "project"));
        }
        int dropped = change.dropped().size();
        if (dropped > 0) {
            parts.add("-" + (parts.isEmpty() ? Wording.count(dropped, "project") : Wording.count(dropped)));
        }
        if (!change.moved().isEmpty()) {
            parts.add(Wording.count(change.moved().size()) + " moved");
        }
        if (parts.isEmpty()) {
            parts.add("The same plan");
        }
        // A score and an NPV cannot be set against each other.
        if (ValueWording.title(before.portfolio()).equals(ValueWording.title(now.portfolio()))) {
            BigDecimal gain = now.value()
                    .subtract(before.value())
                    .setScale(9, RoundingMode.HALF_EVEN)
                    .stripTrailingZeros();
            parts.add((now.portfolio().scoring() == null ? "value " : "score ")
                    + (gain.signum() == 0 ? "unchanged" : (gain.signum() > 0 ? "+" : "") + Figures.brief(gain)));
        }
        return String.join(", ", parts);
    }
}
