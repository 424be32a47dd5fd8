package org.portfolioplanner.ui.inputs;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.portfolioplanner.document.Draft;
import org.portfolioplanner.document.RefusedEditException;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.rules.Limits;
import org.portfolioplanner.rules.Place;
import org.portfolioplanner.ui.common.Figures;
import org.portfolioplanner.ui.grid.Column;
import org.portfolioplanner.ui.grid.Column.Kind;
import org.portfolioplanner.ui.grid.GridModel;

/** The table of one project's benefits by year. That project is the portfolio's only one. */
final class BenefitYearsModel implements GridModel {
    @Override
    public String noun() {
        return "year";
    }

    @Override
    public Place.Section section() {
        return Place.Section.PROJECTS;
    }

    @Override
    public int rowCount(Portfolio portfolio) {
        return BenefitColumns.amounts(portfolio.projects().get(0)).size();
    }

    @Override
    public List<Column> columns(Portfolio portfolio) {
        List<BigDecimal> amounts = BenefitColumns.amounts(portfolio.projects().get(0));
        return List.of(
                Column.of("Year", "id", Kind.TEXT, 80, (all, row) -> row + 1, null),
                Column.of(
                        "Benefit",
                        "-",
                        Kind.AMOUNT,
                        140,
                        (all, row) -> amounts.get(row),
                        (draft, row, text) -> change(
                                draft,
                                list -> list.set(row, requireNonNullElse(Figures.parse(text), BigDecimal.ZERO)))));
    }

    private static void change(Draft draft, Consumer<List<BigDecimal>> change) {
        List<BigDecimal> amounts =
                new ArrayList<>(BenefitColumns.amounts(draft.projects().get(0)));
        change.accept(amounts);
        if (amounts.size() > Limits.YEARS) {
            throw new RefusedEditException("Benefits can run for at most " + Limits.YEARS + " years. Give fewer.");
        }
        draft.projects().replaceAll(project -> BenefitColumns.withAmounts(project, amounts));
    }

    @Override
    public void addRow(Draft draft) {
        change(draft, amounts -> amounts.add(BigDecimal.ZERO));
    }

    @Override
    public void duplicateRow(Draft draft, int row) {
        change(draft, amounts -> amounts.add(amounts.get(row)));
    }

    @Override
    public void deleteRows(Draft draft, Set<Integer> rows) {
        change(draft, amounts -> Draft.removeAll(amounts, rows));
    }
}
