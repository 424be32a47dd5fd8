package org.portfolioplanner.ui.inputs;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.ui.common.Figures;
import org.portfolioplanner.ui.grid.Column;

/** Reads and changes one of a project's costs or uses, by the period from its own start. */
final class PeriodFigures {
    private PeriodFigures() {}

    static @Nullable Object cost(Project project, int period) {
        return period >= project.duration()
                ? null
                : requireNonNullElse(project.costs().get(period), Column.Gap.UNKNOWN);
    }

    static Project withCost(Project project, int period, String text) {
        List<@Nullable BigDecimal> costs = with(project.costs(), period, text, Cells.parseOrUnknown(text));
        if (costs.isEmpty()) {
            costs.add(null);
        }
        return project.toBuilder().costs(costs).build();
    }

    static Project withUse(Project project, String resource, int period, String text) {
        return withUse(
                project,
                resource,
                with(new ArrayList<>(project.use(resource)), period, text, Figures.parse(text)).stream()
                        .filter(Objects::nonNull)
                        .toList());
    }

    static Project withUse(Project project, String resource, List<BigDecimal> use) {
        Map<String, List<BigDecimal>> uses = new LinkedHashMap<>(project.uses());
        uses.put(resource, use);
        return project.toBuilder().uses(uses).build();
    }

    /** Clearing the last figure shortens the list, with the zeros before it; clearing any other makes it zero. */
    private static List<@Nullable BigDecimal> with(
            List<@Nullable BigDecimal> figures, int period, String text, @Nullable BigDecimal figure) {
        List<@Nullable BigDecimal> changed = new ArrayList<>(figures);
        if (!text.isEmpty()) {
            while (changed.size() <= period) {
                changed.add(BigDecimal.ZERO);
            }
            changed.set(period, figure);
        } else if (period < changed.size() - 1) {
            changed.set(period, BigDecimal.ZERO);
        } else if (period == changed.size() - 1) {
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
