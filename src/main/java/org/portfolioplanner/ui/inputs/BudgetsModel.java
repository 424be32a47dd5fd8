package org.portfolioplanner.ui.inputs;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.portfolioplanner.document.Draft;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.rules.Demand;
import org.portfolioplanner.rules.Place;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.ui.common.Figures;
import org.portfolioplanner.ui.grid.Column;
import org.portfolioplanner.ui.grid.Column.Kind;
import org.portfolioplanner.ui.grid.GridModel;

/** The table of years: each one's budget, and in a yearly plan its capacities, beside the demand for them. */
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
                                130,
                                (all, row) -> all.annualBudgets().get(row),
                                (draft, row, text) -> draft.budgets().set(row, Figures.parse(text)))
                        .explained("The most that may be spent in the year. Empty means no limit."),
                Column.of("Demand", "-", Kind.AMOUNT, 130, (all, row) -> demand.spendIn(row), null)
                        .explained(DEMAND_HELP)));
        for (int index = 0;
                portfolio.calendar().isYearly() && index < portfolio.resources().size();
                index++) {
            String name = portfolio.resources().get(index).name();
            columns.add(CapacitiesModel.column(name + " capacity", index));
            columns.add(
                    Column.of(name + " demand", "-", Kind.NUMBER, 0, (all, row) -> demand.useInPeriod(row, name), null)
                            .explained(DEMAND_HELP));
        }
        return Cells.withUniqueTitles(columns);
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
