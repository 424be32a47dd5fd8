package org.portfolioplanner.ui.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.portfolioplanner.testing.Fixtures.number;
import static org.portfolioplanner.testing.Fixtures.numbers;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.portfolioplanner.analysis.Frontier;
import org.portfolioplanner.io.file.ReadLog;
import org.portfolioplanner.io.report.Report;
import org.portfolioplanner.io.sheet.Grid;
import org.portfolioplanner.io.sheet.WorkbookGrids;
import org.portfolioplanner.testing.Backstage;
import org.portfolioplanner.ui.workspace.Curve;

class ExploreControllersTest {
    private final Backstage stage = Backstage.withPlan(Map.of("A", 2027, "B", 2028));

    @Test
    void aPointOfTheFrontierOpensAsAScenarioAndTheWorkIsKept() throws Exception {
        CurveController<Frontier.Point> frontier =
                new CurveController<>(stage.desk, Curve.FRONTIER, stage.job, () -> {});
        frontier.start();
        stage.finish();
        frontier.open(frontier.points().get(0));
        assertThat(stage.workspace.portfolio().annualBudgets()).isEqualTo(numbers(5, 5));
        assertThat(new ScenariosController(stage.desk).names())
                .containsExactly("Budgets at 50%", "Before Budgets at 50%");
    }

    static Stream<Curve<?>> curves() {
        return Stream.of(Curve.FRONTIER, Curve.PRIORITIES, Curve.CONFIDENCE);
    }

    @ParameterizedTest
    @MethodSource("curves")
    <P> void aCurveIsKeptUntilAnEditWhichAlsoAbandonsItsTracing(Curve<P> curve) throws Exception {
        CurveController<P> controller = new CurveController<>(stage.desk, curve, stage.job, () -> {});
        controller.start();
        stage.finish();
        new ScenariosController(stage.desk).saveCurrent("No edit");
        assertThat(controller.points()).hasSizeGreaterThan(6).doesNotHaveDuplicates();
        stage.workspace.edit("a rise", draft -> draft.budgets().set(0, number(30)));
        assertThat(controller.points()).isEmpty();

        controller.start();
        stage.workspace.edit("a cut", draft -> draft.budgets().set(0, number(3)));
        assertThat(stage.job.isRunning()).isFalse();
    }

    @Test
    void anApprovalFollowsARenamingAndGoesWithItsScenario() {
        ScenariosController scenarios = new ScenariosController(stage.desk);
        scenarios.saveCurrent("March");
        assertThat(stage.workspace.document().approved()).isNull();
        scenarios.toggleApproval(stage.workspace.document().scenarios().get(0));
        scenarios.rename(stage.workspace.document().approved(), "Board");
        assertThat(stage.workspace.document().approved().name()).isEqualTo("Board");
        scenarios.delete(stage.workspace.document().approved());
        assertThat(stage.workspace.document().approved()).isNull();
    }

    @Test
    void theExportComparesScenariosWhetherOrNotTheirPageWasOpened(@TempDir Path folder) throws Exception {
        new ScenariosController(stage.desk).saveCurrent("Baseline");
        stage.workspace.edit("a rise", draft -> draft.budgets().set(0, number(30)));
        Report report = new Report(stage.workspace.portfolio());
        stage.workspace.insights().addTo(report, stage.workspace.portfolio());
        Path file = folder.resolve("plan.xlsx");
        report.write(file);
        assertThat(WorkbookGrids.read(Files.readAllBytes(file), sheet -> 99, new ReadLog("")).stream()
                        .flatMap(Grid::texts))
                .contains("Scenario comparison", "Budget 2027");
    }
}
