package org.portfolioplanner.ui.plan.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.When;
import org.portfolioplanner.testing.Backstage;

class WhatIfControllerTest {
    private final Backstage stage = Backstage.withPlan(Map.of("A", 2027, "B", 2028));

    @Test
    void replanningPinsStartedWorkAndClaimsNoProof() throws Exception {
        Plan approved = new Plan(Map.of("C", 2027, "B", 2028));
        new WhatIfController(stage.workspace, stage.job).replan(approved, When.of(2027), BigDecimal.ZERO, result -> {});
        stage.finish();
        assertThat(stage.workspace.document().plan().starts()).isEqualTo(Map.of("C", 2027, "A", 2028));
        assertThat(stage.workspace.document().pins()).containsExactly("C");
        assertThat(stage.workspace.state().plan().outcome()).isNull();
    }
}
