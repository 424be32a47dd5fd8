package org.portfolioplanner.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.portfolioplanner.testing.Fixtures.numbers;
import static org.portfolioplanner.testing.Fixtures.portfolio;
import static org.portfolioplanner.testing.Fixtures.project;

import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.poi.sl.extractor.SlideShowExtractor;
import org.apache.poi.xslf.usermodel.XMLSlideShow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.io.PortfolioFiles;
import org.portfolioplanner.model.Decision;

class SolveReviewTest {
    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void saveAPortfolioWithNoBudget() throws Exception {
        file = folder.resolve("work.portfolio");
        PortfolioFiles.save(
                Document.of(portfolio(
                                numbers(null, null),
                                project("A", 9, 10).decision(Decision.INCLUDE),
                                project("B", 5, 10),
                                project("C", 7, 1, 1, 1).name("Dam"),
                                project("Unknown", null, 1, 1, 1))
                        .build()),
                file);
    }

    private String json(String budgets) {
        return Run.run("solve", file, "--skip-unknown", "--budget", budgets, "--json")
                .out();
    }

    private ByteArrayInputStream export(String name) throws Exception {
        assertThat(Run.run("solve", file, "--skip-unknown", "-o", folder.resolve(name))
                        .code())
                .isZero();
        return new ByteArrayInputStream(Files.readAllBytes(folder.resolve(name)));
    }

    @Test
    void jsonHasTheNotesAndStaysOptimal() {
        assertThat(json("none,none")).containsIgnoringWhitespaces("\"status\": \"optimal\"", """
                "review":
                [{"kind": "nothingBinds", "text": "No budget applies, so no project had to compete for money.", "projects": []},
                 {"kind": "cannotFit", "text": "1 project cannot finish by 2028, when the plan ends: Dam (C).", "projects": ["C"]}]""");
    }

    @Test
    void theListIsEmptyWithNothingToQueryOrNoPlan() {
        assertThat(json("11,11,1")).containsIgnoringWhitespaces("\"review\": []");
        assertThat(json("1,1")).containsIgnoringWhitespaces("\"review\": []");
    }

    @Test
    void theTextLeadsWithTheNotesAndTheirRemedies() {
        assertThat(Run.run("solve", file, "--skip-unknown").out())
                .containsSubsequence(
                        "No budget applies",
                        "--budget A,B,...",
                        "cannot finish by 2028",
                        "Plan to 2029 by giving --budget 3 amounts",
                        "Start",
                        "No limit held it back (optimal")
                .doesNotContain("Proven best");
        assertThat(Run.run("solve", file, "--skip-unknown", "--budget", "11,11,1")
                        .out())
                .contains("Proven best")
                .doesNotContain("Check before");
    }

    @Test
    void theWorkbookHasThemBeforeTheFiguresWithALinkToEachRemedy() throws Exception {
        try (XSSFWorkbook workbook = new XSSFWorkbook(export("plan.xlsx"))) {
            XSSFSheet summary = workbook.getSheet("Summary");
            assertThat(summary)
                    .map(row -> String.valueOf(row.getCell(0)))
                    .containsSubsequence(
                            "Check before you rely on this plan",
                            "No budget applies, so no project had to compete for money. Enter how much money there is.",
                            "1 project cannot finish by 2028, when the plan ends: Dam (C). Lengthen the plan to 2029, or exclude it.",
                            "No limit held it back",
                            "Value (NPV)")
                    .doesNotContain("Proven best");
            assertThat(summary.getHyperlinkList())
                    .map(link -> link.getLocation())
                    .containsExactly("Budgets!A1", "Budgets!A1");
            assertThat(summary.getCTWorksheet().validate()).isTrue();
        }
        assertThat(PortfolioFiles.open(folder.resolve("plan.xlsx"))
                        .document()
                        .portfolio()
                        .projects())
                .hasSize(4);
    }

    @Test
    void theSlidesDoNotSayProvenBest() throws Exception {
        try (XMLSlideShow show = new XMLSlideShow(export("plan.pptx"))) {
            assertThat(new SlideShowExtractor<>(show).getText())
                    .contains("No limit held it back")
                    .doesNotContain("Proven best");
        }
    }
}
