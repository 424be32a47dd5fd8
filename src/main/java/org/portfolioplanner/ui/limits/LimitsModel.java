package org.portfolioplanner.ui.limits;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import org.portfolioplanner.document.Draft;
import org.portfolioplanner.model.OwnLimit;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Scope;
import org.portfolioplanner.rules.Demand;
import org.portfolioplanner.rules.OwnLimitWording;
import org.portfolioplanner.rules.Place;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.Wording;
import org.portfolioplanner.ui.common.Figures;
import org.portfolioplanner.ui.grid.Column;
import org.portfolioplanner.ui.grid.ListModel;

/** The table of limits. Figures and names are typed in it, and the rest of a limit is chosen in a form. */
final class LimitsModel extends ListModel<OwnLimit> {
    private static final String SENTENCE = "sentence";
    private static final String FIGURE_HELP =
            ": a number, or a share such as 5% of the same thing over all selected projects. Empty means no limit.";

    private final IntConsumer form;

    LimitsModel(IntConsumer form) {
        super("limit", Place.Section.LIMITS, Portfolio::limits, Draft::limits);
        this.form = form;
    }

    @Override
    public IntConsumer form() {
        return form;
    }

    @Override
    public String fieldShowing(String field) {
        return Set.of("min", "max").contains(field) ? field : SENTENCE;
    }

    @Override
    public List<Column> columns(Portfolio portfolio) {
        PlanTotals demand = Demand.of(portfolio);
        boolean unnamed =
                portfolio.limits().stream().allMatch(limit -> limit.name().isEmpty());
        return List.of(
                column(
                                "Limit",
                                SENTENCE,
                                Column.Kind.TEXT,
                                unnamed ? 665 : 540,
                                limit -> OwnLimitWording.sentence(limit, portfolio.calendar()),
                                null)
                        .explained("Double-click a limit to change its projects, its years or what it limits."),
                column(
                                "At least",
                                "min",
                                Column.Kind.NUMBER,
                                100,
                                OwnLimit::min,
                                replace((limit, text) -> limit.withFigures(Figures.parseLimit(text), limit.max())))
                        .explained("The minimum" + FIGURE_HELP),
                column(
                                "At most",
                                "max",
                                Column.Kind.NUMBER,
                                100,
                                OwnLimit::max,
                                replace((limit, text) -> limit.withFigures(limit.min(), Figures.parseLimit(text))))
                        .explained("The maximum" + FIGURE_HELP),
                column(
                                "Projects",
                                "-",
                                Column.Kind.NUMBER,
                                80,
                                limit -> BigDecimal.valueOf(ScopePicker.matches(limit.scope(), portfolio)),
                                null)
                        .explained("How many projects it is about."),
                column(
                                "Asked for",
                                "-",
                                Column.Kind.NUMBER,
                                115,
                                limit -> Wording.round(Demand.on(limit, demand)),
                                null)
                        .explained(
                                "What it would come to, over its years together, if each of those projects that is not excluded started as early as it may."),
                column("Name", "name", Column.Kind.TEXT, 125, OwnLimit::name, replace(OwnLimit::withName))
                        .explained("Optional. Results then call the limit by this name.")
                        .hiddenIf(unnamed));
    }

    @Override
    public void addRow(Draft draft) {
        draft.limits().add(OwnLimit.on(OwnLimit.Quantity.SPEND, Scope.ALL));
    }
}
