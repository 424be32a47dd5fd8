package org.portfolioplanner.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.portfolioplanner.testing.Fixtures.number;
import static org.portfolioplanner.testing.Fixtures.numbers;
import static org.portfolioplanner.testing.Fixtures.project;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.document.Scenario;
import org.portfolioplanner.io.file.FileProblemException;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.rules.Limits;
import org.portfolioplanner.testing.Fixtures;

class PortfolioFilesTest {
    private static final String START =
            "{\"format\": \"portfolio-planner\", \"version\": 1, \"firstYear\": 2027, \"annualBudgets\": [5],\n";

    @TempDir
    Path folder;

    private String refusal(String content) throws IOException {
        Path file = Files.writeString(folder.resolve("bad.portfolio"), content);
        return Assertions.catchThrowableOfType(
                        FileProblemException.class,
                        () -> PortfolioFiles.open(file).solvable())
                .getMessage();
    }

    @Test
    void aSavedFileOfFormatVersion1OpensWhole() throws Exception {
        Path file = Path.of(getClass().getResource("version-1.portfolio").toURI());
        Opened opened = PortfolioFiles.open(file);
        Document document = opened.document();
        assertThat(opened.warnings()).isEmpty();
        assertThat(document.portfolio().projects().get(0))
                .isEqualTo(project("P1", "310.5", 120, 80)
                        .name("Gripper")
                        .category("Robotics")
                        .risk(number("0.3"))
                        .decision(Decision.INCLUDE)
                        .earliestStart(2027)
                        .latestStart(2028)
                        .uses(Map.of("Engineers", numbers(4, 2)))
                        .build());
        assertThat(document.plan().starts()).isEqualTo(Map.of("P1", 2027, "P2", 2030));
        assertThat(document.pins()).containsExactly("P2");
        assertThat(document.scenarios())
                .singleElement()
                .extracting(Scenario::name)
                .isEqualTo("Lean");
        assertThat(document.paper().populationSize()).isEqualTo(100);
        assertThat(document.genetic().coreSize()).isEqualTo(150);
        PortfolioFiles.save(document, folder.resolve("again.portfolio"));
        assertThat(folder.resolve("again.portfolio")).hasSameTextualContentAs(file);
    }

    @Test
    void typeErrorsAndMistakesComeTogetherWithTheirPlaces() throws IOException {
        assertThat(refusal(START + """
                "projects": [{"id": "A", "npv": "lots", "costs": [1]},
                  {"id": "A", "npv": null, "costs": 3, "decision": "maybe"}],
                "links": [{"kind": "after", "project": "A", "other": "Z"}]}""").lines())
                .hasSize(6)
                .allMatch(line -> line.contains("bad.portfolio, line "))
                .anyMatch(line -> line.contains("line 2, projects[0].npv (A): Found the text \"lots\". Write a number"))
                .anyMatch(line -> line.contains("line 3, projects[1].id (A): Duplicate ID"))
                .anyMatch(line -> line.contains("line 4, links[0].other: ") && line.contains("unknown project \"Z\""));
    }

    @Test
    void eachKindOfUnreadableFileHasItsOwnMessage() throws IOException {
        assertThat(refusal("")).contains("empty");
        assertThat(refusal(START + "\"projects\": [{\"id\": ")).contains("line 2", "cut short");
        assertThat(refusal(START.replace("1,", "4,") + "\"projects\": []}")).contains("version 4", "Update");
        assertThat(refusal("[1, 2]")).contains("not a portfolio file");
        assertThat(refusal(START + "\"projects\": [], \"projects\": []}")).contains("Duplicate");
        assertThat(refusal(START + "\"projects\": [{\"id\": \"A\", \"npv\": 1e999999999, \"costs\": [1]}]}"))
                .contains("projects[0].npv", "limit");
        assertThat(refusal(" ".repeat((int) Limits.FILE_BYTES + 1))).contains("50 MB");
    }

    @Test
    void aMisspeltFieldIsAWarningAndAByteOrderMarkIsFine() throws Exception {
        Path file = Files.writeString(
                folder.resolve("typo.portfolio"),
                "\uFEFF" + START + "\"totalbudget\": 3, \"projects\": [{\"id\": \"A\", \"npv\": 1, \"costs\": [1]}]}");
        assertThat(PortfolioFiles.open(file).warnings())
                .singleElement()
                .asString()
                .contains("\"totalbudget\" is not known");
    }

    @Test
    void anUnknownKindOfLinkIsOneError(@TempDir Path place) throws Exception {
        Path file = Files.writeString(place.resolve("link.portfolio"), """
                {"format": "portfolio-planner", "version": 1, "firstYear": 2027, "annualBudgets": [5],
                 "projects": [{"id": "A", "npv": 1, "costs": [1]}, {"id": "B", "npv": 1, "costs": [1]}],
                 "links": [{"kind": "before", "project": "A", "other": "B"}]}
                """);
        assertThatThrownBy(() -> PortfolioFiles.open(file))
                .isInstanceOfSatisfying(
                        FileProblemException.class,
                        problem -> assertThat(problem.problems())
                                .singleElement()
                                .asString()
                                .contains("before"));
    }

    @Test
    void filesSavedByTheFirstReleaseOpenWhole(@TempDir Path place) throws Exception {
        Path released = Fixtures.data("released/version-1.portfolio");
        Document document = PortfolioFiles.open(released).solvable();
        PortfolioFiles.save(document, place.resolve("again.portfolio"));
        assertThat(place.resolve("again.portfolio")).hasSameTextualContentAs(released, StandardCharsets.UTF_8);

        Opened workbook = PortfolioFiles.open(Fixtures.data("released/version-1.xlsx"));
        assertThat(workbook.readingWarnings()).isEmpty();
        assertThat(Fixtures.withSortedLinks(workbook.solvable().portfolio()))
                .isEqualTo(Fixtures.withSortedLinks(document.portfolio()));
    }
}
