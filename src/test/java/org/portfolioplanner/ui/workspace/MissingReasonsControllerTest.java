package org.portfolioplanner.ui.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.portfolioplanner.testing.Fixtures.number;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.portfolioplanner.analysis.Explanation;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.model.PartFunding;
import org.portfolioplanner.model.Placement;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Ways;
import org.portfolioplanner.model.When;
import org.portfolioplanner.testing.Backstage;
import org.portfolioplanner.testing.Fixtures;

class MissingReasonsControllerTest {
    private final Backstage stage = Backstage.withPlan(Map.of("A", 2027));
    private final MissingReasonsController reasons = new MissingReasonsController(stage.workspace, stage.job);
    private final List<Map<String, Explanation>> given = new ArrayList<>();

    @Test
    void findsOnlyWhatIsMissingTheMostValuableFirst() throws Exception {
        reasons.find(stage.workspace.state(), 1, given::add);
        stage.finish();
        assertThat(given.get(0)).containsOnlyKeys("B");
        reasons.find(stage.workspace.state(), 1, given::add);
        assertThat(given).hasSize(2);
        reasons.find(stage.workspace.state(), 9, given::add);
        stage.finish();
        assertThat(stage.workspace.insights().explanations())
                .containsOnlyKeys("B", "C")
                .isEqualTo(given.get(2));
    }

    @Test
    void skippingStillExportsAndAnswersForAnOldPlanAreNotKept() throws Exception {
        reasons.find(stage.workspace.state(), 9, given::add);
        stage.step();
        stage.workspace.edit("a cut", draft -> draft.budgets().set(1, number(3)));
        stage.job.stop();
        stage.finish();
        assertThat(given)
                .singleElement()
                .satisfies(answers -> assertThat(answers).isNotEmpty());
        assertThat(stage.workspace.insights().explanations()).isEmpty();
    }

    @Test
    void aPartFundedProjectIsAskedWhyNotAllOfIt() throws Exception {
        Portfolio portfolio = Fixtures.portfolio(
                        Fixtures.numbers(5),
                        Fixtures.project("A", 8, 10)
                                .ways(Ways.ONE.withPartFunding(new PartFunding(number("0.5"), number(1)))))
                .build();
        Backstage half = new Backstage(Document.of(portfolio)
                .withPlan(Plan.placing(Map.of("A", new Placement(When.of(2027), "", number("0.5"))))));
        MissingReasonsController controller = new MissingReasonsController(half.workspace, half.job);

        controller.find(half.workspace.state(), 9, given::add);
        half.finish();

        assertThat(given).hasSize(1);
        assertThat(controller.otherWays())
                .singleElement()
                .matches(
                        answer -> answer.way().isWhole() && answer.explanation().isImpossible());
    }
}
