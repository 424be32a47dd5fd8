package org.portfolioplanner.ui.plan.gantt;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.format.Palette;
import org.portfolioplanner.model.FieldValue;
import org.portfolioplanner.model.Option;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.Wording;
import org.portfolioplanner.ui.common.Facet;
import org.portfolioplanner.ui.plan.listing.ChangeWording;
import org.portfolioplanner.ui.plan.listing.Line;
import org.portfolioplanner.ui.plan.listing.Listing;
import org.portfolioplanner.ui.plan.listing.PlanFacts;
import org.portfolioplanner.ui.plan.listing.Spotlight;

/** The Gantt chart's lines for one plan and one way of looking at it, with what its rows need to know of them all. */
final class GanttLines {
    private final List<Line> lines;
    private final @Nullable Facet grouping;
    private final Palette palette;
    private final Map<String, Option> baseline = new HashMap<>();
    private final Map<String, Integer> positions = new HashMap<>();
    private int projects;
    private double greatestSpend;

    GanttLines(Listing listing, PlanFacts plan) {
        lines = listing.lines(plan);
        grouping = listing.grouping(plan);
        palette = new Palette(plan.portfolio());
        PlanTotals grey = plan.baseline();
        if (grey != null) {
            grey.options()
                    .forEach(option -> baseline.putIfAbsent(option.project().id(), option));
        }

        for (int position = 0; position < lines.size(); position++) {
            if (lines.get(position) instanceof Line.Item item) {
                positions.put(item.project().id(), position);
            } else if (lines.get(position) instanceof Line.Group group) {
                projects += group.projects().size();
                group.spend().forEach(spend -> greatestSpend = Math.max(greatestSpend, Math.abs(spend.doubleValue())));
            }
        }
    }

    int size() {
        return lines.size();
    }

    Line get(int position) {
        return lines.get(position);
    }

    /** -1 for a project that has no row. */
    int positionOf(String id) {
        return positions.getOrDefault(id, -1);
    }

    /** -1 if there is no such group. */
    int positionOfGroup(@Nullable FieldValue value) {
        return value == null
                ? -1
                : IntStream.range(0, lines.size())
                        .filter(position -> lines.get(position) instanceof Line.Group group
                                && group.value().equals(value))
                        .findFirst()
                        .orElse(-1);
    }

    @Nullable
    Facet grouping() {
        return grouping;
    }

    Palette palette() {
        return palette;
    }

    /** The project in the grey plan, under that plan's own inputs. */
    @Nullable
    Option baselineOf(Project project) {
        return baseline.get(project.id());
    }

    /** The plan may have been dragged since the lines were made. */
    String caption(Listing listing, PlanFacts plan) {
        String count = Wording.count(Math.max(projects, positions.size()), "project");
        Spotlight spotlight = listing.spotlight(plan);
        PlanTotals grey = plan.baseline();
        if (listing.isNarrowed()) {
            return spotlight == null
                    ? count + " found"
                    : spotlight.title(plan.portfolio().calendar()) + ": " + count;
        }
        if (grey != null) {
            return ChangeWording.brief(grey, plan.totals());
        }
        return positions.isEmpty() && projects > 0
                ? "Spend by year; click to open"
                : "Bars show total cost" + (plan.portfolio().inflation().signum() == 0 ? "" : ", with inflation");
    }

    /** Of any group in any year. */
    double greatestSpend() {
        return greatestSpend;
    }
}
