package org.portfolioplanner.io.file;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/** Repeats a refused step, since on Windows a virus scanner or an indexer can hold a file for a moment. */
record Retries(int attempts, Duration pause) {
    static final Retries STANDARD = new Retries(15, Duration.ofMillis(100));

    @FunctionalInterface
    interface Step {
        void run() throws IOException;
    }

    void run(Step step) throws IOException {
        for (int attempt = 1; ; attempt++) {
            try {
                step.run();
                return;
            } catch (FileSystemException refused) {
                if (attempt >= attempts || refused instanceof NoSuchFileException) {
                    throw refused;
                }
                LockSupport.parkNanos(pause.toNanos());
            }
        }
    }
}
