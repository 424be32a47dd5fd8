package org.portfolioplanner.benchmark;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.io.PortfolioFiles;
import org.portfolioplanner.io.file.InputFile;
import org.portfolioplanner.model.Category;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.SpendLimit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "builds",
        description = "This build's time beside another's, on amounts as given and converted to 15 digits.")
final class BuildsBenchmark implements Callable<Integer> {
    private static final BigDecimal RATE = new BigDecimal("1.2171");

    @Parameters(index = "0", description = "The other build's jar.")
    Path other;

    @Parameters(index = "1..*", arity = "1..*", description = "Folders of portfolios, or files.")
    List<Path> places;

    @Option(names = "--generations", description = "Time this many generations of ga, not the default method's proof.")
    Integer generations;

    @Option(names = "--seeds")
    int seeds = 3;

    @Override
    public Integer call() throws Exception {
        Benchmark.header(
                List.of("Portfolio", "Other, s", "This, s", "Ratio", "15 digits: other, s", "This, s", "Ratio"));
        Path converted = Files.createTempFile("converted", PortfolioFiles.DOCUMENT_EXTENSION);
        try {
            for (Path file : Benchmark.portfolios(places)) {
                PortfolioFiles.save(Document.of(convert(Benchmark.open(file))), converted);
                List<String> cells = new ArrayList<>(List.of(InputFile.stem(file)));
                cells.addAll(compare(file));
                cells.addAll(compare(converted));
                Benchmark.row(cells);
            }
        } finally {
            Files.delete(converted);
        }
        return 0;
    }

    /** The builds take turns, so that a change in the machine's speed falls on both alike. */
    private List<String> compare(Path file) throws IOException {
        double[] theirs = new double[seeds];
        double[] ours = new double[seeds];
        for (int seed = 0; seed < seeds; seed++) {
            theirs[seed] = seconds(other, file, seed + 1);
            ours[seed] = seconds(Benchmark.JAR, file, seed + 1);
        }
        double before = StatUtils.percentile(theirs, 50);
        double now = StatUtils.percentile(ours, 50);
        return Stream.of(before, now, now / before)
                .map(figure -> String.format("%.2f", figure))
                .toList();
    }

    private double seconds(Path jar, Path file, int seed) throws IOException {
        List<Object> arguments = new ArrayList<>(List.of("solve", file, "--seed", seed, "--json"));
        if (generations != null) {
            arguments.addAll(List.of("--method", "ga", "--generations", generations));
        }
        return Benchmark.field(Benchmark.runJar(jar, List.of(), arguments.toArray()), "seconds");
    }

    private static Portfolio convert(Portfolio portfolio) {
        return portfolio.toBuilder()
                .annualBudgets(portfolio.annualBudgets().stream()
                        .map(BuildsBenchmark::convert)
                        .toList())
                .totalBudget(convert(portfolio.totalBudget()))
                .categories(portfolio.categories().stream()
                        .map(each -> new Category(
                                each.name(), convert(each.min()), convert(each.max()), each.maxHighRiskShare()))
                        .toList())
                .projects(portfolio.projects().stream()
                        .map(each -> each.toBuilder()
                                .npv(convert(each.npv()))
                                .costs(each.costs().stream()
                                        .map(BuildsBenchmark::convert)
                                        .toList())
                                .build())
                        .toList())
                .build();
    }

    private static SpendLimit convert(SpendLimit limit) {
        return limit == null || limit.isShare() ? limit : SpendLimit.amount(convert(limit.value()));
    }

    private static BigDecimal convert(BigDecimal amount) {
        return amount == null ? null : amount.divide(RATE, new MathContext(15));
    }
}
