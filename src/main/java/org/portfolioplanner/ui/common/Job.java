package org.portfolioplanner.ui.common;

import java.util.concurrent.Executor;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Runs one piece of work at a time off the UI thread. Stop is a flag, because cancelling a task would lose its result. */
public final class Job {
    private final BooleanProperty running = new SimpleBooleanProperty();
    private final Executor uiThread;
    private @Nullable Control current;

    public Job() {
        this(Platform::runLater);
    }

    /** Tests stand in for the UI thread, and so need no window. */
    @API(status = API.Status.INTERNAL)
    public Job(Executor uiThread) {
        this.uiThread = uiThread;
    }

    /** Long work, which reports to and takes orders from its control. */
    @FunctionalInterface
    public interface Work<T> {
        T run(Control control) throws Exception;
    }

    /** The work's line to the UI thread. */
    public final class Control {
        private volatile boolean stopped;

        private Control() {}

        public boolean isStopped() {
            return stopped;
        }

        /** Runs the update on the UI thread, unless this work has been abandoned by then. */
        public void publish(Runnable update) {
            uiThread.execute(() -> {
                if (this == current) {
                    update.run();
                }
            });
        }
    }

    public ReadOnlyBooleanProperty runningProperty() {
        return running;
    }

    public boolean isRunning() {
        return running.get();
    }

    /** A failure is a fault of the program, and goes to the window's handler for those. */
    public <T> void start(Work<T> work, Consumer<T> onDone) {
        start(work, onDone, Job::rethrow);
    }

    /** Abandons any work in hand. Both callbacks run on the UI thread. */
    public <T> void start(Work<T> work, Consumer<T> onDone, Consumer<Throwable> onFailure) {
        launch(work, onDone, onFailure, true);
    }

    /** For work that must end before the process does, such as writing a file. */
    public <T> void startToFinish(Work<T> work, Consumer<T> onDone, Consumer<Throwable> onFailure) {
        launch(work, onDone, onFailure, false);
    }

    private <T> void launch(Work<T> work, Consumer<T> onDone, Consumer<Throwable> onFailure, boolean dispensable) {
        stop();
        Control control = new Control();
        Runnable task = () -> {
            try {
                T result = work.run(control);
                uiThread.execute(() -> finish(control, () -> onDone.accept(result)));
            } catch (Exception | Error failure) {
                uiThread.execute(() -> finish(control, () -> onFailure.accept(failure)));
            }
        };
        current = control;
        running.set(true);
        Thread thread = new Thread(task, "job");
        thread.setDaemon(dispensable);
        thread.start();
    }

    private void finish(Control control, Runnable outcome) {
        if (control == current) {
            current = null;
            running.set(false);
            outcome.run();
        }
    }

    public static void rethrow(Throwable failure) {
        Thread.currentThread().getUncaughtExceptionHandler().uncaughtException(Thread.currentThread(), failure);
    }

    /** Asks the work to return what it has. */
    public void stop() {
        if (current != null) {
            current.stopped = true;
        }
    }

    /** Stops the work and ignores its result. */
    public void abandon() {
        stop();
        current = null;
        running.set(false);
    }
}
