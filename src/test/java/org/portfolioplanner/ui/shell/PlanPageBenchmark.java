package org.portfolioplanner.ui.shell;

import static org.portfolioplanner.ui.shell.WindowBenchmark.await;
import static org.portfolioplanner.ui.shell.WindowBenchmark.frame;
import static org.portfolioplanner.ui.shell.WindowBenchmark.report;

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
import java.util.function.Predicate;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.control.Toggle;
import javafx.stage.Stage;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.io.PortfolioFiles;
import org.portfolioplanner.io.Sample;
import org.portfolioplanner.io.file.FileProblemException;
import org.portfolioplanner.io.list.Importer;
import org.portfolioplanner.io.list.ListTable;
import org.portfolioplanner.io.list.ProjectList;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.optimise.Optimiser;
import org.portfolioplanner.optimise.Settings;
import org.portfolioplanner.rules.Demand;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.testing.FirmPortfolios;
import org.portfolioplanner.ui.common.AppFolder;
import org.portfolioplanner.ui.workspace.ShownPlan;
import org.portfolioplanner.ui.workspace.Workspace;

/**
 * Times the Plan page in the real window, and so needs a display. {@code live [FILE...]} cuts one year's budget by 5% with live
 * what-if on, by default in the R&D sample and a generated portfolio of 1,000. {@code browse FILE} groups, filters and searches the plan of a portfolio or of any project list.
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
        if (arguments.get(0).equals("browse")) {
            browse(read(Path.of(arguments.get(1))));
            return;
        }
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

    /** A list has no budgets, and need have no values. It gets seven tenths of what it asks for, and a value of 1 for each project. */
    private static Portfolio read(Path file) throws FileProblemException {
        if (file.toString().endsWith(PortfolioFiles.DOCUMENT_EXTENSION)) {
            return PortfolioFiles.open(file).document().portfolio();
        }
        ListTable table = ProjectList.read(file).table(null, null, null);
        Portfolio list = Importer.run(table, table.guess()).portfolio();
        PlanTotals demand = Demand.of(list);
        return list.toBuilder()
                .projects(list.projects().stream()
                        .map(project -> project.toBuilder().npv(BigDecimal.ONE).build())
                        .toList())
                .annualBudgets(IntStream.range(0, list.horizon())
                        .mapToObj(year -> demand.spendIn(year).multiply(new BigDecimal("0.7")))
                        .toList())
                .build();
    }

    private void browse(Portfolio portfolio) throws InterruptedException {
        optimise(portfolio);
        // The search's threads take a moment to end.
        Thread.sleep(1500);
        System.out.printf(
                "| Projects in the plan | %d of %d |%n",
                workspace.document().plan().starts().size(),
                portfolio.projects().size());
        report(
                "Grouping by each column, to the next frame",
                tryAll("#plan-group", item -> !item.getText().endsWith(" all")));
        choose("#plan-group", item -> item.getText().equals("Category"));
        report(
                "Opening and folding all groups",
                tryAll("#plan-group", item -> item.getText().endsWith(" all")));
        report("Sorting", tryAll("#plan-sort", item -> true));
        report("Filtering", tryAll("#plan-filter", item -> true));
        choose("#plan-filter", item -> true);
        TextField search = (TextField) await(scene, "#search");
        String words = "road repair";
        report(
                "A key in the search",
                IntStream.rangeClosed(1, words.length())
                        .mapToDouble(length -> frame(scene, () -> search.setText(words.substring(0, length)))));
    }

    private void choose(String menu, Predicate<MenuItem> wanted) {
        frame(scene, itemsOf(menu, wanted).get(0)::fire);
    }

    private DoubleStream tryAll(String menu, Predicate<MenuItem> wanted) {
        return itemsOf(menu, wanted).stream().mapToDouble(item -> frame(scene, item::fire));
    }

    /** With the first few of each submenu. */
    private List<MenuItem> itemsOf(String menu, Predicate<MenuItem> wanted) {
        MenuButton button = (MenuButton) await(scene, menu);
        frame(scene, button::show);
        frame(scene, button::hide);
        return button.getItems().stream()
                .flatMap(item ->
                        item instanceof Menu more ? more.getItems().stream().limit(5) : Stream.of(item))
                .filter(item -> item.getText() != null && wanted.test(item))
                .toList();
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
