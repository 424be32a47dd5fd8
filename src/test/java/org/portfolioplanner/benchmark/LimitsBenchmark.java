package org.portfolioplanner.benchmark;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.io.PortfolioFiles;
import org.portfolioplanner.io.file.InputFile;
import org.portfolioplanner.model.FieldValue;
import org.portfolioplanner.model.OwnLimit;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Scope;
import org.portfolioplanner.model.SpendLimit;
import org.portfolioplanner.model.When;
import org.portfolioplanner.optimise.Method;
import org.portfolioplanner.optimise.Optimiser;
import org.portfolioplanner.optimise.Settings;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.solver.Problem;
import org.portfolioplanner.testing.CappedPortfolios;
import org.portfolioplanner.testing.Fixtures;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "limits",
        description =
                "Each portfolio with 100 own limits added, beside the same without them; and the time to compile ever more.")
final class LimitsBenchmark implements Callable<Integer> {
    private static final int WARDS = 24;
    private static final int AGENCIES = 12;

    @Parameters(description = "Folders of portfolios, or files. Default: the generated families.")
    List<Path> places = List.of();

    @Option(names = "--seconds")
    double seconds = 5;

    @Option(names = "--seeds", description = "How many sets of limits are drawn.")
    int seeds = 3;

    @Option(names = "--keep", description = "A folder for the portfolios with limits.")
    Path keep;

    @Option(names = "--compiling", description = "Only time the compiling of ever more limits.")
    boolean onlyCompiling;

    @Override
    public Integer call() throws Exception {
        timeCompiling();
        if (onlyCompiling) {
            return 0;
        }
        Benchmark.header(
                List.of("Portfolio", "Gap without limits", "Worst gap with them", "Value with them, at worst"));
        for (Path file : Benchmark.portfolios(places, List.of(1000))) {
            String plain = Benchmark.runJar(List.of(), "solve", file, "--time-limit", seconds, "--json");
            Portfolio portfolio = Benchmark.open(file);
            PlanTotals unlimited = new PlanTotals(
                    portfolio,
                    new Optimiser(
                                    portfolio,
                                    Settings.DEFAULT.withMethod(Method.GA).withGenerations(1))
                            .run()
                            .plan());
            DoubleSummaryStatistics gaps = new DoubleSummaryStatistics();
            DoubleSummaryStatistics values = new DoubleSummaryStatistics();
            for (int seed = 1; seed <= seeds; seed++) {
                Path limited = (keep == null ? Path.of("target") : keep)
                        .resolve(InputFile.stem(file) + "-limits-" + seed + PortfolioFiles.DOCUMENT_EXTENSION);
                PortfolioFiles.save(Document.of(withLimits(unlimited, new Random(seed))), limited);
                String result = Benchmark.runJar(List.of(), "solve", limited, "--time-limit", seconds, "--json");
                gaps.accept(Benchmark.gap(result));
                values.accept(Benchmark.field(result, "value"));
            }
            Benchmark.row(List.of(
                    InputFile.stem(file),
                    Benchmark.percent(Benchmark.gap(plain)),
                    Benchmark.percent(gaps.getMax()),
                    Benchmark.lead(values.getMin(), Benchmark.field(plain, "value"))));
        }
        return 0;
    }

    /** With 50 wards few caps are twins, so the entries grow as the caps do. The time is the least of five, in this thread's processor time. */
    private static void timeCompiling() {
        Benchmark.header(
                List.of("Limits on 5,000 projects", "Entries an option", "Compiling, s", "Times the row above"));
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        double before = Double.NaN;
        for (int caps : new int[] {20, 200, 2000}) {
            Portfolio portfolio = CappedPortfolios.of(5000, 50, caps);
            double seconds = Double.POSITIVE_INFINITY;
            double entries = 0;
            for (int run = 0; run < 5; run++) {
                long began = threads.getCurrentThreadCpuTime();
                entries = new Problem(portfolio).limits().drawsAnOption();
                seconds = Math.min(seconds, (double) (threads.getCurrentThreadCpuTime() - began) / 1e9);
            }
            Benchmark.row(List.of(
                    String.format("%,d", caps),
                    String.format("%.1f", entries),
                    String.format("%.3f", seconds),
                    Double.isNaN(before) ? "-" : String.format("%.1f", seconds / before)));
            before = seconds;
        }
        System.out.println();
    }

    /** Floors by ward, yearly shares by ward and agency, floors by a year, counts in groups, targets and a cap on starts, all scaled to a plan made without them. */
    private static Portfolio withLimits(PlanTotals unlimited, Random random) {
        Portfolio plain = unlimited.portfolio();
        List<Project> projects = plain.projects().stream()
                .map(project -> project.toBuilder()
                        .fields(Fixtures.fields(
                                "Ward",
                                "W" + random.nextInt(WARDS),
                                "Agency",
                                "A" + random.nextInt(AGENCIES),
                                "Jobs",
                                random.nextInt(20)))
                        .build())
                .toList();
        double budget = unlimited.spend().total().doubleValue();
        double affordable = unlimited.selected().size();
        int middle = plain.firstYear() + plain.horizon() / 2;
        List<OwnLimit> limits = new ArrayList<>();
        for (int ward = 0; ward < WARDS; ward++) {
            limits.add(spend("Ward", "W" + ward).withFigures(share(0.8 / WARDS), null));
            limits.add(spend("Ward", "W" + ward)
                    .withTime(null, null, OwnLimit.Repeat.EACH_YEAR)
                    .withFigures(null, share(1.6 / WARDS)));
        }
        for (int agency = 0; agency < AGENCIES; agency++) {
            limits.add(spend("Agency", "A" + agency)
                    .withTime(null, null, OwnLimit.Repeat.EACH_YEAR)
                    .withFigures(share(0.6 / AGENCIES), null));
            limits.add(spend("Agency", "A" + agency)
                    .withTime(null, When.of(middle), OwnLimit.Repeat.NEVER)
                    .withFigures(amount(0.4 * budget / AGENCIES), null));
        }
        limits.add(OwnLimit.on(OwnLimit.Quantity.STARTS, Scope.ALL)
                .withTime(null, null, OwnLimit.Repeat.EACH_YEAR)
                .withFigures(null, amount(2.5 * affordable / plain.horizon())));
        limits.add(OwnLimit.on(OwnLimit.Quantity.FIELD, Scope.ALL)
                .withQuantity(OwnLimit.Quantity.FIELD, "Jobs")
                .withTime(null, When.of(middle), OwnLimit.Repeat.NEVER)
                .withFigures(amount(7 * affordable), null));
        while (limits.size() < 100) {
            List<String> group = random.ints(0, projects.size())
                    .distinct()
                    .limit(12)
                    .mapToObj(index -> projects.get(index).id())
                    .toList();
            limits.add(OwnLimit.on(OwnLimit.Quantity.COUNT, new Scope(group, null, Map.of()))
                    .withFigures(amount(2), amount(5)));
        }
        return plain.toBuilder().projects(projects).limits(limits).build();
    }

    private static OwnLimit spend(String column, String value) {
        return OwnLimit.on(
                OwnLimit.Quantity.SPEND, new Scope(null, null, Map.of(column, List.of(FieldValue.of(value)))));
    }

    private static SpendLimit share(double fraction) {
        return SpendLimit.share(BigDecimal.valueOf(Math.round(1000 * fraction), 3));
    }

    private static SpendLimit amount(double figure) {
        return SpendLimit.amount(BigDecimal.valueOf(Math.round(figure)));
    }
}
