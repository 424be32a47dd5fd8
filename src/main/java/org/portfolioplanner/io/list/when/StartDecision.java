package org.portfolioplanner.io.list.when;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.io.list.Choices;
import org.portfolioplanner.io.list.Flag;
import org.portfolioplanner.io.list.choice.Guess;
import org.portfolioplanner.io.list.choice.Shortlist.Candidate;
import org.portfolioplanner.io.list.choice.Topic;

/** When the plan begins, for a list that reaches back before this year. As it is listed, unless the user or the wizard picks another. */
@API(status = API.Status.INTERNAL)
public final class StartDecision {
    private StartDecision() {}

    public static void offer(Guess guess, @Nullable Integer firstDatedYear, int thisYear) {
        if (firstDatedYear != null
                && (firstDatedYear < thisYear || guess.given().has(Flag.FIRST_YEAR))) {
            Choices begins = Choices.of(
                    Flag.FIRST_YEAR,
                    String.valueOf(requireNonNullElse(guess.given().firstYear(), thisYear + 1)));
            guess.decide(
                    Topic.START,
                    List.of(
                            new Candidate(Choices.NONE, 2),
                            new Candidate(begins.with(Flag.PAST, "cut"), 1),
                            new Candidate(begins.with(Flag.PAST, "move"), 0)),
                    false);
        }
    }
}
