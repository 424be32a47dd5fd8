package org.portfolioplanner.solver;

import java.util.concurrent.ThreadFactory;

/** Threads that never keep the program alive. */
public final class DaemonThreads {
    private DaemonThreads() {}

    public static ThreadFactory named(String name) {
        return task -> {
            Thread thread = new Thread(task, name);
            thread.setDaemon(true);
            return thread;
        };
    }
}
