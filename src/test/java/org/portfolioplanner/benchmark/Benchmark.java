package org.portfolioplanner.benchmark;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.portfolioplanner.io.PortfolioFiles;
import org.portfolioplanner.io.file.FileProblemException;
import org.portfolioplanner.io.file.InputFile;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.testing.Fixtures;
import org.portfolioplanner.ui.shell.PlanPageBenchmark;
import org.portfolioplanner.ui.shell.WindowBenchmark;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Measurements, kept out of the tests because they take minutes and need a quiet machine. Each prints a Markdown table. */
@Command(
        name = "benchmark",
        mixinStandardHelpOptions = true,
        subcommands = {
            PeersBenchmark.class,
            PartsBenchmark.class,
            PaperStudy.class,
            ResponseBenchmark.class,
            ProofsCheck.class,
            BuildsBenchmark.class,
            BoundsBenchmark.class,
            LimitsBenchmark.class,
            RiskBenchmark.class,
            ReasonsBenchmark.class,
            ListsBenchmark.class
        })
public final class Benchmark {
    static final Path JAR = Path.of("target/portfolio-planner.jar");

    private Benchmark() {}

    public static void main(String[] arguments) {
        Locale.setDefault(Locale.ROOT);
        System.exit(new CommandLine(new Benchmark()).execute(arguments));
    }

    @Command(name = "live", description = "Times live what-if after a budget cut, in a fresh process. Needs a display.")
    int live(@Parameters(paramLabel = "FILE", arity = "0..*") List<String> files)
            throws IOException, InterruptedException {
        return planPage("live", requireNonNullElse(files, List.of()));
    }

    @Command(
            name = "browse",
            description = "Times grouping, filtering and searching a plan, in a fresh process. Needs a display.")
    int browse(@Parameters(paramLabel = "FILE") String file) throws IOException, InterruptedException {
        return planPage("browse", List.of(file));
    }

    private int planPage(String task, List<String> files) throws IOException, InterruptedException {
        header(List.of("Step", "Time"));
        return Fixtures.java(
                        Fixtures.classPath(),
                        PlanPageBenchmark.class,
                        Stream.concat(Stream.of(task), files.stream()).toArray(String[]::new))
                .inheritIO()
                .start()
                .waitFor();
    }

    @Command(
            name = "window",
            description = "Times the real window on a portfolio, in a fresh process. Needs a display.")
    int window(@Parameters(paramLabel = "FILE") Path file) throws IOException, InterruptedException {
        header(List.of("Step", "Time"));
        return Fixtures.java(Fixtures.classPath(), WindowBenchmark.class, file.toString())
                .inheritIO()
                .start()
                .waitFor();
    }

    /** With no places given, the generated families at these sizes. */
    static List<Path> portfolios(List<Path> places, List<Integer> sizes) throws IOException {
        return places.isEmpty() ? Families.write(sizes) : portfolios(places);
    }

    /** The .portfolio files among these files and in these folders, smaller ones first within a family. */
    static List<Path> portfolios(List<Path> places) throws IOException {
        List<Path> files = new ArrayList<>();
        for (Path place : places) {
            try (Stream<Path> found = Files.walk(place, 1)) {
                found.filter(file -> InputFile.hasExtension(file, PortfolioFiles.DOCUMENT_EXTENSION))
                        .sorted(Comparator.comparing(
                                        (Path file) -> InputFile.stem(file).replaceAll("[\\d.-]", ""))
                                .thenComparingLong(file -> file.toFile().length()))
                        .forEach(files::add);
            }
        }
        return files;
    }

    static Portfolio open(Path file) throws FileProblemException {
        return PortfolioFiles.open(file).solvable().portfolio();
    }

    /** Runs the jar in a fresh process, as a user would, and returns its standard output. */
    static String runJar(List<String> javaOptions, Object... arguments) throws IOException {
        return runJar(JAR, javaOptions, arguments);
    }

    static String runJar(Path jar, List<String> javaOptions, Object... arguments) throws IOException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(javaOptions);
        command.addAll(List.of("-jar", jar.toString()));
        Stream.of(arguments).map(String::valueOf).forEach(command::add);
        return new String(
                new ProcessBuilder(command)
                        .redirectError(ProcessBuilder.Redirect.DISCARD)
                        .start()
                        .getInputStream()
                        .readAllBytes(),
                StandardCharsets.UTF_8);
    }

    /** NaN if the result has no such number. */
    static double field(String json, String name) {
        Matcher number = Pattern.compile("\"" + name + "\": (-?[\\d.]+)").matcher(json);
        return number.find() ? Double.parseDouble(number.group(1)) : Double.NaN;
    }

    /** The share of its bound by which a result falls short. */
    static double gap(String json) {
        return 1 - field(json, "value") / field(json, "bound");
    }

    static String percent(double share) {
        return Double.isNaN(share) ? "none" : String.format("%.3f%%", 100 * share);
    }

    static double secondsSince(long nanos) {
        return (double) (System.nanoTime() - nanos) / 1e9;
    }

    static String figure(double value) {
        return Double.isNaN(value) ? "none" : String.format("%,.1f", value);
    }

    /** By how much the value is ahead of the reference. */
    static String lead(double value, double reference) {
        return Double.isNaN(value) || Double.isNaN(reference)
                ? "-"
                : String.format("%+.3f%%", Math.rint(1e5 * (value - reference) / Math.abs(reference)) / 1e3 + 0.0);
    }

    static void header(List<String> titles) {
        row(titles);
        row(IntStream.range(0, titles.size())
                .mapToObj(column -> column == 0 ? "---" : "---:")
                .toList());
    }

    static void row(List<String> cells) {
        System.out.println("| " + String.join(" | ", cells) + " |");
    }
}
