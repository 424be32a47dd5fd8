package org.portfolioplanner.optimise;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import org.portfolioplanner.solver.Domains;
import org.portfolioplanner.solver.Problem;
import org.portfolioplanner.solver.Search;
import org.portfolioplanner.solver.Solver;
import org.portfolioplanner.solver.SolverWording;
import org.portfolioplanner.solver.exact.ExactPartner;
import org.portfolioplanner.solver.exact.ExactSolver;
import org.portfolioplanner.solver.exact.NativeLibrary;
import org.portfolioplanner.solver.genetic.MemeticAlgorithm;
import org.portfolioplanner.solver.paper.PaperAlgorithm;
import org.portfolioplanner.solver.prices.SharedPricing;

/** Which solvers each method runs side by side. */
final class Lineup {
    private Lineup() {}

    static List<Solver> of(Settings settings, Problem problem) {
        Integer generations = settings.generations();
        SharedPricing pricing = new SharedPricing();
        Solver boundOnly = search -> pricing.compute(search, (early, stage) -> {});
        MemeticAlgorithm memetic = new MemeticAlgorithm(
                settings.genetic(),
                settings.seed(),
                requireNonNullElse(generations, MemeticAlgorithm.ENDLESS),
                pricing);
        return switch (settings.method()) {
            case GA -> List.of(memetic);
            case AUTO ->
                List.of(
                        search -> {
                            memetic.solve(search);
                            // With its generations used up, the run is over. With none set, it returns when told.
                            if (search.best() != null) {
                                search.end();
                            }
                        },
                        new ExactPartner(pricing, memetic::elite, settings.seed()));
            case PAPER ->
                List.of(
                        new PaperAlgorithm(
                                generations == null
                                        ? settings.paper()
                                        : settings.paper().withGenerations(generations),
                                settings.seed()),
                        boundOnly);
            case EXACT ->
                NativeLibrary.hazardNote()
                        .or(() -> ExactSolver.canHold(Domains.all(problem))
                                ? Optional.empty()
                                : Optional.of(SolverWording.TOO_LARGE_FOR_EXACT))
                        .map(note -> List.<Solver>of(search -> {
                            search.note(note);
                            memetic.solve(search);
                        }))
                        .orElse(List.of(search -> solveExactly(search, settings), boundOnly));
        };
    }

    private static void solveExactly(Search search, Settings settings) {
        if (!NativeLibrary.isAvailable()) {
            throw new SolverUnavailableException();
        }
        new ExactSolver(settings.seed()).solve(search);
    }
}
