package org.portfolioplanner.ui.shell;

import com.sun.glass.ui.Application;
import java.io.File;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Receives the files that are double-clicked on macOS, which come as events and not as arguments. JavaFX has no public
 * interface for them, and AWT's needs AWT to own the application. Other systems send none.
 */
final class FinderEvents extends Application.EventHandler {
    private final Application.@Nullable EventHandler standard;
    private final Consumer<File> open;

    FinderEvents(Application.@Nullable EventHandler standard, Consumer<File> open) {
        this.standard = standard;
        this.open = open;
    }

    /** JavaFX then sends again the file that started the program. */
    static void listen(Consumer<File> open) {
        Application application = Application.GetApplication();
        application.setEventHandler(new FinderEvents(application.getEventHandler(), open));
    }

    @Override
    public void handleOpenFilesAction(Application application, long time, String[] files) {
        // From a terminal, macOS also reports words of the command line, such as the main class.
        Stream.of(files).map(File::new).filter(File::isFile).findFirst().ifPresent(open);
    }

    @Override
    public void handleQuitAction(Application application, long time) {
        if (standard != null) {
            standard.handleQuitAction(application, time);
        }
    }
}
