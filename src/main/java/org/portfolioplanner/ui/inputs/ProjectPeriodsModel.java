package org.portfolioplanner.ui.inputs;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.document.Draft;
import org.portfolioplanner.document.RefusedEditException;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Resource;
import org.portfolioplanner.rules.Place;
import org.portfolioplanner.rules.TimeWording;
import org.portfolioplanner.ui.grid.Column;
import org.portfolioplanner.ui.grid.Column.Kind;
import org.portfolioplanner.ui.grid.GridModel;

/** The table of one project's own periods, with its cost and its uses in each. That project is the portfolio's only one. */
final class ProjectPeriodsModel implements GridModel {
    @Override
    public String noun() {
        return "period";
    }

    @Override
    public Place.Section section() {
        return Place.Section.PROJECTS;
    }

    @Override
    public int rowCount(Portfolio portfolio) {
        return length(portfolio.projects().get(0));
    }

    /** A use may outlast the costs. */
    private static int length(Project project) {
        return project.uses().values().stream().mapToInt(List::size).reduce(project.duration(), Math::max);
    }

    @Override
    public List<Column> columns(Portfolio portfolio) {
        Project project = portfolio.projects().get(0);
        List<Column> columns = new ArrayList<>(List.of(
                Column.of(
                        "Its " + TimeWording.unit(portfolio.calendar()),
                        "id",
                        Kind.TEXT,
                        80,
                        (all, row) -> row + 1,
                        null),
                Column.of(
                        "Cost",
                        "-",
                        Kind.AMOUNT,
                        120,
                        (all, row) -> PeriodFigures.cost(project, row),
                        (draft, row, text) -> change(draft, old -> PeriodFigures.withCost(old, row, text)))));
        for (Resource resource : portfolio.resources()) {
            String name = resource.name();
            columns.add(Column.of(
                    name,
                    "-",
                    Kind.AMOUNT,
                    80,
                    (all, row) -> Cells.at(project.use(name), row),
                    (draft, row, text) -> change(draft, old -> PeriodFigures.withUse(old, name, row, text))));
        }
        return Cells.withUniqueTitles(columns);
    }

    private static void change(Draft draft, UnaryOperator<Project> change) {
        draft.projects().replaceAll(change);
    }

    @Override
    public void addRow(Draft draft) {
        change(draft, old -> PeriodFigures.withCost(old, length(old), "0"));
    }

    @Override
    public void duplicateRow(Draft draft, int row) {
        rearrange(
                draft,
                IntStream.concat(IntStream.range(0, length(draft.projects().get(0))), IntStream.of(row))
                        .toArray());
    }

    @Override
    public void deleteRows(Draft draft, Set<Integer> rows) {
        int[] kept = IntStream.range(0, length(draft.projects().get(0)))
                .filter(row -> !rows.contains(row))
                .toArray();
        if (kept.length == 0) {
            throw new RefusedEditException("A project lasts at least one period. Keep one row.");
        }
        rearrange(draft, kept);
    }

    private static void rearrange(Draft draft, int[] periods) {
        Project old = draft.projects().get(0);
        List<@Nullable BigDecimal> costs = new ArrayList<>();
        IntStream.of(periods)
                .forEach(period ->
                        costs.add(period < old.duration() ? old.costs().get(period) : BigDecimal.ZERO));
        Map<String, List<BigDecimal>> uses = new LinkedHashMap<>(old.uses());
        uses.replaceAll((resource, use) -> IntStream.of(periods)
                .mapToObj(period -> requireNonNullElse(Cells.at(use, period), BigDecimal.ZERO))
                .toList());
        draft.changeProject(0, project -> project.costs(costs).uses(uses));
    }
}
