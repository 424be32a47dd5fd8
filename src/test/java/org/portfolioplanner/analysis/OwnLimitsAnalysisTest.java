package org.portfolioplanner.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.portfolioplanner.testing.Fixtures.number;
import static org.portfolioplanner.testing.Fixtures.numbers;
import static org.portfolioplanner.testing.Fixtures.portfolio;
import static org.portfolioplanner.testing.Fixtures.project;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.portfolioplanner.model.OwnLimit;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Scope;
import org.portfolioplanner.model.SpendLimit;
import org.portfolioplanner.optimise.Settings;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.UsageGroup;

class OwnLimitsAnalysisTest {
    private static OwnLimit floor(int amount, String... ids) {
        return OwnLimit.on(OwnLimit.Quantity.SPEND, Scope.ALL.withProjects(List.of(ids)))
                .withFigures(SpendLimit.amount(number(amount)), null);
    }

    private static Portfolio with(OwnLimit... limits) {
        return portfolio(numbers(10), project("A", 1, 5), project("B", 1, 5), project("C", 1, 5), project("D", 1, 5))
                .limits(List.of(limits))
                .build();
    }

    @Test
    void competingFloorsAreCutTogetherAndOtherMinimumsStay() {
        OwnLimit two = OwnLimit.on(OwnLimit.Quantity.COUNT, Scope.ALL).withFigures(SpendLimit.amount(number(2)), null);
        Repair first = Diagnosis.of(
                        with(floor(10, "A", "B"), floor(10, "C", "D"), two),
                        new Inquiry(Settings.DEFAULT.withTimeLimit(60), () -> false))
                .repairs()
                .get(0);
        assertThat(first.sentence()).isEqualTo("Cut every minimum on spend by 50%.");
        assertThat(first.repaired()).isEqualTo(with(floor(5, "A", "B"), floor(5, "C", "D"), two));
    }

    @Test
    void aComparisonSeesEveryChangeToALimit() {
        OwnLimit named = floor(5, "A", "B", "C", "D", "E", "F").withName("Six");
        assertThat(Comparison.inputChanges(
                        with(named), with(floor(5, "A", "B", "C", "D", "E", "G").withName("Six"))))
                .hasSize(1);
        assertThat(Comparison.inputChanges(with(named), with(floor(5, "A").withName("Six"))))
                .isNotEmpty();
        assertThat(Comparison.inputChanges(with(floor(1, "A"), floor(2, "A")), with(floor(3, "A"), floor(2, "A"))))
                .containsExactly(new Comparison.Line("Input", "Spend on A: minimum", "1", "3"));
    }

    @Test
    void manyYearlyLimitsShowTheirTightestYear() {
        Portfolio many = portfolio(numbers(9, 9), project("A", 1, 1, 4))
                .limits(IntStream.range(0, 5)
                        .mapToObj(index -> OwnLimit.on(OwnLimit.Quantity.SPEND, Scope.ALL)
                                .withName("Cap " + index)
                                .withTime(null, null, OwnLimit.Repeat.EACH_YEAR)
                                .withFigures(null, SpendLimit.amount(number(3 + index))))
                        .toList())
                .build();
        assertThat(UsageGroup.brief(new PlanTotals(many, new Plan(Map.of("A", 2027)))).stream()
                        .flatMap(group -> group.usages().stream()))
                .hasSize(5)
                .allMatch(usage -> usage.name().endsWith(" in 2028"));
    }

    @Test
    void aCountIsEasedByAWholeProject() {
        Portfolio one =
                with(OwnLimit.on(OwnLimit.Quantity.COUNT, Scope.ALL).withFigures(null, SpendLimit.amount(number(1))));
        List<Bottleneck> found = new ArrayList<>();
        Bottleneck.findAll(
                one,
                new Plan(Map.of("A", 2027)),
                true,
                Settings.DEFAULT,
                () -> false,
                (bottleneck, done) -> found.add(bottleneck));
        assertThat(found.get(0).easedFigure()).isEqualTo("2");
        assertThat(found.get(0).gain()).isEqualByComparingTo("1");
    }
}
