package org.portfolioplanner.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.StringReader;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.testing.Fixtures;

/** The small lists, each of a kind that is easily misread, that come with their right answers. */
class ReadingCasesTest {
    @TempDir
    Path folder;

    private Importing read(String name, String options) throws Exception {
        return Importing.of(Fixtures.data("cases/readings/" + name), folder, options);
    }

    private static double sum(Stream<BigDecimal> amounts) {
        return amounts.filter(Objects::nonNull)
                .mapToDouble(BigDecimal::doubleValue)
                .sum();
    }

    @ParameterizedTest
    @ValueSource(strings = {"expected.csv", "expected-formats.csv"})
    void eachHasItsProjectsCostAndValue(String answers) throws Exception {
        List<CSVRecord> cases = CSVFormat.DEFAULT
                .builder()
                .setHeader()
                .get()
                .parse(new StringReader(Files.readString(Fixtures.data("cases/readings/" + answers))))
                .getRecords();
        assertThat(cases).isNotEmpty();
        for (CSVRecord each : cases) {
            String name = each.get("file");
            List<Project> projects = read(name, each.get("options")).projects();
            assertThat(projects).as(name).hasSize(Integer.parseInt(each.get("projects")));
            assertThat(sum(projects.stream().map(Project::totalCost)))
                    .as(name)
                    .isCloseTo(Double.parseDouble(each.get("cost")), within(0.005));
            if (!each.get("value").isEmpty()) {
                assertThat(sum(projects.stream().map(Project::npv)))
                        .as(name)
                        .isCloseTo(Double.parseDouble(each.get("value")), within(0.05));
            }
            assertThat(projects.stream()
                            .filter(project -> project.decision() != Decision.EXCLUDE)
                            .map(Project::title))
                    .as(name)
                    .doesNotContain(each.get("left out").split(";", -1));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "dates-few-months.csv | Payroll switch | 30 90",
                "dates-few-months.csv | Wifi refresh | 120 30",
                "dates-few-months.csv | Archive scan | 20 240 20",
                "dates-few-months.csv | Laptop swap | 60 120",
                "planned-and-actual-start.csv | Pump house | 200 200",
                "report-rows-per-quarter.csv | Sea wall | 900",
                "parent-dropped-for-its-parts.csv | Fibre to the islands | 900",
                "ods-formula-no-result.ods | Kiln | 400 200",
                "ods-formula-placeholder-zero.ods | Kiln | 600",
                "ods-formula-typed-no-result.ods | Kiln | 600",
                "ods-covered-content.ods | Kiln | 600"
            })
    void costsFallInTheRightYears(String name, String title, String expected) throws Exception {
        assertThat(read(name, "").project(title).costs().stream()
                        .mapToDouble(BigDecimal::doubleValue)
                        .toArray())
                .containsExactly(
                        Stream.of(expected.split(" "))
                                .mapToDouble(Double::parseDouble)
                                .toArray(),
                        within(2.5));
    }

    @ParameterizedTest
    @CsvSource({
        "planned-and-actual-start.csv, Pump house, 2028",
        "planned-and-actual-start.csv, Meter swap, 2029",
        "planned-and-actual-start.csv, Intake screens, 2028",
        "xlsx-1904-plain.xlsx, Dock, 2027",
        "xlsx-1904-plain.xlsx, Pump, 2029"
    })
    void aProjectStartsInItsYear(String name, String title, int year) throws Exception {
        assertThat(read(name, "").project(title).earliestStart()).isEqualTo(year);
    }

    @ParameterizedTest
    @CsvSource({
        "ods-string-value.ods, '', Kiln",
        "enc-cp932-one-word.csv, '', 倉庫",
        "enc-cp932-two-words.csv, '', 水門",
        "enc-cp932-ladder-form.csv, '', 髙台の道路改修",
        "enc-cp932-circled-digit.csv, '', 岸壁の改修①",
        "enc-cp932-circled-digit.csv, --encoding CP932, 岸壁の改修①",
        "enc-gbk-one-word.csv, '', 仓库",
        "enc-cp949-one-word.csv, '', 창고",
        "enc-cp949-extended-syllable.csv, '', 똠얌 식당 재건축",
        "enc-cp949-extended-syllable.csv, --encoding CP949, 똠얌 식당 재건축"
    })
    void aNameIsReadAsItWasWritten(String name, String options, String title) throws Exception {
        assertThat(read(name, options).projects()).map(Project::name).contains(title);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "status-cancelled.csv | Ticket kiosks",
                "percent-complete.csv | Kiln relining",
                "money-paid-taken-as-cost.csv | --spent C",
                "cost-bands.csv | midpoint",
                "ods-error-total.ods | C4",
                "ods-thousands-saved-by-libreoffice.ods | shown in thousands",
                "units-differ-between-years.csv | another unit"
            })
    void theUserIsTold(String name, String message) throws Exception {
        assertThat(read(name, "").messages()).contains(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"clean-list-needless-questions.csv", "name-applicant-taken.csv"})
    void aCleanListGetsNoQuestion(String name) throws Exception {
        assertThat(read(name, "--budget 500").messages()).doesNotContain("Question", "Warning");
    }

    @Test
    void theRestOfWhatTheListsSayIsKept() throws Exception {
        assertThat(read("status-cancelled.csv", "").project("Slipway winch").decision())
                .isEqualTo(Decision.INCLUDE);
        assertThat(read("status-french.csv", "").project("Verger partagé").decision())
                .isEqualTo(Decision.INCLUDE);
        assertThat(read("duration-in-days.csv", "").projects())
                .allMatch(project -> project.duration() == 1 && Objects.equals(project.earliestStart(), 2027));
        assertThat(read("predecessors-with-lag.csv", "").portfolio().links())
                .map(link -> link.project() + ">" + link.other())
                .containsExactly("2>1", "3>2", "4>3", "5>3", "5>4");
        assertThat(work(read("effort-days-by-role.csv", "").portfolio())).containsExactly(160.0, 725.0, 240.0);
        assertThat(work(read("effort-without-money.csv", "").portfolio())).containsExactly(8.0, 24.5, 8.0);
        assertThat(read("savings-and-payback.csv", "--rate 8%").projects())
                .filteredOn(project -> project.npv().signum() < 0)
                .map(Project::title)
                .containsExactly("Door closers");
        assertThat(read("gross-benefit-taken-as-npv.csv", "")
                        .project("Park and ride")
                        .npv())
                .isEqualByComparingTo("-20");
        assertThat(read("ods-error-total.ods", "").project("Kiln").costs()).containsOnlyNulls();
    }

    private static List<Double> work(Portfolio portfolio) {
        return portfolio.resources().stream()
                .map(role -> sum(portfolio.projects().stream()
                        .flatMap(project -> project.uses().getOrDefault(role.name(), List.of()).stream())))
                .toList();
    }
}
