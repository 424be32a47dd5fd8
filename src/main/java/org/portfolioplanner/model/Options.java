package org.portfolioplanner.model;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The ways in which a portfolio's projects can be placed. Keep one for many calls, since its options share their discounting. */
@API(status = API.Status.INTERNAL)
public final class Options {
    private final Portfolio portfolio;
    private final Timeline timeline;

    public Options(Portfolio portfolio) {
        this.portfolio = portfolio;
        timeline = portfolio.timeline();
    }

    public Timeline timeline() {
        return timeline;
    }

    /** Whether or not the rules allow it. A start of another length becomes the period in which it begins. */
    public Option at(Project project, Placement placement) {
        return new Option(
                new Way(portfolio, timeline, project, placement.variant()),
                placement.start().parts() == timeline.periodsPerYear()
                        ? placement
                        : placement.startingIn(timeline.when(timeline.startOf(placement))));
    }

    /** Whole and as it is, from the beginning of a plan year. */
    public Option at(Project project, int year) {
        return at(project, new Placement(year));
    }

    /** As soon as the plan and its window allow, even if it would then finish too late. Whole and as it is, unless another way is fixed. */
    public Option earliest(Project project) {
        Ways ways = project.ways();
        return at(
                project,
                new Placement(
                        timeline.when(firstStart(project)),
                        requireNonNullElse(ways.fixedVariant(), ""),
                        requireNonNullElse(ways.fixedShare(), BigDecimal.ONE)));
    }

    /** Its last period if it starts as {@link #earliest} has it, in the quickest of its ways. */
    public int soonestFinish(Project project) {
        return firstStart(project)
                - 1
                + project.ways().variantNames().stream()
                        .mapToInt(variant -> project.as(variant).duration())
                        .min()
                        .orElse(project.duration());
    }

    /** The first period that both the horizon and the project's window allow. */
    public int firstStart(Project project) {
        When earliest = project.window().earliestStart();
        return earliest == null ? 0 : Math.max(0, timeline.firstPeriodOf(earliest));
    }

    /** The last that they allow with the project's own duration; before {@link #firstStart} if there is none. */
    public int lastStart(Project project) {
        int lastFinish = lastPeriodUpTo(project.window().latestFinish());
        int lastBegin = Math.min(
                lastPeriodUpTo(project.window().latestStart()),
                lastPeriodUpTo(When.ofNullable(portfolio.lastStartYear())));
        return Math.min(lastBegin, lastFinish - project.duration() + 1);
    }

    private int lastPeriodUpTo(@Nullable When when) {
        return Math.min(timeline.periods() - 1, when == null ? Integer.MAX_VALUE : timeline.lastPeriodOf(when));
    }

    /** Those that its dates allow: by start, then by variant, then by falling share. Its decision does not count. */
    public List<Option> of(Project project) {
        List<Option> all = new ArrayList<>();
        List<BigDecimal> shares = project.ways().shares();
        List<String> variants = project.ways().variantNames();
        int first = firstStart(project);
        for (String variant : variants) {
            Way way = new Way(portfolio, timeline, project, variant);
            for (int start = first, last = lastStart(way.figures); start <= last; start++) {
                When when = timeline.when(start);
                for (BigDecimal share : shares) {
                    all.add(new Option(way, new Placement(when, variant, share)));
                }
            }
        }
        if (variants.size() > 1) {
            all.sort(Comparator.comparingInt(Option::start));
        }
        return Collections.unmodifiableList(all);
    }

    /** How many {@link #of} would list. */
    public long count(Project project) {
        long starts = 0;
        for (String variant : project.ways().variantNames()) {
            starts += Math.max(0, lastStart(project.as(variant)) - firstStart(project) + 1);
        }
        return starts * project.ways().shareCount();
    }

    /** Those that the plan chooses, in the portfolio's order. */
    public List<Option> in(Plan plan) {
        List<Option> chosen = new ArrayList<>();
        for (Project project : portfolio.projects()) {
            Placement placement = plan.placements().get(project.id());
            if (placement != null) {
                chosen.add(at(project, placement));
            }
        }
        return List.copyOf(chosen);
    }

    /** Whether the value of each of its options is simply its {@link Portfolio#worth}, times its share, discounted from the start. */
    public boolean isPlain(Project project) {
        return (portfolio.scoring() != null || (project.npvByStart().isEmpty() && project.benefits() == null))
                && project.ways().variants().isEmpty()
                && !(portfolio.uncertainty().expectedValue()
                        && portfolio.uncertainty().affects(project));
    }

    /** Whether its dates and ways allow this placement. Its decision does not count. */
    public boolean allows(Project project, Placement placement) {
        int start = timeline.startOf(placement);
        return project.ways().allow(placement)
                && start >= firstStart(project)
                && start <= lastStart(project.as(placement.variant()));
    }

    /** Whether it has a value for each start, as it is. */
    public boolean areValued(Project project) {
        return portfolio.worth(project) != null
                || (portfolio.scoring() == null
                        && !project.npvByStart().isEmpty()
                        && of(project.toBuilder().ways(Ways.ONE).build()).stream()
                                .allMatch(Option::isValued));
    }

    /** Each one's value as a double. It spares the solvers a decimal division for each start. */
    public double[] approximateValues(List<Option> some) {
        double[] values = new double[some.size()];
        BigDecimal last = BigDecimal.ZERO;
        double lastAsDouble = 0;
        for (int index = 0; index < values.length; index++) {
            Option option = some.get(index);
            if (!option.isSimplyDiscounted()) {
                values[index] = option.value().doubleValue();
                continue;
            }
            BigDecimal whole =
                    index > 0 && option.isAnotherShareOf(some.get(index - 1)) ? last : option.wholeValueAtStart();
            if (whole.compareTo(last) != 0) {
                last = whole;
                lastAsDouble = whole.doubleValue();
            }
            values[index] = lastAsDouble * option.share().doubleValue() * timeline.discountFactor(option.start());
        }
        return values;
    }

    /** Their values together: exact where nothing is divided, else to 34 digits. */
    public BigDecimal value(Collection<Option> chosen) {
        // One division for each start, not for each project.
        Map<Integer, BigDecimal> valueByStart = new TreeMap<>();
        BigDecimal sum = BigDecimal.ZERO;
        for (Option option : chosen) {
            if (option.isSimplyDiscounted()) {
                valueByStart.merge(option.start(), option.partOf(option.wholeValueAtStart()), BigDecimal::add);
            } else {
                sum = sum.add(option.value());
            }
        }
        return valueByStart.entrySet().stream()
                .map(entry -> timeline.discounted(entry.getValue(), entry.getKey()))
                .reduce(sum, BigDecimal::add);
    }
}
