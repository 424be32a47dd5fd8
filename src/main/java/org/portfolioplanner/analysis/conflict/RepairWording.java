package org.portfolioplanner.analysis.conflict;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Scope;
import org.portfolioplanner.rules.Figure;
import org.portfolioplanner.rules.OwnLimitWording;
import org.portfolioplanner.rules.RuleWording;
import org.portfolioplanner.rules.Wording;

/** A repair's changes as one instruction. */
final class RepairWording {
    private RepairWording() {}

    /** {@code confidence} is what the budgets among them allow for, if anything. */
    static String sentence(Collection<Change> changes, boolean holdsShares, @Nullable BigDecimal confidence) {
        List<String> all =
                new ArrayList<>(changes.stream().map(RepairWording::instruction).toList());
        if (holdsShares) {
            all.add("keep the category limits at their present amounts");
        }
        return Wording.sentenceCase(String.join("; ", all)) + "."
                + (confidence == null ? "" : " That allows for " + Wording.percent(confidence) + " confidence.");
    }

    private static String instruction(Change change) {
        if (change instanceof Change.Eased eased) {
            LimitRule limit = eased.limit();
            Function<BigDecimal, String> text = number -> RuleWording.text(new Figure(number, limit.isShare()));
            String to = text.apply(limit.easedBy(eased.amount()));
            return (limit.limit().isMinimum() ? "lower the " : "raise the ")
                    + RuleWording.name(limit.limit().id())
                    + (limit.isShare()
                            ? " from " + text.apply(limit.figure()) + " to " + to
                            : " by " + text.apply(eased.amount()) + " (to " + to + ")");
        }
        if (change instanceof Change.Widened widened) {
            return "let " + widened.project().label() + " start in " + widened.start();
        }
        if (change instanceof Change.Cut cut) {
            return "cut "
                    + Wording.list(Stream.concat(
                                    cut.ofCategories() ? Stream.of("every category minimum") : Stream.empty(),
                                    cut.quantities().stream()
                                            .map(limit -> "every minimum on "
                                                    + OwnLimitWording.quantity(limit.withScope(Scope.ALL))))
                            .toList())
                    + " by " + Wording.percent(cut.share());
        }
        Rule rule = ((Change.Lifted) change).rule();
        return rule instanceof DecisionRule decision
                ? "make " + decision.project().label() + " optional"
                : "remove the link \"" + ConflictWording.link((LinkRule) rule) + "\"";
    }
}
