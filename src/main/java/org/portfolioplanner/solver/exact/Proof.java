package org.portfolioplanner.solver.exact;

import java.util.function.BooleanSupplier;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.solver.Dependency;
import org.portfolioplanner.solver.Domains;
import org.portfolioplanner.solver.Presolve;
import org.portfolioplanner.solver.Problem;
import org.portfolioplanner.solver.Prover;
import org.portfolioplanner.solver.Search;

/** A search for a proof by branch and cut that can be put down and taken up again. It is for one thread at a time. */
@API(status = API.Status.INTERNAL)
public final class Proof {
    /** Beyond these, the relaxation is too slow to solve again at each node. Its rows are dense. */
    static final int MOST_OPTIONS = 2500;

    private static final int MOST_CELLS = 3_000_000;
    /** Each branch halves a project's options, so a few projects with fine shares still make a small tree. A saved basis numbers options in chars. */
    private static final int MOST_OPTIONS_OF_FEW_PROJECTS = 60_000;

    private static final int FEW_PROJECTS = 20;
    /** Beyond this, a proof is seldom reached, and the tree only tightens the bound. */
    private static final int MOST_OPTIONS_TO_PROVE = 900;

    private static final int MOST_OPTIONS_AT_ONCE = 100;
    private static final long NANOS_AT_ONCE = 30_000_000;

    private final Search search;
    private final Domains domains;
    private @Nullable Tree tree;

    /** The domains must hold every plan that is of interest and better than the search's best. */
    public Proof(Search search, Domains domains) {
        this.search = search;
        this.domains = domains;
    }

    /** Gives a tiny problem a moment, in which it is nearly always settled. */
    public static void tryAtOnce(Search search) {
        if (search.problem().optionCount() <= MOST_OPTIONS_AT_ONCE && !search.isOver()) {
            Domains domains = Presolve.narrow(search.problem());
            long began = System.nanoTime();
            if (domains == null) {
                search.offerBound(Prover.RELAXATION, Double.NEGATIVE_INFINITY);
            } else {
                new Proof(search, domains).advance(() -> search.isOver() || System.nanoTime() - began > NANOS_AT_ONCE);
            }
        }
    }

    /** Whether so few options are open that a proof is worth trying for. */
    public static boolean isLikely(Domains domains) {
        return (domains.freeOptionCount() <= MOST_OPTIONS_TO_PROVE
                        || domains.problem().projectCount() <= FEW_PROJECTS)
                && isWithinReach(domains);
    }

    static boolean isWithinReach(Domains domains) {
        int options = domains.freeOptionCount();
        Problem problem = domains.problem();
        if (options > (problem.projectCount() <= FEW_PROJECTS ? MOST_OPTIONS_OF_FEW_PROJECTS : MOST_OPTIONS)) {
            return false;
        }
        int periods = problem.portfolio().timeline().periods();
        long rows = (long) problem.limits().count() + problem.links().choices().size();
        for (Dependency link : problem.links().dependencies()) {
            int others = domains.picks(link.project()).length - 1;
            rows += link.lag() == Dependency.ANY_TIME ? Math.min(1, others) : Math.min(others, periods);
        }
        return rows * options <= MOST_CELLS;
    }

    /** Goes on until the search is settled or it is told to pause, and says whether to come back. */
    public boolean advance(BooleanSupplier shouldPause) {
        if (tree == null) {
            tree = BranchAndCut.plant(search, domains, shouldPause);
        }
        if (tree == null) {
            return false;
        }
        new BranchAndCut(search, tree).explore(shouldPause);
        return tree.isWorthExploring(search);
    }
}
