package org.portfolioplanner.io.document;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.portfolioplanner.testing.Fixtures.number;
import static org.portfolioplanner.testing.Fixtures.numbers;
import static org.portfolioplanner.testing.Fixtures.portfolio;
import static org.portfolioplanner.testing.Fixtures.project;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.portfolioplanner.analysis.Variants;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.document.FormatVersion;
import org.portfolioplanner.document.Scenario;
import org.portfolioplanner.io.Opened;
import org.portfolioplanner.io.PortfolioFiles;
import org.portfolioplanner.io.file.FileProblemException;
import org.portfolioplanner.model.Options;
import org.portfolioplanner.model.Placement;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Uncertainty;
import org.portfolioplanner.model.When;
import org.portfolioplanner.testing.TinyPortfolios;

class VersionThreeJsonTest {
    @TempDir
    Path folder;

    private Opened open(String settings, String project) throws Exception {
        return PortfolioFiles.open(Files.writeString(folder.resolve("in.portfolio"), """
                {"format": "portfolio-planner", "version": 3, "firstYear": 2027, "annualBudgets": [9, 9, 9], %s
                 "projects": [{"id": "P", "npv": 1, %s "costs": [1]}]}""".formatted(settings, project)));
    }

    @Test
    void everyFieldAndEveryPlacementComesBack() throws Exception {
        Path file = folder.resolve("trip.portfolio");
        for (long seed = 0; seed < 150; seed++) {
            Portfolio portfolio = TinyPortfolios.withOptions(seed);
            Options options = new Options(portfolio);
            Plan plan = Plan.of(portfolio.projects().stream()
                    .flatMap(project -> options.of(project).stream().skip(1).limit(1))
                    .toList());
            Portfolio fixed = Variants.withPins(portfolio, plan, Set.of("P1", "P2"));
            Document document = Document.of(fixed).withPlan(plan).withScenario(new Scenario("Free", portfolio, plan));
            PortfolioFiles.save(document, file);
            Opened opened = PortfolioFiles.open(file);
            assertThat(opened.malformed()).isEmpty();
            assertThat(opened.document().withApproved(null)).isEqualTo(document.withApproved(null));
        }
    }

    @Test
    void aFileIsWrittenInTheLowestVersionThatHoldsIt() {
        Portfolio plain = portfolio(numbers(9), project("P", 1, 1)).build();
        assertThat(FormatVersion.of(plain, new Plan(Map.of("P", 2027)))).isEqualTo(1);
        assertThat(FormatVersion.of(
                        plain.toBuilder()
                                .uncertainty(Uncertainty.NONE.withExpectedValue(true))
                                .build(),
                        null))
                .isEqualTo(2);
        assertThat(FormatVersion.of(plain.toBuilder().inflation(number("0.02")).build(), null))
                .isEqualTo(3);
        assertThat(FormatVersion.of(
                        plain, Plan.placing(Map.of("P", new Placement(When.of(2027), "Gone", BigDecimal.ONE)))))
                .isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "periodsPerYear": 52,   |                                              | periodsPerYear | 4 for quarters or 12 for months
            "yearBegins": "July",   |                                              | yearBegins     | such as "2026-07"
            "inflation": -2,        |                                              | inflation      | such as 0.03 for 3%
            "periodsPerYear": 4,    | "latestFinish": "2027Q5",                    | latestFinish   | to "2027Q4"
            "periodsPerYear": 4,    | "earliestStart": "2027M04",                  | earliestStart  | or plan in months
                                    | "latestStart": "2027Q2",                     | latestStart    | or plan in quarters
                                    | "npvByStart": {"2027M13": 4},                | npvByStart     | to "2027M12"
                                    | "partFunding": {"min": 0},                   | partFunding    | above 0% and up to 100%
                                    | "partFunding": {"min": 0.5, "step": 0},      | partFunding    | such as 0.1 for tenths
                                    | "partFunding": {"min": 0.5, "step": 1e-30},  | projects       | fund in larger steps
                                    | "partFunding": {"min": 0.5, "step": 1e-9}, "decision": "exclude", | partFunding | in larger steps
                                    | "variants": [{"name": "A"}, {"name": "A"}],  | variants       | its own name
                                    | "variants": [{"name": "A", "costs": []}],    | variants       | P as "A" has no costs
                                    | "benefits": {"amounts": [5, null]},          | amounts[1]     | 0 for a year with no benefit
            """)
    void aFaultNamesItsPlaceAndItsRemedy(String settings, String project, String place, String remedy) {
        assertThatThrownBy(() -> {
                    throw new FileProblemException(
                            open(requireNonNullElse(settings, ""), requireNonNullElse(project, ""))
                                    .malformed());
                })
                .isInstanceOfSatisfying(
                        FileProblemException.class,
                        problem -> assertThat(problem.problems())
                                .singleElement()
                                .asString()
                                .contains(place, remedy));
    }
}
