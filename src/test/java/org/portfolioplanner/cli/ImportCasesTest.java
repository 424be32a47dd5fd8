package org.portfolioplanner.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.portfolioplanner.testing.Fixtures.data;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.portfolioplanner.model.FieldValue;
import org.portfolioplanner.model.Link;
import org.portfolioplanner.model.Project;

/** The small lists that come with their right answers. */
class ImportCasesTest {
    @TempDir
    Path folder;

    private Importing read(String name, String options) throws Exception {
        return Importing.of(data("cases/lists/" + name), folder, options);
    }

    @Test
    void eachHasItsProjectsCostValueAndWarning() throws Exception {
        List<CSVRecord> cases = CSVFormat.DEFAULT
                .builder()
                .setHeader()
                .get()
                .parse(Files.newBufferedReader(data("cases/lists/expected.csv")))
                .getRecords();
        assertThat(cases).isNotEmpty();
        for (CSVRecord each : cases) {
            String name = each.get("file");
            Importing read = read(name, each.get("options"));
            List<Project> projects = read.projects();
            assertThat(projects).as(name).hasSize(Integer.parseInt(each.get("projects")));
            assertThat(projects.stream()
                            .map(Project::totalCost)
                            .reduce(BigDecimal::add)
                            .orElseThrow())
                    .as(name)
                    .isEqualByComparingTo(each.get("cost"));
            if (!each.get("value").isEmpty()) {
                assertThat(projects.stream()
                                .map(Project::npv)
                                .reduce(BigDecimal::add)
                                .orElseThrow())
                        .as(name)
                        .isEqualByComparingTo(each.get("value"));
            }
            assertThat(read.messages()
                            .lines()
                            .filter(line -> line.matches("(Question|Warning).*"))
                            .map(line -> line.replace(name, ""))
                            .collect(Collectors.joining()))
                    .as(name)
                    .contains(each.get("warning names"));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "fund-rows-per-project.csv | '' | Boat shed | 2027 [150, 200]",
                "fund-columns-per-project-year.csv | '' | Boat shed | null [150, 200]",
                "fund-columns-per-project-year.csv | --costs B,C,D,E | Boat shed | null [150, 200]",
                "quarters-as-columns.csv | '' | Lighting rig | 2027 [100, 10]",
                "months-under-years.xlsx | '' | Lighting rig | 2027 [60, 40]",
                "several-years-in-one-column.csv | '' | Boat shed | null [100, 200, 200, 200, 200]",
                "spent-to-date-as-cost.csv | --role C=spent | Digue nord | null [600]",
                "projects-under-way.csv | --first-year 2027 | Sea wall | 2027 [100, 100]",
                "fy-format.xlsx | '' | Kiln | 2027 [1200, 600, 300]",
                "year-format.xlsx | '' | Kiln | null [1200, 600, 300]",
                "chinese-date-title.xlsx | '' | Kiln | 2027 [1200, 600, 300]",
                "fy-earliest-start.xlsx | '' | Kiln | 2029 [100]",
                "compound-words.csv | '' | Stadtarchiv | null [600000]"
            })
    void costsFallInTheRightYears(String name, String options, String title, String expected) throws Exception {
        Project project = read(name, options).project(title);
        assertThat(project.earliestStart() + " " + project.costs()).isEqualTo(expected);
    }

    @Test
    void labelsAreAsTheOwnerSeesThem() throws Exception {
        assertThat(read("fund-rows-with-total-row.csv", "").projects())
                .map(Project::id)
                .containsExactly("K1", "K2", "K3");
        assertThat(read("id-format.xlsx", "").portfolio().links()).containsExactly(Link.after("P-003", "P-001", 0));
        assertThat(read("category-only-on-first-row.csv", "").projects())
                .map(Project::category)
                .containsExactly("Parks", "Parks", "Parks", "Roads", "Roads");
        assertThat(read("merged-category.xlsx", "").projects())
                .map(Project::category)
                .containsExactly("Plant", "Plant", "Logistics", "Logistics");
        assertThat(read("sheet-per-department.xlsx", "--all-sheets")
                        .project("Pump house")
                        .category())
                .isEqualTo("Water");
        assertThat(read("sheet-per-department.xlsx", "--all-sheets")
                        .project("Pump house")
                        .fields())
                .containsValue(FieldValue.of("Water"));
        assertThat(read("hidden-rows.xlsx", "--skip-hidden").projects()).hasSize(4);
    }
}
