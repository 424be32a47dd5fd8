package org.portfolioplanner.analysis;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.rules.Wording;

/** A repair's changes as one instruction. */
final class RepairWording {
    private RepairWording() {}

    /**
     * @param changes instructions in lower case
     * @param confidence what the budgets among them allow for, if anything
     */
    static String sentence(Collection<String> changes, boolean holdsShares, @Nullable BigDecimal confidence) {
        List<String> all = new ArrayList<>(changes);
        if (holdsShares) {
            all.add("keep the category limits at their present amounts");
        }
        return Wording.sentenceCase(String.join("; ", all)) + "."
                + (confidence == null ? "" : " That allows for " + Wording.percent(confidence) + " confidence.");
    }
}
