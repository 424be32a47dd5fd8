package org.portfolioplanner.rules;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Option;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Scope;
import org.portfolioplanner.model.Timeline;

/**
 * One linear limit of a portfolio: a measure of the selected projects is at most, or at least, a figure.
 *
 * @param stated the figure as the user gave it; null where they left it blank, so that it limits nothing
 * @param base what a stated share is of
 * @param carryOver what earlier years leave to this one, if they do
 * @param edit gives the portfolio with another figure in this one's place, or with none
 */
@API(status = API.Status.INTERNAL)
public record Limit(
        LimitId id,
        Sense sense,
        Span span,
        Measure measure,
        @Nullable Figure stated,
        Base base,
        @Nullable BigDecimal carryOver,
        Edit edit) {

    public enum Sense {
        AT_MOST,
        AT_LEAST
    }

    public enum Span {
        /** One of a series with a limit for each year, or for each period, all with the same measure. */
        SERIES,
        SINGLE
    }

    /** A share is of a fixed amount, such as the budget, or of another measure of the same plan. */
    public record Base(BigDecimal amount, @Nullable Measure measure) {
        static final Base NONE = new Base(BigDecimal.ZERO, null);
    }

    @FunctionalInterface
    public interface Edit {
        Portfolio apply(Portfolio portfolio, @Nullable Figure figure);
    }

    /** Whether the figure is a share of the plan itself. A share of the budget counts as the amount that it comes to. */
    public boolean isShare() {
        return stated != null && stated.isShare() && base.measure() != null;
    }

    public boolean isMinimum() {
        return sense == Sense.AT_LEAST;
    }

    /** For a limit that is not blank. */
    public BigDecimal figure() {
        Figure given = requireNonNull(stated);
        return given.isShare() && !isShare() ? given.value().multiply(base.amount()) : given.value();
    }

    public Portfolio withFigure(Portfolio portfolio, @Nullable BigDecimal figure) {
        return edit.apply(portfolio, figure == null ? null : new Figure(figure, isShare()));
    }

    /** The limit in linear form is: the selected options' weights add up to at most this. */
    public BigDecimal capacity() {
        return isShare() ? BigDecimal.ZERO : signed(carryOver == null ? figure() : figure().add(carryOver));
    }

    /** Over the limit's own time, and with carry-over all before them. */
    public BigDecimal weight(Option option) {
        return weight(option, firstPeriod(option.timeline()), lastPeriod(option.timeline()));
    }

    /** The first that it adds up, which with carry-over is the plan's first. */
    public int firstPeriod(Timeline timeline) {
        return carryOver == null ? timeline.firstPeriodOf(id.first()) : 0;
    }

    public int lastPeriod(Timeline timeline) {
        return timeline.lastPeriodOf(id.last());
    }

    /** Over these periods. "Part is at most share times whole" is linear as "part less share times whole is at most zero". */
    public BigDecimal weight(Option option, int from, int to) {
        BigDecimal part = measure.draw(option, from, to);
        return signed(
                isShare()
                        ? part.subtract(
                                figure().multiply(requireNonNull(base.measure()).draw(option, from, to)))
                        : part);
    }

    /** For how many periods from its start the option draws anything. */
    public int reach(Option option) {
        Measure whole = isShare() ? base.measure() : null;
        return Math.max(
                measure.profile(option).length(),
                whole == null ? 0 : whole.profile(option).length());
    }

    /** No project outside it has any weight. */
    public Scope scope() {
        return (isShare() ? requireNonNull(base.measure()) : measure).scope();
    }

    /** A minimum is a maximum with both sides negated. */
    private BigDecimal signed(BigDecimal amount) {
        return isMinimum() ? amount.negate() : amount;
    }

    /** The plan's measure in the limit's own time. */
    public BigDecimal amountIn(PlanTotals plan) {
        return measure.of(plan, id.first(), id.last());
    }

    /** In the terms of {@link #figure}. A share is rounded against the plan; with nothing to be a share of, the figure will do. */
    public BigDecimal usedBy(PlanTotals plan) {
        if (!isShare()) {
            return amountIn(plan);
        }
        BigDecimal whole = wholeIn(plan);
        return whole.signum() <= 0
                ? figure()
                : amountIn(plan).divide(whole, 40, isMinimum() ? RoundingMode.FLOOR : RoundingMode.CEILING);
    }

    /** The figure in the terms of the measure, for this plan; null if it is blank. */
    public @Nullable BigDecimal allowedIn(PlanTotals plan) {
        return stated == null ? null : isShare() ? figure().multiply(wholeIn(plan)) : figure();
    }

    private BigDecimal wholeIn(PlanTotals plan) {
        return requireNonNull(base.measure()).of(plan, id.first(), id.last());
    }
}
