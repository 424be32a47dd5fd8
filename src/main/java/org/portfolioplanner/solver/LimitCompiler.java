package org.portfolioplanner.solver;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Link;
import org.portfolioplanner.model.LinkKind;
import org.portfolioplanner.model.Option;
import org.portfolioplanner.model.Options;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.rules.Limit;
import org.portfolioplanner.rules.RuleWording;

/** Lays limits of any kind out for the solvers. It knows nothing of what they mean. */
final class LimitCompiler {

    private final Portfolio portfolio;
    private final Options options;
    private final List<Integer> candidates = new ArrayList<>();
    private final Map<String, List<Integer>> byCategory = new HashMap<>();
    private final Consumer<DecimalLimit> sink;

    /** Limits go to the sink one at a time, since all of them in decimal could fill the heap. */
    LimitCompiler(Portfolio portfolio, Consumer<DecimalLimit> sink) {
        this.portfolio = portfolio;
        this.sink = sink;
        options = new Options(portfolio);
        for (int index = 0; index < portfolio.projects().size(); index++) {
            Project project = portfolio.projects().get(index);
            if (project.decision() != Decision.EXCLUDE
                    && portfolio.firstStart(project) <= portfolio.lastStart(project)) {
                candidates.add(index);
                byCategory
                        .computeIfAbsent(project.category(), name -> new ArrayList<>())
                        .add(index);
            }
        }
    }

    void compile(List<Limit> limits) {
        Map<List<Object>, List<Limit>> series = new LinkedHashMap<>();
        for (Limit limit : limits) {
            if (limit.span() == Limit.Span.YEAR) {
                // A list, since the first hash of a record would cost the first plan some hundredths of a second.
                List<Object> key = List.of(
                        limit.id().kind(),
                        limit.id().subject(),
                        limit.sense(),
                        limit.measure(),
                        limit.isShare() ? limit.figure() : "amount");
                series.computeIfAbsent(key, ignored -> new ArrayList<>()).add(limit);
            } else {
                compilePeriod(limit);
            }
        }
        series.values().forEach(this::compileSeries);
        compileCovers();
    }

    /** A link that any of several projects can satisfy is a floor on how many are chosen, which prices and penalties then handle. */
    private void compileCovers() {
        List<Link> covers = portfolio.links().stream()
                .filter(link -> link.kind() == LinkKind.AT_LEAST_ONE || link.kind() == LinkKind.REQUIRES_ANY)
                .toList();
        Map<String, Integer> indexOf = new HashMap<>();
        if (!covers.isEmpty()) {
            candidates.forEach(
                    index -> indexOf.put(portfolio.projects().get(index).id(), index));
        }
        for (Link link : covers) {
            boolean always = link.kind() == LinkKind.AT_LEAST_ONE;
            Map<Integer, List<BigDecimal>> draws = new LinkedHashMap<>();
            link.projects().stream()
                    .filter(indexOf::containsKey)
                    .forEach(id -> draws.put(
                            indexOf.get(id),
                            List.of(!always && id.equals(link.project()) ? BigDecimal.ONE : BigDecimal.ONE.negate())));
            sink.accept(new DecimalLimit(
                    "any of", false, !always, List.of(always ? BigDecimal.ONE.negate() : BigDecimal.ZERO), draws));
        }
    }

    /** A later start only shifts a project's draws along the years. With carry-over, each year counts all before it too. */
    private void compileSeries(List<Limit> series) {
        Limit first = series.get(0);
        boolean running = first.carryOver() != null;
        List<@Nullable BigDecimal> capacities = blanks(portfolio.horizon());
        series.forEach(limit -> capacities.set(limit.id().from() - portfolio.firstYear(), limit.capacity()));
        sink.accept(new DecimalLimit(
                name(first) + (running ? " to" : ""), true, first.isShare(), capacities, draws(first, project -> {
                    Option option = options.earliest(project);
                    int yearsLeft = portfolio.lastYear() - portfolio.firstStart(project) + 1;
                    BigDecimal[] amounts =
                            new BigDecimal[running ? yearsLeft : Math.min(yearsLeft, first.reach(option))];
                    for (int age = 0; age < amounts.length; age++) {
                        amounts[age] = first.weight(option, running ? 0 : option.start() + age, option.start() + age);
                    }
                    return Arrays.asList(amounts);
                })));
    }

    private void compilePeriod(Limit limit) {
        int from = limit.id().from();
        int to = limit.id().to();
        boolean ignoresStarts = from <= portfolio.firstYear()
                && to >= portfolio.lastYear()
                && concerned(limit).stream()
                        .map(portfolio.projects()::get)
                        .allMatch(project -> limit.reach(options.earliest(project)) <= project.duration());
        if (ignoresStarts) {
            sink.accept(new DecimalLimit(
                    name(limit),
                    false,
                    limit.isShare(),
                    List.of(limit.capacity()),
                    draws(
                            limit,
                            project -> limit.reach(options.earliest(project)) == 0
                                    ? List.of()
                                    : List.of(limit.weight(options.earliest(project))))));
            return;
        }
        // As a series that only limits the last year: the draw listed n years before it is that of a start in year n.
        List<@Nullable BigDecimal> capacities = blanks(portfolio.horizon());
        capacities.set(portfolio.horizon() - 1, limit.capacity());
        sink.accept(new DecimalLimit(
                name(limit),
                true,
                limit.isShare(),
                capacities,
                draws(
                        limit,
                        project -> IntStream.rangeClosed(0, portfolio.lastYear() - portfolio.firstStart(project))
                                .map(shift -> portfolio.lastYear() - shift)
                                .mapToObj(start -> start > portfolio.lastStart(project)
                                        ? BigDecimal.ZERO
                                        : limit.weight(options.at(project, start)))
                                .toList())));
    }

    private List<Integer> concerned(Limit limit) {
        String category = limit.category();
        return category == null ? candidates : byCategory.getOrDefault(category, List.of());
    }

    private Map<Integer, List<BigDecimal>> draws(Limit limit, Function<Project, List<BigDecimal>> amounts) {
        Map<Integer, List<BigDecimal>> draws = new LinkedHashMap<>();
        for (int index : concerned(limit)) {
            List<BigDecimal> list = amounts.apply(portfolio.projects().get(index));
            if (!list.isEmpty()) {
                draws.put(index, list);
            }
        }
        return draws;
    }

    private static List<@Nullable BigDecimal> blanks(int count) {
        return new ArrayList<>(Collections.nCopies(count, null));
    }

    private static String name(Limit limit) {
        return (limit.id().kind().code() + " " + RuleWording.subject(limit.id())).strip();
    }
}
