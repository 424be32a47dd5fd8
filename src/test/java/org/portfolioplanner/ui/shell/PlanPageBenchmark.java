package org.portfolioplanner.ui.shell;

import static org.portfolioplanner.ui.shell.WindowBenchmark.await;
import static org.portfolioplanner.ui.shell.WindowBenchmark.frame;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Toggle;
import javafx.stage.Stage;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.io.PortfolioFiles;
import org.portfolioplanner.io.Sample;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.optimise.Optimiser;
import org.portfolioplanner.optimise.Settings;
import org.portfolioplanner.testing.FirmPortfolios;
import org.portfolioplanner.ui.common.AppFolder;
import org.portfolioplanner.ui.workspace.ShownPlan;
import org.portfolioplanner.ui.workspace.Workspace;

/**
 * Times the Plan page in the real window, and so needs a display. {@code live [FILE...]} cuts one year's budget by 5% with live
 * what-if on, by default in the R&D sample and a generated portfolio of 1,000.
 */
public final class PlanPageBenchmark {
    private static final BigDecimal AFTER_THE_CUT = new BigDecimal("0.95");
    private static final double CLOSE_ENOUGH = 0.002;
    private static final int YEARS_CUT = 3;
    private static final double SECONDS_WATCHED = 5;

    private final Workspace workspace;
    private final Scene scene;

    private record Sighting(double seconds, double value) {}

    private PlanPageBenchmark(Path home) {
        Stage stage = new Stage();
        MainWindow window = new MainWindow(stage, new AppFolder(home), null);
        window.show(null);
        workspace = window.workspace();
        scene = stage.getScene();
    }

    public static void main(String[] arguments) throws Exception {
        Logger.getLogger("javafx").setLevel(Level.SEVERE);
        Path home = Files.createTempDirectory("planner");
        CompletableFuture<PlanPageBenchmark> shown = new CompletableFuture<>();
        Platform.startup(() -> shown.complete(new PlanPageBenchmark(home)));
        try {
            shown.join().run(List.of(arguments));
        } finally {
            Platform.exit();
        }
    }

    private void run(List<String> arguments) throws Exception {
        if (arguments.size() <= 1) {
            live(Sample.RESEARCH.load().portfolio());
            live(FirmPortfolios.of(1000, 1));
        }
        for (String file : arguments.stream().skip(1).toList()) {
            live(PortfolioFiles.open(Path.of(file)).document().portfolio());
        }
    }

    private void optimise(Portfolio portfolio) throws InterruptedException {
        frame(scene, () -> workspace.open(Document.of(portfolio), true));
        Button optimise = (Button) await(scene, "#optimise");
        frame(scene, optimise::fire);
        while (CompletableFuture.supplyAsync(optimise::getText, Platform::runLater)
                .join()
                .equals("Stop")) {
            Thread.sleep(200);
        }
    }

    private void live(Portfolio portfolio) throws InterruptedException {
        optimise(portfolio);
        frame(scene, () -> ((Toggle) scene.lookup("#live")).setSelected(true));
        Map<Portfolio, List<Sighting>> cuts = new LinkedHashMap<>();
        for (int year = 0; year < Math.min(YEARS_CUT, portfolio.horizon()); year++) {
            List<BigDecimal> budgets = new ArrayList<>(portfolio.annualBudgets());
            budgets.set(year, budgets.get(year).multiply(AFTER_THE_CUT));
            Portfolio cut = portfolio.withAnnualBudgets(budgets);
            cuts.put(cut, watch(cut));
        }
        // Afterwards, so that these runs neither share the cores nor warm the code.
        List<String> times = new ArrayList<>();
        cuts.forEach((cut, sightings) -> {
            double best = new Optimiser(cut, Settings.DEFAULT).run().value().doubleValue();
            times.add(sightings.stream()
                            .filter(each -> each.value() >= best - CLOSE_ENOUGH * Math.abs(best))
                            .findFirst()
                            .map(each -> "%.2f s".formatted(each.seconds()))
                            .orElse("over %.0f s".formatted(SECONDS_WATCHED))
                    + sightings.stream()
                            .findFirst()
                            .map(each -> " (first plan %.2f s)".formatted(each.seconds()))
                            .orElse(""));
        });
        System.out.printf(
                "| %s, %d projects: from a 5%% cut of year 1, 2 or 3 to a plan within 0.2%% of a 10 s run's | %s |%n",
                portfolio.name(), portfolio.projects().size(), String.join(", ", times));
    }

    /** Makes the edit, notes the sound plan of each frame that is laid out, and undoes it. */
    private List<Sighting> watch(Portfolio cut) throws InterruptedException {
        List<Sighting> sightings = new ArrayList<>();
        Set<ShownPlan> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        long began = System.nanoTime();
        Runnable look = () -> {
            ShownPlan plan = workspace.state().soundPlan();
            if (plan != null && seen.add(plan)) {
                sightings.add(new Sighting(
                        (double) (System.nanoTime() - began) / 1e9,
                        plan.totals().value().doubleValue()));
            }
        };
        Platform.runLater(() -> {
            workspace.change("a cut", workspace.document().withPortfolio(cut));
            scene.addPostLayoutPulseListener(look);
        });
        Thread.sleep((long) (1000 * SECONDS_WATCHED));
        frame(scene, () -> {
            scene.removePostLayoutPulseListener(look);
            workspace.undo();
        });
        Thread.sleep(1000);
        return sightings;
    }
}
