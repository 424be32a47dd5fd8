package org.portfolioplanner.io.list;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.text.Normalizer;
import java.time.Year;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.io.file.FileProblemException;
import org.portfolioplanner.io.file.ReadLog;
import org.portfolioplanner.model.Category;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Link;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.rules.Finding;
import org.portfolioplanner.rules.Limits;
import org.portfolioplanner.rules.Validator;
import org.portfolioplanner.rules.Wording;

/** Makes a portfolio from a table and a mapping. The command and the wizard both come here. */
public final class Importer {
    private static final int USUAL_HORIZON = 5;

    private final ListTable table;
    private final Mapping mapping;
    private final ReadLog log;
    private final Amounts amounts;
    private final CostReader costs;
    private final ValueReader values;
    private final RiskReader risks;
    private final Set<String> ids = new HashSet<>();
    private final Map<String, String> categoryByKey = new LinkedHashMap<>();
    private boolean dated;

    private Importer(ListTable table, Mapping mapping) {
        this.table = table;
        this.mapping = mapping;
        log = new ReadLog(table.list.source());
        amounts = new Amounts(table, mapping, log);
        costs = new CostReader(table, mapping, amounts, log);
        values = new ValueReader(table, mapping, amounts);
        risks = new RiskReader(table, mapping, amounts, log);
    }

    /** Refuses a table with no costs or no projects, or one past a limit. */
    public static Imported run(ListTable table, Mapping mapping) throws FileProblemException {
        return new Importer(table, mapping).run();
    }

    private Imported run() throws FileProblemException {
        if (mapping.columns(Role::isCost).isEmpty() && !table.rows().isEmpty()) {
            throw log.fatal(
                    table.location(),
                    "No column of costs was recognised. Say which it is (--costs on the command line). The columns are "
                            + table.describeColumns() + ".");
        }
        refuseTooMany(mapping.has(Role.YEAR) ? 0 : table.rows().size() / 2);
        Map<Integer, String> leftOut = RowSorter.leftOut(table, mapping, amounts, log);
        List<List<Integer>> groups = group(
                table.rows().stream().filter(row -> !leftOut.containsKey(row)).toList());
        refuseTooMany(groups.size());
        if (groups.isEmpty()) {
            throw log.fatal(
                    table.location(), "There are no projects below the titles. Check the sheet and the row of titles.");
        }
        List<String> givenIds =
                groups.stream().map(rows -> text(rows.get(0), Role.ID)).toList();
        ids.addAll(givenIds);
        Set<String> taken = new HashSet<>();
        List<Project> projects = new ArrayList<>();
        for (List<Integer> rows : groups) {
            projects.add(project(uniqueId(rows.get(0), projects.size() + 1, taken), rows));
        }
        Portfolio portfolio = assemble(projects, Predecessors.links(table, mapping, log, groups, projects));
        List<String> warnings = Stream.concat(table.list.warnings().stream(), log.warnings().stream())
                .toList();
        return new Imported(
                portfolio,
                ImportSummary.lines(table, mapping, portfolio, leftOut, amounts),
                warnings,
                leftOut,
                amounts.totals(),
                amounts.unreadable(),
                dated,
                Stream.concat(table.list.warningGists().stream(), log.warningGists().stream())
                        .toList());
    }

    private void refuseTooMany(int projects) throws FileProblemException {
        if (projects > Limits.PROJECTS) {
            throw log.fatal(
                    "",
                    "There are more projects than the limit of " + Wording.count(Limits.PROJECTS)
                            + ". Remove some, or split the list.");
        }
    }

    /** With a row for each year, a project's rows share its ID or its name; a row with neither continues the one above. */
    private List<List<Integer>> group(List<Integer> rows) {
        if (!mapping.has(Role.YEAR) || !mapping.has(Role.TOTAL_COST)) {
            return rows.stream().map(List::of).toList();
        }
        Map<String, List<Integer>> byKey = new LinkedHashMap<>();
        String key = "";
        for (int row : rows) {
            String own = text(row, mapping.has(Role.ID) ? Role.ID : Role.NAME);
            key = own.isEmpty() ? key : own;
            byKey.computeIfAbsent(key, each -> new ArrayList<>()).add(row);
        }
        return List.copyOf(byKey.values());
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
                    table.lines.address(row, mapping.column(Role.ID)),
                    (given.isEmpty() ? "The ID is empty" : "The ID " + ReadLog.quote(given) + " is repeated")
                            + ", so this project has the ID " + id + ".");
        }
        return id;
    }

    private Project project(String id, List<Integer> rows) {
        int row = rows.get(0);
        Costs read = costs.read(rows);
        dated |= read.firstYear() != null;
        Integer earliest = costs.yearIn(row, Role.EARLIEST_START);
        Integer latest = costs.yearIn(row, Role.LATEST_START);
        String category = text(row, Role.CATEGORY);
        Project.Builder project = Project.builder(id)
                .name(text(row, Role.NAME))
                .costs(read.amounts())
                .npv(values.read(rows, read))
                .category(
                        category.isEmpty() ? "" : categoryByKey.computeIfAbsent(categoryKey(category), key -> category))
                .earliestStart(earliest != null ? earliest : read.firstYear())
                .latestStart(latest != null || !mapping.areDatesFixed() ? latest : read.firstYear());
        if (mapping.has(Role.NAME)
                && text(row, Role.NAME).isEmpty()
                && text(row, Role.ID).isEmpty()) {
            log.warning(table.rowName(row), "This row has no name. Leave it out if it is not a project.");
        }
        risks.read(row, project);
        String decision = text(row, Role.DECISION);
        if (!decision.isEmpty() && Qualities.decision(decision) == null) {
            log.warning(
                    table.lines.address(row, mapping.column(Role.DECISION)),
                    ReadLog.quote(decision) + " is not a known decision, so the project is optional.");
        }
        return project.decision(requireNonNullElse(Qualities.decision(decision), Decision.OPTIONAL))
                .build();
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
        int firstYear = years.getCount() > 0
                ? years.getMin()
                : Year.now(ZoneId.systemDefault()).getValue() + 1;
        int span = years.getCount() > 0 ? years.getMax() - firstYear + 1 : 0;
        int horizon = Math.max(longest, span > 0 && dated ? span : Math.max(USUAL_HORIZON, span));
        Portfolio portfolio = Portfolio.builder(firstYear)
                .name(table.list.name())
                .currency(currency())
                .annualBudgets(Collections.nCopies(Math.min(Limits.YEARS, horizon), null))
                .highRiskThreshold(risks.threshold(projects))
                .categories(categoryByKey.values().stream()
                        .map(name -> new Category(name, null, null, null))
                        .toList())
                .projects(projects)
                .links(links)
                .build();
        Validator.validate(portfolio).stream()
                .filter(finding -> finding.severity() != Finding.Severity.INCOMPLETE)
                .forEach(finding -> log.warning("", finding.message()));
        return portfolio;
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
