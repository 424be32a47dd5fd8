package org.portfolioplanner.ui.plan.listing;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.apiguardian.api.API;
import org.portfolioplanner.model.Placement;
import org.portfolioplanner.model.Project;

/** The ways to sort the Gantt's rows. Figures run from the greatest, and ties keep the portfolio's order. */
@API(status = API.Status.INTERNAL)
public enum Order {
    CATEGORY("Category, then start"),
    START("Start"),
    NAME("Name"),
    COST("Cost"),
    VALUE("Value"),
    VALUE_PER_COST("Value per cost"),
    RISK("Risk");

    private final String title;

    Order(String title) {
        this.title = title;
    }

    String title() {
        return title;
    }

    public List<Project> sort(List<Project> projects, PlanFacts facts) {
        ToDoubleFunction<Project> start = project -> {
            Placement placement = facts.totals().plan().placements().getOrDefault(project.id(), facts.before(project));
            return placement == null
                    ? Integer.MAX_VALUE
                    : facts.totals().timeline().startOf(placement);
        };
        ToDoubleFunction<Project> cost =
                project -> facts.likely(project).costs().total().doubleValue();
        ToDoubleFunction<Project> value =
                project -> facts.likely(project).value().doubleValue();
        return switch (this) {
            case CATEGORY -> {
                Map<String, Integer> ranks = new HashMap<>();
                facts.portfolio().categoryNames().forEach(name -> ranks.put(name, ranks.size()));
                yield rising(rising(projects, start), project -> ranks.getOrDefault(project.category(), 0));
            }
            case START -> rising(projects, start);
            case NAME ->
                projects.stream()
                        .sorted(Comparator.comparing(Project::title, String.CASE_INSENSITIVE_ORDER))
                        .toList();
            case COST -> falling(projects, cost);
            case VALUE -> falling(projects, value);
            case VALUE_PER_COST ->
                falling(projects, project -> value.applyAsDouble(project) / Math.max(0, cost.applyAsDouble(project)));
            case RISK ->
                falling(
                        projects,
                        project -> requireNonNullElse(project.risk(), BigDecimal.ZERO)
                                        .doubleValue()
                                + (facts.portfolio().isHighRisk(project) ? 1 : 0));
        };
    }

    public static <T> List<T> falling(List<T> items, ToDoubleFunction<T> figure) {
        return rising(items, item -> -figure.applyAsDouble(item));
    }

    /** Works each figure out once, since a score is slow to find. What is not a number goes last. */
    private static <T> List<T> rising(List<T> items, ToDoubleFunction<T> figure) {
        return items.stream()
                .map(item -> Map.entry(item, figure.applyAsDouble(item)))
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList();
    }
}
