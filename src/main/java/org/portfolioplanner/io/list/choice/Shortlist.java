package org.portfolioplanner.io.list.choice;

import java.util.Comparator;
import java.util.List;
import org.apiguardian.api.API;
import org.portfolioplanner.io.list.Choices;

/**
 * The candidates of one decision, the best first.
 *
 * @param isShaky whether there is a doubt that no close rival shows, as when even the best has little to go on
 */
@API(status = API.Status.INTERNAL)
public record Shortlist(Topic topic, List<Candidate> candidates, boolean isShaky) {
    /** One way to take a decision. Evidence is in points: a plain title is worth about four, and a small hint under one. */
    public record Candidate(Choices choices, double evidence) {}

    public Shortlist {
        candidates = candidates.stream()
                .sorted(Comparator.comparingDouble(candidate -> -candidate.evidence))
                .toList();
    }

    /** The best that does not contradict what was given. */
    public Choices best(Choices given) {
        return candidates.stream()
                .map(Candidate::choices)
                .filter(given::agreesWith)
                .findFirst()
                .orElse(Choices.NONE);
    }

    /** Those that the evidence does not set clearly behind the best. */
    public List<Candidate> rivals() {
        return candidates.stream()
                .skip(1)
                .filter(other -> candidates.get(0).evidence - other.evidence < topic.margin)
                .toList();
    }
}
