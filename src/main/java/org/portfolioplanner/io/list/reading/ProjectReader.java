package org.portfolioplanner.io.list.reading;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.io.file.ReadLog;
import org.portfolioplanner.io.list.Flag;
import org.portfolioplanner.io.list.Mapping;
import org.portfolioplanner.io.list.Role;
import org.portfolioplanner.io.list.choice.Amounts;
import org.portfolioplanner.io.list.cost.CostColumns;
import org.portfolioplanner.io.list.cost.CostReader;
import org.portfolioplanner.io.list.cost.Costs;
import org.portfolioplanner.io.list.layout.Table;
import org.portfolioplanner.io.list.rows.ProjectRows;
import org.portfolioplanner.io.list.status.Decisions;
import org.portfolioplanner.io.list.status.Standing;
import org.portfolioplanner.io.list.status.Statuses;
import org.portfolioplanner.io.list.text.Period;
import org.portfolioplanner.io.list.text.Remarks;
import org.portfolioplanner.io.list.value.OutlookReader;
import org.portfolioplanner.io.list.value.RiskReader;
import org.portfolioplanner.io.list.value.ValueReader;
import org.portfolioplanner.io.list.when.Dates;
import org.portfolioplanner.io.list.when.Predecessors;
import org.portfolioplanner.io.list.when.Schedule;
import org.portfolioplanner.model.Category;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Link;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Resource;
import org.portfolioplanner.rules.Limits;

/** Makes the projects from their rows, and the portfolio around them. */
final class ProjectReader {
    static final String FINISHED = "finished";

    private static final int USUAL_HORIZON = 5;

    private final Table table;
    private final Mapping mapping;
    private final Amounts amounts;
    private final ProjectRows grouped;
    private final Remarks log;
    private final Dates dates;
    private final CostReader costs;
    private final ValueReader values;
    private final RiskReader risks;
    private final OutlookReader outlooks;
    private final OwnColumns ownColumns;
    private final Statuses statuses;
    private final @Nullable Integer firstYear;
    private final Set<String> ids = new HashSet<>();
    private final Set<String> funds = new LinkedHashSet<>();
    private final Map<String, String> categoryByKey = new LinkedHashMap<>();
    private final Map<String, Standing> standings = new LinkedHashMap<>();
    private final Map<Standing, List<String>> settled = new EnumMap<>(Standing.class);
    private final NavigableSet<Integer> datedStarts = new TreeSet<>();
    private int ended;

    ProjectReader(Table table, Mapping mapping, Amounts amounts, ProjectRows rows, Remarks log) {
        this.table = table;
        this.mapping = mapping;
        this.amounts = amounts;
        this.log = log;
        grouped = rows;
        firstYear = mapping.choices().firstYear();
        dates = new Dates(table, mapping, log);
        costs = new CostReader(table, mapping, amounts, dates);
        values = new ValueReader(table, mapping, amounts, rows, log);
        risks = new RiskReader(table, mapping, amounts, log);
        outlooks = new OutlookReader(table, mapping, amounts, rows, log);
        ownColumns = new OwnColumns(table, mapping, rows, log);
        statuses = new Statuses(table, mapping, rows.rows());
    }

    /** A list with no dates begins in {@code nextYear}. */
    Portfolio portfolio(String name, int nextYear) {
        grouped.groups().forEach(rows -> ids.add(text(rows.get(0), Role.ID)));
        Set<String> taken = new HashSet<>();
        List<Project> all = new ArrayList<>();
        List<Project> planned = new ArrayList<>();
        for (List<Integer> rows : grouped.groups()) {
            String id = uniqueId(rows.get(0), all.size() + 1, taken);
            Costs read = costs.read(rows);
            Standing standing = statuses.of(rows);
            Costs left = left(read, standing);
            Project project = project(id, rows, read, left, standing);
            all.add(project);
            if (left.isFinished() && (standing == null || !standing.isOut())) {
                rows.forEach(row -> grouped.leftOut().put(row, FINISHED));
                standings.put(id, Standing.FINISHED);
                ended++;
            } else {
                outlooks.note(id, rows, read);
                planned.add(project);
            }
        }
        // Work that is finished holds nothing up, and work under way waits for nothing.
        List<Link> links = Predecessors.links(table, mapping, log, grouped.groups(), all).stream()
                .filter(link ->
                        standings.get(link.other()) != Standing.FINISHED && !standings.containsKey(link.project()))
                .toList();
        return assemble(name, nextYear, outlooks.addTo(planned), links);
    }

    /** What falls in the plan. Work that its status calls a candidate has not begun, whatever its dates say. */
    private Costs left(Costs read, @Nullable Standing standing) {
        Optional.ofNullable(read.firstYear()).ifPresent(datedStarts::add);
        if (firstYear == null) {
            return read;
        }
        boolean moves = mapping.choices().is(Flag.PAST, "move") || (standing != null && standing != Standing.UNDER_WAY);
        return moves ? read.movedTo(firstYear) : read.from(firstYear);
    }

    private String uniqueId(int row, int number, Set<String> taken) {
        String given = text(row, Role.ID);
        if (!given.isEmpty() && taken.add(given)) {
            return given;
        }
        String id = Words.unusedName(given.isEmpty() ? "P" + number : given + "-" + number, ids);
        ids.add(id);
        if (mapping.has(Role.ID)) {
            log.warning(
                    table.cells.address(row, mapping.column(Role.ID)),
                    (given.isEmpty() ? "The ID is empty" : "The ID " + ReadLog.quote(given) + " is repeated")
                            + ", so this project has the ID " + id + ".");
        }
        return id;
    }

    private Project project(String id, List<Integer> rows, Costs read, Costs left, @Nullable Standing standing) {
        int row = rows.get(0);
        funds.addAll(left.byFund().keySet());
        Integer earliest = dates.yearIn(row, Role.EARLIEST_START);
        Integer latest = dates.yearIn(row, Role.LATEST_START);
        String category = text(row, Role.CATEGORY);
        Project.Builder builder = Project.builder(id)
                .name(text(row, Role.NAME))
                .npv(values.read(rows, read))
                .costs(
                        left.amounts().stream().allMatch(Objects::isNull) && mapping.has(Role.TOTAL_COST)
                                ? Collections.singletonList(null)
                                : left.amounts())
                .uses(uses(rows, read, left))
                .fields(ownColumns.read(rows))
                .category(
                        category.isEmpty() ? "" : categoryByKey.computeIfAbsent(categoryKey(category), key -> category))
                .earliestStart(earliest != null ? earliest : left.firstYear())
                .latestStart(latest != null || !mapping.areDatesFixed() ? latest : left.firstYear())
                .decision(decision(row));
        if (mapping.has(Role.NAME)
                && text(row, Role.NAME).isEmpty()
                && text(row, Role.ID).isEmpty()) {
            log.warning(table.rowName(row), "This row has no name. Leave it out if it is not a project.");
        }
        risks.read(row, builder);
        return settle(builder.build(), standing, left);
    }

    /** Work under way goes on, unless its figures are not known: no plan at all could then be made. */
    private Project settle(Project project, @Nullable Standing standing, Costs left) {
        boolean isKnown = project.hasKnownCosts() && (project.npv() != null || !values.areExpected());
        boolean goesOn = project.decision() != Decision.EXCLUDE
                && isKnown
                && (standing == Standing.UNDER_WAY || (standing == null && left.isUnderWay() && firstYear != null));
        if (standing != null && (standing.isOut() || (goesOn && !left.isFinished()))) {
            settled.computeIfAbsent(standing, each -> new ArrayList<>()).add(project.title());
        }
        if (standing != null && standing.isOut()) {
            standings.put(project.id(), standing);
            return project.toBuilder().decision(Decision.EXCLUDE).build();
        }
        if (goesOn) {
            standings.put(project.id(), Standing.UNDER_WAY);
        }
        return goesOn ? project.toBuilder().decision(Decision.INCLUDE).build() : project;
    }

    /** A role's work is spread evenly over the project's years. */
    private Map<String, List<BigDecimal>> uses(List<Integer> rows, Costs read, Costs left) {
        Map<String, List<BigDecimal>> uses =
                new LinkedHashMap<>(mapping.choices().has(Flag.FUND_LIMITS) ? left.byFund() : Map.of());
        int years = read.amounts().size();
        for (Map.Entry<String, List<Integer>> role : amounts.efforts().entrySet()) {
            BigDecimal work = role.getValue().stream()
                    .map(column -> amounts.sum(costs.counted(rows), column))
                    .reduce(BigDecimal.ZERO, BigDecimal::add);
            if (work.signum() > 0) {
                uses.put(
                        role.getKey(),
                        Schedule.even(new Period(1, years))
                                .shares(work)
                                .subList(years - left.amounts().size(), years));
            }
        }
        return uses;
    }

    private Decision decision(int row) {
        String text = text(row, Role.DECISION);
        Decision decision = text.isEmpty() ? Decision.OPTIONAL : Decisions.in(text);
        if (decision == null) {
            log.warning(
                    table.cells.address(row, mapping.column(Role.DECISION)),
                    ReadLog.quote(text) + " is not a known decision, so the project is optional.");
        }
        return requireNonNullElse(decision, Decision.OPTIONAL);
    }

    private Portfolio assemble(String name, int nextYear, List<Project> projects, List<Link> links) {
        List<Project> open = projects.stream()
                .filter(project -> project.decision() != Decision.EXCLUDE)
                .toList();
        List<Integer> years = new ArrayList<>(
                new CostColumns(table, mapping).calendarYears().boxed().toList());
        for (Project project : open.isEmpty() ? projects : open) {
            Optional.ofNullable(project.earliestStart())
                    .ifPresent(start -> Collections.addAll(years, start, start + project.duration() - 1));
        }
        int first = firstYear != null ? firstYear : years.isEmpty() ? nextYear : Collections.min(years);
        int span = years.isEmpty() ? 0 : Collections.max(years) - first + 1;
        int longest = open.stream().mapToInt(Project::duration).max().orElse(1);
        int horizon = Math.max(longest, span > 0 && !datedStarts.isEmpty() ? span : Math.max(USUAL_HORIZON, span));
        List<@Nullable BigDecimal> noLimits = Collections.nCopies(Math.min(Limits.YEARS, horizon), null);
        return Portfolio.builder(first)
                .name(name)
                .currency(amounts.currency())
                .annualBudgets(noLimits)
                .highRiskThreshold(risks.threshold(projects))
                .categories(categoryByKey.values().stream()
                        .map(category -> new Category(category, null, null, null))
                        .toList())
                .resources(projects.stream()
                        .flatMap(project -> project.uses().keySet().stream())
                        .distinct()
                        .map(resource -> new Resource(resource, noLimits))
                        .toList())
                .ownColumns(ownColumns.titles())
                .projects(projects.stream()
                        .map(project ->
                                standings.get(project.id()) == Standing.UNDER_WAY ? pinned(project, first) : project)
                        .toList())
                .links(links)
                .build();
    }

    private static Project pinned(Project project, int first) {
        int start = Math.max(first, requireNonNullElse(project.earliestStart(), first));
        return project.toBuilder().earliestStart(start).latestStart(start).build();
    }

    private String text(int row, Role role) {
        return Words.tidy(table.text(row, mapping.column(role)));
    }

    /** Letter case, character width and a full stop at the end do not make another category. */
    private static String categoryKey(String name) {
        return Normalizer.normalize(
                        name.endsWith(".") ? name.substring(0, name.length() - 1) : name, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT);
    }

    int ended() {
        return ended;
    }

    Statuses statuses() {
        return statuses;
    }

    /** The names of the projects whose status has decided their fate. */
    Map<Standing, List<String>> settled() {
        return settled;
    }

    /** As the list has it; null if the list has no dates. */
    @Nullable
    Integer firstDatedYear() {
        return datedStarts.isEmpty() ? null : datedStarts.first();
    }

    /** Empty unless there are several. */
    List<String> funds() {
        return funds.size() > 1 ? List.copyOf(funds) : List.of();
    }
}
