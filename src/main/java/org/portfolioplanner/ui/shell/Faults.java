package org.portfolioplanner.ui.shell;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.application.Platform;
import org.portfolioplanner.format.Version;
import org.portfolioplanner.ui.workspace.Desk;

/** Meets an unexpected error with a calm dialog and an entry in the log. The document is immutable, so it is never half changed. */
final class Faults {
    private static final long LARGEST_LOG_BYTES = 1 << 20;

    private final Desk desk;
    private final AtomicBoolean showing = new AtomicBoolean();

    Faults(Desk desk) {
        this.desk = desk;
    }

    void report(Throwable failure) {
        Path log = desk.folder().resolve("errors.log");
        String where = write(failure, log)
                ? "The details are in " + log + ". Please send that file with a report."
                : "The error was: " + failure;
        // An error that repeats, such as one in drawing, must not bury the user in dialogs.
        if (!showing.getAndSet(true)) {
            Platform.runLater(() -> {
                try {
                    desk.dialogs()
                            .tell(
                                    "Something went wrong",
                                    List.of(
                                            "The last action did not finish, but your work is intact. Save it, then carry on or restart.",
                                            where));
                } finally {
                    showing.set(false);
                }
            });
        }
    }

    private static synchronized boolean write(Throwable failure, Path log) {
        StringWriter entry = new StringWriter();
        entry.write(Instant.now() + " Portfolio Planner " + Version.number() + ", Java " + Runtime.version() + ", "
                + System.getProperty("os.name") + System.lineSeparator());
        failure.printStackTrace(new PrintWriter(entry));
        try {
            Files.createDirectories(log.getParent());
            boolean full = Files.exists(log) && Files.size(log) > LARGEST_LOG_BYTES;
            Files.writeString(
                    log,
                    entry.toString(),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.WRITE,
                    full ? StandardOpenOption.TRUNCATE_EXISTING : StandardOpenOption.APPEND);
            return true;
        } catch (IOException unwritable) {
            return false;
        }
    }
}
