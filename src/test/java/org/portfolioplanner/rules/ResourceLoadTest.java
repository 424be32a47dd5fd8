package org.portfolioplanner.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.portfolioplanner.testing.Fixtures.numbers;
import static org.portfolioplanner.testing.Fixtures.portfolio;
import static org.portfolioplanner.testing.Fixtures.project;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.portfolioplanner.model.Placement;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.PlanCalendar;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Resource;
import org.portfolioplanner.model.When;

class ResourceLoadTest {
    private static ResourceLoad load(List<BigDecimal> capacity) {
        Portfolio portfolio = portfolio(numbers(9), project("A", 1, 1, 1, 1).uses(Map.of("Testers", numbers(2, 3, 7))))
                .calendar(new PlanCalendar(4, 0))
                .resources(List.of(new Resource("Testers", capacity)))
                .build();
        return ResourceLoad.of(
                        new PlanTotals(portfolio, Plan.placing(Map.of("A", new Placement(When.parse("2027Q2"))))))
                .get(0);
    }

    @Test
    void periodsWithNoLimitDoNotCount() {
        ResourceLoad load = load(numbers(4, 2, 4, null));

        assertThat(load.isEverOver()).isFalse();
        assertThat(load.peak()).isEqualTo(1);
        assertThat(load.meanUtilisation()).isEqualByComparingTo("0.5");
    }

    @Test
    void anyUseOfNoCapacityIsThePeak() {
        ResourceLoad load = load(numbers(0, 1, 0, 7));

        assertThat(load.isOver(0)).isFalse();
        assertThat(load.isOver(3)).isFalse();
        assertThat(load.peak()).isEqualTo(2);
    }

    @Test
    void withNoLimitThePeakIsTheGreatestUse() {
        ResourceLoad load = load(numbers(null, null, null, null));

        assertThat(load.peak()).isEqualTo(3);
        assertThat(load.meanUtilisation()).isNull();
    }
}
