package org.portfolioplanner.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.portfolioplanner.testing.Fixtures.number;
import static org.portfolioplanner.testing.Fixtures.numbers;
import static org.portfolioplanner.testing.Fixtures.withSortedLinks;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.portfolioplanner.io.file.FileProblemException;
import org.portfolioplanner.io.report.Report;
import org.portfolioplanner.model.Benefits;
import org.portfolioplanner.model.OwnLimit;
import org.portfolioplanner.model.Placement;
import org.portfolioplanner.model.PlanCalendar;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Resource;
import org.portfolioplanner.model.Variant;
import org.portfolioplanner.model.Ways;
import org.portfolioplanner.model.When;
import org.portfolioplanner.rules.Limits;
import org.portfolioplanner.rules.RulesCheck;
import org.portfolioplanner.testing.Fixtures;
import org.portfolioplanner.testing.TinyPortfolios;

/** The file and the workbook were saved by the program with every field of version 3. They must never be regenerated. */
class VersionThreeTest {
    @TempDir
    Path folder;

    private Path saved(String extension) throws Exception {
        return Path.of(getClass().getResource("version-3" + extension).toURI());
    }

    private static Portfolio afterATrip(Portfolio portfolio) throws Exception {
        Path file = Files.createTempFile("trip", ".xlsx");
        try {
            new Report(portfolio).write(file);
            return PortfolioFiles.open(file).document().portfolio();
        } finally {
            Files.delete(file);
        }
    }

    @Test
    void theFileOpensWholeAndSavesAsItWas() throws Exception {
        Opened opened = PortfolioFiles.open(saved(".portfolio"));
        Portfolio portfolio = opened.solvable().portfolio();
        assertThat(opened.warnings()).isEmpty();
        assertThat(portfolio.calendar()).isEqualTo(new PlanCalendar(4, -3));
        assertThat(portfolio.lastStartYear()).isEqualTo(2028);
        assertThat(portfolio.inflation()).isEqualTo(number("0.04"));
        assertThat(portfolio.limits().get(0).repeat()).isEqualTo(OwnLimit.Repeat.EACH_PERIOD);
        Project bottling = portfolio.projects().get(0);
        assertThat(bottling.window().latestFinish()).isEqualTo(When.parse("2028Q2"));
        assertThat(bottling.pricedFor()).isEqualTo(2026);
        assertThat(bottling.ways().variantNames()).containsExactly("", "Second-hand", "Leased");
        assertThat(bottling.as("Leased").uses()).isEmpty();
        assertThat(portfolio.projects().get(1).benefits())
                .isEqualTo(new Benefits(numbers(12, 34, 34, 34, 34), Benefits.From.START, When.parse("2031Q2")));
        assertThat(portfolio.projects().get(4).ways().shares()).containsExactly(number("0.8"));
        assertThat(opened.document().plan().placements().values())
                .anyMatch(Placement::isPart)
                .anyMatch(placement -> !placement.variant().isEmpty());
        assertThat(RulesCheck.brokenRules(portfolio, opened.document().plan())).isEmpty();
        PortfolioFiles.save(opened.document(), folder.resolve("again.portfolio"));
        assertThat(folder.resolve("again.portfolio")).hasSameTextualContentAs(saved(".portfolio"));
    }

    @Test
    void theWorkbookOpensAsTheSamePortfolio() throws Exception {
        Opened opened = PortfolioFiles.open(saved(".xlsx"));
        assertThat(opened.warnings()).isEmpty();
        assertThat(withSortedLinks(opened.solvable().portfolio()))
                .isEqualTo(withSortedLinks(
                        PortfolioFiles.open(saved(".portfolio")).solvable().portfolio()));
    }

    @Property(seed = "3", tries = 35)
    void aTripThroughTheWorkbookChangesNothing(@ForAll long seed) throws Exception {
        Portfolio portfolio = TinyPortfolios.withOptions(seed);
        assertThat(withSortedLinks(afterATrip(portfolio))).isEqualTo(withSortedLinks(portfolio));
    }

    @Test
    void namesThatLookLikeTheLayoutsComeBack() throws Exception {
        Project.Builder project = Fixtures.project("A", 1, 2)
                .fields(Fixtures.fields("Variant", "Mine", "Latest finish", 7, "Cost month 2", "x"))
                .uses(Map.of("From", numbers(1), "(none)", numbers(0, 2)))
                .ways(Ways.ONE
                        .withVariants(List.of(new Variant(
                                "007",
                                numbers(null, 3),
                                null,
                                null,
                                Benefits.level(number(5), 0),
                                Fixtures.fields("Variant", "007", "ID", 3))))
                        .fixing("007", null));
        Portfolio portfolio = Fixtures.portfolio(numbers(5), project)
                .calendar(new PlanCalendar(4, 0))
                .resources(List.of(
                        new Resource("From", numbers(null, 1, 1, null)), new Resource("(none)", numbers(2, 2, 2, 2))))
                .build();
        assertThat(afterATrip(portfolio)).isEqualTo(portfolio);
    }

    @Test
    void thirtyRolesOverFiftyYearsOfMonthsFitInExcel() throws Exception {
        List<BigDecimal> ones = Collections.nCopies(Limits.PERIODS, BigDecimal.ONE);
        List<Resource> roles = IntStream.range(0, 30)
                .mapToObj(role -> new Resource("Role " + role, ones))
                .toList();
        Portfolio portfolio = Fixtures.portfolio(
                        ones.subList(0, 50),
                        Fixtures.project("A", 1)
                                .costs(ones)
                                .uses(roles.stream().collect(Collectors.toMap(Resource::name, Resource::capacity))))
                .calendar(new PlanCalendar(12, 0))
                .resources(roles)
                .build();
        assertThat(afterATrip(portfolio)).isEqualTo(portfolio);
        Portfolio tooWide = Fixtures.portfolio(
                        numbers(5), Fixtures.project("A", 1).costs(Collections.nCopies(17_000, BigDecimal.ONE)))
                .build();
        assertThatThrownBy(() -> afterATrip(tooWide))
                .isInstanceOf(FileProblemException.class)
                .hasMessageContainingAll("16,384 columns", ".portfolio");
    }

    @Test
    void theSharedCasesComeBackWhole() throws Exception {
        try (Stream<Path> files = Files.list(Fixtures.data("cases/version-3"))) {
            List<Path> cases =
                    files.filter(file -> file.toString().endsWith(".portfolio")).toList();
            assertThat(cases).isNotEmpty();
            for (Path file : cases) {
                Portfolio portfolio = PortfolioFiles.open(file).solvable().portfolio();
                assertThat(withSortedLinks(afterATrip(portfolio))).isEqualTo(withSortedLinks(portfolio));
            }
        }
    }
}
