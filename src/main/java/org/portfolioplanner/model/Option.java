package org.portfolioplanner.model;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A project, placed. It alone says when its costs fall and what it is then worth; only the rules check works that out again. */
@API(status = API.Status.INTERNAL)
public final class Option {
    private final Portfolio portfolio;
    private final Timeline timeline;
    private final Project project;
    private final Placement placement;
    private final int start;

    Option(Portfolio portfolio, Timeline timeline, Project project, Placement placement) {
        this.portfolio = portfolio;
        this.timeline = timeline;
        this.project = project;
        this.placement = placement;
        start = timeline.startOf(placement);
    }

    public Project project() {
        return project;
    }

    public Placement placement() {
        return placement;
    }

    public Timeline timeline() {
        return timeline;
    }

    /** Its first period. */
    public int start() {
        return start;
    }

    /** Its last period. */
    public int finish() {
        return start + project.duration() - 1;
    }

    public int startYear() {
        return placement.year();
    }

    public int finishYear() {
        return timeline.yearOf(finish());
    }

    public Profile costs() {
        return new Profile(start, project.costs());
    }

    /** Whether it draws just what the other does, a whole number of years earlier or later. */
    @SuppressWarnings("ReferenceEquality") // Comparing projects field by field would cost more than it could save.
    public boolean isShiftOf(Option other) {
        return project == other.project;
    }

    /** It may outlast the costs. */
    public Profile use(String resource) {
        return new Profile(start, project.use(resource));
    }

    /** Null for a calendar year in which it does not run. */
    public @Nullable BigDecimal costInYear(int year) {
        return year < startYear() || year > finishYear()
                ? null
                : costs().sum(timeline.firstPeriodOf(year), timeline.lastPeriodOf(year));
    }

    /** Its costs, discounted to the beginning of the plan. */
    public BigDecimal presentCost() {
        Profile costs = costs();
        return IntStream.rangeClosed(costs.first(), costs.last())
                .mapToObj(period -> timeline.discounted(costs.in(period), period))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** Its NPV or score at the beginning of the plan. A value that is not known counts as zero. */
    public BigDecimal statedValue() {
        BigDecimal named = portfolio.scoring() == null ? project.npvByStart().get(startYear()) : null;
        return named != null
                ? named
                : timeline.discounted(requireNonNullElse(portfolio.worth(project), BigDecimal.ZERO), start);
    }

    /** What the plan maximises: the stated value, or its mean over the ranges. */
    public BigDecimal value() {
        BigDecimal stated = statedValue();
        Uncertainty uncertainty = portfolio.uncertainty();
        if (!uncertainty.expectedValue() || !uncertainty.affects(project)) {
            return stated;
        }
        BigDecimal success = project.outlook().success();
        if (portfolio.scoring() != null) {
            return stated.multiply(success, Timeline.PRECISION);
        }
        BigDecimal cost = presentCost();
        return success.multiply(uncertainty.benefitRangeOf(project).mean())
                .multiply(stated.add(cost))
                .subtract(uncertainty.costRangeOf(project).mean().multiply(cost), Timeline.PRECISION);
    }
}
