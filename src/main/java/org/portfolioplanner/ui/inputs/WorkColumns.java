package org.portfolioplanner.ui.inputs;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.document.Spread;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Resource;
import org.portfolioplanner.rules.Limits;
import org.portfolioplanner.rules.TimeWording;
import org.portfolioplanner.ui.grid.Column;
import org.portfolioplanner.ui.grid.Column.Kind;

/**
 * The project table's columns for time, cost and resource use. A yearly plan has one for each of a project's own years. A plan of
 * shorter periods would need too many, and has a duration, a total and a level for each resource.
 */
final class WorkColumns {
    private static final int USUAL_COST_YEARS = 5;
    private static final int ROWS_TO_MEASURE = 500;

    private final ProjectRows rows;
    private final Portfolio portfolio;
    private final boolean isYearly;
    private final String unit;
    private final int longest;

    WorkColumns(ProjectRows rows) {
        this.rows = rows;
        portfolio = rows.portfolio;
        isYearly = portfolio.calendar().isYearly();
        unit = TimeWording.unit(portfolio.calendar());
        longest = rows.figures().mapToInt(Project::duration).max().orElse(0);
    }

    /** By year, always one cost more than the longest project needs, so that any project can grow. */
    List<Column> main() {
        List<Column> columns = new ArrayList<>(List.of(duration().hiddenIf(isYearly), total().hiddenIf(isYearly)));
        if (!isYearly) {
            portfolio.resources().forEach(resource -> columns.add(level(resource.name())));
            return columns;
        }
        double width =
                Cells.widthFor(98, rows.figures().limit(ROWS_TO_MEASURE).flatMap(project -> project.costs().stream()));
        for (int year = 0; year < Math.max(portfolio.horizon(), longest); year++) {
            columns.add(cost(year, width).hiddenIf(year > Math.max(USUAL_COST_YEARS - 1, longest)));
        }
        return columns;
    }

    /** None in a plan of shorter periods. */
    List<Column> usesByYear() {
        List<Column> columns = new ArrayList<>();
        for (Resource resource : isYearly ? portfolio.resources() : List.<Resource>of()) {
            int longestUse = rows.figures()
                    .mapToInt(project -> project.use(resource.name()).size())
                    .max()
                    .orElse(0);
            for (int year = 0; year < Math.max(portfolio.horizon(), longestUse); year++) {
                columns.add(use(resource.name(), year).hiddenIf(year >= Math.max(longest, longestUse)));
            }
        }
        return columns;
    }

    private Column duration() {
        return rows.ofWay(
                        isYearly
                                ? "Duration in years"
                                : Character.toUpperCase(unit.charAt(0)) + unit.substring(1) + "s",
                        "duration",
                        Kind.NUMBER,
                        70,
                        variant -> variant.costs() != null,
                        Project::duration,
                        (project, text) -> lasting(
                                project,
                                requireNonNullElse(Cells.parseLength(text, unit, Limits.PERIODS), project.duration())))
                .explained(
                        "How many " + unit + "s it takes. Changing it keeps the total cost, and the number of people.");
    }

    private static Project lasting(Project project, int periods) {
        int old = project.duration();
        if (periods == old) {
            return project;
        }
        Map<String, List<BigDecimal>> uses = new LinkedHashMap<>(project.uses());
        uses.replaceAll((resource, use) ->
                Spread.stretchedLevels(use, Math.max(1, Math.round((float) use.size() * periods / Math.max(1, old)))));
        List<@Nullable BigDecimal> costs = new ArrayList<>();
        if (old > 0 && project.hasKnownCosts()) {
            costs.addAll(Spread.stretched(project.knownCosts().toList(), periods));
        } else {
            IntStream.range(0, periods).forEach(period -> costs.add(Cells.at(project.costs(), period)));
        }
        return project.toBuilder().costs(costs).uses(uses).build();
    }

    private Column total() {
        return rows.ofWay(
                        isYearly ? "Cost of all years" : "Total cost",
                        isYearly ? "totalCost" : "costs",
                        Kind.AMOUNT,
                        Cells.widthFor(98, rows.figures().limit(ROWS_TO_MEASURE).map(Project::totalCost)),
                        variant -> variant.costs() != null,
                        project -> project.hasKnownCosts() ? project.totalCost() : Column.Gap.UNKNOWN,
                        (project, text) -> costing(project, Cells.parseOrUnknown(text)))
                .explained("It is spread evenly over the " + unit
                        + "s, or in the shape that you gave it under More. ? means not known yet.");
    }

    private static Project costing(Project project, @Nullable BigDecimal total) {
        int periods = Math.max(1, project.duration());
        if (total == null) {
            return project.toBuilder().costs(Collections.nCopies(periods, null)).build();
        }
        List<BigDecimal> known = project.knownCosts().toList();
        return known.size() == periods && total.compareTo(project.totalCost()) == 0
                ? project
                : project.toBuilder()
                        .costs(new ArrayList<>(
                                known.size() == periods ? Spread.scaled(known, total) : Spread.evenly(total, periods)))
                        .build();
    }

    private Column level(String resource) {
        Function<Project, @Nullable Object> reader = project -> Cells.level(project.use(resource), project.duration());
        return rows.ofWay(
                        resource,
                        "uses",
                        Kind.NUMBER,
                        70,
                        variant -> variant.uses() != null,
                        reader,
                        (project, text) -> {
                            BigDecimal level = Cells.parseLevel(text);
                            return Cells.isShown(reader.apply(project), text)
                                    ? project
                                    : PeriodFigures.withUse(
                                            project,
                                            resource,
                                            level == null ? List.of() : Collections.nCopies(project.duration(), level));
                        })
                .explained("How many it needs in each of its " + unit
                        + "s. With ~ it is the average of figures that differ by " + unit + ", which More opens.");
    }

    private Column cost(int year, double width) {
        return rows.ofWay(
                        "Cost year " + (year + 1),
                        "costs",
                        Kind.AMOUNT,
                        width,
                        variant -> variant.costs() != null,
                        project -> PeriodFigures.cost(project, year),
                        (project, text) -> PeriodFigures.withCost(project, year, text))
                .explained("The cost in the project's own year " + (year + 1)
                        + ", whenever it starts. Its last cost ends the project."
                        + " A negative cost is money coming back; ? means not known yet.");
    }

    private Column use(String resource, int year) {
        return rows.ofWay(
                        resource + " year " + (year + 1),
                        "uses",
                        Kind.AMOUNT,
                        0,
                        variant -> variant.uses() != null,
                        project -> Cells.at(project.use(resource), year),
                        (project, text) -> PeriodFigures.withUse(project, resource, year, text))
                .explained("How much of " + resource + " the project needs in its own year " + (year + 1) + ".");
    }
}
