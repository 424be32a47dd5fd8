package org.portfolioplanner.solver;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Takes huge values out of a problem once their projects' fate is certain. While they are in it, they set the scale of prices and
 * temperatures, and their rounding error hides the differences between ordinary projects.
 */
@API(status = API.Status.INTERNAL)
public final class Rescaling {
    /** A search is only begun again for this much less noise. */
    private static final double WORTHWHILE = 4;

    private static final int MOST_ROUNDS = 10;

    private final Search search;
    private double seenValue = Double.NaN;
    private double seenBound = Double.NaN;
    private @Nullable Problem finer;

    /** Watches this search. It is for one thread. */
    public Rescaling(Search search) {
        this.search = search;
    }

    /** The problem without the huge values whose fate the rules alone decide. */
    public static Problem byRules(Problem problem) {
        Problem finer = finer(problem, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        return finer == null ? problem : finer;
    }

    /** Whether the search's plan and bound have decided the fate of a huge value. */
    public boolean isPossible() {
        if (finer == null && (seenValue != search.bestValue() || seenBound != search.bound())) {
            seenValue = search.bestValue();
            seenBound = search.bound();
            double tolerance = search.problem().valueTolerance();
            finer = finer(search.problem(), seenValue - tolerance, seenBound + tolerance);
        }
        return finer != null;
    }

    /** Goes on from the search at a finer scale, once that {@link #isPossible}. */
    public Search nextSearch() {
        Problem coarse = search.problem();
        Search next = new Search(requireNonNull(finer), search.startingPlan());
        search.notes().forEach(next::note);
        Optional.ofNullable(search.best()).ifPresent(next::offer);
        // The difference of two huge bases has a rounding error of its own.
        double error = coarse.valueTolerance() + 4 * Math.ulp(coarse.baseValue());
        next.offerBound(
                search.bound() + error + (coarse.baseValue() - next.problem().baseValue()));
        return next;
    }

    /** The best plan is known to be worth from {@code least} to {@code most}. */
    private static @Nullable Problem finer(Problem problem, double least, double most) {
        if (!problem.isLopsided() || most == Double.NEGATIVE_INFINITY) {
            return null;
        }
        Domains domains = Presolve.narrow(problem);
        for (int round = 0; round < MOST_ROUNDS && domains != null && closeOutside(domains, least, most); round++) {
            domains = Presolve.narrow(domains, () -> false);
        }
        Problem finer = domains == null ? null : problem.within(domains);
        return finer != null && WORTHWHILE * finer.valueNoise() < problem.valueNoise() ? finer : null;
    }

    /** Closes each option with which a plan is worth too little or too much, whatever else it holds. Says whether there was any. */
    private static boolean closeOutside(Domains domains, double least, double most) {
        Problem problem = domains.problem();
        DoubleSummaryStatistics[] ranges = new DoubleSummaryStatistics[problem.projectCount()];
        Arrays.setAll(
                ranges,
                project -> Arrays.stream(domains.picks(project))
                        .mapToDouble(pick -> problem.value(project, pick))
                        .summaryStatistics());
        double lowest = Arrays.stream(ranges)
                .mapToDouble(DoubleSummaryStatistics::getMin)
                .sum();
        double highest = Arrays.stream(ranges)
                .mapToDouble(DoubleSummaryStatistics::getMax)
                .sum();
        boolean closed = false;
        for (int project = 0; project < ranges.length; project++) {
            for (int pick : domains.picks(project)) {
                double value = problem.value(project, pick);
                if (value - ranges[project].getMin() + lowest > most
                        || value - ranges[project].getMax() + highest < least) {
                    domains.set(project, pick, false);
                    closed = true;
                }
            }
        }
        return closed;
    }
}
