package org.portfolioplanner.ui.inputs;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.portfolioplanner.document.Consequences;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.document.Draft;
import org.portfolioplanner.document.OwnColumnEdits;
import org.portfolioplanner.document.PeriodChange;
import org.portfolioplanner.document.RefusedEditException;
import org.portfolioplanner.document.VariantEdits;
import org.portfolioplanner.io.PortfolioFiles;
import org.portfolioplanner.io.Sample;
import org.portfolioplanner.model.Link;
import org.portfolioplanner.model.Options;
import org.portfolioplanner.model.Placement;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.PlanCalendar;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.ProjectColumn;
import org.portfolioplanner.model.Resource;
import org.portfolioplanner.model.Variant;
import org.portfolioplanner.model.Ways;
import org.portfolioplanner.model.When;
import org.portfolioplanner.testing.RandomFields;
import org.portfolioplanner.testing.TinyPortfolios;
import org.portfolioplanner.ui.grid.Column;
import org.portfolioplanner.ui.grid.GridModel;
import org.portfolioplanner.ui.grid.GridText;
import org.portfolioplanner.ui.workspace.Workspace;

class EditingPropertiesTest {
    private static final List<GridModel> TABLES = List.of(
            new ProjectsModel(),
            new CategoriesModel(),
            new BudgetsModel(),
            new LinksModel(),
            new RolesModel(),
            new CapacitiesModel());
    private static final List<String> TYPING = List.of(
            "",
            "?",
            "0",
            "-3",
            "12.5",
            "007",
            "1,200",
            "$3k",
            "20%",
            "2028",
            "P1",
            "P2; P3",
            "A",
            "B",
            "New",
            "yes",
            "inc",
            "Ongoing",
            "After",
            "Exactly one",
            "Requires any",
            "At least one",
            "8",
            "Only way",
            "Start",
            "Q2 2028",
            "15/04/2027",
            "4, 6 from July",
            "~2",
            "研發");

    private static void editAtRandom(Workspace workspace, Random random) {
        GridModel table = TABLES.get(random.nextBoolean() ? 0 : random.nextInt(TABLES.size()));
        int rows = table.rowCount(workspace.portfolio());
        int row = random.nextInt(Math.max(1, rows));
        List<Column> columns = table.columns(workspace.portfolio()).stream()
                .filter(column -> column.writer() != null)
                .toList();
        assertThat(table.columns(workspace.portfolio())).map(Column::title).doesNotHaveDuplicates();
        if (columns.isEmpty()) {
            return;
        }
        Column column = columns.get(random.nextInt(columns.size()));
        Consumer<Draft> edit = switch (rows == 0 ? 0 : random.nextInt(24)) {
            case 0 -> table::addRow;
            case 1 -> draft -> table.duplicateRow(draft, row);
            case 2 -> draft -> table.deleteRows(draft, Set.of(row));
            case 3 -> draft -> draft.addResource("R" + random.nextInt(3));
            case 4 -> draft -> OwnColumnEdits.add(draft, random.nextBoolean() ? "Risk" : "Cost year 1");
            case 5 -> draft -> OwnColumnEdits.rename(draft, "Risk", "Ward");
            case 6 -> draft -> OwnColumnEdits.delete(draft, "Ward");
            case 7 -> draft -> OwnColumnEdits.rename(draft, "Jobs", "Posts");
            case 8 -> draft -> draft.settings().firstYear(2026 + random.nextInt(3));
            case 9 ->
                draft -> IntStream.range(0, draft.projects().size())
                        .limit(2)
                        .forEach(project -> ProjectsModel.addWay(draft, project, Variant.named(""), "New"));
            default -> draft -> column.writer().write(draft, row, TYPING.get(random.nextInt(TYPING.size())));
        };
        Document before = workspace.document();
        try {
            if (random.nextInt(20) == 0) {
                workspace.change(
                        "periods", PeriodChange.apply(before, PlanCalendar.PERIODS_PER_YEAR.get(random.nextInt(3))));
            } else {
                workspace.edit("edit", edit);
            }
        } catch (RefusedEditException refusal) {
            assertThat(workspace.document()).isSameAs(before);
        }
    }

    /** With each project that can start in its last option, and pinned. */
    private static Document planned(Portfolio portfolio) {
        Plan plan = Plan.of(portfolio.projects().stream()
                .map(new Options(portfolio)::of)
                .filter(options -> !options.isEmpty())
                .map(options -> options.get(options.size() - 1))
                .toList());
        return Document.of(portfolio).withPlan(plan).withPins(plan.placements().keySet());
    }

    private static void assertNothingDangles(Document document) {
        Portfolio portfolio = document.portfolio();
        List<String> resources =
                portfolio.resources().stream().map(Resource::name).toList();
        assertThat(portfolio.resources())
                .allMatch(resource ->
                        resource.capacity().size() == portfolio.timeline().periods());
        for (Project project : portfolio.projects()) {
            assertThat(project.inEachWay())
                    .allMatch(way -> resources.containsAll(way.uses().keySet()));
            assertThat(project.ways().variantNames()).isNotEmpty();
            assertThat(ProjectColumn.values())
                    .noneMatch(column -> column.of(project) instanceof When when
                            && !portfolio.calendar().has(when));
        }
        document.plan().placements().forEach((id, placement) -> {
            assertThat(placement.start().parts()).isEqualTo(portfolio.calendar().periodsPerYear());
            assertThat(placement.variant().isEmpty()
                            || portfolio.projectsById().get(id).ways().variant(placement.variant()) != null)
                    .isTrue();
        });
    }

    @Property(seed = "11", tries = 100)
    void pastingBackWhatTheTablesShowChangesNoFigure(@ForAll long seed) {
        Document original = planned(TinyPortfolios.withOptions(seed));
        Portfolio portfolio = original.portfolio();
        Draft draft = new Draft(original);
        for (GridModel table : List.of(new ProjectsModel(), new RolesModel(), new CapacitiesModel())) {
            for (Column column : table.columns(portfolio)) {
                for (int row = 0;
                        column.writer() != null
                                && !column.field().equals("predecessors")
                                && row < table.rowCount(portfolio);
                        row++) {
                    column.writer().write(draft, row, GridText.of(column, portfolio, row));
                }
            }
        }
        Document pasted = draft.build();

        assertThat(pasted.portfolio().projects()).isEqualTo(portfolio.projects());
        assertThat(pasted.portfolio().resources()).isEqualTo(portfolio.resources());
        assertThat(pasted.plan()).isEqualTo(original.plan());
    }

    @Property(seed = "10", tries = 150)
    void anySeriesOfEditsSavesWholeAndUndoesToTheOriginal(@ForAll long seed) throws Exception {
        Document original = planned(
                seed % 3 == 0 ? RandomFields.addedTo(TinyPortfolios.of(seed), seed) : TinyPortfolios.withOptions(seed));
        Workspace workspace = new Workspace();
        workspace.open(original, true);
        Random random = new Random(seed);
        for (int step = 0; step < 30; step++) {
            editAtRandom(workspace, random);
            workspace.state().plan();
            assertNothingDangles(workspace.document());
        }
        Document edited = workspace.document();
        Path file = Files.createTempFile("edited", ".portfolio");
        try {
            PortfolioFiles.save(edited, file);
            assertThat(PortfolioFiles.open(file).document()).isEqualTo(edited);
        } finally {
            Files.delete(file);
        }
        while (workspace.undoName() != null) {
            workspace.undo();
        }
        assertThat(workspace.document()).isEqualTo(original);
        assertThat(workspace.hasUnsavedChanges()).isFalse();
        while (workspace.redoName() != null) {
            workspace.redo();
        }
        assertThat(workspace.document()).isEqualTo(edited);
    }

    @Test
    void renamingCarriesThroughEvenWhenTwoIdsAreSwapped() {
        Draft draft = new Draft(
                Sample.STARTER.load().withPlan(new Plan(Map.of("P2", 2027))).withPins(Set.of("P2")));
        draft.renameProject(1, "P3");
        draft.renameProject(2, "P2");
        draft.renameCategory(0, "Expansion");
        Document renamed = draft.build();
        assertThat(renamed.portfolio().links()).containsExactly(Link.after("P2", "P3", 0));
        assertThat(renamed.plan().starts()).containsOnlyKeys("P3");
        assertThat(renamed.pins()).containsExactly("P3");
        assertThat(renamed.portfolio().projects().get(0).category()).isEqualTo("Expansion");
    }

    @Test
    void renamingAWayCarriesIntoThePlanAndTheFixedWayAndDeletingItFreesThem() {
        Placement secondHand = new Placement(When.of(2028), "Second-hand line", BigDecimal.ONE);
        Draft draft = new Draft(Sample.FACTORY.load().withPlan(Plan.placing(Map.of("F1", secondHand))));
        draft.projects().set(0, draft.projects().get(0).fixedAt(secondHand));

        VariantEdits.rename(draft, 0, 0, "Used");
        assertThat(draft.build().plan().placementOf("F1").variant()).isEqualTo("Used");
        assertThat(draft.projects().get(0).ways().variantNames()).containsExactly("Used");

        VariantEdits.delete(draft, 0, 0);
        assertThat(draft.build().plan().placementOf("F1")).isEqualTo(new Placement(2028));
        assertThat(draft.projects().get(0).ways()).isEqualTo(Ways.ONE);
    }

    @Test
    void deletingAndShorteningSayWhatElseGoes() {
        Workspace workspace = new Workspace();
        workspace.open(Sample.STARTER.load(), true);
        Function<Consumer<Draft>, String> warning = edit -> String.join(
                " ",
                Consequences.of(workspace.portfolio(), workspace.preview(edit).portfolio()));
        assertThat(warning.apply(draft -> draft.deleteProjects(Set.of(1))))
                .contains("1 link", "P3 starts after P2 ends");
        assertThat(warning.apply(draft -> draft.deleteCategories(Set.of(1))))
                .contains("3 projects will have no category");
        assertThat(warning.apply(draft -> draft.setHorizon(1)))
                .contains("end in 2027", "3 projects will no longer fit");
        assertThat(warning.apply(draft -> draft.deleteProjects(Set.of(0)))).isEmpty();
    }
}
