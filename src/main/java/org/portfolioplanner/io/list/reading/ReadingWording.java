package org.portfolioplanner.io.list.reading;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.io.file.ReadLog;
import org.portfolioplanner.io.list.Choices;
import org.portfolioplanner.io.list.Flag;
import org.portfolioplanner.io.list.Imported;
import org.portfolioplanner.io.list.Mapping;
import org.portfolioplanner.io.list.Role;
import org.portfolioplanner.io.list.choice.Topic;
import org.portfolioplanner.io.list.cost.CostColumns;
import org.portfolioplanner.io.list.cost.Efforts;
import org.portfolioplanner.io.list.layout.Block;
import org.portfolioplanner.io.list.layout.Column;
import org.portfolioplanner.io.list.layout.Table;
import org.portfolioplanner.io.list.status.Standing;
import org.portfolioplanner.io.list.value.ValueReader;
import org.portfolioplanner.rules.TimeWording;
import org.portfolioplanner.rules.Wording;

/** Puts a reading's decisions into words. */
@API(status = API.Status.INTERNAL)
public final class ReadingWording {
    private static final int LONGEST_TITLE = 40;
    private static final String NO_NAMES = "No names";

    private ReadingWording() {}

    public static String question(Topic topic, ListReading reading) {
        List<String> unknown = reading.statuses().stream()
                .filter(status -> !status.known())
                .map(status -> ReadLog.quote(status.text()))
                .toList();
        return switch (topic) {
            case TABLE -> "Which table is the list of projects?";
            case NAME -> "Which column names the projects?";
            case GROUPING -> "Which rows are one project?";
            case ROWS -> "Which rows are projects?";
            case COST -> "Which columns hold the cost?";
            case WHEN -> "Which columns say when the work falls?";
            case START -> "When does the plan begin?";
            case PERIODS -> "Is the plan in years, quarters or months?";
            case DATES -> "Are the dates fixed, earliest or only a wish?";
            case STATUS ->
                unknown.isEmpty()
                        ? "Which column holds the status?"
                        : "What " + (unknown.size() == 1 ? "does the status " : "do the statuses ")
                                + Wording.list(unknown) + " mean?";
            case VALUE -> "What is a project worth?";
        };
    }

    /** How the reading has taken the decision. Readings that differ in it have different labels. */
    public static String label(Topic topic, ListReading reading) {
        Table table = reading.guess().table;
        Mapping mapping = reading.guess().mapping();
        Choices choices = mapping.choices();
        Function<Role, String> named = role -> names(table.columns(mapping.columns(role::equals)));
        return Wording.sentenceCase(
                switch (topic) {
                    case TABLE -> location(table);
                    case NAME -> mapping.has(Role.NAME) ? named.apply(Role.NAME) : NO_NAMES;
                    case GROUPING -> grouping(table, choices);
                    case ROWS -> rows(reading.result(), table, choices);
                    case COST ->
                        (mapping.columns(Role::isCost).isEmpty()
                                        ? "no cost"
                                        : names(table.columns(mapping.columns(Role::isCost))))
                                + (mapping.has(Role.SPENT) ? " less " + named.apply(Role.SPENT) : "");
                    case WHEN -> when(table, mapping, named);
                    case START ->
                        choices.firstYear() == null
                                ? "in the list's own first year"
                                : "in " + choices.firstYear()
                                        + (choices.is(Flag.PAST, "move")
                                                ? "; earlier work is still to do"
                                                : "; earlier work is done or under way");
                    case PERIODS -> "in " + TimeWording.unit(choices.periodsPerYear()) + "s";
                    case DATES ->
                        mapping.areDatesFixed()
                                ? "fixed: a project starts on its date or not at all"
                                : choices.is(Flag.DATES, "wish")
                                        ? "only a wish: a project may start at any time"
                                        : "earliest: a project may be delayed, but not brought forward";
                    case STATUS -> mapping.has(Role.STATUS) ? named.apply(Role.STATUS) : "no statuses";
                    case VALUE ->
                        mapping.has(Role.NPV)
                                ? named.apply(Role.NPV) + ", as it is"
                                : switch (mapping.valuation()) {
                                    case BENEFIT -> named.apply(Role.BENEFIT) + ", as it is";
                                    case BENEFIT_LESS_COST -> named.apply(Role.BENEFIT) + " less the cost";
                                    case INFLOWS ->
                                        "the NPV of "
                                                + named.apply(mapping.has(Role.INFLOW) ? Role.INFLOW : Role.SAVINGS)
                                                + (mapping.has(Role.INFLOW) || mapping.has(Role.LIFE)
                                                        ? ""
                                                        : " for " + ValueReader.USUAL_LIFE + " years")
                                                + " at " + Wording.percent(mapping.rate());
                                    case RANK -> named.apply(Role.RANK) + ", where 1 is best";
                                    case EQUAL -> "the same for each";
                                    case SCORE -> "a score";
                                    case LATER -> "not known yet";
                                };
                });
    }

    static String grouping(Table table, Choices choices) {
        String key = choices.get(Flag.MERGE_BY);
        String latest = choices.get(Flag.LATEST);
        String variants = choices.get(Flag.VARIANTS);
        return key == null
                ? "each row is a project"
                : "rows that share " + names(table.findAll(key)) + " are one project, and "
                        + (variants != null
                                ? names(table.findAll(variants)) + " names its ways, of which a plan takes one"
                                : latest != null
                                        ? "only the last " + names(table.findAll(latest)) + " counts"
                                        : choices.is(Flag.REPEATS, "once")
                                                ? "a repeated cost counts once"
                                                : "their costs add up");
    }

    private static String rows(@Nullable Imported imported, Table table, Choices choices) {
        Map<Integer, String> leftOut = imported == null ? Map.of() : imported.leftOut();
        List<String> counts = new ArrayList<>();
        leftOut.values().stream()
                .filter(reason -> !reason.equals("an earlier version") && !reason.equals(PortfolioAssembly.FINISHED))
                .collect(Collectors.groupingBy(reason -> reason, LinkedHashMap::new, Collectors.counting()))
                .forEach((reason, count) -> counts.add(Wording.count(count) + " as " + reason));
        long hidden = table.rows().stream()
                .filter(row -> table.cells.isHidden(row) && !leftOut.containsKey(row))
                .count();
        return (counts.isEmpty() ? "every row" : "every row but " + Wording.list(counts))
                + (hidden == 0 || choices.has(Flag.SKIP_HIDDEN) ? "" : ", with " + Wording.count(hidden, "hidden row"));
    }

    private static String when(Table table, Mapping mapping, Function<Role, String> named) {
        String unit = mapping.choices().each(Flag.WHEN).stream()
                .map(Choices.Choice::value)
                .filter(word -> word.endsWith("s"))
                .map(word -> " in " + word)
                .collect(Collectors.joining());
        String span = ((mapping.has(Role.START) ? "from " + named.apply(Role.START) : "")
                        + (mapping.has(Role.END) ? " to " + named.apply(Role.END) : "")
                        + (mapping.has(Role.DURATION) ? " for " + named.apply(Role.DURATION) + unit : ""))
                .strip();
        return (mapping.has(Role.YEAR)
                        ? "in each row's " + named.apply(Role.YEAR)
                        : !span.isEmpty()
                                ? span
                                : new CostColumns(table, mapping).needDates()
                                        ? "in one year, with no dates"
                                        : "in the years of the cost columns")
                + (mapping.has(Role.DUE) ? ", due by " + named.apply(Role.DUE) : "");
    }

    /** What it takes for granted in turning work into people. */
    static String workingTime(Choices choices) {
        return Wording.exact(Efforts.workingDays(choices)) + " working days a month, of " + Efforts.HOURS_A_DAY
                + " hours";
    }

    /** The label of a candidate for the names. */
    public static String names(Table table, Choices choices) {
        return choices.is(Flag.NAME, Choices.NO_COLUMN)
                ? NO_NAMES
                : names(table.findAll(requireNonNull(choices.get(Flag.NAME))));
    }

    /** Such as "Approved (F)", or the first and the last of many. */
    static String names(List<Column> columns) {
        List<String> names = columns.stream()
                .map(column -> column.title().isEmpty()
                        ? "column " + column.key()
                        : (column.title().length() > LONGEST_TITLE
                                        ? column.title().substring(0, LONGEST_TITLE) + "..."
                                        : column.title())
                                + " (" + column.key() + ")")
                .toList();
        return names.size() <= 3
                ? Wording.list(names)
                : names.size() + " columns, " + names.get(0) + " to " + names.get(names.size() - 1);
    }

    static String location(Table table) {
        Block first = table.first();
        List<String> sheets =
                table.sheetNames().stream().map(name -> '"' + name + '"').toList();
        return (sheets.isEmpty() ? "" : (sheets.size() == 1 ? "sheet " : "sheets ") + Wording.list(sheets) + ", ")
                + (table.isInColumns() ? "a project in each column, " : "") + "titles in "
                + first.lines().rowName(first.firstTitleRow())
                + (first.lines().firstColumn() > 0
                        ? " from " + first.lines().columnKey(first.lines().firstColumn())
                        : "")
                + (table.blocks().size() > Math.max(1, sheets.size())
                        ? ", " + table.blocks().size() + " tables joined"
                        : "");
    }

    public static String of(Standing standing) {
        return Words.capitalised(standing).replace('_', ' ');
    }
}
