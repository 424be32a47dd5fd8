package org.portfolioplanner.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class OptionTest {
    private final Project kiln = Project.builder("K")
            .npv(BigDecimal.valueOf(125))
            .costs(Arrays.asList(BigDecimal.valueOf(50), null, BigDecimal.valueOf(125)))
            .uses(Map.of("Staff", Collections.nCopies(4, BigDecimal.ONE)))
            .build();
    private final Options options = new Options(Portfolio.builder(2027)
            .annualBudgets(Collections.nCopies(5, null))
            .discountRate(new BigDecimal("0.25"))
            .projects(List.of(kiln))
            .build());

    @Test
    void anOptionPlacesItsCostsAndUsesAndDiscountsThem() {
        Option late = options.at(kiln, 2028);
        assertThat(List.of(late.start(), late.finish(), late.finishYear())).containsExactly(1, 3, 2030);
        assertThat(late.costInYear(2027)).isNull();
        assertThat(late.costInYear(2029)).isZero();
        assertThat(late.costs().sum(2, 9)).isEqualByComparingTo("125");
        assertThat(late.costs().sum(-3, 0)).isZero();
        assertThat(late.use("Staff").last()).isEqualTo(4);
        assertThat(late.presentCost()).isEqualByComparingTo("104");
        assertThat(late.value()).isEqualByComparingTo("100");
    }

    @Test
    void aProjectHasAnOptionForEachStartThatFits() {
        assertThat(options.of(kiln)).map(Option::startYear).containsExactly(2027, 2028, 2029);
        assertThat(options.of(kiln.toBuilder().earliestStart(2030).build())).isEmpty();
    }

    @Test
    void startYearsAreAViewOfAPlansOptions() {
        Plan plan = Plan.of(List.of(options.at(kiln, 2029)));
        assertThat(plan).isEqualTo(new Plan(Map.of("K", 2029))).hasSameHashCodeAs(new Plan(Map.of("K", 2029)));
        assertThat(plan.starts()).isEqualTo(Map.of("K", 2029));
        assertThat(options.in(plan.amended(Map.of("K", new Placement(2027)), List.of())))
                .map(Option::start)
                .containsExactly(0);
        assertThat(options.in(plan.amended(Map.of(), List.of("K")))).isEmpty();
    }
}
