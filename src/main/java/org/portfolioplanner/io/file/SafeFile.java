package org.portfolioplanner.io.file;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;

/** Writes through a temporary file, so that the target is always the old content or the new, whole. */
public final class SafeFile {
    private SafeFile() {}

    /** Produces a file's bytes. It may close the stream. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /**
     * Refuses a target that cannot be written, before any long work is done for it. It tries rather than asks, since
     * {@link Files#isWritable} is false on some writable network shares.
     */
    public static void checkWritable(Path target) throws FileProblemException {
        begin(target, destination(target)).close();
    }

    public static void write(Path target, Content content) throws FileProblemException {
        write(target, content, target);
    }

    /** The new file is open to the same people as the model, if that exists. */
    static void write(Path target, Content content, Path model) throws FileProblemException {
        Path destination = destination(target);
        try (TemporaryFile temporary = begin(target, destination)) {
            try (FileChannel channel = temporary.openLocked()) {
                copyAccess(model, temporary.path());
                fill(Channels.newOutputStream(channel), content);
                channel.force(true);
            } catch (IOException failure) {
                // The system's own words may be in any language.
                throw isFull(temporary.path()) ? WriteFailure.diskFull(target) : WriteFailure.explain(target, failure);
            }
            Retries.STANDARD.run(() -> Files.move(temporary.path(), destination, StandardCopyOption.ATOMIC_MOVE));
        } catch (IOException failure) {
            throw WriteFailure.explain(target, failure);
        }
    }

    /** Following a link replaces the file it points to and keeps the link. */
    private static Path destination(Path target) throws FileProblemException {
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
        try {
            return Files.exists(target) ? target.toRealPath() : target.toAbsolutePath();
        } catch (IOException failure) {
            throw WriteFailure.explain(target, failure);
        }
    }

    private static TemporaryFile begin(Path target, Path destination) throws FileProblemException {
        if (isReadOnly(destination)) {
            throw new FileProblemException(target, "The file is read-only. Make it writable, or choose another name.");
        }
        Path folder = requireNonNull(destination.getParent());
        TemporaryFile.sweep(folder);
        try {
            return new TemporaryFile(folder);
        } catch (IOException failure) {
            throw WriteFailure.isReadOnly(failure)
                    ? new FileProblemException(target, "The folder is read-only. Choose another folder.")
                    : WriteFailure.explain(target, failure);
        }
    }

    private static boolean isReadOnly(Path file) {
        try {
            FileChannel.open(file, StandardOpenOption.WRITE).close();
            return false;
        } catch (IOException failure) {
            // A file that is merely in use may be free by the time of the move.
            return failure instanceof AccessDeniedException;
        }
    }

    static void fill(OutputStream file, Content content) throws IOException {
        WatchedStream watched = new WatchedStream(file);
        try (OutputStream out = new BufferedOutputStream(watched)) {
            content.writeTo(out);
        } catch (UncheckedIOException failure) {
            throw requireNonNull(failure.getCause());
        } catch (RuntimeException failure) {
            watched.throwIfFailed();
            throw failure;
        }
        watched.throwIfFailed();
    }

    private static boolean isFull(Path file) {
        return file.toFile().getTotalSpace() > 0 && file.toFile().getUsableSpace() == 0;
    }

    /** The group, the permissions and the owner, each as far as the system lets this user set it. */
    private static void copyAccess(Path from, Path to) {
        PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
        if (view != null) {
            ifAllowed(() -> {
                PosixFileAttributes old = Files.readAttributes(from, PosixFileAttributes.class);
                ifAllowed(() -> view.setGroup(old.group()));
                ifAllowed(() -> view.setPermissions(old.permissions()));
                view.setOwner(old.owner());
            });
        }
    }

    private static void ifAllowed(Retries.Step change) {
        try {
            change.run();
        } catch (IOException | UnsupportedOperationException refused) {
            // There may be no old file, only root may give a file away, and memory sticks have no permissions.
        }
    }
}
