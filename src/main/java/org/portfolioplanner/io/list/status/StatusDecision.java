package org.portfolioplanner.io.list.status;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;
import org.portfolioplanner.io.list.Flag;
import org.portfolioplanner.io.list.Role;
import org.portfolioplanner.io.list.choice.Guess;
import org.portfolioplanner.io.list.choice.Shortlist.Candidate;
import org.portfolioplanner.io.list.choice.Topic;
import org.portfolioplanner.io.list.layout.Column;

/** Which columns say how far each project has come: one of words, one of percent complete, or both. */
@API(status = API.Status.INTERNAL)
public final class StatusDecision {
    private static final double NO_STATUS = 1.4;
    private static final int MOST_STATUSES = 25;

    private StatusDecision() {}

    public static void take(Guess guess) {
        List<Candidate> candidates = new ArrayList<>(List.of(new Candidate(guess.choice(Flag.STATUS), NO_STATUS)));
        List<Column> free = guess.free(Role.STATUS);
        Optional<Column> progress = free.stream()
                .filter(StatusDecision::isProgress)
                .max(Comparator.comparingDouble(column -> column.score("progress")));
        progress.ifPresent(column -> candidates.add(new Candidate(guess.choice(Flag.STATUS, column), 2)));
        for (Column column : free) {
            double evidence = column.isText() && column.variety() <= MOST_STATUSES ? asStatus(column) : 0;
            if (evidence > 0) {
                candidates.add(new Candidate(guess.choice(Flag.STATUS, column), evidence));
                progress.filter(percent -> evidence > NO_STATUS)
                        .ifPresent(percent -> candidates.add(
                                new Candidate(guess.choice(Flag.STATUS, column, percent), evidence + 1)));
            }
        }
        guess.decide(Topic.STATUS, candidates, false);
    }

    /** With no title to go by, some work must be finished or stopped: "Design" and "Construction" alone may be a project's parts. */
    private static double asStatus(Column column) {
        Map<String, Optional<Standing>> known = new HashMap<>();
        double share = column.share(cell -> known.computeIfAbsent(
                        cell.text(), text -> Optional.ofNullable(text.length() > 40 ? null : Standing.of(text)))
                .isPresent());
        boolean rulesOut = known.values().stream().flatMap(Optional::stream).anyMatch(Standing::isOut);
        return column.score("status") == 0 && (!rulesOut || share < 0.6)
                ? 0
                : 2 * column.score("status") + (rulesOut ? 3 : 1) * share * Math.sqrt(column.fill());
    }

    private static boolean isProgress(Column column) {
        return column.isNumeric()
                && (column.score("progress") > 0 || (column.score("status") > 0 && column.isPercentage()))
                && column.numbers().allMatch(percent -> percent >= 0 && percent <= 100);
    }
}
