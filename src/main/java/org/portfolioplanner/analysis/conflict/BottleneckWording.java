package org.portfolioplanner.analysis.conflict;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.analysis.PlanChange;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.When;
import org.portfolioplanner.rules.Figure;
import org.portfolioplanner.rules.Limit;
import org.portfolioplanner.rules.LimitKind;
import org.portfolioplanner.rules.RuleWording;
import org.portfolioplanner.rules.TimeWording;
import org.portfolioplanner.rules.Wording;

/** What easing one limit gains, in a manager's words. */
final class BottleneckWording {
    /** A role that is sure to name a person, with any plural ending apart. */
    private static final Pattern PERSON =
            Pattern.compile("(\\p{Lu}?\\p{Ll}[\\p{Ll} ]*(?:er|or|ist|yst|ect|ant|ian))s?");

    private static final MathContext ESTIMATE = new MathContext(3);
    private static final int MOST_NAMES = 3;

    private final Portfolio portfolio;
    private final Limit limit;
    private final boolean isSeries;
    private final @Nullable When from;

    /** @param from for a limit on each period, the first in which the extra is used */
    BottleneckWording(Portfolio portfolio, Limit limit, @Nullable When from) {
        this.portfolio = portfolio;
        this.limit = limit;
        this.from = from;
        isSeries = new LimitRule(limit).isOfAPeriod();
    }

    /** A series has the figures of its fullest period. */
    String title() {
        return !isSeries
                ? RuleWording.title(limit.id())
                : Wording.sentenceCase(name()) + ", at its fullest in " + RuleWording.time(limit.id());
    }

    private String name() {
        return !isSeries
                ? RuleWording.name(limit.id())
                : (limit.id().kind() == LimitKind.CAPACITY
                                ? "capacity of "
                                : limit.isMinimum() ? "minimum for " : "maximum for ")
                        + RuleWording.subject(limit.id());
    }

    /** Such as "One more tester from Mar 2027 adds 310 and lets in Portal." */
    String answer(BigDecimal easing, BigDecimal gain, boolean proven, PlanChange change) {
        String extra = extra(easing) + (from == null ? "" : " from " + TimeWording.label(from, portfolio.calendar()));
        if (gain.signum() <= 0) {
            return extra + (proven ? " adds nothing." : " was not found to add anything.");
        }
        List<String> effects = new ArrayList<>(
                List.of("adds " + (proven ? Wording.rounded(gain) : "about " + Wording.exact(gain.round(ESTIMATE)))));
        if (!change.added().isEmpty()) {
            effects.add("lets in " + names(change.added())
                    + (change.dropped().isEmpty() ? "" : " in place of " + names(change.dropped())));
        } else if (!change.moved().isEmpty()) {
            effects.add("moves " + names(change.moved()));
        }
        return extra + " " + String.join(" and ", effects) + ".";
    }

    private String extra(BigDecimal easing) {
        String role = limit.id().subject();
        if (isSeries && limit.id().kind() == LimitKind.CAPACITY && easing.compareTo(BigDecimal.ONE) == 0) {
            Matcher person = PERSON.matcher(role);
            return "One more " + (person.matches() ? person.group(1).toLowerCase(Locale.ROOT) : "in " + role);
        }
        return (limit.isMinimum() ? "Lowering the " : "Raising the ") + name() + " by "
                + RuleWording.text(new Figure(easing, limit.isShare()));
    }

    private String names(List<String> ids) {
        Map<String, Project> projects = portfolio.projectsById();
        return Wording.list(
                ids.stream().map(id -> requireNonNull(projects.get(id)).title()).toList(), MOST_NAMES);
    }
}
