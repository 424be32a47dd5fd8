package org.portfolioplanner.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.glass.ui.Application;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.application.Platform;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.junit.jupiter.api.Test;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.io.PortfolioFiles;
import org.portfolioplanner.io.Sample;
import org.testfx.util.WaitForAsyncUtils;

/** Sends the window the events that Windows and macOS send. */
class OtherSystemsWindowTest extends WindowTestBase {
    /** As the macOS menu bar does, whatever has the focus. */
    private void fireMenu(String text) {
        MenuItem item = onUiThread(() -> ((MenuBar) stage.getScene().lookup(".menu-bar"))
                .getMenus().stream()
                        .flatMap(menu -> menu.getItems().stream())
                        .filter(each -> String.valueOf(each.getText()).startsWith(text))
                        .findFirst()
                        .orElseThrow());
        Platform.runLater(item::fire);
        WaitForAsyncUtils.waitForFxEvents();
    }

    private void renameAProject() throws Exception {
        show(Sample.STARTER.load());
        clickOn("Web shop");
        keys("Shop\n");
    }

    @Test
    void altGrTypesAndIsNoShortcut() throws Exception {
        show(Sample.STARTER.load());
        Document before = document();
        clickOn("Web shop");
        for (KeyCode key : new KeyCode[] {KeyCode.MINUS, KeyCode.X, KeyCode.D, KeyCode.N, KeyCode.E}) {
            // Not waited for, since a shortcut could open a dialog.
            Platform.runLater(() -> stage.getScene()
                    .getFocusOwner()
                    .fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", key, false, true, true, false)));
        }
        assertThat(document()).isEqualTo(before);
        interact(() -> stage.getScene()
                .getFocusOwner()
                .fireEvent(new KeyEvent(KeyEvent.KEY_TYPED, "@", "", KeyCode.UNDEFINED, false, true, true, false)));
        keys("\n");
        assertThat(inputs().projects().get(1).name()).isEqualTo("@");
    }

    @Test
    void undoInATextFieldDoesNotAlsoUndoThePortfolio() throws Exception {
        renameAProject();
        clickOn("#search");
        keys("x");
        press(SHORTCUT, KeyCode.Z);
        fireMenu("Undo");
        release(KeyCode.Z, SHORTCUT);
        assertThat(inputs().projects().get(1).name()).isEqualTo("Shop");
        fireMenu("Undo");
        assertThat(inputs().projects().get(1).name()).isEqualTo("Web shop");
    }

    @Test
    void theMenusAndQuitDoNothingDuringADialog() throws Exception {
        renameAProject();
        fireMenu("New");
        waitFor(".dialog-pane");
        fireMenu("Undo");
        Platform.runLater(() -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST)));
        assertThat(onUiThread(() -> Window.getWindows().stream()
                        .filter(shown -> shown.getScene().lookup(".dialog-pane") != null)
                        .count()))
                .isOne();
        answer("Cancel");
        assertThat(inputs().projects().get(1).name()).isEqualTo("Shop");
    }

    @Test
    void aDoubleClickedFileOpensOnceTheDialogIsAnswered() throws Exception {
        Path file = folder.resolve("clicked.portfolio");
        PortfolioFiles.save(Sample.RESEARCH.load(), file);
        renameAProject();
        fireMenu("New");
        waitFor(".dialog-pane");
        interact(() -> new FinderEvents(null, window::openFromOutside)
                .handleOpenFilesAction(null, 0, new String[] {"org.portfolioplanner.Launcher", file.toString()}));
        assertThat(textOf("#status .label")).doesNotContain("Reading");
        answer("Don't save");
        String name = Sample.RESEARCH.load().portfolio().name();
        waitUntil(() -> window.workspace().portfolio().name().equals(name));
    }

    @Test
    void listeningToTheFinderKeepsQuitWorking() {
        AtomicBoolean quit = new AtomicBoolean();
        interact(() -> {
            Application application = Application.GetApplication();
            Application.EventHandler standard = application.getEventHandler();
            application.setEventHandler(new Application.EventHandler() {
                @Override
                public void handleQuitAction(Application source, long time) {
                    quit.set(true);
                }
            });
            FinderEvents.listen(window::openFromOutside);
            application.getEventHandler().handleQuitAction(application, 0);
            application.setEventHandler(standard);
        });
        assertThat(quit).isTrue();
    }
}
