package org.portfolioplanner.analysis.review;

import java.util.List;
import org.portfolioplanner.model.Option;
import org.portfolioplanner.model.Timeline;
import org.portfolioplanner.rules.Limit;
import org.portfolioplanner.rules.LimitKind;

/** The annual budgets, or one resource's capacities, as a project would find them if it were alone. */
final class Supply {
    private final List<Limit> yearly;

    Supply(List<Limit> limits, LimitKind kind, String subject) {
        yearly = limits.stream()
                .filter(limit ->
                        limit.id().kind() == kind && limit.id().subject().equals(subject))
                .toList();
    }

    boolean covers(Option option) {
        Timeline timeline = option.timeline();
        int lastYear = yearly.isEmpty()
                ? 0
                : timeline.yearOf(option.start() + yearly.get(0).reach(option) - 1);
        return yearly.stream()
                .filter(limit ->
                        limit.id().from() >= option.startYear() && limit.id().from() <= lastYear)
                .allMatch(limit -> limit.weight(option).compareTo(limit.capacity()) <= 0);
    }
}
