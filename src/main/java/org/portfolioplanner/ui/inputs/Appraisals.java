package org.portfolioplanner.ui.inputs;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.appraisal.AppraisalWording;
import org.portfolioplanner.appraisal.CashFlow;
import org.portfolioplanner.appraisal.InternalRate;
import org.portfolioplanner.model.Options;
import org.portfolioplanner.model.Placement;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.rules.Notation;
import org.portfolioplanner.ui.grid.Column;

/** The business case of each row, for a start as the plan begins. A figure is worked out when first asked for, and kept through other edits. */
final class Appraisals {
    enum Figure {
        NPV,
        IRR,
        PAYBACK,
        DISCOUNTED_PAYBACK;

        private Column.Worded of(CashFlow flow) {
            return switch (this) {
                case NPV -> amount(flow.npv());
                case IRR -> rate(flow.irr());
                case PAYBACK -> years(flow.payback());
                case DISCOUNTED_PAYBACK -> years(flow.discountedPayback());
            };
        }
    }

    private final Options options;
    private final List<Object> settings;
    /** A table also shows inputs that validation refuses. */
    private final boolean canDiscount;

    private final IdentityHashMap<Project, Map<Figure, Column.Worded>> known = new IdentityHashMap<>();

    Appraisals(ProjectRows rows, @Nullable Appraisals earlier) {
        Portfolio portfolio = rows.portfolio;
        options = new Options(portfolio);
        settings =
                List.of(portfolio.firstYear(), portfolio.calendar(), portfolio.discountRate(), portfolio.inflation());
        canDiscount = portfolio.discountRate().compareTo(BigDecimal.ONE.negate()) > 0;
        if (earlier != null && earlier.settings.equals(settings)) {
            rows.figures()
                    .filter(earlier.known::containsKey)
                    .forEach(project -> known.put(project, earlier.known.get(project)));
        }
    }

    /** Null without benefits, or while a cost is not known. */
    Column.@Nullable Worded of(Project project, Figure figure) {
        if (project.benefits() == null || project.duration() == 0 || !project.hasKnownCosts() || !canDiscount) {
            return null;
        }
        return known.computeIfAbsent(project, key -> new EnumMap<>(Figure.class))
                .computeIfAbsent(
                        figure,
                        key -> figure.of(CashFlow.of(options.at(
                                project, new Placement(options.timeline().when(0))))));
    }

    /** With all its decimals, so that a column of them lines up. */
    private static Column.Worded amount(BigDecimal exact) {
        BigDecimal shown = exact.setScale(
                exact.signum() != 0 && exact.abs().compareTo(BigDecimal.ONE) < 0 ? 4 : 2, RoundingMode.HALF_UP);
        return new Column.Worded(Notation.local().fixed(shown), shown);
    }

    private static Column.Worded rate(InternalRate irr) {
        return new Column.Worded(AppraisalWording.irr(irr), irr.rate());
    }

    private static Column.Worded years(@Nullable BigDecimal payback) {
        return new Column.Worded(AppraisalWording.payback(payback), payback);
    }
}
