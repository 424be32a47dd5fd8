package org.portfolioplanner.io.list;

import static org.assertj.core.api.Assertions.assertThat;
import static org.portfolioplanner.testing.Fixtures.number;
import static org.portfolioplanner.testing.Fixtures.numbers;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.portfolioplanner.io.file.FileProblemException;
import org.portfolioplanner.model.Outlook;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Range;

class RangeColumnsTest {
    private static Imported read(String text) throws FileProblemException {
        ListTable table = ProjectList.ofText("list", text).table(null, null, null);
        return Importer.run(table, table.guess());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Low estimate,High estimate | 170,260",
                "Cost low,Cost high | -15%,+30%",
                "Min cost,Max cost | 15%,30%",
                "Cost (low),Cost (high) | 85%,130%",
                "Cost low %,Cost high % | -15,30",
                "Optimistic,Pessimistic | 0.85,1.3"
            })
    void aCostRangeIsReadHoweverItIsSpelt(String titles, String cells) throws Exception {
        Imported imported = read("Name,NPV," + titles + ",Cost\nDam,50," + cells + ",200\nPool,9,,,70\n");
        List<Project> projects = imported.portfolio().projects();
        assertThat(projects.get(0).costs()).isEqualTo(numbers(200));
        assertThat(projects.get(0).outlook().costRange()).isEqualTo(new Range(number("0.85"), number("1.3")));
        assertThat(projects.get(1).outlook()).isEqualTo(Outlook.USUAL);
        assertThat(imported.warnings()).isEmpty();
    }

    @Test
    void aLowAndAHighNpvAreARangeOfTheBenefit() throws Exception {
        Project project =
                read("Name,NPV low,NPV,NPV high,Cost,Probability of success\nDam,-10,50,70,150,60\nPool,9,9,9,7,95\n")
                        .portfolio()
                        .projects()
                        .get(0);
        assertThat(project.npv()).isEqualTo(number(50));
        assertThat(project.outlook())
                .isEqualTo(new Outlook(null, new Range(number("0.7"), number("1.1")), number("0.6")));
    }

    @Test
    void aMistakeIsNamedByItsCellAndNotUsed() throws Exception {
        Imported imported = read(
                "Name,NPV,Cost,Cost low,Cost high,Chance of success\nDam,50,200,170,260,60%\nPool,9,70,80,105,140%\nPark,3,20,18,30,\n");
        assertThat(imported.portfolio().projects().get(1).outlook())
                .isEqualTo(new Outlook(new Range(number(1), number("1.5")), null, number(1)));
        assertThat(String.join(" ", imported.warnings())).contains("\"80\" gives no cost low", "\"140%\" is no chance");
    }

    @Test
    void withNoOtherCostAnEndOfTheRangeIsTheCost() throws Exception {
        assertThat(read("Name,NPV,Min cost,Max cost\nDam,50,170,260\nPool,9,60,80\n")
                        .portfolio()
                        .projects())
                .allMatch(project ->
                        project.totalCost().signum() > 0 && project.outlook().equals(Outlook.USUAL));
    }
}
