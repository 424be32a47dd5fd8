package org.portfolioplanner.io.list.cost;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.portfolioplanner.io.list.Choices;
import org.portfolioplanner.io.list.Flag;
import org.portfolioplanner.io.list.Mapping;
import org.portfolioplanner.io.list.Role;
import org.portfolioplanner.io.list.choice.Amounts;
import org.portfolioplanner.io.list.layout.Column;
import org.portfolioplanner.io.list.layout.Table;
import org.portfolioplanner.io.list.text.Vocabulary;
import org.portfolioplanner.io.list.when.Schedule;

/** The work of roles, such as "Tester days" or "Developers": finds its columns, and reads what a project uses of each. */
@API(status = API.Status.INTERNAL)
public final class Efforts {
    public static final int USUAL_WORKING_DAYS = 20;
    public static final int HOURS_A_DAY = 8;
    private static final int MOST_PEOPLE = 20;
    private static final int DECIMALS = 4;
    private static final List<String> UNIT_WORDS =
            List.of("effort", "hours", "days", "weeks", "months", "people", "work");

    /** What a column counts. Its name is that of its word list. */
    public enum Measure {
        HOURS,
        DAYS,
        WEEKS,
        MONTHS,
        PEOPLE
    }

    private final Map<String, List<Column>> byRole = new LinkedHashMap<>();
    private final Map<Column, Measure> measures = new HashMap<>();
    private final Amounts amounts;
    private final Choices choices;

    public Efforts(Table table, Mapping mapping, Amounts amounts) {
        this.amounts = amounts;
        choices = mapping.choices();
        Map<Column, String> named = new HashMap<>();
        choices.each(Flag.EFFORT).forEach(pair -> named.put(table.find(pair.subject()), pair.value()));
        for (Column column : table.columns(mapping.columns(role -> role == Role.EFFORT || role.isCost()))) {
            if (named.containsKey(column) || mapping.roleOf(column.index()) == Role.EFFORT) {
                byRole.computeIfAbsent(named.getOrDefault(column, roleIn(column, choices)), role -> new ArrayList<>())
                        .add(column);
            }
        }
    }

    /** One column of days is as likely a duration, so a bare unit counts only where several columns share it. */
    public static List<Column> in(List<Column> columns, boolean peopleToo) {
        List<Column> timed = columns.stream()
                .filter(column -> isEffort(column)
                        && column.isNumeric()
                        && column.period() == null
                        && !column.isPast()
                        && !column.mentions("change", "duration", "total", "benefit")
                        && (column.mentions("effort", "days", "hours")
                                || (peopleToo && measureOf(column) == Measure.PEOPLE)))
                .toList();
        return timed.stream()
                .filter(column -> column.mentions("effort", "trades") || timed.size() > 1)
                .toList();
    }

    static boolean isEffort(Column column) {
        return (column.mentions("effort", "days", "hours") || column.score("trades") > 0 || column.score("people") > 0)
                && !column.showsMoney()
                && !column.mentions("money")
                && column.score("cost") < 0.7;
    }

    /** Where work is turned into people, its unit is no part of the role's name. */
    static String roleIn(Column column, Choices choices) {
        String role = Stream.of(column.title().split("[^\\p{L}\\p{N}&]+", -1))
                .filter(word -> !word.isEmpty()
                        && ((word.equals("PM") && !endsInPersonMonths(column))
                                || UNIT_WORDS.stream().noneMatch(list -> Vocabulary.is(list, Vocabulary.normal(word)))))
                .collect(Collectors.joining(" "));
        return !choices.countsPeople() ? column.title() : role.isEmpty() ? "People" : role;
    }

    /** With no unit in its title, small figures are people and larger ones days. */
    public static Measure measureOf(Column column) {
        return Stream.of(Measure.values())
                .filter(measure -> column.mentions(
                        measure.name().toLowerCase(Locale.ROOT),
                        "effort." + measure.name().toLowerCase(Locale.ROOT)))
                .findFirst()
                .orElse(
                        endsInPersonMonths(column)
                                ? Measure.MONTHS
                                : column.numbers().allMatch(figure -> figure <= MOST_PEOPLE)
                                                && !column.wording().contains("effort")
                                        ? Measure.PEOPLE
                                        : Measure.DAYS);
    }

    /** "Build (PM)" is in person-months, where "PM" alone is the project manager. */
    private static boolean endsInPersonMonths(Column column) {
        return column.wording().endsWith(" pm");
    }

    public static BigDecimal workingDays(Choices choices) {
        return new BigDecimal(requireNonNullElse(choices.get(Flag.WORKING_DAYS), String.valueOf(USUAL_WORKING_DAYS)));
    }

    /** Those whose resources count people. */
    public List<String> roles() {
        return choices.countsPeople() ? List.copyOf(byRole.keySet()) : List.of();
    }

    /** Work is spread evenly over the project's periods, and people are needed in each. */
    public Map<String, List<BigDecimal>> read(List<Integer> rows, int periods) {
        Map<String, List<BigDecimal>> uses = new LinkedHashMap<>();
        byRole.forEach((role, columns) -> {
            BigDecimal use = columns.stream()
                    .map(column -> choices.countsPeople()
                            ? people(column, amounts.sum(rows, column.index()), periods)
                            : amounts.sum(rows, column.index()))
                    .reduce(BigDecimal.ZERO, BigDecimal::add);
            if (use.signum() > 0) {
                uses.put(
                        role,
                        choices.countsPeople()
                                ? Collections.nCopies(periods, use)
                                : Schedule.even(1, periods).shares(use));
            }
        });
        return uses;
    }

    /** Rounded down, so that three thirds of a person fit in one. */
    private BigDecimal people(Column column, BigDecimal figure, int periods) {
        Measure measure = measures.computeIfAbsent(column, Efforts::measureOf);
        BigDecimal inAMonth = switch (measure) {
            case HOURS -> workingDays(choices).multiply(BigDecimal.valueOf(HOURS_A_DAY));
            case DAYS -> workingDays(choices);
            case WEEKS -> workingDays(choices).divide(BigDecimal.valueOf(5));
            case MONTHS, PEOPLE -> BigDecimal.ONE;
        };
        BigDecimal months = BigDecimal.valueOf(12L * periods / choices.periodsPerYear());
        return measure == Measure.PEOPLE
                ? figure
                : figure.divide(inAMonth.multiply(months), DECIMALS, RoundingMode.DOWN);
    }
}
