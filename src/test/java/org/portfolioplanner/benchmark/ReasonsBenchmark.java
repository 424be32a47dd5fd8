package org.portfolioplanner.benchmark;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.portfolioplanner.io.PortfolioFiles;
import org.portfolioplanner.io.file.InputFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "reasons", description = "Every rejection of a saved plan explained in one go, in a fresh process.")
final class ReasonsBenchmark implements Callable<Integer> {
    private static final Pattern CHANGES = Pattern.compile("\"(?:added|dropped|moved)\": \\[([^]]+)]");

    @Parameters(description = "Folders of portfolios, or files. Default: the generated families.")
    List<Path> places = List.of();

    @Option(names = "--seconds")
    double seconds = 15;

    @Override
    public Integer call() throws Exception {
        Benchmark.header(List.of(
                "Portfolio",
                "Rejected",
                "Answered",
                "Proven",
                "Too close to call",
                "Median changes",
                "Whole process, s"));
        Path saved = Path.of("target", "explained" + PortfolioFiles.DOCUMENT_EXTENSION);
        for (Path file : Benchmark.portfolios(places, List.of(1000))) {
            Benchmark.runJar(List.of(), "solve", file, "--time-limit", 5, "-o", saved);
            long began = System.nanoTime();
            List<String> answers = Benchmark.runJar(
                            List.of(), "explain", saved, "--all", "--time-limit", seconds, "--json")
                    .lines()
                    .filter(line -> line.contains("\"possible\""))
                    .toList();
            double taken = Benchmark.secondsSince(began);
            int[] changes = answers.stream()
                    .mapToInt(answer -> CHANGES.matcher(answer)
                            .results()
                            .mapToInt(list -> list.group(1).split(",", -1).length)
                            .sum())
                    .filter(count -> count > 0)
                    .sorted()
                    .toArray();
            Benchmark.row(Stream.of(
                            InputFile.stem(file),
                            answers.size(),
                            answers.size() - count(answers, "\"possible\": null"),
                            count(answers, "\"proven\": true"),
                            count(answers, "\"tooClose\": true"),
                            changes.length == 0 ? "-" : changes[changes.length / 2],
                            String.format("%.1f", taken))
                    .map(String::valueOf)
                    .toList());
        }
        return 0;
    }

    private static long count(List<String> answers, String field) {
        return answers.stream().filter(answer -> answer.contains(field)).count();
    }
}
