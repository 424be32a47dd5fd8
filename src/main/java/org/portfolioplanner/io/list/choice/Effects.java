package org.portfolioplanner.io.list.choice;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.portfolioplanner.format.DecimalMark;
import org.portfolioplanner.format.NumberText;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.io.list.Choices;
import org.portfolioplanner.io.list.Flag;
import org.portfolioplanner.io.list.Mapping;
import org.portfolioplanner.io.list.Role;
import org.portfolioplanner.io.list.Valuation;
import org.portfolioplanner.io.list.layout.Column;
import org.portfolioplanner.io.list.layout.Table;
import org.portfolioplanner.io.list.text.Period;

/** What each option does to a mapping. A bad argument throws {@link IllegalArgumentException}, with the remedy. */
record Effects(Table table, Mapping mapping) {
    private static final String YEAR = "19[5-9]\\d|2[01]\\d\\d";

    /** Pairs come last, since they correct single columns of what the others have said. */
    void apply(Choices choices) {
        choices.only(option -> option.takes != Flag.Takes.PAIR).all().forEach(this::apply);
        choices.only(option -> option.takes == Flag.Takes.PAIR).all().forEach(this::apply);
    }

    private void apply(Choices.Choice choice) {
        String argument = choice.argument();
        switch (choice.option()) {
            case NAME -> assign(argument, Role.NAME);
            case ID -> assign(argument, Role.ID);
            case CATEGORY -> assign(argument, Role.CATEGORY);
            case SPENT -> assign(argument, Role.SPENT);
            case COSTS -> assignCosts(table.findAll(argument));
            case YEARS -> {
                require(
                        Period.parse(choice.value()) != null,
                        choice,
                        "names no years. Give one such as 2027, or a run such as 2028-2031 or 2-5");
                assign(choice.subject(), Role.YEARLY_COST);
            }
            case WHEN -> assignDates(choice);
            case STATUS -> {
                mapping.clear(Role.STATUS);
                (isNone(argument) ? List.<Column>of() : table.findAll(argument))
                        .forEach(column -> mapping.assign(column.index(), Role.STATUS));
            }
            case ROLE -> {
                Role role = Words.constant(Role.class, choice.value());
                require(role != null, choice, "names no role. Give one such as F=risk");
                assign(choice.subject(), requireNonNull(role));
            }
            case VALUE -> value(Valuation.LATER, argument, Role.NPV);
            case BENEFIT -> value(Valuation.BENEFIT_LESS_COST, argument, Role.BENEFIT);
            case POINTS -> value(Valuation.BENEFIT, argument, Role.BENEFIT);
            case RANK -> value(Valuation.RANK, argument, Role.RANK);
            case EQUAL_VALUE -> value(Valuation.EQUAL, Choices.NO_COLUMN, Role.NPV);
            case SCORE -> mapping.setValuation(Valuation.SCORE);
            case RATE -> {
                NumberText number = NumberText.parse(argument);
                BigDecimal rate = number == null ? BigDecimal.TEN : number.preferring(DecimalMark.POINT);
                require(
                        rate.signum() >= 0 && rate.compareTo(BigDecimal.ONE) <= 0,
                        choice,
                        "is not a rate from 0 to 1. Give one such as 0.08 or 8%");
                value(Valuation.INFLOWS, Choices.NO_COLUMN, Role.NPV);
                mapping.setRate(rate);
            }
            case SKIP_ROWS, KEEP_ROWS -> chooseRows(choice);
            case FIXED_DATES -> mapping.setDatesFixed(true);
            case DATES ->
                mapping.setDatesFixed(oneOf(choice, "earliest", "fixed", "wish").equalsIgnoreCase("fixed"));
            case PERIODS -> oneOf(choice, "year", "quarter", "month");
            case YEAR_BEGINS ->
                require(
                        argument.matches("((" + YEAR + ")=(" + YEAR + ")-)?(0?[1-9]|1[0-2])"),
                        choice,
                        "is no month. Give one from 1 to 12, or a plan year and its first month, such as 2027=2026-07");
            case WORKING_DAYS ->
                require(
                        argument.matches("([1-9]|[12]\\d|30)(\\.\\d{1,4})?|31"),
                        choice,
                        "is no number of days in a month. Give one from 1 to 31, such as 18.5");
            case DECIMAL -> mapping.setDecimalMark(Words.constant(DecimalMark.class, oneOf(choice, "point", "comma")));
            case REPEATS -> oneOf(choice, "add", "once");
            case ROWS -> oneOf(choice, "parents", "parts", "all");
            case PAST -> oneOf(choice, "cut", "move");
            case STATUS_AS -> oneOf(choice, "candidate", "under-way", "finished", "stopped");
            case FIRST_YEAR ->
                require(argument.matches(YEAR), choice, "is no year from 1950 to 2199. Give one such as 2027");
            case EFFORT -> {
                require(argument.matches(".+=.*\\S.*"), choice, "names no role. Give one such as F=Testers");
                // With no money, it is the cost as well.
                if (mapping.roleOf(table.find(choice.subject()).index()) == Role.IGNORED) {
                    assign(choice.subject(), Role.EFFORT);
                }
            }
            default -> {}
        }
        mapping.note(Choices.of(choice.option(), argument));
    }

    private static boolean isNone(String column) {
        return column.equals(Choices.NO_COLUMN);
    }

    private void assign(String column, Role role) {
        if (isNone(column)) {
            mapping.clear(role);
        } else {
            mapping.assign(table.find(column).index(), role);
        }
    }

    private void assignCosts(List<Column> columns) {
        boolean yearly = columns.size() > 1 || columns.get(0).year() != null;
        mapping.clear(Role.YEARLY_COST);
        columns.forEach(column -> mapping.assign(column.index(), yearly ? Role.YEARLY_COST : Role.TOTAL_COST));
    }

    private void assignDates(Choices.Choice choice) {
        Stream.of(Role.START, Role.END, Role.DURATION, Role.YEAR).forEach(mapping::clear);
        for (Choices.Choice pair : isNone(choice.argument())
                ? List.<Choices.Choice>of()
                : Choices.of(Flag.WHEN, choice.argument()).each(Flag.WHEN)) {
            String meaning = oneOf(pair, "start", "end", "year", "days", "weeks", "months", "years");
            assign(pair.subject(), requireNonNullElse(Words.constant(Role.class, meaning), Role.DURATION));
        }
    }

    private void value(Valuation valuation, String column, Role role) {
        mapping.clear(Role.NPV);
        mapping.setValuation(valuation);
        assign(column, role);
    }

    private void chooseRows(Choices.Choice choice) {
        for (String run : choice.argument().replace(" ", "").split(",", -1)) {
            require(
                    run.matches("[1-9]\\d{0,8}(-\\d{1,9})?"),
                    choice,
                    "names no rows. Give numbers from 1, such as 4,9-14");
            int first = Integer.parseInt(run.split("-", -1)[0]);
            int last = Integer.parseInt(run.substring(run.indexOf('-') + 1));
            require(first <= last, choice, "runs backwards. Give the first row first, as in 9-14");
            table.rows().stream()
                    .filter(row -> row + 1 >= first && row < last)
                    .forEach(row -> mapping.chooseRow(row, choice.option() == Flag.KEEP_ROWS));
        }
    }

    private static String oneOf(Choices.Choice choice, String... words) {
        require(
                Stream.of(words).anyMatch(word -> word.equalsIgnoreCase(choice.value())),
                choice,
                "is not understood. Give one of " + String.join(", ", words));
        return choice.value();
    }

    private static void require(boolean holds, Choices.Choice choice, String otherwise) {
        if (!holds) {
            throw new IllegalArgumentException(
                    choice.option().spelling() + " " + choice.argument() + " " + otherwise + ".");
        }
    }
}
