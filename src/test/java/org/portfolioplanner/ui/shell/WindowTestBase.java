package org.portfolioplanner.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javafx.scene.Node;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.io.PortfolioFiles;
import org.portfolioplanner.io.file.FileProblemException;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.testing.Fixtures;
import org.portfolioplanner.ui.common.AppFolder;
import org.portfolioplanner.ui.common.FilePicker;
import org.portfolioplanner.ui.common.Job;
import org.portfolioplanner.ui.grid.Column.Kind;
import org.portfolioplanner.ui.workspace.Workspace;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** Runs the real window with no display. Only the system's file dialogs are stood in for. */
abstract class WindowTestBase extends FxRobot {
    static final KeyCode SHORTCUT = KeyCode.SHORTCUT;

    @TempDir
    Path folder;

    final HeldRun run = new HeldRun();

    MainWindow window;
    Stage stage;

    /** What the next file dialog answers. */
    volatile Path picked;

    private final List<Throwable> faults = new CopyOnWriteArrayList<>();
    private final Locale locale = Locale.getDefault();

    @BeforeEach
    void openWindow() throws Exception {
        Locale.setDefault(Locale.UK);
        FxToolkit.registerPrimaryStage();
        interact(() -> {
            Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> faults.add(failure));
            stage = new Stage();
            FilePicker picker = new FilePicker() {
                @Override
                public Path pickToOpen(String title, Kind kind) {
                    return picked;
                }

                @Override
                public Path pickToSave(String title, Kind kind, String suggestedStem) {
                    return picked;
                }
            };
            window = new MainWindow(
                    stage,
                    new AppFolder(folder.resolve("home")),
                    picker,
                    new Workspace(Fixtures.THIS_YEAR),
                    new Job(run));
            window.show(null);
            stage.requestFocus();
        });
    }

    @AfterEach
    void closeWindow() throws Exception {
        interact(() -> window.workspace().open(Workspace.blank(), true));
        FxToolkit.cleanupStages();
        // JavaFX holds on to a closed stage, and through its scene to a whole window's pixels.
        interact(() -> stage.setScene(null));
        Locale.setDefault(locale);
        assertThat(faults).isEmpty();
    }

    Document document() {
        return onUiThread(() -> window.workspace().document());
    }

    Portfolio inputs() {
        return document().portfolio();
    }

    static <T> T onUiThread(Callable<T> query) {
        return WaitForAsyncUtils.waitForAsyncFx(60_000, query);
    }

    void waitUntil(Callable<Boolean> condition) {
        try {
            WaitForAsyncUtils.waitFor(40, TimeUnit.SECONDS, () -> onUiThread(condition));
        } catch (TimeoutException never) {
            throw new AssertionError("The window never got there. Faults: " + faults, never);
        }
        WaitForAsyncUtils.waitForFxEvents();
    }

    void waitFor(String query) {
        waitUntil(() -> lookup(query).match(Node::isVisible).tryQuery().isPresent());
    }

    String textOf(String query) {
        return onUiThread(() -> lookup(query).queryLabeled().getText());
    }

    void show(Document document) throws FileProblemException {
        Path file = folder.resolve("work.portfolio");
        PortfolioFiles.save(document, file);
        open(file);
    }

    void open(Path file) {
        Document before = document();
        picked = file;
        push(SHORTCUT, KeyCode.O);
        waitUntil(() -> !window.workspace().document().equals(before));
    }

    void optimise() {
        clickOn("#optimise");
        waitForRun();
    }

    void waitForRun() {
        waitUntil(() -> lookup("#optimise").queryLabeled().getText().startsWith("Optimise")
                && window.workspace().state().soundPlan() != null);
    }

    /** Types into whatever has the focus at each key, as a keyboard does; a tab or a line break is that key. */
    void keys(String text) {
        for (String character : text.split("", -1)) {
            switch (character) {
                case "" -> {}
                case "\t" -> push(KeyCode.TAB);
                case "\n" -> push(KeyCode.ENTER);
                default ->
                    interact(() -> stage.getScene()
                            .getFocusOwner()
                            .fireEvent(new KeyEvent(
                                    KeyEvent.KEY_TYPED, character, "", KeyCode.UNDEFINED, false, false, false, false)));
            }
        }
    }

    void paste(String text) {
        interact(() -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text)));
        push(SHORTCUT, KeyCode.V);
    }

    /** Presses a dialog's button, and gives the keyboard back to the window. */
    void answer(String button) {
        waitUntil(() -> lookup(".dialog-pane").lookup(button).tryQuery().isPresent());
        clickOn(lookup(".dialog-pane").lookup(button).queryLabeled());
        interact(stage::requestFocus);
    }

    /** Goes on in the import wizard, once it has read the list. */
    void next() {
        waitFor("#wizard-next");
        waitUntil(() -> !onUiThread(() -> lookup("#wizard-next").query().isDisabled()));
        clickOn("#wizard-next");
    }
}
