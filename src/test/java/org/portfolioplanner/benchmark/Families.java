package org.portfolioplanner.benchmark;

import static org.portfolioplanner.testing.Fixtures.number;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.io.PortfolioFiles;
import org.portfolioplanner.io.file.FileProblemException;
import org.portfolioplanner.model.Category;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Link;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Resource;
import org.portfolioplanner.model.SpendLimit;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.solver.paper.PaperRecipe;
import org.portfolioplanner.testing.FirmPortfolios;

/** The generated portfolios that the published figures come from. Each is named by its family and its number of projects. */
final class Families {
    static final List<Integer> USUAL_SIZES = List.of(48, 200, 1000, 5000);
    static final List<Integer> SMALL_SIZES = List.of(36, 52, 80);

    private static final Map<String, IntFunction<Portfolio>> RECIPES = new TreeMap<>(Map.of(
            "plain",
            count -> PaperRecipe.generate(4, count / 4, count),
            "ties",
            Families::ties,
            "linked",
            count -> FirmPortfolios.of(count, count),
            "narrow",
            Families::narrow));

    private Families() {}

    /** Writes every family at these sizes under target/families. */
    static List<Path> write(List<Integer> sizes) throws IOException {
        List<Path> files = new ArrayList<>();
        for (Map.Entry<String, IntFunction<Portfolio>> family : RECIPES.entrySet()) {
            for (int size : sizes) {
                files.add(write(family.getKey() + "-" + size, family.getValue().apply(size)));
            }
        }
        return files;
    }

    static Path write(String name, Portfolio portfolio) throws IOException {
        Path file = Files.createDirectories(Path.of("target", "families"))
                .resolve(name + PortfolioFiles.DOCUMENT_EXTENSION);
        try {
            PortfolioFiles.save(Document.of(portfolio), file);
        } catch (FileProblemException problem) {
            throw new IOException(problem);
        }
        return file;
    }

    /** NPV is nearly proportional to cost, so that plans nearly tie. */
    private static Portfolio ties(int count) {
        Portfolio plain = PaperRecipe.generate(4, count / 4, count + 1);
        Random random = new Random(count);
        return plain.toBuilder()
                .projects(plain.projects().stream()
                        .map(project -> project.toBuilder()
                                .npv(number(project.totalCost().longValue() * (97 + random.nextInt(7)) / 200 + 10))
                                .build())
                        .toList())
                .build();
    }

    /** Limits lie just around a random plan, a third of which is mandatory, so that any plan at all is hard to find. */
    private static Portfolio narrow(int count) {
        Portfolio loose = FirmPortfolios.of(count, count + 1);
        Random random = new Random(count);
        Map<String, Integer> starts = new LinkedHashMap<>();
        List<Project> projects = new ArrayList<>();
        List<Link> links = new ArrayList<>();
        for (Project project : loose.projects()) {
            Project before = projects.isEmpty() || random.nextInt(5) < 2
                    ? null
                    : projects.get(Math.max(0, projects.size() - 1 - random.nextInt(3)));
            Integer ready = before == null
                    ? Integer.valueOf(loose.firstYear())
                    : starts.containsKey(before.id())
                            ? Integer.valueOf(starts.get(before.id()) + before.duration())
                            : null;
            int start = ready == null
                    ? Integer.MAX_VALUE
                    : Math.max(ready, loose.firstStart(project)) + random.nextInt(before == null ? 4 : 2);
            boolean chosen = start <= loose.lastStart(project) && random.nextInt(10) < 7;
            if (chosen) {
                starts.put(project.id(), start);
            }
            if (before != null) {
                links.add(Link.after(project.id(), before.id(), 0));
            }
            projects.add(
                    chosen && random.nextInt(3) == 0
                            ? project.toBuilder().decision(Decision.INCLUDE).build()
                            : project);
        }
        PlanTotals witness = new PlanTotals(loose, new Plan(starts));
        return loose.toBuilder()
                .projects(projects)
                .links(links)
                .maxHighRiskShare(null)
                .annualBudgets(IntStream.range(0, loose.horizon())
                        .mapToObj(year -> times(witness.spendIn(year), 102))
                        .toList())
                .resources(loose.resources().stream()
                        .map(resource -> new Resource(
                                resource.name(),
                                IntStream.range(0, loose.horizon())
                                        .mapToObj(year -> times(witness.useIn(year, resource.name()), 105))
                                        .toList()))
                        .toList())
                .categories(loose.categoryNames().stream()
                        .map(name -> new Category(
                                name,
                                SpendLimit.amount(times(witness.spend(name).total(), 97)),
                                SpendLimit.amount(times(witness.spend(name).total(), 103)),
                                null))
                        .toList())
                .build();
    }

    private static BigDecimal times(BigDecimal amount, int percent) {
        return number(amount.longValue() * percent / 100);
    }
}
