package org.portfolioplanner.ui;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.Locale;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Application;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.rules.Wording;
import org.portfolioplanner.ui.common.AppFolder;
import org.portfolioplanner.ui.common.SystemFilePicker;
import org.portfolioplanner.ui.shell.MainWindow;

/** Starts JavaFX and shows the main window. */
public final class PlannerApplication extends Application {
    /** Held so that its level sticks. JavaFX warns at every start about being on the class path, where it works fine. */
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    private static volatile boolean started;

    /** Returns when the window has closed, or at once with false where there is no display. */
    public static boolean open(@Nullable Path file) {
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        if (!system.startsWith("windows")
                && !system.startsWith("mac")
                && requireNonNullElse(System.getenv("DISPLAY"), "").isBlank()) {
            return false;
        }
        // Throws for a home folder that this locale cannot spell, which inside JavaFX would look like having no
        // display.
        Path unused = Path.of(System.getProperty("user.home"));
        JAVAFX_LOG.setLevel(Level.SEVERE);
        try {
            launch(PlannerApplication.class, file == null ? new String[0] : new String[] {file.toString()});
        } catch (RuntimeException | LinkageError failure) {
            if (started) {
                throw failure;
            }
        }
        return started;
    }

    @Override
    public void start(Stage stage) {
        started = true;
        Wording.writeNumbersFor(Locale.getDefault(Locale.Category.FORMAT));
        MainWindow window = new MainWindow(stage, AppFolder.standard(), new SystemFilePicker(stage));
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> window.reportFault(failure));
        window.show(getParameters().getRaw().stream().findFirst().map(Path::of).orElse(null));
    }
}
