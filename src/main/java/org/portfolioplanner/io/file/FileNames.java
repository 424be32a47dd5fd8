package org.portfolioplanner.io.file;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.apiguardian.api.API;

/** Turns names from outside into paths. Java spells them in the locale's encoding, which under the C locale is ASCII. */
@API(status = API.Status.INTERNAL)
public final class FileNames {
    /** What Java puts in place of bytes that it cannot decode. */
    private static final char UNDECODED = (char) 0xFFFD;

    private FileNames() {}

    public static Path toPath(String name) throws FileProblemException {
        return toPath(name, System.getProperty("user.dir"), encoding());
    }

    /** For a failure that such a name caused elsewhere: Java and its libraries trip over the current and home folders. */
    public static Optional<FileProblemException> causeOf(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof InvalidPathException invalid && isGarbled(invalid.getInput())) {
                return Optional.of(unspellable(invalid.getInput(), "The name", encoding()));
            }
        }
        return Optional.empty();
    }

    private static String encoding() {
        return System.getProperty("sun.jnu.encoding", "unknown");
    }

    static Path toPath(String name, String currentFolder, String encoding) throws FileProblemException {
        if (isGarbled(name)) {
            throw unspellable(name, "The name", encoding);
        }
        try {
            Path path = Path.of(name);
            if (!path.isAbsolute() && isGarbled(currentFolder)) {
                throw unspellable(name, "The name of the current folder", encoding);
            }
            return path;
        } catch (InvalidPathException invalid) {
            throw new FileProblemException(
                    name, "This system does not allow the name (" + invalid.getReason() + "). Choose another.");
        }
    }

    private static boolean isGarbled(String name) {
        try {
            return name.indexOf(UNDECODED) >= 0 && !Files.exists(Path.of(name));
        } catch (InvalidPathException unspellable) {
            return true;
        }
    }

    private static FileProblemException unspellable(String name, String subject, String encoding) {
        return new FileProblemException(
                name,
                subject + " has characters that this locale's encoding (" + encoding + ") cannot spell. "
                        + (encoding.equals("UTF-8")
                                ? "Rename it."
                                : "Start the program in a UTF-8 locale, such as with LC_ALL=C.UTF-8, or rename it."));
    }
}
