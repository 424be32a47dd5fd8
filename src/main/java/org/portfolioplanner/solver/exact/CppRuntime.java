package org.portfolioplanner.solver.exact;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Checks Microsoft's C++ runtime. With one older than 14.40, OR-Tools crashes the JVM (or-tools issue 4690). */
final class CppRuntime {
    private static final String LIBRARY = "msvcp140.dll";
    private static final int OLDEST_MAJOR = 14;
    private static final int OLDEST_MINOR = 40;

    /** In a DLL's version resource, this key and its padding lead up to the signature of VS_FIXEDFILEINFO. */
    private static final String VERSION_MARK =
            new String("VS_VERSION_INFO\0\0".getBytes(StandardCharsets.UTF_16LE), StandardCharsets.ISO_8859_1)
                    + new String(new char[] {0xBD, 0x04, 0xEF, 0xFE});

    private CppRuntime() {}

    /** For the installer build: fails unless the JDK in the given folder has a runtime fit to ship. */
    public static void main(String[] arguments) {
        problemIn(List.of(new File(arguments[0], "bin"))).ifPresent(problem -> {
            System.err.println("This JDK cannot build the installer. " + problem);
            System.exit(1);
        });
    }

    /** Why OR-Tools must not be loaded in this process, with the remedy. */
    static Optional<String> problem() {
        if (!System.getProperty("os.name").startsWith("Windows")) {
            return Optional.empty();
        }
        // Java's launcher loads the JDK's copy first, and Windows then uses that for every library, even after JavaFX
        // has
        // loaded its own. The library path includes the system's folders.
        return problemIn(Stream.concat(
                        Stream.of(new File(System.getProperty("java.home"), "bin")),
                        Stream.of(System.getProperty("java.library.path", "").split(File.pathSeparator, -1))
                                .map(File::new))
                .toList());
    }

    /** Judges the first copy in these folders. One that cannot be judged is not worth a crash. */
    static Optional<String> problemIn(List<File> folders) {
        return folders.stream()
                .map(folder -> new File(folder, LIBRARY))
                .filter(File::isFile)
                .findFirst()
                .map(library -> flawOf(library).map(flaw -> library + " " + flaw))
                .orElse(Optional.of(LIBRARY + " was not found"))
                .map(finding -> "The exact solver needs Microsoft's C++ runtime " + OLDEST_MAJOR + "." + OLDEST_MINOR
                        + " or later, but " + finding + ". Use a current JDK, which brings its own.");
    }

    private static Optional<String> flawOf(File library) {
        byte[] bytes;
        try {
            bytes = Files.readAllBytes(library.toPath());
        } catch (IOException unreadable) {
            return Optional.of("cannot be read");
        }
        int mark = new String(bytes, StandardCharsets.ISO_8859_1).indexOf(VERSION_MARK);
        // The structure's own version comes before the file's.
        int position = mark + VERSION_MARK.length() + Integer.BYTES;
        if (mark < 0 || position + Integer.BYTES > bytes.length) {
            return Optional.of("states no version");
        }
        int version = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt(position);
        return version >= ((OLDEST_MAJOR << 16) | OLDEST_MINOR)
                ? Optional.empty()
                : Optional.of("is version " + (version >>> 16) + "." + (version & 0xFFFF));
    }
}
