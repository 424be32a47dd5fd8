package org.portfolioplanner.ui.plan.gantt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.portfolioplanner.testing.Fixtures.number;
import static org.portfolioplanner.testing.Fixtures.numbers;
import static org.portfolioplanner.testing.Fixtures.portfolio;
import static org.portfolioplanner.testing.Fixtures.project;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.portfolioplanner.model.Link;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.When;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.RulesCheck;

class BreachesTest {
    @Test
    void marksTheYearThatIsOverAndTheProjectThatStartsTooSoon() {
        Portfolio portfolio = portfolio(numbers(10, 10), project("A", 1, 8), project("B", 1, 8), project("C", 1, 1))
                .totalBudget(number(5))
                .links(List.of(Link.after("B", "A", 0)))
                .build();
        assertThat(Breaches.of(RulesCheck.violations(
                        new PlanTotals(portfolio, new Plan(Map.of("A", 2028, "B", 2028, "C", 2027))))))
                .isEqualTo(new Breaches(Set.of("B"), Set.of(When.of(2028))));
    }
}
