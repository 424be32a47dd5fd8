package org.portfolioplanner.ui.shell;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.Executor;
import javafx.application.Platform;

/** Carries a run's reports to the window. While they are held, the run goes on in the window, however soon the solver ends. */
final class HeldRun implements Executor {
    private final Queue<Runnable> reports = new ArrayDeque<>();
    private boolean held;

    @Override
    public synchronized void execute(Runnable report) {
        if (held) {
            reports.add(report);
        } else {
            Platform.runLater(report);
        }
    }

    synchronized void hold() {
        held = true;
    }

    /** Delivers the next report, if it has come. Call it on the UI thread. */
    synchronized void step() {
        if (!reports.isEmpty()) {
            reports.remove().run();
        }
    }

    synchronized void release() {
        held = false;
        reports.forEach(Platform::runLater);
        reports.clear();
    }
}
