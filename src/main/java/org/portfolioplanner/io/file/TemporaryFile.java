package org.portfolioplanner.io.file;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A hidden file beside a target. It goes when closed, at exit, or, after a kill, with the next write to its folder. */
final class TemporaryFile implements AutoCloseable {
    private static final String PREFIX = ".portfolio-planner-";

    /** Earlier releases put no process ID in the name. */
    private static final Pattern NAME = Pattern.compile(Pattern.quote(PREFIX) + "(?:(\\d{1,18})-)?[0-9a-f]+\\.tmp");

    /** No write takes this long, so an older file's process ID has passed to another program. */
    private static final Duration LONGEST_WRITE = Duration.ofHours(1);

    private final Path path;

    TemporaryFile(Path folder) throws IOException {
        path = folder.resolve(PREFIX + ProcessHandle.current().pid() + "-"
                + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        path.toFile().deleteOnExit();
        Files.createFile(path);
    }

    Path path() {
        return path;
    }

    /** The lock tells other computers, which cannot see this process, that the file is in use. */
    FileChannel openLocked() throws IOException {
        FileChannel channel = FileChannel.open(path, StandardOpenOption.WRITE);
        try {
            channel.tryLock();
        } catch (IOException unsupported) {
            // Some network drives have no locks; the save matters more.
        }
        return channel;
    }

    @Override
    public void close() {
        try {
            Retries.STANDARD.run(() -> Files.deleteIfExists(path));
        } catch (IOException held) {
            // Left for a later sweep.
        }
    }

    /** Removes what killed processes left in a folder. */
    static void sweep(Path folder) {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, PREFIX + "*.tmp")) {
            files.forEach(TemporaryFile::removeIfAbandoned);
        } catch (IOException | DirectoryIteratorException unlisted) {
            // A folder may take files without showing them.
        }
    }

    private static void removeIfAbandoned(Path file) {
        Matcher name = NAME.matcher(String.valueOf(file.getFileName()));
        if (!name.matches() || !Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            return;
        }
        try {
            boolean old = Files.getLastModifiedTime(file)
                    .toInstant()
                    .isBefore(Instant.now().minus(LONGEST_WRITE));
            if (old || (!isRunning(name) && !isLocked(file))) {
                Files.delete(file);
            }
        } catch (IOException notOurs) {
            // Another user's file, or one that has just gone.
        }
    }

    private static boolean isRunning(Matcher name) {
        return name.group(1) != null
                && ProcessHandle.of(Long.parseLong(name.group(1))).isPresent();
    }

    /** Synchronized, because two locks on one file within a process are an error. */
    private static synchronized boolean isLocked(Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            return channel.tryLock() == null;
        }
    }
}
