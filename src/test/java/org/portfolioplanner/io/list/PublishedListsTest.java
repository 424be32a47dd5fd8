package org.portfolioplanner.io.list;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.portfolioplanner.testing.Fixtures.data;
import static org.portfolioplanner.testing.Fixtures.numbers;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.rules.Demand;

class PublishedListsTest {
    @ParameterizedTest
    @CsvSource({
        "toronto-capital-plan-2024-2033.xlsx, 4473, 49845657.74, 0",
                "madrid-inversiones-principales-2025.csv, 198, 2006124642.23, 0",
                "bvwp-rail-projects.xlsx, 27, 34608.9, 0",
        "uk-major-projects-2019.csv, 133, 441798.76, 15",
                "uk-major-projects-2014-projects-in-columns.csv, 199, 398606.602494, 16",
                "canada-it-projects-2022.csv, 495, 7023336948, 14",
        "buffalo-city-capital-budget.xlsx, 2, 28000000, 0",
                "south-africa-infrastructure-long-format.csv, 25, 37737455000, 0",
                "campus-energy-projects.csv, 26, 7615173, 0",
        "sample-projects-cash-flows.csv, 30, 8560000, 0"
    })
    void eachListGivesItsRightAnswerWithNoOptions(String name, int projects, BigDecimal cost, int unreadable)
            throws Exception {
        ListTable table = ProjectList.read(data("lists/" + name)).table(null, null, null);
        Imported imported = Importer.run(table, table.guess());
        assertThat(imported.portfolio().projects()).hasSize(projects);
        assertThat(Demand.of(imported.portfolio()).spend().total()).isCloseTo(cost, within(new BigDecimal("0.000001")));
        assertThat(imported.unreadable()).hasSize(unreadable);
    }

    @Test
    void formulasWithNoResultAreWorkedOutAndSubtotalsLeftOut() throws Exception {
        ListTable table = ProjectList.read(data("lists/helsinki-street-investment-programme.xlsx"))
                .table(0, null, null);
        Imported imported = Importer.run(table, table.guess());
        assertThat(imported.leftOut())
                .containsEntry(26, "a total")
                .containsEntry(21, "a budget")
                .containsKeys(22, 24, 88);
        assertThat(imported.warnings()).isEmpty();
        assertThat(imported.portfolio().projects())
                .filteredOn(project -> project.name().startsWith("Siltasaarenkatu (Toinen"))
                .singleElement()
                .extracting(Project::costs)
                .isEqualTo(numbers(500, 500));
    }

    @Test
    void agencyAndWardAreKept() throws Exception {
        ListTable table = ProjectList.read(data("lists/toronto-capital-plan-2024-2033.xlsx"))
                .table(null, null, null);
        assertThat(Importer.run(table, table.guess()).portfolio().projects())
                .allMatch(project -> project.fields().keySet().containsAll(List.of("Program/Agency Name", "Ward")));
    }
}
