package org.portfolioplanner.io.list;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.time.Year;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.io.file.ReadLog;
import org.portfolioplanner.model.Category;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Link;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Resource;
import org.portfolioplanner.rules.Limits;

/** Makes the projects from their rows, and the portfolio around them. */
final class ProjectReader {
    private static final int USUAL_HORIZON = 5;

    private final ListTable table;
    private final Mapping mapping;
    private final Remarks log;
    private final Dates dates;
    private final CostReader costs;
    private final ValueReader values;
    private final RiskReader risks;
    private final OutlookReader outlooks;
    private final OwnColumns ownColumns;
    private final List<List<Integer>> groups;
    private final List<List<Integer>> finished = new ArrayList<>();
    private final Set<String> ids = new HashSet<>();
    private final Set<String> funds = new LinkedHashSet<>();
    private final Map<String, String> categoryByKey = new LinkedHashMap<>();
    private final Set<String> underWay = new HashSet<>();
    private boolean dated;

    ProjectReader(ListTable table, Mapping mapping, Amounts amounts, ProjectRows rows, Remarks log) {
        this.table = table;
        this.mapping = mapping;
        this.log = log;
        groups = rows.groups();
        dates = new Dates(table, mapping, log);
        costs = new CostReader(table, mapping, amounts, dates, rows.figuresRepeat());
        values = new ValueReader(table, mapping, amounts, rows);
        risks = new RiskReader(table, mapping, amounts, log);
        outlooks = new OutlookReader(table, mapping, amounts, rows, log);
        ownColumns = new OwnColumns(table, mapping, rows, log);
    }

    Portfolio portfolio() {
        groups.forEach(rows -> ids.add(text(rows.get(0), Role.ID)));
        Set<String> taken = new HashSet<>();
        List<Project> all = new ArrayList<>();
        Map<String, Project> planned = new LinkedHashMap<>();
        Integer firstYear = mapping.firstYear();
        for (List<Integer> rows : groups) {
            Costs read = costs.read(rows);
            Costs left = firstYear == null ? read : read.from(firstYear);
            String id = uniqueId(rows.get(0), all.size() + 1, taken);
            if (left.isFinished()) {
                finished.add(rows);
            } else {
                outlooks.note(id, rows, read);
                planned.put(
                        id, project(id, rows, left).npv(values.read(rows, read)).build());
            }
            all.add(Project.builder(id).name(text(rows.get(0), Role.NAME)).build());
        }
        // Work that is finished holds nothing up, and work under way waits for nothing.
        List<Link> links = Predecessors.links(table, mapping, log, groups, all).stream()
                .filter(link -> planned.containsKey(link.other())
                        && planned.containsKey(link.project())
                        && !underWay.contains(link.project()))
                .toList();
        return assemble(outlooks.addTo(List.copyOf(planned.values())), links);
    }

    /** The rows of each project that has nothing left to spend. */
    List<List<Integer>> finished() {
        return finished;
    }

    boolean isDated() {
        return dated;
    }

    /** Empty unless there are several. */
    List<String> funds() {
        return funds.size() > 1 ? List.copyOf(funds) : List.of();
    }

    private String uniqueId(int row, int number, Set<String> taken) {
        String given = text(row, Role.ID);
        if (!given.isEmpty() && taken.add(given)) {
            return given;
        }
        String stem = given.isEmpty() ? "P" + number : given + "-" + number;
        String id = Words.unusedName(stem, ids);
        ids.add(id);
        if (mapping.has(Role.ID)) {
            log.warning(
                    table.cells.address(row, mapping.column(Role.ID)),
                    (given.isEmpty() ? "The ID is empty" : "The ID " + ReadLog.quote(given) + " is repeated")
                            + ", so this project has the ID " + id + ".");
        }
        return id;
    }

    private Project.Builder project(String id, List<Integer> rows, Costs left) {
        int row = rows.get(0);
        dated |= left.firstYear() != null;
        funds.addAll(left.byFund().keySet());
        Integer earliest = dates.yearIn(row, Role.EARLIEST_START);
        Integer latest = dates.yearIn(row, Role.LATEST_START);
        String category = text(row, Role.CATEGORY);
        Project.Builder project = Project.builder(id)
                .name(text(row, Role.NAME))
                .costs(
                        left.amounts().stream().allMatch(Objects::isNull) && mapping.has(Role.TOTAL_COST)
                                ? Collections.singletonList(null)
                                : left.amounts())
                .uses(mapping.limitsFunds() ? left.byFund() : Map.of())
                .fields(ownColumns.read(rows))
                .category(
                        category.isEmpty() ? "" : categoryByKey.computeIfAbsent(categoryKey(category), key -> category))
                .earliestStart(earliest != null ? earliest : left.firstYear())
                .latestStart(latest != null || !mapping.areDatesFixed() ? latest : left.firstYear());
        if (mapping.has(Role.NAME)
                && text(row, Role.NAME).isEmpty()
                && text(row, Role.ID).isEmpty()) {
            log.warning(table.rowName(row), "This row has no name. Leave it out if it is not a project.");
        }
        risks.read(row, project);
        Decision decision = decision(row);
        Integer firstYear = mapping.firstYear();
        if (left.isUnderWay() && firstYear != null && decision != Decision.EXCLUDE) {
            underWay.add(id);
            int start = requireNonNullElse(left.firstYear(), firstYear);
            return project.decision(Decision.INCLUDE).earliestStart(start).latestStart(start);
        }
        return project.decision(decision);
    }

    private Decision decision(int row) {
        String text = text(row, Role.DECISION);
        Decision decision = Qualities.decision(text);
        if (!text.isEmpty() && decision == null) {
            log.warning(
                    table.cells.address(row, mapping.column(Role.DECISION)),
                    ReadLog.quote(text) + " is not a known decision, so the project is optional.");
        }
        return requireNonNullElse(decision, Decision.OPTIONAL);
    }

    private Portfolio assemble(List<Project> projects, List<Link> links) {
        IntSummaryStatistics years = IntStream.concat(
                        costs.columnYears(),
                        projects.stream()
                                .filter(project -> project.earliestStart() != null)
                                .flatMapToInt(project -> IntStream.of(
                                        requireNonNull(project.earliestStart()),
                                        requireNonNull(project.earliestStart()) + project.duration() - 1)))
                .summaryStatistics();
        int longest = projects.stream().mapToInt(Project::duration).max().orElse(1);
        int firstYear = requireNonNullElse(
                mapping.firstYear(),
                years.getCount() > 0
                        ? years.getMin()
                        : Year.now(ZoneId.systemDefault()).getValue() + 1);
        int span = years.getCount() > 0 ? years.getMax() - firstYear + 1 : 0;
        int horizon = Math.max(longest, span > 0 && dated ? span : Math.max(USUAL_HORIZON, span));
        List<@Nullable BigDecimal> noLimits = Collections.nCopies(Math.min(Limits.YEARS, horizon), null);
        return Portfolio.builder(firstYear)
                .name(table.list.name())
                .currency(currency())
                .annualBudgets(noLimits)
                .highRiskThreshold(risks.threshold(projects))
                .categories(categoryByKey.values().stream()
                        .map(name -> new Category(name, null, null, null))
                        .toList())
                .resources(funds.stream()
                        .filter(fund -> mapping.limitsFunds())
                        .map(fund -> new Resource(fund, noLimits))
                        .toList())
                .ownColumns(ownColumns.titles())
                .projects(projects)
                .links(links)
                .build();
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

    /** The one currency sign among the costs and their titles, unless a title also gives a multiple such as millions. */
    private String currency() {
        List<Integer> columns = mapping.columns(Role::isCost);
        Set<String> signs = columns.stream()
                .flatMap(column -> Stream.concat(
                        Stream.of(table.columns().get(column).title()),
                        table.rows().stream().limit(50).map(row -> table.text(row, column))))
                .flatMapToInt(String::chars)
                .filter(letter -> Character.getType(letter) == Character.CURRENCY_SYMBOL)
                .mapToObj(Character::toString)
                .collect(Collectors.toSet());
        return signs.size() == 1
                        && columns.stream()
                                .noneMatch(column -> table.columns().get(column).mentions("multiple"))
                ? String.join("", signs)
                : "";
    }
}
