package org.portfolioplanner.io.list.reading;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.portfolioplanner.io.file.ReadLog;
import org.portfolioplanner.io.list.Flag;
import org.portfolioplanner.io.list.Mapping;
import org.portfolioplanner.io.list.Role;
import org.portfolioplanner.io.list.Valuation;
import org.portfolioplanner.io.list.choice.Amounts;
import org.portfolioplanner.io.list.cost.CostColumns;
import org.portfolioplanner.io.list.cost.Efforts;
import org.portfolioplanner.io.list.layout.Column;
import org.portfolioplanner.io.list.layout.Sheets;
import org.portfolioplanner.io.list.layout.Table;
import org.portfolioplanner.io.list.rows.ProjectRows;
import org.portfolioplanner.io.list.text.Period;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.PlanCalendar;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.When;
import org.portfolioplanner.rules.TimeWording;
import org.portfolioplanner.rules.Wording;

/** Says what an import read, so that the user can check it against the list. */
record ImportSummary(Table table, Mapping mapping, Amounts amounts, Sheets sheets) {
    List<String> lines(PortfolioAssembly assembly, ProjectRows rows) {
        Portfolio portfolio = assembly.portfolio;
        List<String> roles = assembly.reader.efforts.roles();
        List<String> lines = new ArrayList<>();
        BigDecimal cost =
                portfolio.projects().stream().map(Project::totalCost).reduce(BigDecimal.ZERO, BigDecimal::add);
        lines.add(Wording.count(portfolio.projects().size(), "project") + " costing " + Wording.exact(cost) + ", from "
                + ReadingWording.location(table) + ".");
        table.columns(mapping.columns(role -> role != Role.DROPPED)).forEach(column -> lines.add(role(column)));
        BiConsumer<String, Stream<String>> list = (heading, items) -> Optional.of(Wording.list(items.toList()))
                .filter(text -> !text.isEmpty())
                .ifPresent(text -> lines.add(heading + ": " + text));
        list.accept(
                "Kept as your own columns",
                table.columns().stream()
                        .filter(column -> OwnColumns.isKept(column, mapping))
                        .map(Column::label));
        list.accept(
                "Columns left out",
                table.columns(mapping.columns(Role.DROPPED::equals)).stream()
                        .filter(column -> column.fill() > 0)
                        .map(Column::label));
        list.accept(
                "Sheets not read",
                sheets.names().stream()
                        .filter(name -> !name.isEmpty() && !table.sheetNames().contains(name)));
        list.accept("Roles, in people, at " + ReadingWording.workingTime(mapping.choices()), roles.stream());
        list.accept(
                "Resources, each of which can have a " + TimeWording.unit(portfolio.calendar()) + "ly limit",
                portfolio.resources().stream()
                        .filter(resource -> !roles.contains(resource.name()))
                        .map(resource -> resource.name() + " ("
                                + Wording.rounded(portfolio.projects().stream()
                                        .flatMap(project -> project.use(resource.name()).stream())
                                        .reduce(BigDecimal.ZERO, BigDecimal::add))
                                + " in all)"));
        if (mapping.choices().has(Flag.MERGE_BY)) {
            lines.add(Wording.sentenceCase(ReadingWording.grouping(table, mapping.choices())) + ".");
        }
        assembly.settled.forEach((standing, names) -> list.accept(
                ReadingWording.of(standing) + (standing.isOut() ? ", so excluded (" : ", so included (")
                        + Wording.count(names.size()) + ")",
                names.stream()));
        if (!portfolio.calendar().equals(PlanCalendar.YEARS)) {
            lines.add("The plan is in " + TimeWording.unit(portfolio.calendar()) + "s, and " + portfolio.firstYear()
                    + " runs from " + TimeWording.months(When.of(portfolio.firstYear()), portfolio.calendar()) + ".");
        }
        Integer firstYear = mapping.choices().firstYear();
        if (firstYear != null) {
            long ongoing = portfolio.projects().stream()
                    .filter(project -> project.decision() == Decision.INCLUDE
                            && Optional.ofNullable(project.window().latestStart())
                                    .filter(latest -> latest.year() == firstYear)
                                    .isPresent())
                    .count();
            lines.add("The plan begins in " + firstYear
                    + (mapping.choices().is(Flag.PAST, "move")
                            ? ", and earlier work moves up to it."
                            : ", and earlier spend is cut off: " + Wording.count(ongoing) + " ongoing, "
                                    + Wording.count(assembly.ended()) + " finished and left out."));
        }
        rows.leftOut().keySet().stream()
                .collect(Collectors.groupingBy(
                        row -> Boolean.FALSE.equals(mapping.rowChoice(row))
                                ? "you chose"
                                : rows.leftOut().get(row),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .forEach((reason, left) ->
                        list.accept("Left out as " + reason, left.stream().map(this::describe)));
        if (!amounts.unreadable().isEmpty()) {
            lines.add(Wording.count(amounts.unreadable().size(), "cell") + " could not be read, and "
                    + (amounts.unreadable().size() == 1 ? "is" : "are") + " taken as not known.");
        }
        return lines;
    }

    private String role(Column column) {
        Role role = mapping.roleOf(column.index());
        BigDecimal total = amounts.totals().get(column.index());
        Period period = role == Role.YEARLY_COST ? CostColumns.periodOf(column, table, mapping) : null;
        return role.label() + ": " + column.label()
                + (period != null && (period.length() > 1 || !period.equals(column.period()))
                        ? " in " + (period.isCalendar() ? "" : "year ") + period
                        : "")
                + (role == Role.EFFORT && mapping.choices().countsPeople()
                        ? " in " + Efforts.measureOf(column).name().toLowerCase(Locale.ROOT)
                        : "")
                + (total == null ? "" : ", total " + Wording.exact(total))
                + (role == Role.BENEFIT && mapping.valuation() == Valuation.BENEFIT && !mapping.has(Role.NPV)
                        ? ", used as the value"
                        : "");
    }

    private String describe(int row) {
        return table.rowName(row)
                + IntStream.of(table.cells.filled(row))
                        .limit(1)
                        .mapToObj(column -> " " + ReadLog.quote(table.text(row, column)))
                        .collect(Collectors.joining());
    }
}
