package org.portfolioplanner.ui.inputs;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.document.Draft;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Resource;
import org.portfolioplanner.rules.Demand;
import org.portfolioplanner.rules.Place;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.ui.common.Figures;
import org.portfolioplanner.ui.grid.Column;
import org.portfolioplanner.ui.grid.Column.Kind;
import org.portfolioplanner.ui.grid.GridModel;

/** The table of years: each one's budget and capacities, beside the demand for them. */
final class BudgetsModel implements GridModel {
    private static final String DEMAND_HELP =
            "What would be needed if every project that is not excluded started as early as it may.";

    @Override
    public String noun() {
        return "year";
    }

    @Override
    public Place.Section section() {
        return Place.Section.BUDGETS;
    }

    @Override
    public int rowCount(Portfolio portfolio) {
        return portfolio.horizon();
    }

    @Override
    public List<Column> columns(Portfolio portfolio) {
        PlanTotals demand = Demand.of(portfolio);
        List<Column> columns = new ArrayList<>(List.of(
                Column.of("Year", "-", Kind.TEXT, 80, (all, row) -> String.valueOf(all.firstYear() + row), null)
                        .explained("The first year is set on the Settings page."),
                Column.of(
                                "Budget",
                                "",
                                Kind.AMOUNT,
                                140,
                                (all, row) -> all.annualBudgets().get(row),
                                (draft, row, text) -> draft.budgets().set(row, Figures.parse(text)))
                        .explained("The most that may be spent in the year. Empty means no limit."),
                Column.of("Demand", "-", Kind.AMOUNT, 140, (all, row) -> demand.spendIn(row), null)
                        .explained(DEMAND_HELP)));
        for (int index = 0; index < portfolio.resources().size(); index++) {
            int position = index;
            String name = portfolio.resources().get(index).name();
            double width = Math.min(260, 100 + 7.5 * name.length());
            columns.add(Column.of(
                            name + " capacity",
                            "-",
                            Kind.NUMBER,
                            width,
                            (all, row) -> capacity(all.resources().get(position), row),
                            (draft, row, text) -> setCapacity(draft, position, row, Figures.parse(text)))
                    .explained("How much is available in the year. Empty means no limit."));
            columns.add(
                    Column.of(name + " demand", "-", Kind.NUMBER, width, (all, row) -> demand.useIn(row, name), null)
                            .explained(DEMAND_HELP));
        }
        return columns;
    }

    private static @Nullable BigDecimal capacity(Resource resource, int year) {
        return year < resource.capacity().size() ? resource.capacity().get(year) : null;
    }

    private static void setCapacity(Draft draft, int resource, int year, @Nullable BigDecimal amount) {
        // A file may have given the resource too few years.
        draft.setHorizon(draft.budgets().size());
        Resource old = draft.resources().get(resource);
        List<@Nullable BigDecimal> capacity = new ArrayList<>(old.capacity());
        capacity.set(year, amount);
        draft.resources().set(resource, new Resource(old.name(), capacity));
    }

    @Override
    public void addRow(Draft draft) {
        duplicateRow(draft, -1);
    }

    @Override
    public void duplicateRow(Draft draft, int row) {
        draft.rearrangeYears(IntStream.concat(IntStream.range(0, draft.budgets().size()), IntStream.of(row))
                .boxed()
                .toList());
    }

    @Override
    public void deleteRows(Draft draft, Set<Integer> rows) {
        draft.rearrangeYears(IntStream.range(0, draft.budgets().size())
                .boxed()
                .filter(year -> !rows.contains(year))
                .toList());
    }
}
