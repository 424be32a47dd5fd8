package org.portfolioplanner.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Option;
import org.portfolioplanner.model.Options;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.rules.Limit;

/**
 * Keeps a random share of the options where the limits' entries for all of them would fill the heap, or the time. Every limit stays, so a plan of
 * what is left keeps the rules; but nothing can be proven.
 */
final class Thinning {
    /** About 200 MB, which leaves room for a second problem beside it. */
    private static final double MOST_ENTRIES = 12e6;
    /** With more for each second allowed, compiling and pricing would leave no time for a plan. */
    private static final double ENTRIES_A_SECOND = 3.5e6;
    /** A portfolio has fewer, but a search for a conflict lifts its windows. */
    private static final double MOST_OPTIONS = 600_000;

    /** The size is estimated by compiling about this many projects. */
    private static final int SAMPLE = 200;

    private static final int MOST_TRIES = 8;

    private final Portfolio portfolio;
    private final Options options;
    private final Plan kept;

    /** The options of the kept plan always stay, and so does one of each mandatory project. */
    Thinning(Portfolio portfolio, Plan kept) {
        this.portfolio = portfolio;
        this.kept = kept;
        options = new Options(portfolio);
    }

    static long entriesFor(double seconds) {
        return (long) Math.min(MOST_ENTRIES, ENTRIES_A_SECOND * Math.max(1, seconds));
    }

    /** The share of the options that fits in so many entries; 1 for all. */
    double shareThatFits(List<Limit> limits, long entries, BooleanSupplier shouldStop) {
        int projects = portfolio.projects().size();
        long count = portfolio.projects().stream().mapToLong(options::count).sum();
        double share = Math.min(1, MOST_OPTIONS / (double) count);
        boolean mayBeLarge = count * limits.size() > entries / 2;
        for (int tries = 0; mayBeLarge && tries < MOST_TRIES; tries++) {
            double sampled = Math.min(1, (double) SAMPLE / projects);
            SplittableRandom random = new SplittableRandom(projects);
            Function<Project, List<Option>> thinned = keeping(share);
            OptionTable sample = new OptionTable(
                    portfolio, project -> random.nextDouble() < sampled ? thinned.apply(project) : List.of());
            double estimate = (double) LimitCompiler.compile(portfolio, sample, limits, shouldStop)
                            .size()
                    / sampled;
            if (estimate <= (double) entries) {
                break;
            }
            share *= Math.pow(0.9 * (double) entries / estimate, 1 + tries / 2.0);
        }
        return share;
    }

    Function<Project, List<Option>> keeping(double share) {
        if (share == 1) {
            return options::of;
        }
        SplittableRandom random = new SplittableRandom(0);
        return project -> {
            List<Option> all = options.of(project);
            List<Option> left = new ArrayList<>();
            for (Option option : all) {
                if (random.nextDouble() < share
                        || option.placement().equals(kept.placements().get(project.id()))) {
                    left.add(option);
                }
            }
            return left.isEmpty() && !all.isEmpty() && project.decision() == Decision.INCLUDE
                    ? List.of(all.get(random.nextInt(all.size())))
                    : left;
        };
    }
}
