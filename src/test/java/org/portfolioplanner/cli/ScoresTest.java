package org.portfolioplanner.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.portfolioplanner.cli.Run.run;
import static org.portfolioplanner.testing.Fixtures.numbers;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.portfolioplanner.io.PortfolioFiles;
import org.portfolioplanner.io.report.Report;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;

/** A score through the commands: made from a list, and never called NPV or money. */
class ScoresTest {
    private static final String LIST =
            "Project,Category,Rank,Cost (€)\nDam,Legal,1,900\nRoof,Renewal,2,50\nPool,Growth,3,20\nPark,Growth,4,10\n";

    @TempDir
    Path folder;

    private Path imported(String... options) throws IOException {
        Path file = folder.resolve("list.portfolio");
        Run run = run(Stream.concat(
                        Stream.of(
                                "import",
                                Files.writeString(folder.resolve("list.csv"), LIST),
                                "--budget",
                                "950",
                                "-o",
                                file),
                        Stream.of(options))
                .toArray());
        assertThat(run.code()).as(run.err()).isZero();
        return file;
    }

    private static Workbook open(Path file) throws IOException {
        return new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(file)));
    }

    private static List<Cell> cells(Sheet sheet) {
        List<Cell> cells = new ArrayList<>();
        sheet.forEach(row -> row.forEach(cells::add));
        return cells;
    }

    @Test
    void aRankNamedAsTheValueIsTurnedRound() throws Exception {
        assertThat(PortfolioFiles.open(imported("--value", "Rank"))
                        .document()
                        .portfolio()
                        .projects())
                .map(Project::npv)
                .isEqualTo(numbers(4, 3, 2, 1));
    }

    @Test
    void aColumnThatCannotBeScoredIsRefusedWithThoseThatCan() throws Exception {
        Run run = run("import", Files.writeString(folder.resolve("list.csv"), LIST), "--score", "Project");
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains("cannot be scored", "\"Rank\" and \"Category\"");
    }

    @Test
    void noCommandOrSheetCallsAScoreNpvOrMoney() throws Exception {
        Path file = imported("--score", "Category,Rank");
        Path export = folder.resolve("plan.xlsx");
        Run solved = run("solve", file, "-o", export);
        assertThat(solved.out()).contains("Score × cost 933.75 from 2 of 4 projects, spending 950 €.");
        for (Run run : List.of(solved, run("explain", file, "Pool"), run("frontier", file))) {
            assertThat(run.code()).isZero();
            assertThat(run.out() + run.err()).doesNotContain("NPV");
        }
        try (Workbook workbook = open(export)) {
            for (String sheet : List.of("Summary", "Gantt", "Selected", "Not selected")) {
                assertThat(cells(workbook.getSheet(sheet)))
                        .map(Cell::toString)
                        .noneMatch(text -> text.contains("NPV") || text.contains("Amounts in"));
            }
        }
        assertThat(PortfolioFiles.open(export).solvable().portfolio().scoring())
                .isEqualTo(PortfolioFiles.open(file).solvable().portfolio().scoring());
    }

    /** The file has a score, NPVs by start and expected values. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void formulasGiveWhatIsStoredAndNpvStandsBesideAScore(boolean scored) throws Exception {
        Portfolio whole = PortfolioFiles.open(Path.of(
                        PortfolioFiles.class.getResource("version-2.portfolio").toURI()))
                .solvable()
                .portfolio();
        Path export = folder.resolve("plan.xlsx");
        new Report(scored ? whole : whole.toBuilder().scoring(null).build())
                .withPlan(new Plan(Map.of("Weir", 2028, "Radio", 2027)), "")
                .write(export);
        try (Workbook workbook = open(export)) {
            for (Sheet sheet : workbook) {
                cells(sheet).stream()
                        .filter(cell -> cell.getCellType() == CellType.FORMULA)
                        .forEach(cell -> assertThat(workbook.getCreationHelper()
                                        .createFormulaEvaluator()
                                        .evaluate(cell)
                                        .getNumberValue())
                                .as(sheet.getSheetName() + cell.getAddress())
                                .isCloseTo(cell.getNumericCellValue(), within(1e-6)));
            }
            assertThat(cells(workbook.getSheet("Summary")))
                    .map(Cell::toString)
                    .containsSubsequence(
                            scored
                                    ? List.of("Expected score × cost", "NPV", "75.5", "Spend")
                                    : List.of("Expected value (NPV)", "Spend"));
        }
    }
}
