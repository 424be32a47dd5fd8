package org.portfolioplanner.ui.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.document.Recipe;
import org.portfolioplanner.io.list.Choices;
import org.portfolioplanner.io.list.Flag;
import org.portfolioplanner.io.list.ProjectList;
import org.portfolioplanner.io.list.choice.Topic;
import org.portfolioplanner.io.list.reading.ListReader;
import org.portfolioplanner.io.list.reading.ListReading;
import org.portfolioplanner.model.Benefits;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.testing.Backstage;
import org.portfolioplanner.testing.Fixtures;

class WizardControllerTest {
    private final Backstage stage = new Backstage(Document.of(Backstage.twoYears()));
    private WizardController controller;

    private void start(String list) throws Exception {
        controller = new WizardController(ProjectList.ofText("list", list).sheets(), Fixtures.THIS_YEAR, stage.job);
        controller.start(table -> Recipe.NONE, Fixtures.THIS_YEAR + 1);
        stage.finish();
    }

    private ListReading reading() {
        return controller.shown.get().reading();
    }

    @Test
    void aDoubtIsAQuestionUntilACandidateIsPicked() throws Exception {
        start("Project,Original budget,Revised budget\nKiln,5,6\nRoof,7,9\n");
        assertThat(controller.shown.get().doubts()).containsExactly(Topic.COST);
        ListReader.Alternative other = controller.alternatives.get(Topic.COST).get(1);
        assertThat(other.reading().cost()).isNotEqualByComparingTo(reading().cost());

        controller.pick(Topic.COST, other.choices());
        assertThat(controller.busy.get()).isTrue();
        stage.finish();
        assertThat(reading().cost()).isEqualByComparingTo(other.reading().cost());
        assertThat(controller.shown.get().doubts()).isEmpty();
    }

    @Test
    void finerPeriodsAreProposedWithAQuestionAboutTheDates() throws Exception {
        start(
                "Project,Cost,Start,End,Tester days,Analyst days\nKiln,5,2027-03-01,2027-05-31,30,5\nRoof,7,2027-06-01,2027-08-15,10,5\n");
        assertThat(reading().result().portfolio().calendar().periodsPerYear()).isEqualTo(12);
        assertThat(controller.shown.get().doubts()).containsExactly(Topic.DATES);
        controller.pick(Topic.PERIODS, Choices.of(Flag.PERIODS, "year"));
        stage.finish();
        assertThat(reading().result().portfolio().calendar().isYearly()).isTrue();
        assertThat(reading().roles()).containsExactly("Tester", "Analyst");
        assertThat(controller.shown.get().doubts()).isEmpty();
    }

    @Test
    void aListInYearsGetsNoQuestionAndKeepsItsSavings() throws Exception {
        start("Project,Cost,Start,End,Annual savings,Life\nKiln,5,2027,2028,2,4\nRoof,7,2028,2028,3,5\n");
        assertThat(controller.shown.get().doubts()).isEmpty();
        assertThat(reading().guess().shortlists()).doesNotContainKeys(Topic.PERIODS, Topic.DATES);
        controller.pick(Topic.VALUE, Choices.of(Flag.RATE, "8%"));
        stage.finish();
        assertThat(reading().projects().get(0).benefits()).isEqualTo(Benefits.level(Fixtures.number(2), 4));
    }

    @Test
    void aPickThatDoesNotFitIsRefusedAndTheReadingStays() throws Exception {
        start("Project,Cost\nKiln,5\nRoof,7\n");
        controller.pick(Topic.COST, Choices.of(Flag.COSTS, "Nonsense"));
        stage.finish();
        assertThat(controller.refusal.get()).contains("no column \"Nonsense\"");

        controller.chooseRow(1, false);
        stage.finish();
        assertThat(controller.refusal.get()).isEmpty();
        assertThat(reading().projects()).map(Project::name).containsExactly("Roof");
    }

    @Test
    void aCancelledReadingIsNeverShown() throws Exception {
        start("Project,Cost\nKiln,5\nRoof,7\n");
        ListReading first = reading();
        List<ListReading> seen = new ArrayList<>();
        controller.shown.addListener((property, old, shown) -> seen.add(shown.reading()));
        controller.chooseRow(1, false);
        controller.cancel();
        controller.chooseRow(1, true);
        stage.finish();
        assertThat(seen).singleElement().extracting(ListReading::projects).isEqualTo(first.projects());
    }

    @ParameterizedTest
    @CsvSource({"2024, 2025, 18", "2025, 2027, 11"})
    void aPlanBeginsNextYearAndAnOldListIsMovedUpWhole(int earlier, int later, int cost) throws Exception {
        start("Project," + earlier + "," + later + "\nKiln,7,0\nRoof,0,5\nVans,0,6\n");
        assertThat(reading().result().portfolio().firstYear()).isEqualTo(2027);
        assertThat(reading().cost()).isEqualByComparingTo(Fixtures.number(cost));
    }
}
