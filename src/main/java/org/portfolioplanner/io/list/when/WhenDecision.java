package org.portfolioplanner.io.list.when;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apiguardian.api.API;
import org.portfolioplanner.io.list.Choices;
import org.portfolioplanner.io.list.Flag;
import org.portfolioplanner.io.list.Role;
import org.portfolioplanner.io.list.choice.Guess;
import org.portfolioplanner.io.list.choice.Shortlist.Candidate;
import org.portfolioplanner.io.list.choice.Topic;
import org.portfolioplanner.io.list.layout.Column;

/** Which columns say when the work falls: a start with an end or a duration, or a year on each row. Yearly costs need none. */
@API(status = API.Status.INTERNAL)
public final class WhenDecision {
    private static final double NO_DATES = 1;
    private static final int MOST_TRIED = 3;

    private final Guess guess;
    private final List<Column> free;
    private final List<Candidate> candidates = new ArrayList<>();

    public WhenDecision(Guess guess) {
        this.guess = guess;
        free = guess.free(Role.START, Role.END, Role.DURATION, Role.YEAR);
    }

    /** Unless the costs {@code needDates}, only the choice of none is offered. */
    public void take(boolean needDates) {
        candidates.add(new Candidate(guess.choice(Flag.WHEN), NO_DATES));
        if (needDates) {
            Column year = YearColumn.in(guess);
            if (year != null) {
                add(20, pair(year, "year"));
            }
            List<Column> starts = ranked(this::asStart);
            starts.forEach(this::addStart);
            ranked(WhenDecision::asDuration).forEach(duration -> addDuration(duration, asDuration(duration), ""));
        }
        guess.decide(Topic.WHEN, candidates, false);
        if (takesDeadlines()) {
            guess.pick(Role.DUE, "due", Column::holdsYears);
        }
        Column duration = guess.column(Role.DURATION);
        double longest = duration == null || Unit.statedBy(duration) != null
                ? 0
                : duration.numbers().max().orElse(0);
        // A few can only be years, and hundreds only days.
        if (longest > 5 && longest < 200) {
            guess.doubt(Topic.WHEN);
        }
    }

    private void addStart(Column start) {
        String begins = pair(start, "start");
        add(asStart(start), begins);
        ranked(end -> asEnd(start, end))
                .forEach(end -> add(asStart(start) + asEnd(start, end) + 1, begins + "," + pair(end, "end")));
        ranked(WhenDecision::asDuration)
                .forEach(duration -> addDuration(duration, asStart(start) + asDuration(duration), begins + ","));
    }

    /** A duration with no unit is taken in the longest that keeps the projects' lengths believable. */
    private void addDuration(Column column, double evidence, String before) {
        Unit stated = Unit.statedBy(column);
        Unit likely = stated != null ? stated : Unit.likelyFor(column);
        for (Unit unit : stated != null ? List.of(stated) : List.of(Unit.values())) {
            add(unit == likely ? evidence : evidence - 0.3, before + pair(column, unit.word()));
        }
    }

    /** A full column of plans beats a sparse one of what really happened. */
    private static double asDate(Column column, String words) {
        return column.score(words) == 0 || !column.holdsYears()
                ? 0
                : 0.5 * column.score(words) + 3 * column.fill() - (column.isPast() ? 0.5 : 0);
    }

    private double asStart(Column column) {
        double yearly =
                column.score("year") > 0 && column.variety() > 1 && column.holdsYears() ? 1.5 * column.fill() : 0;
        return column.score("end") > column.score("start") ? 0 : Math.max(yearly, asDate(column, "start"));
    }

    /** A due date says how long the work takes only if nothing else does. */
    private double asEnd(Column start, Column end) {
        boolean isSpare = takesDeadlines()
                && end.score("due") > 0
                && free.stream()
                        .anyMatch(other -> asDuration(other) > 0
                                || (other.score("due") == 0 && !other.equals(start) && asDate(other, "end") > 0));
        return end.equals(start) || isSpare ? 0 : asDate(end, "end");
    }

    /** A due date is a rule, which a command that says nothing of periods has not asked for. */
    private boolean takesDeadlines() {
        return guess.given().has(Flag.PERIODS);
    }

    private static double asDuration(Column column) {
        return column.score("duration") > 0 && column.share(cell -> cell.text().matches("\\d.{0,15}")) > 0.5
                ? 0.5 * column.score("duration") + 2 * column.fill()
                : 0;
    }

    private List<Column> ranked(ToDoubleFunction<Column> evidence) {
        return free.stream()
                .filter(column -> evidence.applyAsDouble(column) > 0)
                .sorted(Comparator.comparingDouble(column -> -evidence.applyAsDouble(column)))
                .limit(MOST_TRIED)
                .toList();
    }

    private String pair(Column column, String meaning) {
        return guess.table.reference(column) + "=" + meaning;
    }

    private void add(double evidence, String pairs) {
        candidates.add(new Candidate(Choices.of(Flag.WHEN, pairs), evidence));
    }
}
