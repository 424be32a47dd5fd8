package org.portfolioplanner.cli;

import java.util.List;
import java.util.stream.Collectors;
import org.portfolioplanner.io.list.Choices;
import org.portfolioplanner.io.list.Flag;
import org.portfolioplanner.rules.Wording;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** The options of {@code import} that say how to read a list. */
final class ReadingOptions {
    private ReadingOptions() {}

    static void addTo(CommandSpec command) {
        for (Flag option : Flag.values()) {
            List<String> help = List.of(help(option).split(": ", 2));
            OptionSpec.Builder spec = OptionSpec.builder(option.spelling())
                    .order(command.options().size())
                    .description(help.get(help.size() - 1));
            command.addOption((option.takes == Flag.Takes.NOTHING
                            ? spec.type(boolean.class)
                            : spec.type(List.class)
                                    .auxiliaryTypes(String.class)
                                    .paramLabel(help.get(0))
                                    .hideParamSyntax(true))
                    .build());
        }
    }

    /** Its argument, a colon, and what it says. */
    private static String help(Flag option) {
        return switch (option) {
            case ENCODING -> "NAME: A text file's encoding, such as UTF-8 or windows-1250.";
            case SHEET -> "NAME: The sheet with the list.";
            case ALL_SHEETS -> "Read every sheet of the same layout.";
            case HEADER_ROW -> "N: The row with the titles, from 1.";
            case RANGE -> "A3:K40: The table's cells, titles included.";
            case IN_ROWS -> "Each project is a row.";
            case IN_COLUMNS -> "Each project is a column. COL is then a title or a row number.";
            case NAME -> "COL: The projects' names, or none.";
            case ID -> "COL: Their IDs, or none.";
            case CATEGORY -> "COL: Their categories, or none.";
            case MERGE_BY -> "COL,...: Rows that share these columns are one project.";
            case NO_MERGE -> "Each row is a project, even where names or IDs recur.";
            case REPEATS -> "add|once: Whether equal costs on a project's rows are added up or count once.";
            case LATEST -> "COL: Of a project's rows, only those with its last date or version in COL count.";
            case VARIANTS -> "COL: A project's rows are other ways to do it, named in COL, of which a plan takes one.";
            case ROWS -> "parents|parts|all: Which level of an outline holds the projects.";
            case ONLY_WITH -> "COL: Only rows that have something in this column are projects.";
            case SKIP_HIDDEN -> "Leave out the rows that the sheet hides.";
            case SKIP_ROWS -> "N,N-N,...: Rows that are not projects.";
            case KEEP_ROWS -> "N,N-N,...: Rows that are projects, though taken for totals or notes.";
            case COSTS -> "COL,...: One total cost, or a cost for each year.";
            case YEARS ->
                "COL=YEARS,...: Count a column as a cost of these years, such as F=2027, G=2028-2031 or, for a project's own years, H=2-5.";
            case SPENT -> "COL: Money already spent, to take off a total cost.";
            case EFFORT -> "COL=ROLE: A column of work for a role, which becomes a resource. May be repeated.";
            case WORKING_DAYS ->
                "N: Turn the work of roles into people, at N working days a month. Quarters and months do so anyway, at 20.";
            case FUND_LIMITS -> "Make each fund that the costs are split by a yearly limit.";
            case WHEN ->
                "COL=WHAT,...: All the columns of dates, each as start, end, year, or a duration in days, weeks, months or years; or none.";
            case PERIODS -> "year|quarter|month: The periods to plan in. With this option, due dates become deadlines.";
            case YEAR_BEGINS ->
                "MONTH: The month, 1 to 12, in which a plan year begins; or a plan year and its first month, such as 2027=2026-07.";
            case FIRST_YEAR -> "YEAR: The year in which the plan begins.";
            case PAST ->
                "cut|move: Whether work dated before the first year is done or under way (the default), or still to do.";
            case DATES ->
                "earliest|fixed|wish: Whether a dated project may be delayed (the default), must keep its date, or may start at any time.";
            case FIXED_DATES -> "The same as --dates fixed.";
            case STATUS -> "COL,...: The column of statuses, of percent complete, or both; or none.";
            case STATUS_AS ->
                "STATUS=WHAT: What a status means, as candidate, under-way, finished or stopped. May be repeated.";
            case VALUE -> "COL: The NPV, or a score to use in its place; or none.";
            case BENEFIT -> "COL: A gross benefit. The value is benefit minus cost.";
            case POINTS -> "COL: A score or a benefit that is the value as it is, and stays an own column.";
            case RATE -> "R: Work out the NPV from yearly inflows or savings at this rate, such as 0.08 or 8%%.";
            case KEEP_BENEFITS ->
                "With --rate, keep the yearly inflows or savings as benefits, and make R the discount rate. Quarters and months do so anyway.";
            case RANK -> "COL: A rank where 1 is best, to make the value from.";
            case SCORE -> "COL,...: Score the projects by these columns, with proposed ratings and equal weights.";
            case EQUAL_VALUE -> "Give every project the value 1.";
            case ROLE ->
                "COL=ROLE: Any other role, such as inflow, savings, life, risk, predecessors, decision, due, effort, earliest_start, latest_start, cost_low, cost_high, benefit_low, benefit_high, success, ignored (kept as an own column) or dropped. May be repeated.";
            case DECIMAL -> "point|comma: The decimal mark of numbers stored as text.";
        };
    }

    /** Of an option that is given twice, the last counts, unless it takes a list. Throws {@link IllegalArgumentException} for two that contradict. */
    static Choices in(ParseResult parsed) {
        Choices choices = Choices.NONE;
        for (Flag option : Flag.values()) {
            OptionSpec spec = parsed.matchedOption(option.spelling());
            for (String argument : spec == null ? List.<String>of() : arguments(option, spec.originalStringValues())) {
                if (option.rivals().stream().filter(other -> other != option).anyMatch(choices::has)) {
                    throw new IllegalArgumentException("Give only one of "
                            + Wording.list(
                                    option.rivals().stream().map(Flag::spelling).toList()) + ".");
                }
                choices = choices.with(option, argument);
            }
        }
        return choices;
    }

    private static List<String> arguments(Flag option, List<String> given) {
        return switch (option) {
            case SKIP_ROWS, KEEP_ROWS, SCORE -> List.of(String.join(",", given));
            case YEARS -> List.of(String.join(",", given).split(",", -1));
            default -> option.takes != Flag.Takes.NOTHING ? given : given.contains("false") ? List.of() : List.of("");
        };
    }

    /** Whether they ask for a workbook to be read as a list, even if it has the standard layout. */
    static boolean namesAPlace(Choices typed) {
        return !typed.only(flag -> flag.takes != Flag.Takes.NOTHING)
                .without(Flag.ENCODING, Flag.RATE, Flag.REPEATS, Flag.DECIMAL, Flag.SKIP_ROWS, Flag.KEEP_ROWS)
                .all()
                .isEmpty();
    }

    /** As a shell takes them. */
    static String spell(Choices choices) {
        return choices.words().stream()
                .map(word -> word.matches("[\\p{L}\\p{N}_.,:=%-]+")
                        ? word
                        : word.contains("$") ? "'" + word + "'" : '"' + word + '"')
                .collect(Collectors.joining(" "));
    }
}
