package org.portfolioplanner.analysis.conflict;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.portfolioplanner.analysis.Rule.Kind;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Options;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.TimeWindow;
import org.portfolioplanner.rules.LimitKind;

/** A plain sum that shows why nothing fits: some rules need more money, or more of a role, than others allow. */
record Shortfall(Need need, BigDecimal needed, Room room, BigDecimal available, List<Rule> rules) {
    enum Need {
        MINIMUMS,
        MANDATORY_PROJECTS
    }

    enum Room {
        ANNUAL_BUDGETS,
        TOTAL_BUDGET,
        /** That of one role, over the periods of the rules' limits. */
        CAPACITY
    }

    private record Sum(BigDecimal amount, List<Rule> rules) {}

    /** The largest, if there is one. The rules are those of this portfolio, whose shares of the budget are amounts. */
    static Optional<Shortfall> in(Portfolio portfolio, List<Rule> all) {
        return ofMoney(portfolio, all).or(() -> Overload.in(portfolio, all));
    }

    private static Optional<Shortfall> ofMoney(Portfolio portfolio, List<Rule> all) {
        // Money coming back would make room that these sums do not count.
        if (portfolio.projects().stream()
                .flatMap(Project::inEachWay)
                .anyMatch(project -> project.totalCost().signum() < 0)) {
            return Optional.empty();
        }
        List<Shortfall> found = new ArrayList<>();
        for (Room room : List.of(Room.ANNUAL_BUDGETS, Room.TOTAL_BUDGET)) {
            Sum available = sum(room, all);
            boolean isLimited = available.rules().size() == (room == Room.TOTAL_BUDGET ? 1 : portfolio.horizon());
            for (Need need : Need.values()) {
                Sum needed = need == Need.MINIMUMS ? minimums(all) : mandatory(portfolio, all);
                if (isLimited && needed.amount().compareTo(available.amount()) > 0) {
                    found.add(new Shortfall(
                            need,
                            needed.amount(),
                            room,
                            available.amount(),
                            Stream.concat(available.rules().stream(), needed.rules().stream())
                                    .toList()));
                }
            }
        }
        return found.stream().max(Comparator.comparing(each -> each.needed.subtract(each.available)));
    }

    private static Sum sum(Room room, List<Rule> all) {
        return sum(LimitRule.among(all, room == Room.TOTAL_BUDGET ? LimitKind.TOTAL_BUDGET : LimitKind.ANNUAL_BUDGET));
    }

    private static Sum minimums(List<Rule> all) {
        return sum(LimitRule.among(all, LimitKind.CATEGORY_MINIMUM).stream()
                .filter(limit -> !limit.isShare() && limit.figure().signum() > 0)
                .toList());
    }

    private static Sum sum(List<LimitRule> limits) {
        return new Sum(
                limits.stream().map(LimitRule::figure).reduce(BigDecimal.ZERO, BigDecimal::add), List.copyOf(limits));
    }

    private static Sum mandatory(Portfolio portfolio, List<Rule> all) {
        return new Sum(
                portfolio.projects().stream()
                        .filter(project -> project.decision() == Decision.INCLUDE)
                        .map(project -> leastCost(project, portfolio))
                        .reduce(BigDecimal.ZERO, BigDecimal::add),
                all.stream().filter(rule -> rule.kind() == Kind.MANDATORY).toList());
    }

    /** In any way and at any time, since the sum names no dates. */
    private static BigDecimal leastCost(Project project, Portfolio portfolio) {
        Project free = project.toBuilder()
                .window(TimeWindow.OPEN)
                .ways(project.ways().fixing(null, null))
                .build();
        return project.ways().isOne() && portfolio.inflation().signum() == 0
                ? project.totalCost()
                : new Options(portfolio.toBuilder()
                                .projects(List.of())
                                .lastStartYear(null)
                                .build())
                        .of(free).stream()
                                .map(option -> option.costs().total())
                                .min(Comparator.naturalOrder())
                                .orElse(BigDecimal.ZERO);
    }
}
