package org.portfolioplanner.benchmark;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.portfolioplanner.analysis.Frontier;
import org.portfolioplanner.analysis.Inquiry;
import org.portfolioplanner.io.Sample;
import org.portfolioplanner.io.file.FileProblemException;
import org.portfolioplanner.io.file.InputFile;
import org.portfolioplanner.io.list.Choices;
import org.portfolioplanner.io.list.Flag;
import org.portfolioplanner.io.list.ProjectList;
import org.portfolioplanner.io.list.choice.Topic;
import org.portfolioplanner.io.list.reading.ListReader;
import org.portfolioplanner.io.list.reading.ListReading;
import org.portfolioplanner.io.report.Report;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.optimise.Optimiser;
import org.portfolioplanner.optimise.Outcome;
import org.portfolioplanner.optimise.Progress;
import org.portfolioplanner.optimise.Settings;
import org.portfolioplanner.optimise.Status;
import org.portfolioplanner.rules.Wording;
import org.portfolioplanner.solver.paper.PaperRecipe;
import org.portfolioplanner.testing.Fixtures;
import org.portfolioplanner.ui.shell.ScrollBenchmark;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "response",
        description = "How soon the first plan comes and Stop answers; then the frontier, the import and scrolling.")
final class ResponseBenchmark implements Callable<Integer> {
    @Parameters(description = "Folders of portfolios, or files. Default: the generated families.")
    List<Path> places = List.of();

    /** One portfolio in a cold JVM with a 512 MB heap. It stops a second after the first plan. */
    public static final class ColdRun {
        private ColdRun() {}

        public static void main(String[] arguments) throws FileProblemException {
            Path file = Path.of(arguments[0]);
            Portfolio portfolio = Benchmark.open(file);
            List<Progress> withPlan = new ArrayList<>();
            Outcome outcome = new Optimiser(portfolio, Settings.DEFAULT.withTimeLimit(60))
                    .reportingTo(progress -> {
                        if (progress.best() > Double.NEGATIVE_INFINITY && !progress.isLast()) {
                            withPlan.add(progress);
                        }
                    })
                    .stoppingWhen(() -> !withPlan.isEmpty()
                            && withPlan.get(withPlan.size() - 1).seconds()
                                    > withPlan.get(0).seconds() + 1)
                    .run();
            double first =
                    withPlan.isEmpty() ? outcome.seconds() : withPlan.get(0).seconds();
            System.out.println(String.join(
                    "\n",
                    InputFile.stem(file),
                    String.format("%.2f", first),
                    outcome.status() == Status.OPTIMAL
                            ? "proven first"
                            : String.format(
                                    "%.2f",
                                    outcome.seconds()
                                            - withPlan.get(withPlan.size() - 1).seconds())));
        }
    }

    @Override
    public Integer call() throws Exception {
        Benchmark.header(List.of("Portfolio", "First plan, s", "Stop answered in, s", "Gap at 1 s", "Gap at 2 s"));
        List<Path> files = new ArrayList<>(Benchmark.portfolios(places, List.of(1000, 5000)));
        if (places.isEmpty()) {
            files.add(Families.write("monthly-2000", StaffedPortfolios.of(2000, 5, 30)));
        }
        for (Path file : files) {
            ProcessBuilder command = Fixtures.java(Fixtures.classPath(), ColdRun.class, file.toString());
            command.command().add(1, "-Xmx512m");
            List<String> cells =
                    new ArrayList<>(new String(command.start().getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                            .lines()
                            .toList());
            for (int seconds = 1; seconds <= 2; seconds++) {
                cells.add(Benchmark.percent(
                        Benchmark.gap(Benchmark.runJar(List.of(), "solve", file, "--time-limit", seconds, "--json"))));
            }
            Benchmark.row(cells);
        }
        System.out.println();
        Benchmark.header(List.of("Task", "Seconds", "Result"));
        frontier();
        double small = importSeconds(2_000);
        double large = importSeconds(20_000);
        Benchmark.row(List.of(
                "Import 20,000 rows of .xlsx in a 1 GB heap",
                String.format("%.2f", large),
                String.format("%.1f times the time of 2,000", large / small)));
        pick(5_000);
        return Fixtures.java(Fixtures.classPath(), ScrollBenchmark.class)
                .inheritIO()
                .start()
                .waitFor();
    }

    private static void frontier() {
        Portfolio portfolio = Sample.RESEARCH.load().portfolio();
        Outcome best = new Optimiser(portfolio, Settings.DEFAULT).run();
        long began = System.nanoTime();
        List<Frontier.Point> points = Frontier.trace(
                portfolio,
                best.plan(),
                new Inquiry(Settings.DEFAULT.withTimeLimit(Frontier.USUAL_SECONDS), () -> false),
                point -> {});
        Benchmark.row(List.of(
                "R&D sample: frontier",
                String.format("%.2f", Benchmark.secondsSince(began)),
                points.stream()
                                .filter(point -> point.outcome().status() == Status.OPTIMAL)
                                .count() + " of " + points.size() + " proven"));
    }

    /** As the wizard takes it: the list is read anew, and every decision is checked for doubt. */
    private static void pick(int rows) throws Exception {
        Path file = Files.createTempFile("list", ".xlsx");
        try {
            new Report(PaperRecipe.generate(4, rows / 4, 1)).write(file);
            long began = System.nanoTime();
            ListReader reader = new ListReader(ProjectList.read(file).sheets(), Fixtures.THIS_YEAR);
            Choices sheet = Choices.of(Flag.SHEET, "Projects");
            shown(reader, sheet);
            double first = Benchmark.secondsSince(began);
            began = System.nanoTime();
            shown(reader, sheet.with(Flag.NAME, "A"));
            double again = Benchmark.secondsSince(began);
            Benchmark.row(List.of(
                    "A pick in the wizard, at " + Wording.count(rows, "row"),
                    String.format("%.2f", again),
                    String.format("%.2f times the first reading", again / first)));
        } finally {
            Files.delete(file);
        }
    }

    private static void shown(ListReader reader, Choices choices) throws FileProblemException {
        ListReading reading = reader.read(choices);
        reading.imported();
        Stream.of(Topic.values()).forEach(topic -> reader.isInDoubt(reading, topic));
    }

    /** Naming a column makes the importer treat the workbook as any other list. */
    private static double importSeconds(int rows) throws Exception {
        Path file = Files.createTempFile("list", ".xlsx");
        try {
            new Report(PaperRecipe.generate(4, rows / 4, 1)).write(file);
            long began = System.nanoTime();
            String printed =
                    Benchmark.runJar(List.of("-Xmx1g"), "import", file, "--sheet", "Projects", "--value", "NPV");
            if (!printed.contains("\"P" + rows + "\"")) {
                throw new IllegalStateException("The import of " + rows + " rows failed");
            }
            return Benchmark.secondsSince(began);
        } finally {
            Files.delete(file);
        }
    }
}
