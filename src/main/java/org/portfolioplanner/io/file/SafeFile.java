package org.portfolioplanner.io.file;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Locale;
import java.util.concurrent.ThreadLocalRandom;

/** Writes through a temporary file, so that the target is always the old content or the new, whole. */
public final class SafeFile {
    private SafeFile() {}

    /** Produces a file's bytes. It may close the stream. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Refuses a target that plainly cannot be written, before any long work is done for it. */
    public static void checkWritable(Path target) throws FileProblemException {
        Path folder = target.toAbsolutePath().getParent();
        if (folder == null || (Files.exists(target) && !Files.isRegularFile(target))) {
            throw new FileProblemException(
                    target, "Cannot write here: this is a folder or a device. Give a file name.");
        }
        if (!Files.isDirectory(folder)) {
            throw new FileProblemException(
                    target,
                    "Cannot write here: the folder " + folder + " does not exist. Create it, or choose another.");
        }
        if (Files.exists(target) && !Files.isWritable(target)) {
            throw new FileProblemException(target, "The file is read-only. Make it writable, or choose another name.");
        }
        if (!Files.isWritable(folder)) {
            throw new FileProblemException(target, "The folder is read-only. Choose another folder.");
        }
    }

    public static void write(Path target, Content content) throws FileProblemException {
        checkWritable(target);
        try {
            // Following a link replaces the file it points to and keeps the link.
            replace(Files.exists(target) ? target.toRealPath() : target.toAbsolutePath(), content);
        } catch (IOException failure) {
            throw explain(target, failure);
        } catch (UncheckedIOException failure) {
            throw explain(target, requireNonNull(failure.getCause()));
        }
    }

    private static void replace(Path target, Content content) throws IOException {
        Path temporary = target.resolveSibling(".portfolio-planner-"
                + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        try {
            Files.createFile(temporary);
            if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                keepPermissions(target, temporary);
            }
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(temporary))) {
                content.writeTo(out);
            }
            try (FileChannel channel = FileChannel.open(temporary, StandardOpenOption.WRITE)) {
                channel.force(true);
            }
            Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(temporary);
        }
    }

    private static void keepPermissions(Path from, Path to) {
        try {
            Files.setPosixFilePermissions(to, Files.getPosixFilePermissions(from));
        } catch (IOException unsupported) {
            // Memory sticks and some network drives have no permissions to set; the save matters more.
        }
    }

    private static FileProblemException explain(Path target, IOException failure) {
        String reason = reason(failure);
        String words = reason.toLowerCase(Locale.ROOT);
        if (words.contains("space") || words.contains("quota")) {
            return new FileProblemException(
                    target, "The disk is full, so nothing was changed. Free some space, or choose another drive.");
        }
        return new FileProblemException(
                target,
                "The file could not be written (" + reason + "), so nothing was changed."
                        + " If it is open in Excel or another program, close it there; otherwise choose another name or folder.");
    }

    static String reason(IOException failure) {
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return reason != null
                ? reason
                : failure instanceof NoSuchFileException ? "the folder does not take new files" : "access was refused";
    }
}
