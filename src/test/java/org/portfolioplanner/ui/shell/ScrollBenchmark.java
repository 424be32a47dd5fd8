package org.portfolioplanner.ui.shell;

import static org.portfolioplanner.testing.Fixtures.number;
import static org.portfolioplanner.ui.shell.WindowBenchmark.await;
import static org.portfolioplanner.ui.shell.WindowBenchmark.frame;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ButtonBase;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.document.Draft;
import org.portfolioplanner.document.PeriodChange;
import org.portfolioplanner.model.Placement;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.PlanCalendar;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Resource;
import org.portfolioplanner.model.TimeWindow;
import org.portfolioplanner.model.Timeline;
import org.portfolioplanner.model.When;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.ui.common.AppFolder;
import org.portfolioplanner.ui.workspace.Workspace;

/**
 * Sets the Plan page of 2,000 projects over 60 months with 30 roles beside that of the same projects in years with no roles. The two
 * take turns in one window, which is drawn in software with no display and no cap on the frame rate.
 */
public final class ScrollBenchmark {
    private static final int PROJECTS = 2_000;
    private static final int YEARS = 5;
    private static final int ROLES = 30;
    private static final int ROUNDS = 4;
    private static final int MOVES = 6;

    private final Workspace workspace;
    private final Scene scene;

    private record Times(List<Double> scrolls, List<Double> moves) {
        Times() {
            this(new ArrayList<>(), new ArrayList<>());
        }
    }

    private ScrollBenchmark(Path home) {
        Stage stage = new Stage();
        MainWindow window = new MainWindow(stage, new AppFolder(home), null);
        window.show(null);
        workspace = window.workspace();
        scene = stage.getScene();
    }

    public static void main(String[] arguments) throws Exception {
        Map.of(
                        "glass.platform",
                        "Monocle",
                        "monocle.platform",
                        "Headless",
                        "headless.geometry",
                        "1280x720-32",
                        "prism.order",
                        "sw",
                        "prism.vsync",
                        "false",
                        "javafx.animation.fullspeed",
                        "true")
                .forEach(System::setProperty);
        Logger.getLogger("javafx").setLevel(Level.SEVERE);
        Path home = Files.createTempDirectory("planner");
        CompletableFuture<ScrollBenchmark> shown = new CompletableFuture<>();
        Platform.startup(() -> shown.complete(new ScrollBenchmark(home)));
        try {
            shown.join().run();
        } finally {
            Platform.exit();
        }
    }

    private void run() throws InterruptedException {
        Document monthly = monthly();
        Draft withoutRoles = new Draft(PeriodChange.apply(monthly, 1));
        IntStream.range(0, ROLES).forEach(role -> withoutRoles.deleteResource(0));
        Document yearly = withoutRoles.build();
        Times inMonths = new Times();
        Times inYears = new Times();
        for (int round = 0; round < ROUNDS; round++) {
            // The first round only warms the code.
            measure(yearly, round == 0 ? new Times() : inYears);
            measure(monthly, round == 0 ? new Times() : inMonths);
        }
        report(
                "A frame while scrolling 2,000 projects over 60 months with 30 roles",
                inMonths.scrolls,
                inYears.scrolls);
        report("Moving one of their bars", inMonths.moves, inYears.moves);
    }

    private void measure(Document document, Times times) throws InterruptedException {
        frame(scene, () -> workspace.open(document, true));
        frame(scene, ((ButtonBase) await(scene, "#page-plan"))::fire);
        Node gantt = await(scene, "#gantt");
        WindowBenchmark.ungroup(scene);
        while (Thread.getAllStackTraces().keySet().stream()
                .anyMatch(thread -> thread.getName().equals("job"))) {
            Thread.sleep(100);
        }
        WindowBenchmark.scroll(scene, gantt).forEach(times.scrolls::add);
        frame(scene, () -> gantt.fireEvent(WindowBenchmark.key(KeyCode.DOWN)));
        for (int move = 0; move < MOVES; move++) {
            KeyEvent key = WindowBenchmark.key(move % 2 == 0 ? KeyCode.RIGHT : KeyCode.LEFT);
            times.moves.add(frame(scene, () -> gantt.fireEvent(key)));
        }
    }

    private static void report(String task, List<Double> inMonths, List<Double> inYears) {
        System.out.printf(
                Locale.ROOT,
                "| %s | %.3f | %.2f times the time in years; %.2f at the 90th percentile |%n",
                task,
                quantile(inMonths, 0.5) / 1000,
                quantile(inMonths, 0.5) / quantile(inYears, 0.5),
                quantile(inMonths, 0.9) / quantile(inYears, 0.9));
    }

    private static double quantile(List<Double> millis, double share) {
        return millis.stream().sorted().toList().get((int) (share * millis.size()));
    }

    /** Every project is in the plan, which fills each role at its peak. A fifth have a deadline. */
    private static Document monthly() {
        Random random = new Random(1);
        Portfolio.Builder inputs = Portfolio.builder(2027)
                .calendar(new PlanCalendar(12, 0))
                .annualBudgets(Collections.nCopies(YEARS, number(PROJECTS * 100)))
                .discountRate(number("0.08"));
        Timeline timeline = inputs.build().timeline();
        List<Project> projects = new ArrayList<>();
        Map<String, Placement> placements = new LinkedHashMap<>();
        for (int index = 0; index < PROJECTS; index++) {
            int months = 2 + random.nextInt(11);
            int start = random.nextInt(timeline.periods() - months + 1);
            Map<String, List<BigDecimal>> uses = new HashMap<>();
            random.ints(3, 0, ROLES)
                    .forEach(role -> uses.put("Role " + role, Collections.nCopies(months, number(1 + role % 3))));
            projects.add(Project.builder("P" + index)
                    .category("C" + random.nextInt(5))
                    .npv(number(random.nextInt(500)))
                    .costs(Collections.nCopies(months, number(1 + random.nextInt(50))))
                    .uses(uses)
                    .window(TimeWindow.OPEN.withLatestFinish(
                            index % 5 == 0 ? When.of(timeline.yearOf(start + months - 1)) : null))
                    .build());
            placements.put("P" + index, new Placement(timeline.when(start)));
        }
        Plan plan = Plan.placing(placements);
        PlanTotals totals = new PlanTotals(inputs.projects(projects).build(), plan);
        return Document.of(inputs.resources(IntStream.range(0, ROLES)
                                .mapToObj(role -> atItsPeak("Role " + role, totals))
                                .toList())
                        .build())
                .withPlan(plan);
    }

    private static Resource atItsPeak(String role, PlanTotals plan) {
        int periods = plan.timeline().periods();
        return new Resource(
                role,
                Collections.nCopies(
                        periods,
                        IntStream.range(0, periods)
                                .mapToObj(period -> plan.useInPeriod(period, role))
                                .reduce(BigDecimal.ZERO, BigDecimal::max)));
    }
}
