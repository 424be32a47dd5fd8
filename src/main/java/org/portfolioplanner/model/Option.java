package org.portfolioplanner.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A project, placed. It alone says when its costs fall and what it is then worth; only the rules check works that out again. */
@API(status = API.Status.INTERNAL)
public final class Option {
    private final Way way;
    private final Placement placement;
    private final int start;

    /** The placement's start must be a period of the way's timeline. */
    Option(Way way, Placement placement) {
        this.way = way;
        this.placement = placement;
        start = way.timeline.startOf(placement);
    }

    /** As the portfolio has it, whichever way was chosen. */
    public Project project() {
        return way.project;
    }

    /** The project with the chosen variant's figures, as typed: whole, and before any rise in prices. */
    public Project figures() {
        return way.figures;
    }

    public Placement placement() {
        return placement;
    }

    public BigDecimal share() {
        return placement.share();
    }

    public Timeline timeline() {
        return way.timeline;
    }

    /** Its first period. */
    public int start() {
        return start;
    }

    /** Its last period. */
    public int finish() {
        return start + way.figures.duration() - 1;
    }

    public int startYear() {
        return placement.year();
    }

    public int finishYear() {
        return timeline().yearOf(finish());
    }

    /** The same way and share from another period, whether or not the rules allow it. */
    public Option movedTo(int period) {
        return new Option(way, placement.startingIn(timeline().when(period)));
    }

    /** The same way and start, fully funded. */
    public Option whole() {
        return new Option(way, new Placement(placement.start(), placement.variant(), BigDecimal.ONE));
    }

    /** With its share, and at the prices of its start. */
    public Profile costs() {
        return new Profile(start, way.costs(way.yearsLate(start)), share());
    }

    /** Equal for those of one {@link Options#of} that draw just the same, some periods earlier or later. */
    public Object shape() {
        return List.of(way, way.yearsLate(start), share());
    }

    /** It may outlast the costs. */
    public Profile use(String resource) {
        return new Profile(start, way.figures.use(resource), share());
    }

    /** What it brings in by period, which may be long after the plan's end. Empty where it has an NPV instead. */
    public Profile benefits() {
        return way.benefits(start, share());
    }

    /** Its share of an own column's number; zero for a blank or a text. */
    public BigDecimal amountOf(String column) {
        FieldValue value = way.figures.fields().get(column);
        BigDecimal number = value == null ? null : value.number();
        return number == null ? BigDecimal.ZERO : partOf(number);
    }

    /** Null for a plan year in which it does not run. */
    public @Nullable BigDecimal costInYear(int year) {
        return year < startYear() || year > finishYear()
                ? null
                : costs().sum(timeline().firstPeriodOf(year), timeline().lastPeriodOf(year));
    }

    /** Its costs, discounted to the beginning of the plan. */
    public BigDecimal presentCost() {
        return timeline().discounted(partOf(way.presentCost(way.yearsLate(start))), start);
    }

    /** The value that was typed for the whole project with just this start; null if there is none, or a score replaces it. */
    public @Nullable BigDecimal valueForItsStart() {
        Map<When, BigDecimal> byStart = way.figures.npvByStart();
        return way.portfolio.scoring() != null || byStart.isEmpty()
                ? null
                : byStart.getOrDefault(placement.start(), byStart.get(When.of(startYear())));
    }

    /** Whether its stated value is known. */
    public boolean isValued() {
        return valueForItsStart() != null || way.portfolio.worth(way.figures) != null;
    }

    /** Its NPV or score at the beginning of the plan. A value that is not known counts as zero. */
    public BigDecimal statedValue() {
        BigDecimal named = valueForItsStart();
        return named != null ? partOf(named) : timeline().discounted(partOf(wholeValueAtStart()), start);
    }

    /** What the whole project is stated to be worth at its own start, whatever was typed for that start. */
    BigDecimal wholeValueAtStart() {
        return way.portfolio.scoring() == null && way.figures.benefits() != null
                ? way.netBenefit(start, way.yearsLate(start))
                : way.worth();
    }

    /** Whether its {@link #value} is just its share of that, discounted. */
    boolean isSimplyDiscounted() {
        return valueForItsStart() == null && !isAveraged();
    }

    /** Whether two of one {@link Options#of} differ in nothing but their share. */
    @SuppressWarnings("ReferenceEquality")
    public boolean isAnotherShareOf(Option other) {
        return way == other.way && start == other.start;
    }

    private boolean isAveraged() {
        Uncertainty uncertainty = way.portfolio.uncertainty();
        return uncertainty.expectedValue() && uncertainty.affects(way.project);
    }

    /** What the plan maximises: the stated value, or its mean over the ranges. */
    public BigDecimal value() {
        BigDecimal stated = statedValue();
        if (!isAveraged()) {
            return stated;
        }
        Uncertainty uncertainty = way.portfolio.uncertainty();
        BigDecimal success = way.project.outlook().success();
        if (way.portfolio.scoring() != null) {
            return stated.multiply(success, Timeline.PRECISION);
        }
        BigDecimal cost = presentCost();
        return success.multiply(uncertainty.benefitRangeOf(way.project).mean())
                .multiply(stated.add(cost))
                .subtract(uncertainty.costRangeOf(way.project).mean().multiply(cost), Timeline.PRECISION);
    }

    BigDecimal partOf(BigDecimal whole) {
        return placement.isPart() ? whole.multiply(share()) : whole;
    }
}
