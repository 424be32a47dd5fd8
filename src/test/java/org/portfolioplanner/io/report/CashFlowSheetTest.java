package org.portfolioplanner.io.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.portfolioplanner.testing.Fixtures.number;
import static org.portfolioplanner.testing.Fixtures.numbers;
import static org.portfolioplanner.testing.Fixtures.portfolio;
import static org.portfolioplanner.testing.Fixtures.project;

import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.StreamSupport;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.portfolioplanner.model.Benefits;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.rules.Demand;
import org.portfolioplanner.testing.TinyPortfolios;

class CashFlowSheetTest {
    /** Each project that can finish is whole and as it is, from its first possible period. */
    private static XSSFWorkbook exported(Portfolio portfolio) throws Exception {
        Path file = Files.createTempFile("flows", ".xlsx");
        try {
            new Report(portfolio)
                    .withPlan(
                            Plan.of(Demand.of(portfolio).options().stream()
                                    .filter(option -> option.finishYear() <= portfolio.lastYear())
                                    .toList()),
                            "Some plan")
                    .write(file);
            return new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(file)));
        } finally {
            Files.delete(file);
        }
    }

    private static Cell figure(XSSFWorkbook workbook, String label) {
        return StreamSupport.stream(workbook.getSheet(CashFlowSheet.NAME).spliterator(), false)
                .filter(row -> label.equals(String.valueOf(row.getCell(0))))
                .findFirst()
                .orElseThrow()
                .getCell(1);
    }

    private static Portfolio.Builder withBenefits(Object cost, Object... benefits) {
        return portfolio(
                        numbers(1000),
                        project("A", null, cost).benefits(new Benefits(numbers(benefits), Benefits.From.FINISH, null)))
                .discountRate(number("0.1"));
    }

    @Property(seed = "8", tries = 15)
    void everyFormulaWorksOutToItsStoredResult(@ForAll long seed) throws Exception {
        try (XSSFWorkbook workbook = exported(TinyPortfolios.withOptions(seed))) {
            FormulaEvaluator evaluator = workbook.getCreationHelper().createFormulaEvaluator();
            for (Sheet sheet : workbook) {
                for (Row row : sheet) {
                    for (Cell cell : row) {
                        if (cell.getCellType() == CellType.FORMULA) {
                            CellValue worked = evaluator.evaluate(cell);
                            assertThat(worked.getCellType())
                                    .as(cell.getCellFormula())
                                    .isEqualTo(CellType.NUMERIC);
                            assertThat(worked.getNumberValue())
                                    .as(cell.getCellFormula())
                                    .isCloseTo(
                                            cell.getNumericCellValue(),
                                            within(1e-6 * (1 + Math.abs(cell.getNumericCellValue()))));
                        }
                    }
                }
            }
        }
    }

    @Test
    void theFirstFlowIsNotDiscountedAndTheFiguresFollowAnEdit() throws Exception {
        try (XSSFWorkbook workbook = exported(withBenefits(100, 40, 40, 40).build())) {
            assertThat(figure(workbook, "NPV").getNumericCellValue()).isCloseTo(-0.5259, within(1e-4));
            assertThat(figure(workbook, "IRR").getNumericCellValue()).isCloseTo(0.0970, within(1e-4));
            assertThat(figure(workbook, "Payback, years").getNumericCellValue()).isEqualTo(2.5);
            assertThat(figure(workbook, "Discounted payback, years")).hasToString("Never");
            assertThat(workbook.getSheet(CashFlowSheet.NAME)
                            .getDrawingPatriarch()
                            .getCharts()
                            .get(0)
                            .getChartSeries())
                    .hasSize(2);

            Cell cost = workbook.getSheet(ProjectFlowsSheet.NAME).getRow(4).getCell(8);
            assertThat(cost.getNumericCellValue()).isEqualTo(-100);
            cost.setCellValue(-120);
            FormulaEvaluator evaluator = workbook.getCreationHelper().createFormulaEvaluator();
            assertThat(evaluator.evaluate(figure(workbook, "NPV")).getNumberValue())
                    .isCloseTo(-20.5259, within(1e-4));
            assertThat(evaluator.evaluate(figure(workbook, "IRR")).getNumberValue())
                    .isCloseTo(0, within(1e-6));
        }
    }

    @ParameterizedTest
    @CsvSource({"230,-132,Several,zero at 10% and 20%", "-5,-5,None,No rate brings"})
    void flowsWithSeveralRatesOrNoneSaySo(int first, int second, String word, String why) throws Exception {
        try (XSSFWorkbook workbook = exported(withBenefits(100, first, second).build())) {
            assertThat(figure(workbook, "IRR")).hasToString(word);
            for (String sheet : List.of(CashFlowSheet.NAME, ProjectFlowsSheet.NAME)) {
                assertThat(workbook.getSheet(sheet))
                        .flatMap(row -> StreamSupport.stream(row.spliterator(), false)
                                .map(Cell::toString)
                                .toList())
                        .map(String::valueOf)
                        .anyMatch(text -> text.contains(why))
                        .noneMatch(text -> text.contains("IRR("));
            }
        }
    }
}
