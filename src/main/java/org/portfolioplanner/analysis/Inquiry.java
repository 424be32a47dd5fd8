package org.portfolioplanner.analysis;

import java.util.function.BooleanSupplier;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.optimise.Method;
import org.portfolioplanner.optimise.Optimiser;
import org.portfolioplanner.optimise.Outcome;
import org.portfolioplanner.optimise.Settings;

/** The time and the stop button that a series of solver runs share. */
public final class Inquiry {

    private final Settings settings;
    private final BooleanSupplier stopRequested;
    private final long began = System.nanoTime();

    /** The settings' time limit covers the whole inquiry, from now. */
    public Inquiry(Settings settings, BooleanSupplier stopRequested) {
        this.settings = settings;
        this.stopRequested = stopRequested;
    }

    @API(status = API.Status.INTERNAL)
    public double secondsLeft() {
        return settings.timeLimit() - (double) (System.nanoTime() - began) / 1e9;
    }

    @API(status = API.Status.INTERNAL)
    public long seed() {
        return settings.seed();
    }

    @API(status = API.Status.INTERNAL)
    public boolean isStopped() {
        return stopRequested.getAsBoolean();
    }

    public boolean isOver() {
        return isStopped() || secondsLeft() <= 0;
    }

    /** An inquiry with this share of the time that is left. */
    public Inquiry part(double share) {
        return new Inquiry(settings.withTimeLimit(share * secondsLeft()), stopRequested);
    }

    @API(status = API.Status.INTERNAL)
    public Inquiry atMost(double seconds) {
        return new Inquiry(settings.withTimeLimit(Math.min(seconds, secondsLeft())), stopRequested);
    }

    /** Solves within this share of the time that is left. */
    public Outcome solve(Portfolio portfolio, @Nullable Plan start, double share) {
        return optimiser(portfolio, share).startingFrom(start).run();
    }

    Optimiser optimiser(Portfolio portfolio, double share) {
        return new Optimiser(portfolio, settings.withTimeLimit(share * secondsLeft())).stoppingWhen(stopRequested);
    }

    /** Looks for any plan at all: with every project worth nothing, the first one found is proven best. */
    @API(status = API.Status.INTERNAL)
    public Outcome findAnyPlan(Portfolio portfolio, double share) {
        Portfolio worthless = Variants.worthless(Variants.essential(portfolio));

        return new Optimiser(worthless, settings.withMethod(Method.AUTO).withTimeLimit(share * secondsLeft()))
                .provingFirst()
                .stoppingWhen(stopRequested)
                .run();
    }
}
