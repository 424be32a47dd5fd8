package org.portfolioplanner.ui.tuning;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.optimise.Method;
import org.portfolioplanner.optimise.Progress;
import org.portfolioplanner.optimise.Settings;
import org.portfolioplanner.solver.paper.PaperRecipe;
import org.portfolioplanner.testing.Backstage;
import org.portfolioplanner.tuning.Design;
import org.portfolioplanner.tuning.MethodComparison;
import org.portfolioplanner.tuning.TuningResult;
import org.portfolioplanner.ui.workspace.Workspace;

class TuningControllersTest {
    @Test
    void theBestLevelsAreSavedWithThePortfolioAndForgottenWithIt() throws Exception {
        Backstage stage = new Backstage(Document.of(PaperRecipe.generate(3, 10, 3)));
        TuningController tuning = new TuningController(stage.desk, stage.job, () -> Settings.DEFAULT);
        List<TuningResult> results = new ArrayList<>();
        tuning.start(Design.PAPER, 2, done -> {}, end -> end.ifPresent(results::add));
        stage.finish();
        tuning.useSettings();
        assertThat(stage.workspace.document().paper())
                .isEqualTo(Design.PAPER
                        .settings(results.get(0).effects().bestLevels(), Settings.DEFAULT)
                        .paper());
        stage.workspace.open(Workspace.blank(), true);
        assertThat(tuning.hasResult()).isFalse();
    }

    @Test
    void comparingMethodsLeavesThePlanAlone() throws Exception {
        Backstage stage = Backstage.withPlan(Map.of("C", 2027));
        List<MethodComparison.Entry> results = new ArrayList<>();
        new MethodsController(stage.desk, stage.job, new MethodsController.Watcher() {
                    @Override
                    public void started() {}

                    @Override
                    public void progressed(Method method, Progress progress, double fractionDone) {}

                    @Override
                    public void finished(List<MethodComparison.Entry> entries) {
                        results.addAll(entries);
                    }
                })
                .start(Settings.DEFAULT);
        stage.finish();
        assertThat(results).map(entry -> entry.outcome().value().intValue()).containsExactly(130, 130, 130);
        assertThat(stage.workspace.hasUnsavedChanges()).isFalse();
    }
}
