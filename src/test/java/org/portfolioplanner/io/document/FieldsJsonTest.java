package org.portfolioplanner.io.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.portfolioplanner.testing.Fixtures.fields;
import static org.portfolioplanner.testing.Fixtures.numbers;
import static org.portfolioplanner.testing.Fixtures.portfolio;
import static org.portfolioplanner.testing.Fixtures.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.document.Scenario;
import org.portfolioplanner.io.Opened;
import org.portfolioplanner.io.PortfolioFiles;
import org.portfolioplanner.io.file.FileProblemException;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.testing.RandomFields;
import org.portfolioplanner.testing.TinyPortfolios;

class FieldsJsonTest {
    @TempDir
    Path folder;

    private Opened open(String top, String own) throws Exception {
        return PortfolioFiles.open(Files.writeString(folder.resolve("own.portfolio"), """
                {"format": "portfolio-planner", "version": 1, "firstYear": 2027, "annualBudgets": [5], %s
                 "projects": [{"id": "A", "npv": 1, "costs": [1], "fields": %s}]}""".formatted(top, own)));
    }

    private String saved(Document document) throws Exception {
        Path file = folder.resolve("saved.portfolio");
        PortfolioFiles.save(document, file);
        assertThat(PortfolioFiles.open(file).document()).isEqualTo(document);
        return Files.readString(file);
    }

    @Test
    void codesStayTextAndBlanksAreAbsent() throws Exception {
        Opened opened = open("", "{\"Code\": \"007\", \"Note\": null, \"Score\": 7.50, \"Ward\": \"\"}");
        Portfolio read = opened.document().portfolio();
        assertThat(opened.warnings()).isEmpty();
        assertThat(read.projects().get(0).fields()).isEqualTo(fields("Code", "007", "Score", 7.5));
        assertThat(read.ownColumns()).containsExactly("Code", "Note", "Score", "Ward");
    }

    @Test
    void theListOfColumnsIsWrittenOnlyWhenTheProjectsDoNotImplyIt() throws Exception {
        Portfolio.Builder inputs = portfolio(
                numbers(5),
                project("A", 1, 1).fields(fields("Ward", 3)),
                project("B", 1, 1).fields(fields("Owner", "Ann", "Ward", 4)));
        assertThat(saved(Document.of(inputs.build())))
                .contains("\"version\": 1", "\"fields\": {\"Ward\": 4, \"Owner\": \"Ann\"}")
                .doesNotContain("ownColumns");
        assertThat(saved(Document.of(inputs.ownColumns(List.of("Owner", "Ward")).build())))
                .contains("\"ownColumns\": [\"Owner\", \"Ward\"]");
        assertThat(saved(Document.of(
                        inputs.ownColumns(List.of("Ward", "Owner", "Empty")).build())))
                .contains("\"Empty\"]");
    }

    @Test
    void eachScenarioKeepsItsOwnColumns() throws Exception {
        List<Scenario> scenarios = IntStream.range(0, 30)
                .mapToObj(seed -> new Scenario("S" + seed, RandomFields.addedTo(TinyPortfolios.of(seed), seed), null))
                .toList();
        assertThat(saved(Document.of(TinyPortfolios.of(1)).withScenarios(scenarios)))
                .contains("\"fields\"");
    }

    @Test
    void badValuesAreNamedWithPlaceAndRemedy() {
        assertThatThrownBy(() ->
                        open("\"ownColumns\": [3],", "{\"a\": true, \"b\": [1], \"c\": {}, \" \": 1, \"d\": 1e99}"))
                .hasMessageContainingAll(
                        "line 1, ownColumns[0]: Found 3. Write a column's title",
                        "line 2, projects[0].fields.a (A): Found true. Write text in quotes, a number, or null",
                        "fields.b (A): Found a list",
                        "fields.c (A): Found an object",
                        "has no title",
                        "fields.d (A): This number is past");
        assertThatThrownBy(() -> open("", "[1]")).hasMessageContaining("projects[0].fields (A): Found a list");
    }

    @Test
    void tooManyColumnsAreOneError() throws Exception {
        IntFunction<String> columns = count -> IntStream.range(0, count)
                .mapToObj(index -> "\"c" + index + "\": 1")
                .collect(Collectors.joining(",", "{", "}"));
        assertThat(open("", columns.apply(200)).solvable().portfolio().ownColumns())
                .hasSize(200);
        assertThatThrownBy(() -> open("", columns.apply(300)))
                .isInstanceOfSatisfying(
                        FileProblemException.class,
                        problem -> assertThat(problem.problems())
                                .singleElement()
                                .asString()
                                .contains("fields.c200 (A)", "limit of 200", "Remove"));
    }

    @Test
    void aFileTooLargeToOpenAgainDoesNotReplaceTheSavedOne() throws Exception {
        Portfolio wordy = portfolio(numbers(5), project("A", 1, 1).fields(fields("Notes", "x".repeat(1 << 20))))
                .build();
        String before = saved(Document.of(wordy));
        Document huge = Document.of(wordy).withScenarios(Collections.nCopies(50, new Scenario("S", wordy, null)));
        assertThatThrownBy(() -> saved(huge)).hasMessageContainingAll("limit of 50 MB", "Delete scenarios");
        assertThat(folder.toFile().list()).containsExactly("saved.portfolio");
        assertThat(folder.resolve("saved.portfolio")).hasContent(before);
    }
}
