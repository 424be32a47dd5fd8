package org.portfolioplanner.ui.workspace;

import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apiguardian.api.API;
import org.portfolioplanner.analysis.Frontier;
import org.portfolioplanner.analysis.Inquiry;
import org.portfolioplanner.analysis.Variants;
import org.portfolioplanner.analysis.sensitivity.ConfidenceCurve;
import org.portfolioplanner.analysis.sensitivity.NestedFrontier;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.optimise.Outcome;
import org.portfolioplanner.ui.common.Figures;

/**
 * A kind of curve whose points are plans.
 *
 * @param fromTheEnd whether its last point is found first
 * @param holds whether points that were traced for the first document are true of the second
 */
@API(status = API.Status.INTERNAL)
public record Curve<P>(
        Function<Insights, List<P>> kept,
        boolean fromTheEnd,
        BiPredicate<Document, Document> holds,
        ToDoubleFunction<Portfolio> usualSeconds,
        Tracer<P> tracer,
        Function<P, Solved> solved) {

    /** Works off the UI thread. It tells of each point as it is found or, if none is known before the end, of the share done. */
    @FunctionalInterface
    public interface Tracer<P> {
        List<P> trace(State state, Inquiry inquiry, Consumer<P> onPoint, DoubleConsumer onProgress);
    }

    /** A point, with the name that it gets as a scenario. */
    public record Solved(String name, Portfolio portfolio, Outcome outcome) {}

    public static final Curve<Frontier.Point> FRONTIER = new Curve<>(
            Insights::frontier,
            false,
            Curve::sameInputs,
            Frontier::usualSeconds,
            (state, inquiry, onPoint, onProgress) ->
                    Frontier.trace(state.inputsToSolve(), state.document().plan(), inquiry, onPoint),
            point -> atBudget("Budgets", point));

    public static final Curve<NestedFrontier.Step> PRIORITIES = new Curve<>(
            Insights::priorities,
            false,
            (before, now) -> sameInputs(before, now) && Objects.equals(before.plan(), now.plan()),
            Frontier::usualSeconds,
            (state, inquiry, onPoint, onProgress) -> NestedFrontier.trace(
                    state.inputsToSolve(),
                    state.soundPlan() == null ? null : state.document().plan(),
                    inquiry,
                    onProgress),
            step -> atBudget("Priorities", step.point()));

    /** It covers every confidence, so choosing one leaves it true. */
    public static final Curve<ConfidenceCurve.Point> CONFIDENCE = new Curve<>(
            Insights::confidenceCurve,
            true,
            (before, now) -> sameInputs(before, now)
                    || Variants.withConfidence(before.portfolio(), null)
                            .equals(Variants.withConfidence(now.portfolio(), null)),
            portfolio -> ConfidenceCurve.USUAL_SECONDS,
            (state, inquiry, onPoint, onProgress) -> ConfidenceCurve.trace(
                    state.inputsToSolve(), state.document().plan(), inquiry, onPoint),
            point -> new Solved(
                    point.confidence() == null ? "Stated costs" : Figures.percent(point.confidence()) + " confidence",
                    point.portfolio(),
                    point.outcome()));

    static final List<Curve<?>> ALL = List.of(FRONTIER, PRIORITIES, CONFIDENCE);

    private static boolean sameInputs(Document before, Document now) {
        return before.portfolio().equals(now.portfolio());
    }

    private static Solved atBudget(String subject, Frontier.Point point) {
        return new Solved(subject + " at " + percent(point) + "%", point.portfolio(), point.outcome());
    }

    public static int percent(Frontier.Point point) {
        return point.scale().movePointRight(2).intValue();
    }
}
