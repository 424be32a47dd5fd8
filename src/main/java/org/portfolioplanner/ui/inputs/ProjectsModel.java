package org.portfolioplanner.ui.inputs;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.document.Draft;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.model.Category;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Link;
import org.portfolioplanner.model.LinkKind;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.ProjectColumn;
import org.portfolioplanner.model.TimeWindow;
import org.portfolioplanner.model.When;
import org.portfolioplanner.rules.Place;
import org.portfolioplanner.ui.common.Figures;
import org.portfolioplanner.ui.grid.Column;
import org.portfolioplanner.ui.grid.Column.Kind;
import org.portfolioplanner.ui.grid.ListModel;

/** The table of projects. */
final class ProjectsModel extends ListModel<Project> {
    private static final String ONGOING = "Ongoing";
    private static final List<String> DECISIONS = List.of("Optional", "Include", "Exclude", ONGOING);

    /** The costs have so many columns that whatever follows them is off the screen. */
    private static final List<ProjectColumn> BEFORE_THE_COSTS = List.of(
            ProjectColumn.ID,
            ProjectColumn.NAME,
            ProjectColumn.CATEGORY,
            ProjectColumn.NPV,
            ProjectColumn.RISK,
            ProjectColumn.DECISION);

    ProjectsModel() {
        super("project", Place.Section.PROJECTS, Portfolio::projects, Draft::projects);
    }

    @Override
    public List<Column> columns(Portfolio portfolio) {
        Map<String, List<String>> predecessors = portfolio.links().stream()
                .filter(ProjectsModel::isPlainPrecedence)
                .collect(Collectors.groupingBy(Link::project, Collectors.mapping(Link::other, Collectors.toList())));
        List<Column> yearly = YearlyColumns.of(portfolio);
        List<Column> columns = new ArrayList<>();
        for (ProjectColumn column : BEFORE_THE_COSTS) {
            if (column == ProjectColumn.NPV) {
                columns.addAll(ValueColumns.score(portfolio));
            }
            columns.add(column(column, portfolio));
        }
        yearly.stream().filter(column -> column.field().equals("costs")).forEach(columns::add);
        Stream.of(ProjectColumn.values())
                .filter(column -> !BEFORE_THE_COSTS.contains(column))
                .forEach(column -> columns.add(column(column, portfolio)));
        columns.add(
                Column.of(
                                "Predecessors",
                                "predecessors",
                                Kind.LIST,
                                130,
                                (all, row) -> Words.joinList(predecessors.getOrDefault(
                                        all.projects().get(row).id(), List.of())),
                                ProjectsModel::setPredecessors)
                        .suggesting(Cells::projects)
                        .explained(
                                "Projects that must be finished before this one starts, separated by semicolons. Lags are on the Links page."));
        yearly.stream().filter(column -> column.field().equals("uses")).forEach(columns::add);
        columns.addAll(OutlookColumns.of(portfolio));
        columns.addAll(ValueColumns.byStart(portfolio));
        columns.addAll(OwnColumn.allOf(portfolio, columns));
        return columns;
    }

    private static Column column(ProjectColumn column, Portfolio portfolio) {
        return switch (column) {
            case ID ->
                plain(column, 70, Draft::renameProject).explained("A short code by which links refer to the project.");
            case NAME -> plain(column, 240, change(Project.Builder::name));
            case CATEGORY ->
                plain(column, 135, ProjectsModel::setCategory)
                        .suggesting(all ->
                                Column.Suggestion.of(all.categories().stream().map(Category::name)))
                        .explained("The strategic category. A new name is added to the Categories page.");
            case NPV ->
                plain(
                                column,
                                Cells.widthFor(96, portfolio.projects().stream().map(Project::npv)),
                                change((project, text) -> project.npv(text.equals("?") ? null : Figures.parse(text))))
                        .explained("Net present value if the project starts in the first year. It may be negative.")
                        .hiddenIf(portfolio.scoring() != null && none(portfolio, column::of));
            case RISK ->
                plain(column, 64, change((project, text) -> project.risk(Figures.parse(text))))
                        .explained(
                                "A score, usually from 0 to 1. Above the threshold in Settings, the project is high risk.");
            case HIGH_RISK ->
                plain(column, 86, change((project, text) -> project.highRisk(flag(text))))
                        .suggesting(all -> Column.Suggestion.of(Stream.of("Yes", "No")))
                        .explained("Yes or No overrides the risk score.")
                        .hiddenIf(none(portfolio, column::of));
            case DECISION ->
                Column.of(
                                column.title(),
                                column.field(),
                                Kind.TEXT,
                                90,
                                (all, row) -> decision(all, all.projects().get(row)),
                                ProjectsModel::setDecision)
                        .suggesting(all -> Column.Suggestion.of(DECISIONS.stream()))
                        .explained(
                                "Include: must be in the plan. Exclude: must not. Ongoing: must be in, from the first year. Empty: the search decides.");
            case EARLIEST_START ->
                plain(column, 112, change((project, text) -> project.earliestStart(Figures.parseYears(text))))
                        .explained("The first calendar year in which the project may start.")
                        .hiddenIf(none(portfolio, column::of));
            case LATEST_START ->
                plain(column, 102, change((project, text) -> project.latestStart(Figures.parseYears(text))))
                        .explained("The last calendar year in which the project may start.")
                        .hiddenIf(none(portfolio, column::of));
            case LATEST_FINISH ->
                plain(column, 106, (draft, row, text) -> {
                            TimeWindow window = draft.projects()
                                    .get(row)
                                    .window()
                                    .withLatestFinish(When.ofNullable(Figures.parseYears(text)));
                            draft.changeProject(row, project -> project.window(window));
                        })
                        .explained("The last year in which the project may run. With Include, it is a deadline.")
                        .hiddenIf(none(portfolio, column::of));
        };
    }

    private static Column plain(ProjectColumn column, double width, Column.Writer writer) {
        boolean numeric = column.type().isNumeric();
        Kind kind = column.type() == ProjectColumn.Type.MONEY ? Kind.AMOUNT : numeric ? Kind.NUMBER : Kind.TEXT;
        return Column.of(
                column.title(),
                column.field(),
                kind,
                width,
                (portfolio, row) -> {
                    Object value = column.of(portfolio.projects().get(row));
                    return value instanceof When when ? when.json() : numeric ? value : Words.of(value);
                },
                writer);
    }

    private static Column.Writer change(BiFunction<Project.Builder, String, Project.Builder> change) {
        return (draft, row, text) -> draft.changeProject(row, project -> change.apply(project, text));
    }

    private static boolean none(Portfolio portfolio, Function<Project, @Nullable Object> field) {
        return portfolio.projects().stream().allMatch(project -> field.apply(project) == null);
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

    private static String decision(Portfolio portfolio, Project project) {
        Integer first = portfolio.firstYear();
        boolean ongoing = project.decision() == Decision.INCLUDE
                && first.equals(project.earliestStart())
                && first.equals(project.latestStart());
        return ongoing ? ONGOING : project.decision() == Decision.OPTIONAL ? "" : Words.capitalised(project.decision());
    }

    private static void setDecision(Draft draft, int row, String text) {
        String chosen = text.isEmpty() ? DECISIONS.get(0) : Cells.oneOf(text, DECISIONS);
        if (chosen.equals(ONGOING)
                || decision(draft.before(), draft.projects().get(row)).equals(ONGOING)) {
            Integer year =
                    chosen.equals(ONGOING) ? Integer.valueOf(draft.before().firstYear()) : null;
            draft.changeProject(row, project -> project.earliestStart(year).latestStart(year));
        }
        draft.changeProject(
                row,
                project ->
                        project.decision(requireNonNullElse(Words.constant(Decision.class, chosen), Decision.INCLUDE)));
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
        Project original = draft.projects().get(row);
        draft.projects()
                .add(original.toBuilder()
                        .id(draft.unusedId())
                        .name(original.title() + " (copy)")
                        .build());
    }

    @Override
    public void deleteRows(Draft draft, Set<Integer> rows) {
        draft.deleteProjects(rows);
    }

    @Override
    public Map<String, IntPredicate> filters(Portfolio portfolio) {
        List<Project> projects = portfolio.projects();
        Map<String, IntPredicate> filters = new LinkedHashMap<>();
        filters.put("Mandatory", row -> projects.get(row).decision() == Decision.INCLUDE);
        filters.put("Excluded", row -> projects.get(row).decision() == Decision.EXCLUDE);
        filters.put("High risk", row -> portfolio.isHighRisk(projects.get(row)));
        portfolio
                .categoryNames()
                .forEach(name -> filters.put(
                        name.isEmpty() ? "No category" : "In " + name,
                        row -> projects.get(row).category().equals(name)));
        return filters;
    }
}
