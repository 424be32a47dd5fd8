package org.portfolioplanner.ui.inputs;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Resource;
import org.portfolioplanner.ui.common.Figures;
import org.portfolioplanner.ui.grid.Column;
import org.portfolioplanner.ui.grid.Column.Kind;

/** The project table's columns for cost and resource use, which count years from each project's own start. */
final class YearlyColumns {

    private static final String UNKNOWN = Column.Gap.UNKNOWN.toString();
    private static final int USUAL_COST_YEARS = 5;

    private YearlyColumns() {}

    /** Always one more than the longest project needs, so that any project can grow. */
    static List<Column> of(Portfolio portfolio) {
        List<Project> projects = portfolio.projects();
        List<Column> columns = new ArrayList<>();
        int longest = projects.stream().mapToInt(Project::duration).max().orElse(0);
        double width = Cells.widthFor(98, projects.stream().limit(500).flatMap(project -> project.costs().stream()));
        for (int year = 0; year < Math.max(portfolio.horizon(), longest); year++) {
            columns.add(cost(year, width).hiddenIf(year > Math.max(USUAL_COST_YEARS - 1, longest)));
        }
        for (Resource resource : portfolio.resources()) {
            int longestUse = projects.stream()
                    .mapToInt(project -> project.use(resource.name()).size())
                    .max()
                    .orElse(0);
            for (int year = 0; year < Math.max(portfolio.horizon(), longestUse); year++) {
                columns.add(use(resource.name(), year).hiddenIf(year >= Math.max(longest, longestUse)));
            }
        }
        return columns;
    }

    private static Column cost(int year, double width) {
        return Column.of(
                        "Cost year " + (year + 1),
                        "costs",
                        Kind.AMOUNT,
                        width,
                        (portfolio, row) -> {
                            List<@Nullable BigDecimal> costs =
                                    portfolio.projects().get(row).costs();
                            return year >= costs.size()
                                    ? null
                                    : costs.get(year) == null ? Column.Gap.UNKNOWN : costs.get(year);
                        },
                        (draft, row, text) -> {
                            List<@Nullable BigDecimal> costs = withYear(
                                    draft.projects().get(row).costs(),
                                    year,
                                    text,
                                    text.equals(UNKNOWN) ? null : Figures.parse(text));
                            if (costs.isEmpty()) {
                                costs.add(null);
                            }
                            draft.changeProject(row, project -> project.costs(costs));
                        })
                .explained("The cost in the project's own year " + (year + 1)
                        + ", whenever it starts. Its last cost ends the project."
                        + " A negative cost is money coming back; ? means not known yet.");
    }

    private static Column use(String resource, int year) {
        String title = (resource.equals("Cost") ? "Cost (resource)" : resource) + " year " + (year + 1);
        return Column.of(
                        title,
                        "uses",
                        Kind.AMOUNT,
                        0,
                        (portfolio, row) -> {
                            List<BigDecimal> use = portfolio.projects().get(row).use(resource);
                            return year < use.size() ? use.get(year) : null;
                        },
                        (draft, row, text) -> {
                            Project project = draft.projects().get(row);
                            Map<String, List<BigDecimal>> uses = new LinkedHashMap<>(project.uses());
                            uses.put(
                                    resource,
                                    withYear(new ArrayList<>(project.use(resource)), year, text, Figures.parse(text))
                                            .stream()
                                            .filter(Objects::nonNull)
                                            .toList());
                            draft.changeProject(row, changed -> changed.uses(uses));
                        })
                .explained("How much of " + resource + " the project needs in its own year " + (year + 1) + ".");
    }

    /** Clearing the last figure shortens the list, with the zeros before it; clearing any other makes it zero. */
    private static List<@Nullable BigDecimal> withYear(
            List<@Nullable BigDecimal> figures, int year, String text, @Nullable BigDecimal figure) {
        List<@Nullable BigDecimal> changed = new ArrayList<>(figures);
        if (!text.isEmpty()) {
            while (changed.size() <= year) {
                changed.add(BigDecimal.ZERO);
            }
            changed.set(year, figure);
        } else if (year < changed.size() - 1) {
            changed.set(year, BigDecimal.ZERO);
        } else if (year == changed.size() - 1) {
            do {
                changed.remove(changed.size() - 1);
            } while (!changed.isEmpty()
                    && requireNonNullElse(changed.get(changed.size() - 1), BigDecimal.ONE)
                                    .signum()
                            == 0);
        }
        return changed;
    }
}
