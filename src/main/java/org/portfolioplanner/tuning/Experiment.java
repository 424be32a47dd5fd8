package org.portfolioplanner.tuning;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.optimise.Optimiser;
import org.portfolioplanner.optimise.Outcome;
import org.portfolioplanner.optimise.Settings;
import org.portfolioplanner.optimise.Status;
import org.portfolioplanner.rules.Wording;

/** Runs the 27 settings and the confirmation on all cores. Every run has a seed of its own, so the result repeats. */
public final class Experiment {
    public static final int USUAL_REPLICATES = 3;
    public static final int MOST_REPLICATES = 1000;

    private final Portfolio portfolio;
    private final Design design;
    private final int replicates;
    private final SplittableRandom seeds;
    private final AtomicInteger finished = new AtomicInteger();
    private volatile boolean infeasible;

    /** Throws {@link IllegalArgumentException} for a level or a count out of range. */
    public Experiment(Portfolio portfolio, Design design, int replicates, long seed) {
        if (replicates < 1 || replicates > MOST_REPLICATES) {
            throw new IllegalArgumentException("Give from 1 to " + Wording.count(MOST_REPLICATES) + " replicates.");
        }
        IntStream.range(0, OrthogonalArray.RUNS)
                .forEach(run -> design.settings(OrthogonalArray.levels(run), Settings.DEFAULT));
        this.portfolio = portfolio;
        this.design = design;
        this.replicates = replicates;
        seeds = new SplittableRandom(seed);
    }

    /**
     * Returns null if stopped, since part of an orthogonal array says nothing.
     *
     * @param onProgress is given the fraction done, from any thread
     */
    public @Nullable TuningResult run(BooleanSupplier stopRequested, DoubleConsumer onProgress) {
        List<Trial> trials = runAll(
                IntStream.range(0, OrthogonalArray.RUNS)
                        .mapToObj(OrthogonalArray::levels)
                        .toList(),
                stopRequested,
                onProgress);
        List<Double> ratios = trials.stream()
                .map(Trial::signalToNoise)
                .filter(Objects::nonNull)
                .toList();
        Effects effects = ratios.size() == trials.size() ? Effects.of(ratios) : null;
        Trial confirmation = effects == null
                ? null
                : runAll(List.of(effects.bestLevels()), stopRequested, onProgress)
                        .get(0);
        return stopRequested.getAsBoolean()
                ? null
                : new TuningResult(design, trials, effects, confirmation, infeasible);
    }

    private List<Trial> runAll(List<List<Integer>> settings, BooleanSupplier stopRequested, DoubleConsumer onProgress) {
        long[] runSeeds = seeds.longs((long) settings.size() * replicates).toArray();
        @Nullable Double[] values = new Double[runSeeds.length];
        AtomicInteger next = new AtomicInteger();
        // Each core takes the next run, since runs differ ninefold in length.
        IntStream.range(0, Runtime.getRuntime().availableProcessors())
                .parallel()
                .forEach(core -> {
                    for (int run = next.getAndIncrement();
                            run < values.length && !infeasible && !stopRequested.getAsBoolean();
                            run = next.getAndIncrement()) {
                        values[run] = valueOf(
                                design.settings(settings.get(run / replicates), Settings.DEFAULT)
                                        .withSeed(runSeeds[run]),
                                stopRequested);
                        onProgress.accept(finished.incrementAndGet() / ((OrthogonalArray.RUNS + 1.0) * replicates));
                    }
                });
        return IntStream.range(0, settings.size())
                .mapToObj(index -> new Trial(
                        settings.get(index),
                        Collections.unmodifiableList(
                                Arrays.asList(values).subList(index * replicates, (index + 1) * replicates))))
                .toList();
    }

    private @Nullable Double valueOf(Settings settings, BooleanSupplier stopRequested) {
        Outcome outcome =
                new Optimiser(portfolio, settings).stoppingWhen(stopRequested).run();
        if (outcome.status() == Status.INFEASIBLE) {
            infeasible = true;
        }
        BigDecimal value = outcome.value();
        return value == null ? null : value.doubleValue();
    }
}
