import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * Builds the application image and this system's installer from the jar, with the options in jpackage.cfg. Maven runs it
 * from the project's folder, with the version and then "image" or "installer".
 */
final class BuildInstaller {
    private static final Path JDK = Path.of(System.getProperty("java.home"));
    private static final Path TARGET = Path.of("target");
    private static final Path INPUT = TARGET.resolve("jpackage-input");
    private static final Path IMAGES = TARGET.resolve("image");
    private static final String JAR = "portfolio-planner.jar";
    private static final Pattern NATIVE = Pattern.compile("(ortools-[^/]+/)?[^/]+\\.(so(\\.[\\d.]+)?|dll|dylib)");

    /** OR-Tools only uses JNA to name the platform, so none of JNA's own natives is needed. */
    private static final Pattern UNUSED = Pattern.compile("com/sun/jna/(platform/.*|[^/]+/[^/]*jnidispatch.*)");

    private static final String SYSTEM = system();

    private BuildInstaller() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        String version = arguments[0];
        if (SYSTEM.equals("windows")) {
            refuseOldCppRuntime();
        }
        delete(INPUT);
        delete(IMAGES);
        unpackNatives();
        List<String> more = new ArrayList<>(List.of(
                "--type", "app-image", "--input", INPUT.toString(), "--main-jar", JAR, "--dest", IMAGES.toString()));
        if (Runtime.version().feature() >= 24) {
            more.addAll(List.of("--java-options", "--sun-misc-unsafe-memory-access=allow"));
        }
        jpackage("image", version, more);
        Path image;
        try (Stream<Path> made = Files.list(IMAGES)) {
            image = made.findFirst().orElseThrow();
        }
        shareClasses(image);
        if (arguments[1].equals("installer")) {
            jpackage("installer", version, List.of("--app-image", image.toString(), "--dest", TARGET.toString()));
            if (SYSTEM.equals("linux")) {
                Path archive = TARGET.resolve(
                        "portfolio-planner-" + version + "-linux-" + System.getProperty("os.arch") + ".tar.gz");
                run(List.of(
                        "tar",
                        "czf",
                        archive.toString(),
                        "--owner=0",
                        "--group=0",
                        "-C",
                        IMAGES.toString(),
                        image.getFileName().toString()));
            }
        }
    }

    /** The image gets this JDK's C++ runtime, and with an old one the exact solver could never run. */
    private static void refuseOldCppRuntime() throws IOException, InterruptedException {
        run(List.of(
                JDK.resolve("bin/java").toString(),
                "-cp",
                TARGET.resolve(JAR).toString(),
                "org.portfolioplanner.solver.exact.CppRuntime",
                JDK.toString()));
    }

    /** Moves the native libraries out of the jar, so that nothing is unpacked at run time. Stored entries load faster. */
    private static void unpackNatives() throws IOException {
        Files.createDirectories(INPUT);
        try (ZipFile jar = new ZipFile(TARGET.resolve(JAR).toFile());
                ZipOutputStream out =
                        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(INPUT.resolve(JAR))))) {
            out.setLevel(0);
            for (ZipEntry entry : Collections.list(jar.entries())) {
                try (InputStream in = jar.getInputStream(entry)) {
                    if (NATIVE.matcher(entry.getName()).matches()) {
                        Path name = Path.of(entry.getName()).getFileName();
                        // JavaFX brings an older C++ runtime, which must not stand beside OR-Tools in place of the
                        // JDK's.
                        if (!Files.exists(JDK.resolve("bin").resolve(name))) {
                            Files.copy(in, INPUT.resolve(name));
                        }
                    } else if (!UNUSED.matcher(entry.getName()).matches()) {
                        out.putNextEntry(new ZipEntry(entry.getName()));
                        in.transferTo(out);
                    }
                }
            }
        }
    }

    /** A trimmed runtime has no class-data archive, and starts a third of a second later without one. */
    private static void shareClasses(Path image) throws IOException, InterruptedException {
        // On macOS, changing the bundle would break the signature that jpackage gave it.
        if (!SYSTEM.equals("mac")) {
            Path runtime = image.resolve(SYSTEM.equals("linux") ? "lib/runtime" : "runtime");
            run(List.of(runtime.resolve("bin/java").toString(), "-Xshare:dump", "-Xlog:disable"));
        }
    }

    private static void jpackage(String step, String version, List<String> more)
            throws IOException, InterruptedException {
        List<String> command =
                new ArrayList<>(List.of(JDK.resolve("bin/jpackage").toString(), "--app-version", version));
        Set<String> sections = Set.of("[all]", "[" + step + "]", "[" + SYSTEM + " " + step + "]");
        boolean applies = false;
        for (String line : Files.readAllLines(Path.of("jpackage.cfg"))) {
            if (line.startsWith("[")) {
                applies = sections.contains(line.strip());
            } else if (applies && line.startsWith("--")) {
                command.addAll(List.of(line.strip().split(" ", 2)));
            }
        }
        command.addAll(more);
        run(command);
    }

    private static void run(List<String> command) throws IOException, InterruptedException {
        if (new ProcessBuilder(command).inheritIO().start().waitFor() != 0) {
            throw new IOException("This command failed: " + command);
        }
    }

    private static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    // Windows will not delete the read-only files that jpackage makes.
                    file.toFile().setWritable(true);
                    Files.delete(file);
                }
            }
        }
    }

    private static String system() {
        String name = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        return name.startsWith("windows") ? "windows" : name.startsWith("mac") ? "mac" : "linux";
    }
}
