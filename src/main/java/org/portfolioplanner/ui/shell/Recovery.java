package org.portfolioplanner.ui.shell;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.io.PortfolioFiles;
import org.portfolioplanner.io.file.FileProblemException;
import org.portfolioplanner.io.file.InputFile;
import org.portfolioplanner.solver.DaemonThreads;
import org.portfolioplanner.ui.common.AppFolder;
import org.portfolioplanner.ui.workspace.Workspace;

/**
 * Keeps a copy of unsaved work, to offer back after a crash. Each running window holds a lock beside its copy; the system
 * frees it when the process dies, which is how an abandoned copy is told from a live one.
 */
final class Recovery {
    private static final Logger LOG = Logger.getLogger(Recovery.class.getName());
    private static final long DELAY_MILLIS = 700;
    private static final String LOCK = ".lock";
    private static final String ORIGIN = ".origin";

    /** Work that a crash left behind. The origin is the file that it came from, if any. */
    record Abandoned(Path copy, @Nullable Path origin) {}

    private final Path folder;
    private final Path copy;
    private final ScheduledThreadPoolExecutor writer =
            new ScheduledThreadPoolExecutor(1, DaemonThreads.named("autosave"));
    private volatile @Nullable Document unsaved;
    private volatile @Nullable Path origin;
    private @Nullable Document written;
    private @Nullable FileChannel lock;
    private boolean closed;

    @SuppressWarnings("FutureReturnValueIgnored") // The task handles its own failures, and runs until shutdown.
    Recovery(Workspace workspace, AppFolder appFolder) {
        folder = appFolder.resolve("recovery");
        copy = folder.resolve(
                Long.toHexString(ThreadLocalRandom.current().nextLong()) + PortfolioFiles.DOCUMENT_EXTENSION);
        workspace.onChange(() -> unsaved = workspace.hasUnsavedChanges() ? workspace.document() : null);
        writer.scheduleWithFixedDelay(this::catchUp, DELAY_MILLIS, DELAY_MILLIS, TimeUnit.MILLISECONDS);
    }

    void setOrigin(@Nullable Path file) {
        origin = file;
    }

    /** Brings the copy up to date, and says whether it is. */
    @SuppressWarnings("ReferenceEquality") // An unchanged document is the same object.
    synchronized boolean catchUp() {
        Document document = unsaved;
        if (closed || document == written) {
            return true;
        }
        try {
            if (document == null) {
                Files.deleteIfExists(copy);
            } else {
                holdLock();
                Files.writeString(beside(copy, ORIGIN), Objects.toString(origin, ""));
                PortfolioFiles.save(document, copy);
            }
            written = document;
            return true;
        } catch (IOException | FileProblemException unwritable) {
            LOG.log(Level.FINE, "No recovery copy was written", unwritable);
            return false;
        }
    }

    private void holdLock() throws IOException {
        if (lock == null) {
            Files.createDirectories(folder);
            lock = FileChannel.open(beside(copy, LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            lock.lock();
        }
    }

    /** Newest first. */
    List<Abandoned> findAbandoned() {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> InputFile.hasExtension(file, PortfolioFiles.DOCUMENT_EXTENSION)
                            && !file.equals(copy)
                            && isUnlocked(file))
                    .sorted(Comparator.comparingLong(
                                    (Path file) -> file.toFile().lastModified())
                            .reversed())
                    .map(file -> new Abandoned(file, originOf(file)))
                    .toList();
        } catch (IOException none) {
            return List.of();
        }
    }

    private static boolean isUnlocked(Path file) {
        try (FileChannel channel =
                FileChannel.open(beside(file, LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            return channel.tryLock() != null;
        } catch (IOException | OverlappingFileLockException held) {
            return false;
        }
    }

    private static @Nullable Path originOf(Path file) {
        try {
            String text = Files.readString(beside(file, ORIGIN));
            return text.isEmpty() ? null : Path.of(text);
        } catch (IOException | InvalidPathException unknown) {
            return null;
        }
    }

    static void discard(Path file) {
        try {
            for (Path part : List.of(file, beside(file, ORIGIN), beside(file, LOCK))) {
                Files.deleteIfExists(part);
            }
        } catch (IOException stuck) {
            LOG.log(Level.FINE, "A recovery copy was not removed", stuck);
        }
    }

    /** For an orderly exit, when the user has saved or chosen not to. */
    synchronized void close() {
        closed = true;
        writer.shutdown();
        try {
            if (lock != null) {
                lock.close();
            }
        } catch (IOException stuck) {
            LOG.log(Level.FINE, "The recovery lock was not released", stuck);
        }
        discard(copy);
    }

    private static Path beside(Path file, String suffix) {
        return file.resolveSibling(file.getFileName() + suffix);
    }
}
