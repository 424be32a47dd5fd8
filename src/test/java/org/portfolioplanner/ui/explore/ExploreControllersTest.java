package org.portfolioplanner.ui.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.portfolioplanner.testing.Fixtures.number;
import static org.portfolioplanner.testing.Fixtures.numbers;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.portfolioplanner.io.file.ReadLog;
import org.portfolioplanner.io.report.Report;
import org.portfolioplanner.io.sheet.Grid;
import org.portfolioplanner.io.sheet.WorkbookGrids;
import org.portfolioplanner.testing.Backstage;

class ExploreControllersTest {
    private final Backstage stage = Backstage.withPlan(Map.of("A", 2027, "B", 2028));

    @Test
    void aPointOfTheFrontierOpensAsAScenarioAndTheWorkIsKept() throws Exception {
        FrontierController frontier = new FrontierController(stage.desk, stage.job, () -> {});
        frontier.start();
        stage.finish();
        frontier.open(frontier.points().get(0));
        assertThat(stage.workspace.portfolio().annualBudgets()).isEqualTo(numbers(5, 5));
        assertThat(new ScenariosController(stage.desk).names())
                .containsExactly("Budgets at 50%", "Before Budgets at 50%");
    }

    @Test
    void anEditAbandonsTheFrontier() {
        new FrontierController(stage.desk, stage.job, () -> {}).start();
        stage.workspace.edit("a cut", draft -> draft.budgets().set(0, number(3)));
        assertThat(stage.job.isRunning()).isFalse();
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
