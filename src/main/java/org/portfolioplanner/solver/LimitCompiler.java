package org.portfolioplanner.solver;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.portfolioplanner.model.Link;
import org.portfolioplanner.model.LinkKind;
import org.portfolioplanner.model.Option;
import org.portfolioplanner.model.Options;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Scope;
import org.portfolioplanner.model.ScopeIndex;
import org.portfolioplanner.model.Timeline;
import org.portfolioplanner.model.When;
import org.portfolioplanner.rules.Limit;
import org.portfolioplanner.rules.RuleWording;

/** Lays limits of any kind out for the solvers, in time that grows with the non-zero entries. It knows nothing of what they mean. */
final class LimitCompiler {
    /** An amount in decimal takes the room, and the time, of about this many entries. */
    private static final int ENTRIES_AN_AMOUNT = 6;
    /** So that a small portfolio is always compiled, however short the time. */
    private static final int SHAPES_BETWEEN_LOOKS = 4096;

    private final Timeline timeline;
    private final ScopeIndex scopes;
    private final BooleanSupplier shouldStop;
    /** Those of each way of each project, by its position in the scopes. A variant may lie in another scope than its project. */
    private final List<List<Shape>> shapes;

    private final List<LimitTable.Row> rows = new ArrayList<>();
    private long size;
    private long visited;

    private LimitCompiler(Portfolio portfolio, OptionTable options, BooleanSupplier shouldStop) {

        this.shouldStop = shouldStop;
        timeline = new Options(portfolio).timeline();
        shapes = IntStream.range(0, options.projectCount())
                .mapToObj(project -> Shape.of(options, project))
                .flatMap(own -> own.size() == 1
                        ? Stream.of(own)
                        : own.stream()
                                .collect(Collectors.groupingBy(
                                        shape -> shape.first().placement().variant(),
                                        LinkedHashMap::new,
                                        Collectors.toList()))
                                .values()
                                .stream())
                .toList();
        scopes = new ScopeIndex(
                shapes.stream().map(way -> way.get(0).first().figures()).toList());
    }

    /** Throws a {@link CancellationException} if it is told to stop. */
    static LimitTable compile(
            Portfolio portfolio, OptionTable options, List<Limit> limits, BooleanSupplier shouldStop) {
        LimitCompiler compiler = new LimitCompiler(portfolio, options, shouldStop);
        compiler.families(limits, false).forEach(compiler::compileSpans);
        compiler.families(limits, true).forEach(compiler::compileSeries);
        portfolio.links().stream()
                .filter(link -> link.kind() == LinkKind.AT_LEAST_ONE || link.kind() == LinkKind.REQUIRES_ANY)
                .forEach(compiler::compileCover);
        Draws[] draws = new Draws[options.size()];
        int[] shifts = new int[draws.length];
        Arrays.fill(draws, Draws.NONE);
        compiler.shapes.forEach(own -> own.forEach(shape -> shape.finish(draws, shifts)));
        return new LimitTable(options, compiler.rows, draws, shifts, compiler.size);
    }

    /** Those that weigh options alike go together. Of several over the same time, only the tightest is kept. */
    private List<List<Limit>> families(List<Limit> limits, boolean forEachPeriod) {
        // The keys are lists, since the first hash of a record would cost the first plan some hundredths of a second.
        Map<List<Object>, Map<List<Integer>, Limit>> families = new LinkedHashMap<>();
        for (Limit limit : limits) {
            if (forEachPeriod
                    == (limit.span() == Limit.Span.SERIES && limit.id().first().parts() == timeline.periodsPerYear())) {
                families.computeIfAbsent(
                                List.of(
                                        limit.measure(),
                                        limit.sense(),
                                        limit.carryOver() != null,
                                        limit.isShare()
                                                ? List.of(
                                                        limit.figure(),
                                                        requireNonNull(
                                                                limit.base().measure()))
                                                : List.of()),
                                key -> new LinkedHashMap<>())
                        .merge(
                                List.of(limit.firstPeriod(timeline), limit.lastPeriod(timeline)),
                                limit,
                                (one, other) -> other.capacity().compareTo(one.capacity()) < 0 ? other : one);
            }
        }
        return families.values().stream()
                .map(byYears -> List.copyOf(byYears.values()))
                .toList();
    }

    /** Limits over runs of periods, such as the years of a plan in months. What an option draws depends only on which of its own periods fall in them. */
    private void compileSpans(List<Limit> limits) {
        Limit like = limits.get(0);
        LimitFamily family = new LimitFamily(rows, like.isShare());
        limits.forEach(limit -> family.addLimit(
                limit.span() == Limit.Span.SERIES ? name(limit, limit.id().last()) : name(limit), limit.capacity()));
        int[] from = new int[limits.size()];
        int[] to = new int[from.length];
        Arrays.setAll(from, limit -> limits.get(limit).firstPeriod(timeline));
        Arrays.setAll(to, limit -> limits.get(limit).lastPeriod(timeline));
        int[] timed = new int[from.length];
        int[] met = new int[from.length];
        gather(family, like.scope(), shape -> {
            Option first = shape.first();
            int reach = Math.min(timeline.periods(), like.reach(first));
            Parts parts = new Parts(family, like, first, reach);
            int timedCount = 0;
            for (int limit = 0; limit < from.length && reach > 0; limit++) {
                if (from[limit] <= first.start() && to[limit] >= shape.last().start() + reach - 1) {
                    family.draw(shape.timeless, limit, parts.number(0, reach - 1));
                } else {
                    timed[timedCount++] = limit;
                }
            }
            for (int position = 0; position < shape.options.size() && timedCount > 0; position++) {
                int start = shape.options.get(position).start();
                int metCount = 0;
                for (int index = 0; index < timedCount; index++) {
                    met[metCount] = timed[index];
                    metCount += from[timed[index]] < start + reach && to[timed[index]] >= start ? 1 : 0;
                }
                Entries own = shape.own(position);
                own.reserve(metCount);
                for (int index = 0; index < metCount; index++) {
                    int limit = met[index];
                    family.draw(
                            own,
                            limit,
                            parts.number(Math.max(0, from[limit] - start), Math.min(reach - 1, to[limit] - start)));
                }
            }
        });
    }

    /** The weights of runs of one option's periods, counted from its start, each worked out once. */
    private static final class Parts {
        private static final int UNKNOWN = -2;

        private final LimitFamily family;
        private final Limit limit;
        private final Option option;
        private final int[][] numbers;

        Parts(LimitFamily family, Limit limit, Option option, int reach) {
            this.family = family;
            this.limit = limit;
            this.option = option;
            numbers = new int[reach][];
        }

        int number(int first, int last) {

            if (numbers[first] == null) {
                numbers[first] = new int[numbers.length];
                Arrays.fill(numbers[first], UNKNOWN);
            }
            if (numbers[first][last] == UNKNOWN) {
                numbers[first][last] =
                        family.number(limit.weight(option, option.start() + first, option.start() + last));
            }
            return numbers[first][last];
        }
    }

    /**
     * A limit for each period, side by side, so that a later start only shifts an option's draws along them. With carry-over, each
     * counts all before it too. Unlimited ones follow the last, to take draws that are shifted past the horizon.
     */
    private void compileSeries(List<Limit> series) {
        Limit like = series.get(0);
        boolean running = like.carryOver() != null;
        LimitFamily family = new LimitFamily(rows, like.isShare()).asSeries();
        Map<Integer, Limit> byPeriod = new LinkedHashMap<>();
        series.forEach(limit -> byPeriod.put(limit.lastPeriod(timeline), limit));
        IntConsumer addPeriodsTo = last -> {
            for (int period = family.limitCount(); period <= last; period++) {
                Limit limit = byPeriod.get(period);
                family.addLimit(
                        name(limit == null ? like : limit, timeline.when(period)),
                        limit == null ? null : limit.capacity());
            }
        };
        addPeriodsTo.accept(timeline.periods() - 1);
        gather(family, like.scope(), shape -> {
            Option first = shape.first();
            int end = first.start() + like.reach(first);
            int number = LimitFamily.ZERO;
            int period = first.start();
            for (; period < timeline.periods() && (running || period < end); period++) {
                number = period < end ? family.number(like.weight(first, running ? 0 : period, period)) : number;
                family.draw(shape.periodic, period, number);
            }
            addPeriodsTo.accept(period - 1 + shape.last().start() - first.start());
        });
    }

    /** A link that any of several projects can satisfy is a floor on how many are chosen, which prices and penalties then handle. */
    private void compileCover(Link link) {
        boolean always = link.kind() == LinkKind.AT_LEAST_ONE;
        LimitFamily family = new LimitFamily(rows, !always);
        family.addLimit("any of", always ? BigDecimal.ONE.negate() : BigDecimal.ZERO);
        gather(family, Scope.ALL.withProjects(link.projects()), shape -> {
            boolean isNeedy = !always && shape.first().project().id().equals(link.project());
            family.draw(shape.timeless, 0, family.number(isNeedy ? BigDecimal.ONE : BigDecimal.ONE.negate()));
        });
    }

    private void gather(LimitFamily family, Scope scope, Consumer<Shape> drawing) {
        for (int member : scopes.members(scope)) {
            for (Shape shape : shapes.get(member)) {
                drawing.accept(shape);
                if (++visited % SHAPES_BETWEEN_LOOKS == 0 && shouldStop.getAsBoolean()) {
                    throw new CancellationException();
                }
            }
        }
        size += family.settle() + (long) ENTRIES_AN_AMOUNT * family.amountCount();
    }

    private static String name(Limit limit) {
        return (limit.id().kind().code() + " " + RuleWording.subject(limit.id())).strip();
    }

    private static String name(Limit limit, When when) {
        return name(limit) + (limit.carryOver() != null ? " to" : "") + " " + when;
    }
}
