package org.portfolioplanner.io.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.portfolioplanner.testing.Fixtures.number;
import static org.portfolioplanner.testing.Fixtures.numbers;
import static org.portfolioplanner.testing.Fixtures.portfolio;
import static org.portfolioplanner.testing.Fixtures.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.portfolioplanner.analysis.Bottleneck;
import org.portfolioplanner.analysis.Comparison;
import org.portfolioplanner.document.Scenario;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.optimise.Settings;

class TablesTest {
    private final Portfolio portfolio = portfolio(numbers(1200, 900), project("A", 5, 700, 1300))
            .carryOver(true)
            .build();
    private final Plan plan = new Plan(Map.of("A", 2027));

    private List<Bottleneck> bottlenecks() {
        List<Bottleneck> found = new ArrayList<>();
        Bottleneck.findAll(
                portfolio, plan, true, Settings.DEFAULT, () -> false, (bottleneck, done) -> found.add(bottleneck));
        return found;
    }

    @Test
    void aBottleneckSortsByValueAndItsUseIsTheYearsOwnSpend() {
        assertThat(bottlenecks().stream()
                        .sorted(Comparator.comparing(each -> each.numbers().now())))
                .map(each -> each.figure() + " " + each.used())
                .containsExactly("900 1,300", "1,200 700");
    }

    @Test
    void aYearThatSpendsWhatWasCarriedOverShowsWhatItHadAvailable() {
        ReportTable table = Tables.bottlenecks(bottlenecks());
        assertThat(table.titles().subList(1, 4)).containsExactly("Used", "Available", "Now");
        assertThat(List.of(table.text(0, 1), table.text(0, 2), table.text(0, 3)))
                .containsExactly("1,300", "1,400", "900");
        assertThat(Tables.bottlenecks(List.of()).titles()).doesNotContain("Available");
    }

    @Test
    void bottlenecksAndComparisonsAreExportedAsNumbers(@TempDir Path folder) throws Exception {
        Path file = folder.resolve("plan.xlsx");
        Scenario other = new Scenario(
                "Cut",
                portfolio.toBuilder()
                        .annualBudgets(numbers(1100, 900))
                        .discountRate(number("0.08"))
                        .build(),
                plan);
        new Report(portfolio)
                .withTable(Tables.bottlenecks(bottlenecks()))
                .withTable(Tables.comparison(Comparison.of(new Scenario("Base", portfolio, plan), other)))
                .write(file);
        try (XSSFWorkbook workbook = new XSSFWorkbook(Files.newInputStream(file))) {
            assertThat(numbersOn(workbook.getSheet("Bottlenecks"))).contains(700.0, 1200.0, 1320.0);
            assertThat(numbersOn(workbook.getSheet("Scenario comparison"))).contains(2000.0, 1200.0, 1100.0, 0.08);
        }
    }

    private static List<Double> numbersOn(Sheet sheet) {
        List<Double> found = new ArrayList<>();
        sheet.forEach(row -> row.forEach(cell -> {
            if (cell.getCellType() == CellType.NUMERIC) {
                found.add(cell.getNumericCellValue());
            }
        }));
        return found;
    }
}
