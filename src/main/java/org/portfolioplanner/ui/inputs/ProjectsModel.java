package org.portfolioplanner.ui.inputs;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.document.Draft;
import org.portfolioplanner.document.RefusedEditException;
import org.portfolioplanner.document.VariantEdits;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.model.Category;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Link;
import org.portfolioplanner.model.LinkKind;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.ProjectColumn;
import org.portfolioplanner.model.Variant;
import org.portfolioplanner.rules.Place;
import org.portfolioplanner.ui.common.Figures;
import org.portfolioplanner.ui.grid.Column;
import org.portfolioplanner.ui.grid.Column.Kind;
import org.portfolioplanner.ui.grid.GridModel;

/** The table of projects, each with its other ways indented under it. */
final class ProjectsModel implements GridModel {
    private static final String OR = "or";

    private @Nullable ProjectRows latest;
    private @Nullable Appraisals appraisals;

    @Override
    public String noun() {
        return "project";
    }

    @Override
    public Place.Section section() {
        return Place.Section.PROJECTS;
    }

    ProjectRows rows(Portfolio portfolio) {
        if (latest == null || !latest.areOf(portfolio)) {
            latest = new ProjectRows(portfolio);
        }
        return latest;
    }

    @Override
    public int rowCount(Portfolio portfolio) {
        return rows(portfolio).size();
    }

    @Override
    public int parentOf(Portfolio portfolio, int row) {
        return rows(portfolio).rowOf(rows(portfolio).get(row).project());
    }

    @Override
    public int rowShowing(Portfolio portfolio, int index) {
        return index < 0 ? index : rows(portfolio).rowOf(index);
    }

    @Override
    public String fieldShowing(String field) {
        return field.equals("variants") || field.equals("fixedVariant") ? ProjectColumn.NAME.field() : field;
    }

    /** What can be many columns comes late, since whatever follows it is off the screen. */
    @Override
    public List<Column> columns(Portfolio portfolio) {
        ProjectRows rows = rows(portfolio);
        appraisals = new Appraisals(rows, appraisals);
        AppraisalColumns appraisal = new AppraisalColumns(rows, appraisals);
        WorkColumns work = new WorkColumns(rows);
        List<Column> columns = new ArrayList<>(naming(rows));
        columns.addAll(ValueColumns.score(rows));
        columns.add(appraisal.npv());
        columns.addAll(BenefitColumns.of(rows));
        columns.add(rows.ofProject(risk(rows)));
        columns.add(DecisionColumn.of(rows));
        columns.addAll(work.main());
        columns.addAll(appraisal.returns());
        columns.addAll(BenefitColumns.timing(rows));
        Stream.of(
                        FundingColumns.of(rows),
                        List.of(highRisk(rows)),
                        DateColumns.of(rows),
                        List.of(predecessors(portfolio)))
                .flatMap(List::stream)
                .map(rows::ofProject)
                .forEach(columns::add);
        columns.addAll(work.usesByYear());
        Stream.concat(OutlookColumns.of(portfolio).stream(), ValueColumns.byStart(portfolio).stream())
                .map(rows::ofProject)
                .forEach(columns::add);
        columns.addAll(OwnColumn.allOf(rows));
        return Cells.withUniqueTitles(columns);
    }

    private static List<Column> naming(ProjectRows rows) {
        return List.of(
                rows.ofProject(
                        plain(ProjectColumn.ID, 70, Draft::renameProject)
                                .explained("A short code by which links refer to the project."),
                        (all, row) -> new Column.Implied(OR),
                        (draft, row, text) -> {
                            if (!text.isEmpty() && !text.equals(OR)) {
                                throw new RefusedEditException(
                                        "A way has no ID of its own. Give it a name in the next column.");
                            }
                        }),
                rows.ofProject(
                        plain(ProjectColumn.NAME, 240, change(Project.Builder::name)),
                        (all, row) -> requireNonNull(rows.variantOf(row)).name(),
                        (draft, row, text) -> VariantEdits.rename(
                                draft, rows.get(row).project(), rows.get(row).variant(), text)),
                rows.ofProject(plain(ProjectColumn.CATEGORY, 135, ProjectsModel::setCategory)
                        .suggesting(all ->
                                Column.Suggestion.of(all.categories().stream().map(Category::name)))
                        .explained("The strategic category. A new name is added to the Categories page.")));
    }

    /** While it is empty, it gives up its room to roles or benefits. */
    private static Column risk(ProjectRows rows) {
        boolean isCrowded = !rows.portfolio.calendar().isYearly() || !rows.lack(Project::benefits);
        return plain(ProjectColumn.RISK, 64, change((project, text) -> project.risk(Figures.parse(text))))
                .explained("A score, usually from 0 to 1. Above the threshold in Settings, the project is high risk.")
                .hiddenIf(isCrowded && rows.lack(Project::risk));
    }

    private static Column highRisk(ProjectRows rows) {
        return plain(ProjectColumn.HIGH_RISK, 86, change((project, text) -> project.highRisk(flag(text))))
                .suggesting(all -> Column.Suggestion.of(Stream.of("Yes", "No")))
                .explained("Yes or No overrides the risk score.")
                .hiddenIf(rows.lack(Project::highRisk));
    }

    private static Column predecessors(Portfolio portfolio) {
        Map<String, List<String>> predecessors = portfolio.links().stream()
                .filter(ProjectsModel::isPlainPrecedence)
                .collect(Collectors.groupingBy(Link::project, Collectors.mapping(Link::other, Collectors.toList())));
        return Column.of(
                        "Predecessors",
                        "predecessors",
                        Kind.LIST,
                        130,
                        (all, row) -> Words.joinList(predecessors.getOrDefault(
                                all.projects().get(row).id(), List.of())),
                        ProjectsModel::setPredecessors)
                .suggesting(Cells::projects)
                .explained(
                        "Projects that must be finished before this one starts, separated by semicolons. Lags are on the Links page.");
    }

    private static Column plain(ProjectColumn column, double width, Column.Writer writer) {
        boolean numeric = column.type().isNumeric();

        return Column.of(
                column.title(),
                column.field(),
                numeric ? Kind.NUMBER : Kind.TEXT,
                width,
                (portfolio, row) -> {
                    Object value = column.of(portfolio.projects().get(row));
                    return numeric ? value : Words.of(value);
                },
                writer);
    }

    private static Column.Writer change(BiFunction<Project.Builder, String, Project.Builder> change) {
        return (draft, row, text) -> draft.changeProject(row, project -> change.apply(project, text));
    }

    private static @Nullable Boolean flag(String text) {
        Boolean flag = Words.yesOrNo(text);
        return (flag != null || text.isEmpty())
                ? flag
                : Boolean.valueOf(Cells.oneOf(text, List.of("Yes", "No")).equals("Yes"));
    }

    private static void setCategory(Draft draft, int row, String text) {
        List<String> names = draft.categories().stream().map(Category::name).toList();
        String name = names.contains(text)
                ? text
                : names.stream().filter(text::equalsIgnoreCase).findFirst().orElse(text);
        if (!name.isEmpty() && !names.contains(name)) {
            draft.categories().add(new Category(name, null, null, null));
        }
        draft.changeProject(row, project -> project.category(name));
    }

    private static boolean isPlainPrecedence(Link link) {
        return link.kind() == LinkKind.AFTER && link.lag() == 0;
    }

    private static void setPredecessors(Draft draft, int row, String text) {
        String id = draft.projects().get(row).id();
        List<String> wanted = new ArrayList<>(Cells.projectIds(draft, text));
        // Links that stay keep their place on the Links page.
        draft.links()
                .removeIf(link -> isPlainPrecedence(link) && link.project().equals(id) && !wanted.remove(link.other()));
        wanted.forEach(other -> draft.links().add(Link.after(id, other, 0)));
    }

    @Override
    public void addRow(Draft draft) {
        draft.projects()
                .add(Project.builder(draft.unusedId())
                        .costs(Collections.singletonList(null))
                        .build());
    }

    @Override
    public void duplicateRow(Draft draft, int row) {
        ProjectRows.Row source = rows(draft.before()).get(row);
        Project original = draft.projects().get(source.project());
        if (source.isVariant()) {
            Variant variant = original.ways().variants().get(source.variant());
            addWay(draft, source.project(), variant, variant.name());
            return;
        }
        draft.projects()
                .add(original.toBuilder()
                        .id(draft.unusedId())
                        .name(original.title() + " (copy)")
                        .build());
    }

    /** Under the first free name with that stem. */
    static void addWay(Draft draft, int project, Variant pattern, String stem) {
        List<String> taken = draft.projects().get(project).ways().variants().stream()
                .map(Variant::name)
                .toList();
        VariantEdits.add(draft, project, pattern, Words.unusedName(stem, taken));
    }

    @Override
    public void deleteRows(Draft draft, Set<Integer> rows) {
        List<ProjectRows.Row> lastFirst = rows.stream()
                .sorted(Comparator.reverseOrder())
                .map(rows(draft.before())::get)
                .toList();
        lastFirst.stream()
                .filter(ProjectRows.Row::isVariant)
                .forEach(row -> VariantEdits.delete(draft, row.project(), row.variant()));
        draft.deleteProjects(lastFirst.stream()
                .filter(row -> !row.isVariant())
                .map(ProjectRows.Row::project)
                .collect(Collectors.toSet()));
    }

    @Override
    public Map<String, IntPredicate> filters(Portfolio portfolio) {
        ProjectRows rows = rows(portfolio);
        Map<String, IntPredicate> filters = new LinkedHashMap<>();
        filters.put("Mandatory", row -> rows.projectOf(row).decision() == Decision.INCLUDE);
        filters.put("Excluded", row -> rows.projectOf(row).decision() == Decision.EXCLUDE);
        filters.put("High risk", row -> portfolio.isHighRisk(rows.projectOf(row)));
        portfolio
                .categoryNames()
                .forEach(name -> filters.put(
                        name.isEmpty() ? "No category" : "In " + name,
                        row -> rows.projectOf(row).category().equals(name)));
        return filters;
    }
}
