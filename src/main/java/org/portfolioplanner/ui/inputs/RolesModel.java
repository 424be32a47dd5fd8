package org.portfolioplanner.ui.inputs;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.portfolioplanner.document.Draft;
import org.portfolioplanner.document.Spread;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Resource;
import org.portfolioplanner.model.Timeline;
import org.portfolioplanner.rules.Demand;
import org.portfolioplanner.rules.Place;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.TimeWording;
import org.portfolioplanner.ui.grid.Column;
import org.portfolioplanner.ui.grid.Column.Kind;
import org.portfolioplanner.ui.grid.ListModel;

/** The table of resources in a plan of quarters or months, each with its capacity on one line. */
final class RolesModel extends ListModel<Resource> {
    RolesModel() {
        super("role", Place.Section.RESOURCES, Portfolio::resources, Draft::resources);
    }

    @Override
    public List<Column> columns(Portfolio portfolio) {
        Timeline timeline = portfolio.timeline();
        PlanTotals demand = Demand.of(portfolio);
        return List.of(
                column("Role", "name", Kind.TEXT, 150, Resource::name, (draft, row, text) -> {
                            if (!text.equals(draft.resources().get(row).name())) {
                                draft.renameResource(row, text);
                            }
                        })
                        .explained(
                                "People of one kind, or anything else that is limited. Each has a column on Projects."),
                column(
                                "Capacity",
                                "capacity",
                                Kind.TEXT,
                                390,
                                role -> TimeWording.steps(role.capacity(), timeline),
                                (draft, row, text) -> CapacitiesModel.change(
                                        draft, row, capacity -> CapacityText.apply(text, capacity, timeline)))
                        .explained(
                                "How many there are at a time. Type 4, and later \"6 from July\" or \"2 in August\". Empty means no limit."),
                column("Average demand", "-", Kind.NUMBER, 0, role -> average(demand, role), null)
                        .explained(
                                "How many would be busy, on average over the plan, if every project that is not excluded were done."));
    }

    private static BigDecimal average(PlanTotals demand, Resource role) {
        int periods = demand.timeline().periods();
        return Spread.sum(IntStream.range(0, periods)
                        .mapToObj(period -> demand.useInPeriod(period, role.name()))
                        .toList())
                .divide(BigDecimal.valueOf(Math.max(1, periods)), 1, RoundingMode.HALF_UP);
    }

    @Override
    public void addRow(Draft draft) {
        draft.addResource(unusedName(draft, "Role"));
    }

    @Override
    public void duplicateRow(Draft draft, int row) {
        Resource original = draft.resources().get(row);
        draft.resources().add(new Resource(unusedName(draft, original.name()), original.capacity()));
    }

    private static String unusedName(Draft draft, String stem) {
        return Words.unusedName(
                stem, draft.resources().stream().map(Resource::name).toList());
    }

    @Override
    public void deleteRows(Draft draft, Set<Integer> rows) {
        rows.stream().sorted(Comparator.reverseOrder()).forEach(draft::deleteResource);
    }
}
