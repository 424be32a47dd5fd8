package org.portfolioplanner.ui.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.portfolioplanner.analysis.Diagnosis;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.optimise.Method;
import org.portfolioplanner.optimise.Settings;
import org.portfolioplanner.solver.genetic.GeneticParameters;
import org.portfolioplanner.solver.paper.PaperParameters;
import org.portfolioplanner.testing.Backstage;
import org.portfolioplanner.testing.FirmPortfolios;
import org.portfolioplanner.tuning.Design;

class PlanControllersTest {
    private final Backstage stage = Backstage.withPlan(Map.of("A", 2027, "B", 2028));

    @Test
    void keepingOnSearchingTakesAnotherSeedAndLongerUntilTheNextFreshRun() throws Exception {
        Backstage large = new Backstage(Document.of(FirmPortfolios.of(60, 1)));
        RunController runs = new RunController(large.desk, large.job, large.job);
        runs.settingsProperty()
                .set(Settings.DEFAULT.withMethod(Method.GA).withTimeLimit(100).withGenerations(1));
        runs.optimise();
        large.finish();
        BigDecimal first = large.workspace.state().soundPlan().totals().value();
        runs.keepSearching();
        assertThat(runs.runSettings())
                .extracting(Settings::seed, Settings::timeLimit)
                .containsExactly(2L, 200.0);
        large.finish();
        assertThat(large.workspace.state().soundPlan().totals().value()).isGreaterThanOrEqualTo(first);
        runs.optimise();
        assertThat(runs.runSettings())
                .extracting(Settings::seed, Settings::timeLimit)
                .containsExactly(1L, 100.0);
        large.finish();
    }

    @Test
    void advancedSettingsApplyTogetherOrNotAtAll() {
        RunController runs = new RunController(stage.desk, stage.job, stage.job);
        assertThatThrownBy(() -> runs.configure(Method.GA, 3, 7, List.of(1.0, 0.5, 0.1, 100.0, 50.0)))
                .hasMessageContaining("population");
        assertThatThrownBy(() -> runs.configure(Method.GA, 0, 7, List.of())).hasMessageContaining("time limit");
        assertThat(runs.runSettings()).isEqualTo(Settings.DEFAULT);

        GeneticParameters chosen = new GeneticParameters(8, 0.5, 0.2, 100, 50);
        runs.configure(Method.GA, 3, 7, Design.valuesOf(chosen));
        assertThat(runs.runSettings()).isEqualTo(new Settings(Method.GA, 3, 7, null, PaperParameters.DEFAULT, chosen));
        runs.useDefaults();
        assertThat(runs.runSettings()).isEqualTo(Settings.DEFAULT);
    }

    @Test
    void pinsAreBlamedWhenTheInputsAloneHaveAPlan() throws Exception {
        List<String> told = new ArrayList<>();
        Document pinned = Document.of(Backstage.twoYears())
                .withPlan(new Plan(Map.of("A", 2027, "B", 2027)))
                .withPins(Set.of("A", "B"));
        new DiagnosisController(stage.workspace, stage.job, () -> {})
                .examine(pinned, new DiagnosisController.Watcher() {
                    @Override
                    public void pinsAreToBlame() {
                        told.add("pins");
                    }

                    @Override
                    public void diagnosing() {
                        told.add("diagnosing");
                    }

                    @Override
                    public void diagnosed(Diagnosis diagnosis) {
                        told.add("diagnosed");
                    }
                });
        stage.finish();
        assertThat(told).containsExactly("pins");
    }
}
