package org.portfolioplanner.analysis.conflict;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Option;
import org.portfolioplanner.model.Options;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.rules.LimitKind;

/**
 * Finds a stretch of time in which the mandatory projects that lie wholly within it need more of a role than it has in all: the
 * overload check of cumulative scheduling (Wolf and Schrader 2005). It takes no search.
 */
final class Overload {
    /** The periods within which a mandatory project runs, and the least that it uses of the role in them. */
    private record Work(Project project, int first, int last, BigDecimal least) {}

    private Overload() {}

    /** The one that is overfull by the largest share. */
    static Optional<Shortfall> in(Portfolio portfolio, List<Rule> all) {
        Options options = new Options(portfolio);
        return SeriesRule.gathered(LimitRule.among(all, LimitKind.CAPACITY), id -> true).stream()
                .filter(SeriesRule.class::isInstance)
                .flatMap(role -> of(((SeriesRule) role).periods(), portfolio, options, all).stream())
                .max(Comparator.comparingDouble(Overload::excess));
    }

    private static double excess(Shortfall sum) {
        return sum.needed().subtract(sum.available()).doubleValue()
                / sum.needed().doubleValue();
    }

    private static Optional<Shortfall> of(
            List<LimitRule> capacities, Portfolio portfolio, Options options, List<Rule> all) {
        String role = capacities.get(0).limit().id().subject();
        List<Work> works = new ArrayList<>();
        for (Project project : portfolio.projects()) {
            if (project.inEachWay()
                    .anyMatch(way -> way.uses().containsKey(role)
                            && options.earliest(way).use(role).givesBack())) {
                return Optional.empty();
            }
            if (project.decision() == Decision.INCLUDE) {
                workOf(project, role, options).ifPresent(works::add);
            }
        }
        works.sort(Comparator.comparingInt(Work::last));
        Map<Integer, LimitRule> byPeriod = new HashMap<>();
        capacities.forEach(capacity -> byPeriod.put(capacity.limit().firstPeriod(options.timeline()), capacity));
        return works.stream()
                .map(Work::first)
                .distinct()
                .flatMap(first -> from(first, works, byPeriod, all).stream())
                .max(Comparator.comparingDouble(Overload::excess));
    }

    /** In whichever way uses the least, fixed or not. */
    private static Optional<Work> workOf(Project project, String role, Options options) {
        Project free =
                project.toBuilder().ways(project.ways().fixing(null, null)).build();
        if (project.inEachWay().anyMatch(way -> !way.uses().containsKey(role))) {
            return Optional.empty();
        }
        List<Option> all = options.of(free);
        BigDecimal least = all.stream()
                .map(option -> option.use(role).sum(option.start(), option.finish()))
                .min(Comparator.naturalOrder())
                .orElse(BigDecimal.ZERO);
        return least.signum() <= 0
                ? Optional.empty()
                : Optional.of(new Work(
                        project,
                        all.get(0).start(),
                        all.stream().mapToInt(Option::finish).max().orElseThrow(),
                        least));
    }

    /** The shortest stretch from this period that is overfull. */
    private static Optional<Shortfall> from(
            int first, List<Work> works, Map<Integer, LimitRule> capacities, List<Rule> all) {
        List<Rule> rules = new ArrayList<>();
        Set<String> ids = new HashSet<>();
        BigDecimal needed = BigDecimal.ZERO;
        BigDecimal available = BigDecimal.ZERO;
        List<Work> later = works.stream().filter(work -> work.first >= first).toList();
        for (int index = 0; index < later.size(); index++) {
            Work work = later.get(index);
            while (first + rules.size() <= work.last) {
                LimitRule capacity = capacities.get(first + rules.size());
                if (capacity == null) {
                    return Optional.empty();
                }
                rules.add(capacity);
                available = available.add(capacity.figure());
            }
            ids.add(work.project.id());
            needed = needed.add(work.least);
            boolean isLastDue = index + 1 == later.size() || later.get(index + 1).last > work.last;
            if (isLastDue && needed.compareTo(available) > 0) {
                all.stream().filter(rule -> holdsInPlace(rule, ids)).forEach(rules::add);
                return Optional.of(new Shortfall(
                        Shortfall.Need.MANDATORY_PROJECTS, needed, Shortfall.Room.CAPACITY, available, rules));
            }
        }
        return Optional.empty();
    }

    private static boolean holdsInPlace(Rule rule, Set<String> ids) {
        return rule instanceof LastStartRule
                || (rule instanceof DecisionRule decision
                        && ids.contains(decision.project().id()))
                || (rule instanceof WindowRule window
                        && ids.contains(window.project().id()))
                || (rule instanceof DeadlineRule deadline
                        && ids.contains(deadline.project().id()));
    }
}
