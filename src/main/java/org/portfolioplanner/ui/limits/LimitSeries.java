package org.portfolioplanner.ui.limits;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.document.RefusedEditException;
import org.portfolioplanner.model.OwnLimit;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.SpendLimit;
import org.portfolioplanner.rules.Demand;
import org.portfolioplanner.rules.Limits;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.Wording;
import org.portfolioplanner.ui.common.Facet;

/** Makes a limit for each value of a column, or for each category, from one pattern. Blanks get none. */
final class LimitSeries {
    private static final int DIGITS = 4;

    private final Portfolio portfolio;
    private final PlanTotals demand;

    LimitSeries(PlanTotals demand) {
        this.portfolio = demand.portfolio();
        this.demand = demand;
    }

    /** The first with a handful of values, as an agency or a ward has and a note or a figure has not. */
    static Facet likeliest(Portfolio portfolio, List<Facet> facets) {
        return facets.stream()
                .filter(facet -> {
                    int values = facet.groups(portfolio.projects()).size();
                    return values > 1 && values <= portfolio.projects().size() / 2;
                })
                .findFirst()
                .orElse(facets.get(0));
    }

    /** Each has the pattern's own figures. */
    List<OwnLimit> alike(OwnLimit pattern, Facet facet) {
        List<OwnLimit> limits = facet
                .groups(portfolio.projects().stream()
                        .flatMap(Project::inEachWay)
                        .filter(pattern.scope().matcher())
                        .toList())
                .keySet()
                .stream()
                .filter(value -> !value.text().isEmpty())
                .map(value -> pattern.withScope(facet.choose(pattern.scope(), List.of(value))))
                .toList();
        if (limits.isEmpty()) {
            throw new RefusedEditException(
                    "None of these projects has a value under " + facet.title() + ". Choose another column.");
        }
        long count = Limits.countOf(limits, portfolio) + Limits.countOf(portfolio.limits(), portfolio);
        if (count > Limits.OWN_LIMITS) {
            throw new RefusedEditException("That would make " + Wording.count(count) + " limits in all"
                    + (pattern.repeats() ? ", counting each time that they repeat" : "") + ", and the most is "
                    + Wording.count(Limits.OWN_LIMITS)
                    + ". Tick only some values"
                    + (pattern.repeats() ? ", or limit the years together." : ", or choose a column with fewer."));
        }
        return limits;
    }

    /**
     * Reads the pattern's figures as parts of what each value's projects ask for, and turns them into amounts. What is asked
     * differs by year, so a yearly pattern gives a limit for each year. A minimum of nothing is left out.
     */
    List<OwnLimit> inProportion(OwnLimit pattern, Facet facet) {
        return alike(pattern, facet).stream()
                .flatMap(limit -> limit.repeats()
                        ? limit.spanStarts(demand.timeline())
                                .mapToObj(start -> limit.withTime(
                                        demand.timeline().when(start),
                                        demand.timeline()
                                                .when(Math.min(
                                                        limit.lastPeriod(demand.timeline()),
                                                        start + limit.spanLength(demand.timeline()) - 1)),
                                        limit.repeat()))
                        : Stream.of(limit))
                .map(this::withAmounts)
                .filter(limit -> limit.min() != null || limit.max() != null)
                .toList();
    }

    private OwnLimit withAmounts(OwnLimit limit) {
        BigDecimal asked = Demand.on(limit, demand);
        return limit.withFigures(
                asked.signum() > 0 ? part(limit, limit.min(), asked, true) : null,
                asked.signum() >= 0 ? part(limit, limit.max(), asked, false) : null);
    }

    /** A count is rounded so that it means the same. Money is rounded to be readable, and never to be stricter. */
    private static @Nullable SpendLimit part(
            OwnLimit limit, @Nullable SpendLimit share, BigDecimal asked, boolean isMinimum) {
        if (share == null) {
            return null;
        }
        BigDecimal exact = share.value().multiply(asked);
        return SpendLimit.amount(
                switch (limit.of()) {
                    case COUNT, STARTS -> exact.setScale(0, isMinimum ? RoundingMode.CEILING : RoundingMode.FLOOR);
                    case SPEND, FIELD ->
                        exact.round(new MathContext(DIGITS, isMinimum ? RoundingMode.FLOOR : RoundingMode.CEILING));
                });
    }
}
