package org.portfolioplanner.analysis.conflict;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.analysis.Inquiry;
import org.portfolioplanner.model.Category;
import org.portfolioplanner.model.OwnLimit;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.SpendLimit;
import org.portfolioplanner.rules.LimitId;
import org.portfolioplanner.rules.LimitKind;

/** The repair that lowers every minimum of the competing kinds by the same share, so that no one category or agency bears it all. */
final class ProportionalCut {
    /** The cut is found in thousandths. */
    private static final int WHOLE = 1000;

    private static final double SHARE_FOR_A_CHECK = 0.25;

    private final Portfolio infeasible;
    private final boolean ofCategories;

    /** One of the user's own minimums in the conflict for each quantity that they are on. A target for jobs is not cut along with floors on spend. */
    private final Map<List<?>, OwnLimit> quantities = new LinkedHashMap<>();

    /** The plan keeps the changed portfolio's rules. */
    record Found(Change change, Portfolio portfolio, Plan plan) {}

    private ProportionalCut(Portfolio infeasible, List<LimitId> minimums) {
        this.infeasible = infeasible;
        ofCategories = minimums.stream().anyMatch(id -> id.kind() == LimitKind.CATEGORY_MINIMUM);
        minimums.stream()
                .map(LimitId::own)
                .filter(Objects::nonNull)
                .forEach(limit -> quantities.putIfAbsent(quantity(limit), limit));
    }

    private static List<?> quantity(OwnLimit limit) {
        return List.of(limit.of(), limit.of() == OwnLimit.Quantity.FIELD ? limit.field() : "");
    }

    /** Null unless several minimums are in the conflict, and a cut of them ends it. */
    static @Nullable Found of(Portfolio infeasible, Conflict conflict, Inquiry inquiry) {
        List<LimitId> minimums = Stream.of(
                        LimitKind.CATEGORY_MINIMUM, LimitKind.OWN_MINIMUM, LimitKind.OWN_REPEATED_MINIMUM)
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
                best = new Found(new Change.Cut(ofCategories, List.copyOf(quantities.values()), cut), repaired, plan);
            }
        }
        return best;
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
                        .map(limit -> quantities.containsKey(quantity(limit)) ? scaled(limit, scale) : limit)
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
