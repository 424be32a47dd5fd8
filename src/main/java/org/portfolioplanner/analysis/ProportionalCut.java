package org.portfolioplanner.analysis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Category;
import org.portfolioplanner.model.OwnLimit;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Scope;
import org.portfolioplanner.model.SpendLimit;
import org.portfolioplanner.rules.LimitId;
import org.portfolioplanner.rules.LimitKind;
import org.portfolioplanner.rules.OwnLimitWording;
import org.portfolioplanner.rules.Wording;

/** The repair that lowers every minimum of the competing kinds by the same share, so that no one category or agency bears it all. */
final class ProportionalCut {
    /** The cut is found in thousandths. */
    private static final int WHOLE = 1000;

    private static final double SHARE_FOR_A_CHECK = 0.25;

    private final Portfolio infeasible;
    private final boolean ofCategories;

    /** What the user's own minimums in the conflict are on, such as "spend". A target for jobs is not cut along with floors on spend. */
    private final Set<String> quantities;

    /** The change is an instruction in lower case, and the plan keeps the changed portfolio's rules. */
    record Found(String change, Portfolio portfolio, Plan plan) {}

    private ProportionalCut(Portfolio infeasible, List<LimitId> minimums) {
        this.infeasible = infeasible;
        ofCategories = minimums.stream().anyMatch(id -> id.kind() == LimitKind.CATEGORY_MINIMUM);
        Set<String> subjects = minimums.stream()
                .filter(id -> id.kind().isOwn())
                .map(LimitId::subject)
                .collect(Collectors.toSet());
        quantities = infeasible.limits().stream()
                .filter(limit -> subjects.contains(OwnLimitWording.subject(limit)))
                .map(ProportionalCut::quantity)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private static String quantity(OwnLimit limit) {
        return OwnLimitWording.quantity(limit.withScope(Scope.ALL));
    }

    /** Null unless several minimums are in the conflict, and a cut of them ends it. */
    static @Nullable Found of(Portfolio infeasible, Conflict conflict, Inquiry inquiry) {
        List<LimitId> minimums = Stream.of(
                        LimitKind.CATEGORY_MINIMUM, LimitKind.OWN_MINIMUM, LimitKind.OWN_YEARLY_MINIMUM)
                .flatMap(kind -> LimitRule.among(conflict.rules(), kind).stream())
                .map(rule -> rule.limit().id())
                .toList();
        return minimums.size() > 1 ? new ProportionalCut(infeasible, minimums).find(inquiry) : null;
    }

    /** Bisects on the cut. A check that runs out of time counts as too small, so the cut found always works. */
    private @Nullable Found find(Inquiry inquiry) {
        Found best = null;
        int tooSmall = 0;
        int enough = WHOLE;
        while (enough - tooSmall > 1 && !inquiry.isOver()) {
            int trial = (tooSmall + enough) / 2;
            BigDecimal cut = BigDecimal.valueOf(trial, 3);
            Portfolio repaired = withMinimumsScaled(BigDecimal.ONE.subtract(cut));
            Plan plan = inquiry.findAnyPlan(repaired, SHARE_FOR_A_CHECK).plan();
            if (plan == null) {
                tooSmall = trial;
            } else {
                enough = trial;
                best = new Found("cut " + subject() + " by " + Wording.percent(cut), repaired, plan);
            }
        }
        return best;
    }

    private String subject() {
        return Wording.list(Stream.concat(
                        ofCategories ? Stream.of("every category minimum") : Stream.empty(),
                        quantities.stream().map(quantity -> "every minimum on " + quantity))
                .toList());
    }

    private Portfolio withMinimumsScaled(BigDecimal scale) {
        return infeasible.toBuilder()
                .categories(infeasible.categories().stream()
                        .map(category -> ofCategories
                                ? new Category(
                                        category.name(),
                                        scaled(category.min(), scale),
                                        category.max(),
                                        category.maxHighRiskShare())
                                : category)
                        .toList())
                .limits(infeasible.limits().stream()
                        .map(limit -> quantities.contains(quantity(limit)) ? scaled(limit, scale) : limit)
                        .toList())
                .build();
    }

    /** At least 1.7 projects is at least 2. */
    private static OwnLimit scaled(OwnLimit limit, BigDecimal scale) {
        SpendLimit min = scaled(limit.min(), scale);

        return limit.withFigures(
                min != null && limit.of().isCount() && !min.isShare()
                        ? SpendLimit.amount(min.value().setScale(0, RoundingMode.CEILING))
                        : min,
                limit.max());
    }

    /** A negative minimum would rise, so it stays. */
    private static @Nullable SpendLimit scaled(@Nullable SpendLimit min, BigDecimal scale) {
        return min == null || min.value().signum() <= 0
                ? min
                : new SpendLimit(
                        min.value().multiply(scale).round(new MathContext(15, RoundingMode.DOWN)), min.isShare());
    }
}
