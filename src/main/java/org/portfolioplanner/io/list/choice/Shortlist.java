package org.portfolioplanner.io.list.choice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apiguardian.api.API;
import org.portfolioplanner.io.list.Choices;
import org.portfolioplanner.io.list.Flag;

/**
 * The candidates of one decision, the best first.
 *
 * @param isShaky whether there is a doubt that no close rival shows, as when even the best has little to go on
 */
@API(status = API.Status.INTERNAL)
public record Shortlist(Topic topic, List<Candidate> candidates, boolean isShaky) {
    public static final int MOST_OFFERED = 4;
    public static final Choices APART = Choices.NONE.with(Flag.NO_MERGE);

    /** One way to take a decision. Evidence is in points: a plain title is worth about four, and a small hint under one. */
    public record Candidate(Choices choices, double evidence) {}

    public Shortlist {
        candidates = candidates.stream()
                .sorted(Comparator.comparingDouble(candidate -> -candidate.evidence))
                .toList();
    }

    /** What is left of a lead that a contrary clue disputes: under a point however great it was, so that the rival is asked about. */
    public static double disputed(double lead) {
        return lead > 0 ? lead / (1 + lead) : lead;
    }

    /** The best that does not contradict what was given. */
    public Choices best(Choices given) {
        return candidates.stream()
                .map(Candidate::choices)
                .filter(given::agreesWith)
                .findFirst()
                .orElse(Choices.NONE);
    }

    /** In the order in which to offer them. Keeping rows apart is always among the first, since nothing else undoes a merge. */
    public List<Choices> offers() {
        List<Choices> offers =
                new ArrayList<>(candidates.stream().map(Candidate::choices).toList());
        int apart = offers.indexOf(APART);
        if (apart >= MOST_OFFERED) {
            offers.add(MOST_OFFERED - 1, offers.remove(apart));
        }
        return offers;
    }

    /** Those that the evidence may not set clearly behind the best. */
    public List<Candidate> rivals() {
        return candidates.stream().skip(1).filter(other -> isClose(other, 1)).toList();
    }

    /** The more a mistake would change, from 0 to 1, the greater the lead that it takes to be sure. Rows kept apart hide nothing. */
    public boolean isClose(Candidate rival, double stake) {
        Candidate best = candidates.get(0);
        return best.evidence - rival.evidence < topic.margin + (best.choices.equals(APART) ? 0 : topic.caution * stake);
    }
}
