package org.portfolioplanner.io.list.reading;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.io.file.ReadLog;
import org.portfolioplanner.io.list.Flag;
import org.portfolioplanner.io.list.Mapping;
import org.portfolioplanner.io.list.Role;
import org.portfolioplanner.io.list.choice.Amounts;
import org.portfolioplanner.io.list.cost.CostReader;
import org.portfolioplanner.io.list.cost.Costs;
import org.portfolioplanner.io.list.cost.Efforts;
import org.portfolioplanner.io.list.layout.Table;
import org.portfolioplanner.io.list.rows.ProjectRows;
import org.portfolioplanner.io.list.status.Decisions;
import org.portfolioplanner.io.list.status.Standing;
import org.portfolioplanner.io.list.status.Statuses;
import org.portfolioplanner.io.list.text.Remarks;
import org.portfolioplanner.io.list.value.RiskReader;
import org.portfolioplanner.io.list.value.ValueReader;
import org.portfolioplanner.io.list.when.Dates;
import org.portfolioplanner.io.list.when.Periods;
import org.portfolioplanner.io.list.when.Schedule;
import org.portfolioplanner.model.Category;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.TimeWindow;
import org.portfolioplanner.model.Variant;
import org.portfolioplanner.model.Ways;
import org.portfolioplanner.model.When;
import org.portfolioplanner.rules.Wording;

/** Makes one project from its rows. */
final class ProjectReader {
    /**
     * A project with what it was made from.
     *
     * @param rows without those of its variants
     * @param listed its costs as the list has them
     * @param left the part of them that falls in the plan
     */
    record Read(
            Project project,
            List<Integer> rows,
            Costs listed,
            Costs left,
            @Nullable Standing standing) {}

    final Periods periods;
    final CostReader costs;
    final Efforts efforts;
    final ValueReader values;
    final RiskReader risks;
    final OwnColumns ownColumns;
    final Statuses statuses;
    private final Table table;
    private final Mapping mapping;
    private final Remarks log;
    private final Dates dates;
    private final int variantColumn;
    private final Map<String, String> categoryByKey = new LinkedHashMap<>();

    ProjectReader(Table table, Mapping mapping, Amounts amounts, ProjectRows rows, Remarks log) {
        this.table = table;
        this.mapping = mapping;
        this.log = log;
        periods = Periods.of(table, mapping);
        dates = new Dates(table, mapping, periods, log);
        costs = new CostReader(table, mapping, amounts, periods, dates);
        efforts = new Efforts(table, mapping, amounts);
        values = new ValueReader(table, mapping, amounts, rows, log);
        risks = new RiskReader(table, mapping, amounts, log);
        ownColumns = new OwnColumns(table, mapping, rows, log);
        statuses = new Statuses(table, mapping, rows.rows());
        String variants = mapping.choices().get(Flag.VARIANTS);
        variantColumn = variants == null ? -1 : table.find(variants).index();
    }

    /** The first way that its status leaves open is the project, and the other open ones are its variants. */
    Read read(String id, List<Integer> rows) {
        if (variantColumn < 0) {
            return way(id, rows);
        }
        List<Read> ways = rows.stream()
                .collect(Collectors.groupingBy(
                        row -> Words.tidy(table.text(row, variantColumn)), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(own -> way(id, own))
                .toList();
        List<Read> open = ways.stream()
                .filter(way -> way.standing() == null || !way.standing().isOut())
                .toList();
        Read first = (open.isEmpty() ? ways : open).get(0);
        List<Variant> variants =
                open.stream().skip(1).map(way -> variant(first.project(), way)).toList();
        return new Read(
                first.project().toBuilder()
                        .ways(Ways.ONE.withVariants(variants))
                        .build(),
                first.rows(),
                first.listed(),
                first.left(),
                first.standing());
    }

    private Variant variant(Project project, Read way) {
        int row = way.rows().get(0);
        if (isValued(project) && !isValued(way.project())) {
            log.warning(table.rowName(row), "This way has no value of its own, so it takes its project's.");
        }
        String name = Words.tidy(table.text(row, variantColumn));
        return Variant.between(
                name.isEmpty() ? Wording.sentenceCase(table.rowName(row)) : name, project, way.project());
    }

    static boolean isValued(Project project) {
        return project.npv() != null || project.benefits() != null;
    }

    private Read way(String id, List<Integer> rows) {
        int row = rows.get(0);
        Costs listed = costs.read(rows);
        Standing standing = statuses.of(rows);
        Costs left = left(listed, standing);
        String category = text(row, Role.CATEGORY);
        Project.Builder project = Project.builder(id).name(text(row, Role.NAME));
        values.read(rows, listed, left, project);
        project.costs(
                        left.amounts().stream().allMatch(Objects::isNull) && mapping.has(Role.TOTAL_COST)
                                ? Collections.singletonList(null)
                                : left.amounts())
                .uses(uses(rows, listed, left))
                .fields(ownColumns.read(rows))
                .category(
                        category.isEmpty() ? "" : categoryByKey.computeIfAbsent(categoryKey(category), key -> category))
                .window(window(rows, left, standing))
                .decision(decision(row));
        if (mapping.has(Role.NAME)
                && text(row, Role.NAME).isEmpty()
                && text(row, Role.ID).isEmpty()) {
            log.warning(table.rowName(row), "This row has no name. Leave it out if it is not a project.");
        }
        risks.read(row, project);
        return new Read(project.build(), rows, listed, left, standing);
    }

    /** Work that its status calls a candidate has not begun, whatever its dates say. */
    private Costs left(Costs listed, @Nullable Standing standing) {
        Integer firstYear = mapping.choices().firstYear();
        if (firstYear == null) {
            return listed;
        }
        boolean moves = mapping.choices().is(Flag.PAST, "move") || (standing != null && standing != Standing.UNDER_WAY);
        return moves ? listed.movedTo(periods.firstOf(firstYear)) : listed.from(periods.firstOf(firstYear));
    }

    /** A wish leaves the start open, but work under way has had its start. */
    private TimeWindow window(List<Integer> rows, Costs left, @Nullable Standing standing) {
        boolean isWish = mapping.choices().is(Flag.DATES, "wish") && standing != Standing.UNDER_WAY;
        When start = left.first() == null || isWish ? null : periods.when(left.first());
        Schedule earliest = dates.periodsIn(rows.get(0), Role.EARLIEST_START);
        Schedule latest = dates.periodsIn(rows.get(0), Role.LATEST_START);
        return new TimeWindow(
                earliest != null ? periods.when(earliest.first()) : start,
                latest != null ? periods.when(latest.last()) : mapping.areDatesFixed() ? start : null,
                dates.due(rows));
    }

    private Map<String, List<BigDecimal>> uses(List<Integer> rows, Costs listed, Costs left) {
        Map<String, List<BigDecimal>> uses =
                new LinkedHashMap<>(mapping.choices().has(Flag.FUND_LIMITS) ? left.byFund() : Map.of());
        int length = listed.amounts().size();
        efforts.read(costs.counted(rows), length)
                .forEach((role, use) ->
                        uses.put(role, use.subList(length - left.amounts().size(), length)));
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

    String text(int row, Role role) {
        return Words.tidy(table.text(row, mapping.column(role)));
    }

    /** Letter case, character width and a full stop at the end do not make another category. */
    private static String categoryKey(String name) {
        return Normalizer.normalize(
                        name.endsWith(".") ? name.substring(0, name.length() - 1) : name, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT);
    }

    /** Of the projects that have been read. */
    List<Category> categories() {
        return categoryByKey.values().stream()
                .map(name -> new Category(name, null, null, null))
                .toList();
    }
}
