package org.portfolioplanner.analysis.review;

import java.util.List;
import org.portfolioplanner.model.Option;
import org.portfolioplanner.model.Timeline;
import org.portfolioplanner.rules.Limit;
import org.portfolioplanner.rules.LimitKind;

/** The annual budgets, or one resource's capacities, as a project would find them if it were alone. */
final class Supply {
    private final List<Limit> series;

    Supply(List<Limit> limits, LimitKind kind, String subject) {
        series = limits.stream()
                .filter(limit ->
                        limit.id().kind() == kind && limit.id().subject().equals(subject))
                .toList();
    }

    boolean covers(Option option) {
        Timeline timeline = option.timeline();
        int last = series.isEmpty() ? 0 : option.start() + series.get(0).reach(option) - 1;
        return series.stream()
                .filter(limit -> limit.lastPeriod(timeline) >= option.start()
                        && timeline.firstPeriodOf(limit.id().first()) <= last)
                .allMatch(limit -> limit.weight(option).compareTo(limit.capacity()) <= 0);
    }
}
