package org.portfolioplanner.io.list.cost;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.portfolioplanner.io.list.Flag;
import org.portfolioplanner.io.list.choice.Guess;
import org.portfolioplanner.io.list.choice.Shortlist;
import org.portfolioplanner.io.list.choice.Shortlist.Candidate;
import org.portfolioplanner.io.list.choice.Topic;
import org.portfolioplanner.io.list.cost.CostWays.Way;
import org.portfolioplanner.io.list.layout.Column;

/** Which columns hold the cost. Each way has evidence of its own, and gains or loses by how its figures stand to the better ways'. */
@API(status = API.Status.INTERNAL)
public final class CostDecision {
    /** With less, a way is no candidate at all; with less than the second, the best is only a guess. */
    private static final double HOPELESS = -1.5;

    private static final double WEAK = 1.5;

    private CostDecision() {}

    public static void take(Guess guess) {
        CostWays found = new CostWays(guess);
        List<Way> ways = found.ranked();
        List<Candidate> candidates = new ArrayList<>();
        for (int rank = 0; rank < ways.size(); rank++) {
            candidates.add(new Candidate(
                    ways.get(rank).choices(),
                    among(ways.get(rank), ways.subList(0, Math.min(rank, Shortlist.MOST_OFFERED)))));
        }
        candidates.removeIf(candidate -> candidate.evidence() <= HOPELESS);
        if (!candidates.isEmpty() && ways.get(0).columns().size() == 1) {
            lessSpent(guess, ways.get(0), found.spent()).ifPresent(candidates::add);
        }
        guess.decide(
                Topic.COST, candidates, !candidates.isEmpty() && ways.get(0).evidence() < WEAK);
    }

    /**
     * The same money in another form, such as the total of a series, is no rival. Nearly the same money is another version of the
     * cost, and only its title can say that it is the wrong one.
     */
    private static double among(Way way, List<Way> better) {
        for (Way twin : better) {
            if (Sums.agree(way.figures(), twin.figures())) {
                return Math.min(way.evidence(), twin.evidence() - 1.1);
            }
        }
        Column column = way.columns().get(0);
        boolean isVersion = !better.isEmpty()
                && way.columns().size() == 1
                && column.period() == null
                && !YearSeries.isFund(column)
                && CostEvidence.againstTitle(column) == 0
                && Sums.resemble(way.figures(), better.get(0).figures());
        return isVersion ? Math.max(way.evidence(), better.get(0).evidence() - 0.95) : way.evidence();
    }

    /** Spending that often passes the cost, or that a status report gives on nearly every row, is an outcome rather than a part to take off. */
    private static Optional<Candidate> lessSpent(Guess guess, Way best, List<Column> spent) {
        double[] costs = best.figures();
        Column total = best.columns().get(0);
        boolean isReport = guess.table.columns().stream().anyMatch(column -> column.score("status") > 0);
        return spent.stream()
                .filter(gone -> !gone.equals(total)
                        && !total.mentions("remaining")
                        && total.period() == null
                        && !gone.mentions("interim", "other", "duration"))
                .max(Comparator.comparingDouble(gone -> Sums.total(gone.figures())))
                .map(gone -> {
                    long over = IntStream.range(0, costs.length)
                            .filter(row -> gone.figures()[row] > costs[row])
                            .count();
                    boolean isOutcome = 10 * over > costs.length
                            || (isReport && Sums.share(gone.figures(), figure -> figure > 0) > 0.85);
                    return new Candidate(
                            best.choices().with(guess.choice(Flag.SPENT, gone)),
                            best.evidence() - (isOutcome ? 1.7 : 0.7));
                });
    }
}
