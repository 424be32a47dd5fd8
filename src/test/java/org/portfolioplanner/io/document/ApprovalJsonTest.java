package org.portfolioplanner.io.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.document.Scenario;
import org.portfolioplanner.io.Opened;
import org.portfolioplanner.io.PortfolioFiles;

class ApprovalJsonTest {
    private static final String INPUTS = """
            "annualBudgets": [5], "projects": [{"id": "A", "npv": 1, "costs": [1]}]""";

    @TempDir
    Path folder;

    /** Each scenario is its name, its first year, and what follows the starts in its plan. */
    private Opened open(String scenarios) throws Exception {
        String list = Stream.of(scenarios.split(";"))
                .map(scenario -> scenario.split("/", -1))
                .map(part -> "{\"scenario\": \"%s\", \"firstYear\": %s, %s, \"plan\": {\"starts\": {}%s}}"
                        .formatted(part[0], part[1], INPUTS, part.length > 2 ? ", \"approved\": " + part[2] : ""))
                .collect(Collectors.joining(", "));
        return PortfolioFiles.open(Files.writeString(folder.resolve("work.portfolio"), """
                {"format": "portfolio-planner", "version": 1, "firstYear": 2027, %s, "scenarios": [%s]}""".formatted(INPUTS, list)));
    }

    @ParameterizedTest
    @CsvSource({
        "Lean/2027;Rich/2027, Lean",
        "Lean/2027;Approved plan/2027;approved in May/2027;Rich/2027, approved in May",
        "Approved plan/2026;Rich/2027, Rich",
        "Approved plan/2026,",
        "Approved plan/2027;Rich/2027/true, Rich",
        "Approved plan/2027/false;Rich/2027,"
    })
    void theMarkDecidesAndAFileWithNoneKeepsItsMeaning(String scenarios, String approved) throws Exception {
        Opened opened = open(scenarios);
        Scenario found = opened.document().approved();
        assertThat(opened.warnings()).isEmpty();
        assertThat(found == null ? null : found.name()).isEqualTo(approved);
    }

    @Test
    void anyScenarioOrNoneStaysApprovedThroughSaving() throws Exception {
        Document document = open("Old/2026;Lean/2027;Lean/2027;Approved plan/2027;Rich/2027")
                .document();
        List<Scenario> choices = new ArrayList<>(document.scenarios());
        choices.add(null);
        Path file = folder.resolve("saved.portfolio");
        for (Scenario choice : choices) {
            PortfolioFiles.save(document.withApproved(choice), file);
            assertThat(PortfolioFiles.open(file).document().approved()).isEqualTo(choice);
            assertThat(file).content().contains("\"version\": 1");
        }
    }

    @ParameterizedTest
    @CsvSource({"A/2027/true;B/2027/true, Another scenario is approved", "A/2027/1, Write true or false"})
    void aDoubtfulMarkIsRefusedWithItsPlace(String scenarios, String message) {
        assertThatThrownBy(() -> open(scenarios)).hasMessageContainingAll("plan.approved", message);
    }
}
