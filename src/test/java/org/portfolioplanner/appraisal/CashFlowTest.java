package org.portfolioplanner.appraisal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.portfolioplanner.testing.Fixtures.number;
import static org.portfolioplanner.testing.Fixtures.numbers;
import static org.portfolioplanner.testing.Fixtures.portfolio;
import static org.portfolioplanner.testing.Fixtures.project;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.portfolioplanner.model.Benefits;
import org.portfolioplanner.model.Option;
import org.portfolioplanner.model.Options;
import org.portfolioplanner.model.PlanCalendar;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.testing.TinyPortfolios;

class CashFlowTest {
    /** The first figure is the cost, and the others follow a year apart. */
    private static CashFlow flows(String yearly, int periodsPerYear) {
        List<BigDecimal> flows = numbers((Object[]) yearly.split(" ", -1));
        Portfolio portfolio = portfolio(
                        numbers(0),
                        project("P", null, flows.get(0).negate())
                                .benefits(new Benefits(flows.subList(1, flows.size()), Benefits.From.FINISH, null)))
                .calendar(new PlanCalendar(periodsPerYear, 0))
                .discountRate(number("0.08"))
                .build();
        return CashFlow.of(new Options(portfolio).at(portfolio.projects().get(0), 2027));
    }

    @Test
    void theFirstFlowIsNotDiscounted() {
        CashFlow flow = flows("-100 40 40 40", 1);
        assertThat(flow.npv()).isCloseTo(number("3.08387949"), within(number("1e-8")));
        assertThat(flow.irr().rate()).isCloseTo(number("0.09701026"), within(number("1e-8")));
        assertThat(flow.payback()).isEqualByComparingTo("2.5");
        assertThat(flow.discountedPayback()).isCloseTo(number("2.90288"), within(number("1e-8")));
    }

    @ParameterizedTest
    @CsvSource({
        "-100 230 -132, 0.1 0.2",
        "-1000 3600 -4310 1716, 0.1 0.2 0.3",
        "-100 200 -100, 0",
        "-100 220 -121, 0.1",
        "-100 100, 0",
        "-100 1, -0.99",
        "-1 1000000, 999999",
        "0 -100 0 121 0, 0.1",
        "-100 250 -200, ''",
        "-100 -5, ''",
        "0 5 5, ''",
        "0 0, ''"
    })
    void everyRateIsFoundAndOnlyASingleOneIsTheIrr(String yearly, String rates) {
        InternalRate irr = flows(yearly, 1).irr();
        List<BigDecimal> expected = rates.isEmpty() ? List.of() : numbers((Object[]) rates.split(" ", -1));
        assertThat(irr.rates())
                .zipSatisfy(expected, (found, rate) -> assertThat(found).isCloseTo(rate, within(number("1e-6"))));
        assertThat(irr.rate() != null).isEqualTo(expected.size() == 1);
        assertThat(AppraisalWording.whyNoIrr(irr).isEmpty()).isEqualTo(expected.size() == 1);
    }

    @ParameterizedTest
    @CsvSource({"-100 150 -100 100, 1, 2.5", "-100 50 40, 1,", "0 5, 1, 0", "-100 100, 12, 1", "-100 50 100, 4, 1.5"})
    void paybackIsWhenTheRunningSumStaysAtOrAboveZero(String yearly, int periodsPerYear, BigDecimal years) {
        assertThat(flows(yearly, periodsPerYear).payback())
                .usingComparator(Comparator.nullsFirst(BigDecimal::compareTo))
                .isEqualTo(years);
    }

    @Property(seed = "35", tries = 200)
    void theNpvIsTheOptionsValueAndIsZeroAtEachRate(@ForAll long seed) {
        Portfolio portfolio =
                TinyPortfolios.withOptions(seed).toBuilder().scoring(null).build();
        for (Project project : portfolio.projects()) {
            for (Option option : new Options(portfolio).of(project)) {
                if (option.figures().benefits() != null && option.valueForItsStart() == null) {
                    CashFlow flow = CashFlow.of(option);
                    assertThat(flow.npv()).isCloseTo(option.statedValue(), within(number("1e-15")));
                    flow.irr().rates().stream()
                            .filter(rate -> rate.doubleValue() > -0.9)
                            .forEach(rate -> assertIsARoot(flow, rate));
                }
            }
        }
    }

    private static void assertIsARoot(CashFlow flow, BigDecimal rate) {
        List<BigDecimal> net = flow.net();
        double[] terms = IntStream.range(0, net.size())
                .mapToDouble(period -> net.get(period).doubleValue()
                        / Math.pow(
                                1 + rate.doubleValue(),
                                period / (double) flow.timeline().periodsPerYear()))
                .toArray();
        assertThat(Arrays.stream(terms).sum())
                .isCloseTo(0, within(1e-9 * Arrays.stream(terms).map(Math::abs).sum()));
    }
}
