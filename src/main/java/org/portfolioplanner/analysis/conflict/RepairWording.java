package org.portfolioplanner.analysis.conflict;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.PlanCalendar;
import org.portfolioplanner.model.Scope;
import org.portfolioplanner.model.When;
import org.portfolioplanner.rules.Figure;
import org.portfolioplanner.rules.LimitId;
import org.portfolioplanner.rules.OwnLimitWording;
import org.portfolioplanner.rules.RuleWording;
import org.portfolioplanner.rules.TimeWording;
import org.portfolioplanner.rules.Wording;

/** A repair's changes as one instruction. */
final class RepairWording {
    private final PlanCalendar calendar;

    RepairWording(PlanCalendar calendar) {
        this.calendar = calendar;
    }

    /** {@code confidence} is what the budgets among them allow for, if anything. */
    String sentence(Collection<Change> changes, boolean holdsShares, @Nullable BigDecimal confidence) {
        List<String> all =
                new ArrayList<>(changes.stream().map(this::instruction).toList());
        if (holdsShares) {
            all.add("keep the category limits at their present amounts");
        }
        return Wording.sentenceCase(String.join("; ", all)) + "."
                + (confidence == null ? "" : " That allows for " + Wording.percent(confidence) + " confidence.");
    }

    private String instruction(Change change) {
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
            return "let " + widened.project().label() + " start in " + TimeWording.label(widened.start(), calendar);
        }
        if (change instanceof Change.Added added) {
            LimitId first = added.periods().get(0).limit().id();
            When last =
                    added.periods().get(added.periods().size() - 1).limit().id().last();
            return "add " + Wording.exact(added.amount()) + " to " + first.subject()
                    + (first.first().equals(last) ? " in " : " from ")
                    + TimeWording.span(first.first(), last, calendar);
        }
        if (change instanceof Change.Postponed postponed) {
            return "move the latest finish of " + postponed.project().label() + " from "
                    + TimeWording.label(postponed.was(), calendar) + " to "
                    + TimeWording.label(postponed.due(), calendar);
        }
        if (change instanceof Change.LaterStarts later) {
            return "let projects start up to " + later.year();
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
        if (rule instanceof WayRule way) {
            return "let " + way.project().label() + " be done in any of its ways";
        }
        return rule instanceof DecisionRule decision
                ? "make " + decision.project().label() + " optional"
                : "remove the link \"" + ConflictWording.link((LinkRule) rule, calendar) + "\"";
    }
}
