package org.portfolioplanner.ui.inputs;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.document.Draft;
import org.portfolioplanner.document.RefusedEditException;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Resource;
import org.portfolioplanner.model.Timeline;
import org.portfolioplanner.rules.Place;
import org.portfolioplanner.rules.TimeWording;
import org.portfolioplanner.ui.common.Figures;
import org.portfolioplanner.ui.grid.Column;
import org.portfolioplanner.ui.grid.Column.Kind;
import org.portfolioplanner.ui.grid.GridModel;

/** The table of every resource's capacity in each period. */
final class CapacitiesModel implements GridModel {
    @Override
    public String noun() {
        return "period";
    }

    @Override
    public Place.Section section() {
        return Place.Section.RESOURCES;
    }

    @Override
    public int rowCount(Portfolio portfolio) {
        return portfolio.horizon() * portfolio.calendar().periodsPerYear();
    }

    @Override
    public List<Column> columns(Portfolio portfolio) {
        Timeline timeline = portfolio.timeline();
        List<Column> columns = new ArrayList<>(
                List.of(Column.of("When", "id", Kind.TEXT, 100, (all, row) -> TimeWording.label(row, timeline), null)));
        for (int index = 0; index < portfolio.resources().size(); index++) {
            columns.add(column(portfolio.resources().get(index).name(), index));
        }
        return Cells.withUniqueTitles(columns);
    }

    /** For a table whose rows are the plan's periods. */
    static Column column(String title, int resource) {
        return Column.of(
                        title,
                        "-",
                        Kind.NUMBER,
                        80,
                        (portfolio, period) ->
                                Cells.at(portfolio.resources().get(resource).capacity(), period),
                        (draft, period, text) -> change(draft, resource, capacity -> {
                            capacity.set(period, Figures.parse(text));
                            return capacity;
                        }))
                .explained("How much is available then. Empty means no limit.");
    }

    /** The change is given a list of its own, with an entry for each period. */
    static void change(Draft draft, int resource, UnaryOperator<List<@Nullable BigDecimal>> change) {
        // A file may have given the resource too few periods.
        draft.setHorizon(draft.budgets().size());
        Resource old = draft.resources().get(resource);
        draft.resources().set(resource, new Resource(old.name(), change.apply(new ArrayList<>(old.capacity()))));
    }

    @Override
    public void addRow(Draft draft) {
        throw rowsAreFixed();
    }

    @Override
    public void duplicateRow(Draft draft, int row) {
        throw rowsAreFixed();
    }

    @Override
    public void deleteRows(Draft draft, Set<Integer> rows) {
        throw rowsAreFixed();
    }

    private static RefusedEditException rowsAreFixed() {
        return new RefusedEditException(
                "These rows are the plan's periods. To have more or fewer, change the horizon in Settings.");
    }
}
