package org.portfolioplanner.io.list.reading;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.portfolioplanner.io.list.Choices;
import org.portfolioplanner.io.list.Flag;
import org.portfolioplanner.io.list.Role;
import org.portfolioplanner.io.list.Valuation;
import org.portfolioplanner.io.list.choice.Guess;
import org.portfolioplanner.io.list.choice.Topic;
import org.portfolioplanner.io.list.cost.Efforts;
import org.portfolioplanner.model.PlanCalendar;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.rules.TimeWording;

/** What a list leaves to its owner: when the plan begins, its periods, and how firm the dates are. The command assumes least, and the wizard proposes more. */
final class Preferences {
    /** Finer periods are proposed only while the plan stays quick to solve and easy to take in. */
    private static final int MOST_PERIODS = 72;

    private static final int MOST_STARTS = 60_000;

    private Preferences() {}

    static void offer(Guess guess, PortfolioAssembly read, int thisYear) {
        Choices given = guess.given();
        Integer firstDatedYear = read.firstDatedYear();
        if (firstDatedYear != null && (firstDatedYear < thisYear || given.has(Flag.FIRST_YEAR))) {
            Choices begins =
                    Choices.of(Flag.FIRST_YEAR, String.valueOf(requireNonNullElse(given.firstYear(), thisYear + 1)));
            guess.offer(
                    Topic.START, List.of(Choices.NONE, begins.with(Flag.PAST, "cut"), begins.with(Flag.PAST, "move")));
        }
        if (read.reader.costs.grain() < 12 || given.periodsPerYear() > 1) {
            guess.offer(
                    Topic.PERIODS,
                    PlanCalendar.PERIODS_PER_YEAR.stream()
                            .map(Preferences::periods)
                            .toList());
        }
        if (firstDatedYear != null && (given.periodsPerYear() > 1 || given.has(Flag.DATES))) {
            guess.offer(
                    Topic.DATES,
                    Stream.of("earliest", "fixed", "wish")
                            .map(kind -> Choices.of(Flag.DATES, kind))
                            .toList());
        }
    }

    /** The options that keep all that the list says. Funds are limits for a year, so a list that has them stays in years. */
    static Choices proposed(Guess guess, PortfolioAssembly read) {
        Portfolio portfolio = read.portfolio;
        int perYear = IntStream.of(12, 4)
                .filter(parts -> parts * read.reader.costs.grain() <= 12
                        && read.funds().isEmpty()
                        && parts * portfolio.horizon() <= MOST_PERIODS
                        && parts * portfolio.horizon() * portfolio.projects().size() <= MOST_STARTS)
                .findFirst()
                .orElse(1);
        boolean hasDueDates =
                guess.table.columns().stream().anyMatch(column -> column.score("due") > 0 && column.holdsYears());
        Choices choices = perYear > 1 || hasDueDates ? periods(perYear) : Choices.NONE;
        if (guess.mapping().has(Role.EFFORT)
                || !Efforts.in(guess.table.columns(), true).isEmpty()) {
            choices = choices.with(Flag.WORKING_DAYS, String.valueOf(Efforts.USUAL_WORKING_DAYS));
        }
        return Valuation.INFLOWS.suits(guess.mapping()) ? choices.with(Flag.KEEP_BENEFITS) : choices;
    }

    private static Choices periods(int perYear) {
        return Choices.of(Flag.PERIODS, TimeWording.unit(perYear));
    }
}
