package org.portfolioplanner.io.list.choice;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import org.apiguardian.api.API;
import org.portfolioplanner.io.list.Choices;
import org.portfolioplanner.io.list.Flag;

/** What a decision is about, in the order in which a reading is told. */
@API(status = API.Status.INTERNAL)
public enum Topic {
    TABLE(1, 0, Flag.SHEET, Flag.ALL_SHEETS, Flag.HEADER_ROW, Flag.RANGE, Flag.IN_ROWS, Flag.IN_COLUMNS),
    NAME(0.6, 0, Flag.NAME),
    GROUPING(1, 1, Flag.MERGE_BY, Flag.NO_MERGE, Flag.REPEATS, Flag.LATEST, Flag.VARIANTS),
    ROWS(1, 0, Flag.ROWS, Flag.ONLY_WITH, Flag.SKIP_HIDDEN),
    COST(1, 0.6, Flag.COSTS, Flag.YEARS, Flag.SPENT),
    WHEN(0, 0, Flag.WHEN),
    START(0, 0, Flag.FIRST_YEAR, Flag.PAST),
    PERIODS(0, 0, Flag.PERIODS),
    DATES(0, 0, Flag.DATES, Flag.FIXED_DATES),
    STATUS(0, 0, Flag.STATUS, Flag.STATUS_AS),
    VALUE(0.3, 0, Flag.VALUE, Flag.BENEFIT, Flag.POINTS, Flag.RATE, Flag.RANK, Flag.SCORE, Flag.EQUAL_VALUE);

    /** A candidate within this much evidence of the best is a real rival. It is small where a wrong pick does little harm. */
    final double margin;

    /** What is added to the margin for a rival that would give wholly other projects or costs. */
    final double caution;

    @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
    private final Set<Flag> options;

    Topic(double margin, double caution, Flag... options) {
        this.caution = caution;
        this.margin = margin;
        this.options = Set.of(options);
    }

    public boolean owns(Flag option) {
        return options.contains(option);
    }

    /** Whether it is about the plan that the user wants, which no evidence in a list can settle. */
    public boolean isPreference() {
        return this == START || this == PERIODS || this == DATES;
    }

    public boolean isSettledBy(Choices given) {
        return !given.only(this::owns).all().isEmpty();
    }

    /** What was given, with this decision taken anew. Columns and rows mean nothing in another table. */
    public Choices picking(Choices given, Choices pick) {
        if (this == TABLE) {
            return given.only(Set.of(Flag.ENCODING, Flag.DECIMAL)::contains).with(pick);
        }
        // A role that was set above a column would otherwise have the last word.
        Set<String> columns = Set.copyOf(List.of(String.join(",", pick.words()).split("[,=]", -1)));
        Predicate<Choices.Choice> clashes = choice ->
                choice.option() == Flag.ROLE && (columns.contains(choice.subject()) || decides(choice.value()));
        return new Choices(given.all().stream()
                        .filter(choice -> !owns(choice.option()) && !clashes.test(choice))
                        .toList())
                .with(pick);
    }

    private boolean decides(String role) {
        return role.toLowerCase(Locale.ROOT)
                .matches(
                        switch (this) {
                            case COST -> "total_cost|yearly_cost|spent";
                            case WHEN -> "start|end|duration|year";
                            case VALUE -> "npv|benefit|rank";
                            default -> name().toLowerCase(Locale.ROOT);
                        });
    }
}
