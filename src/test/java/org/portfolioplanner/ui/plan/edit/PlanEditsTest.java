package org.portfolioplanner.ui.plan.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.portfolioplanner.testing.Fixtures.number;
import static org.portfolioplanner.testing.Fixtures.numbers;
import static org.portfolioplanner.testing.Fixtures.portfolio;
import static org.portfolioplanner.testing.Fixtures.project;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.model.Option;
import org.portfolioplanner.model.Options;
import org.portfolioplanner.model.PartFunding;
import org.portfolioplanner.model.Placement;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.PlanCalendar;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Variant;
import org.portfolioplanner.model.Ways;
import org.portfolioplanner.model.When;
import org.portfolioplanner.testing.Backstage;

class PlanEditsTest {
    private static final Project PORTAL = project("P", 50, 1, 1, 1)
            .ways(Ways.ONE
                    .withVariants(List.of(new Variant("Fast", numbers(5), null, null, null, Map.of())))
                    .withPartFunding(new PartFunding(number("0.5"), number("0.25"))))
            .build();

    private final Backstage stage = new Backstage(Document.of(portfolio(numbers(9))
                    .calendar(new PlanCalendar(4, 0))
                    .projects(List.of(PORTAL))
                    .build())
            .withPlan(Plan.placing(Map.of("P", placement("2027Q2", "Fast", "0.5")))));
    private final PlanEdits edits = new PlanEdits(stage.desk, () -> {});

    private static Placement placement(String start, String variant, String share) {
        return new Placement(When.parse(start), variant, number(share));
    }

    private Project portal() {
        return stage.workspace.portfolio().projects().get(0);
    }

    @Test
    void aMoveKeepsTheWayAndAnotherWayKeepsToTheHorizon() {
        edits.move(PORTAL, 9);
        assertThat(edits.plan().placementOf("P")).isEqualTo(placement("2027Q4", "Fast", "0.5"));

        edits.changeWay(PORTAL, "", number("0.75"));
        assertThat(edits.plan().placementOf("P")).isEqualTo(placement("2027Q2", "", "0.75"));
        assertThat(new Options(stage.workspace.portfolio())
                        .of(stage.workspace
                                .state()
                                .pinnedPortfolio("")
                                .projects()
                                .get(0)))
                .map(Option::placement)
                .containsExactly(placement("2027Q2", "", "0.75"));
    }

    @Test
    void aFixedWayLeavesTheStartFreeAndFollowsAChangeByHand() {
        edits.togglePin(PORTAL);
        edits.fixWay(PORTAL, true);
        assertThat(edits.isPinned(PORTAL)).isFalse();
        assertThat(new Options(stage.workspace.portfolio()).of(portal()))
                .hasSize(4)
                .allMatch(option -> option.placement().isSameWayAs(edits.plan().placementOf("P")));

        edits.changeWay(portal(), "", BigDecimal.ONE);
        assertThat(portal().ways().fixedVariant()).isEmpty();
        assertThat(stage.workspace.state().soundPlan()).isNotNull();

        edits.fixWay(portal(), false);
        assertThat(portal()).isEqualTo(PORTAL);
    }
}
