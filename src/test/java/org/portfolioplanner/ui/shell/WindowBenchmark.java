package org.portfolioplanner.ui.shell;

import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.ScrollEvent;
import javafx.stage.Stage;
import org.portfolioplanner.ui.common.AppFolder;

/** Times the real window on a large portfolio: showing it, editing a cell, and scrolling. It needs a display. */
public final class WindowBenchmark {
    private static final int EDITS = 30;
    private static final int FRAMES = 200;

    private WindowBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        Logger.getLogger("javafx").setLevel(Level.SEVERE);
        Path home = Files.createTempDirectory("planner");
        CompletableFuture<Stage> shown = new CompletableFuture<>();
        Platform.startup(() -> {
            Stage stage = new Stage();
            new MainWindow(stage, new AppFolder(home), null).show(Path.of(arguments[0]));
            shown.complete(stage);
        });
        Scene scene = shown.join().getScene();
        Node table = await(scene, "#projects-table");
        System.out.printf(
                "| Portfolio in view, from launch | %d ms |%n",
                System.currentTimeMillis()
                        - ManagementFactory.getRuntimeMXBean().getStartTime());
        frame(scene, () -> IntStream.range(0, 3).forEach(step -> table.fireEvent(key(KeyCode.RIGHT))));
        report("An edit, to the next frame", IntStream.range(0, EDITS).mapToDouble(edit -> {
            frame(
                    scene,
                    () -> table.fireEvent(
                            new KeyEvent(KeyEvent.KEY_TYPED, "7", "", KeyCode.UNDEFINED, false, false, false, false)));
            return frame(scene, () -> scene.lookup("#cell-editor").fireEvent(key(KeyCode.ENTER)));
        }));
        report("A frame while scrolling the table", scroll(scene, table.lookup(".virtual-flow")));
        frame(scene, () -> ((Button) scene.lookup("#optimise")).fire());
        await(scene, ".gantt-bar");
        frame(scene, () -> ((Button) scene.lookup("#optimise")).fire());
        Thread.sleep(1500);
        ungroup(scene);
        report("A frame while scrolling the Gantt", scroll(scene, await(scene, "#gantt")));
        Platform.runLater(() -> System.exit(0));
    }

    static void ungroup(Scene scene) {
        MenuButton groups = (MenuButton) await(scene, "#plan-group");
        frame(scene, groups::show);
        frame(scene, () -> {
            groups.hide();
            groups.getItems().stream()
                    .filter(item -> "No groups".equals(item.getText()))
                    .forEach(MenuItem::fire);
        });
    }

    static DoubleStream scroll(Scene scene, Node node) {
        return IntStream.range(0, FRAMES)
                .mapToDouble(step -> frame(
                        scene,
                        () -> node.fireEvent(new ScrollEvent(
                                ScrollEvent.SCROLL,
                                0,
                                0,
                                0,
                                0,
                                false,
                                false,
                                false,
                                false,
                                false,
                                false,
                                0,
                                -60,
                                0,
                                -60,
                                ScrollEvent.HorizontalTextScrollUnits.NONE,
                                0,
                                ScrollEvent.VerticalTextScrollUnits.NONE,
                                0,
                                0,
                                null))));
    }

    static KeyEvent key(KeyCode code) {
        return new KeyEvent(KeyEvent.KEY_PRESSED, "", "", code, false, false, false, false);
    }

    static Node await(Scene scene, String query) {
        AtomicReference<Node> found = new AtomicReference<>();
        while (found.get() == null) {
            frame(scene, () -> found.set(scene.lookup(query)));
        }
        return found.get();
    }

    /** Milliseconds from the action until its result has been laid out, including the wait for the frame before to be drawn. */
    static double frame(Scene scene, Runnable action) {
        long began = System.nanoTime();
        CompletableFuture<Long> ended = new CompletableFuture<>();
        Runnable listener = () -> ended.complete(System.nanoTime());
        Platform.runLater(() -> {
            action.run();
            scene.addPostLayoutPulseListener(listener);
            Platform.requestNextPulse();
        });
        double millis = (double) (ended.join() - began) / 1e6;
        Platform.runLater(() -> scene.removePostLayoutPulseListener(listener));
        return millis;
    }

    static void report(String name, DoubleStream millis) {
        double[] sorted = millis.sorted().toArray();
        System.out.printf(
                "| %s | median %.0f ms, nine in ten within %.0f ms, slowest %.0f ms |%n",
                name,
                sorted[sorted.length / 2],
                sorted[(int) Math.ceil(sorted.length * 0.9) - 1],
                sorted[sorted.length - 1]);
    }
}
