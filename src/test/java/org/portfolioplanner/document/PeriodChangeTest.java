package org.portfolioplanner.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.portfolioplanner.io.Sample;
import org.portfolioplanner.model.Options;
import org.portfolioplanner.model.OwnLimit;
import org.portfolioplanner.model.Placement;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.PlanCalendar;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Scope;
import org.portfolioplanner.model.SpendLimit;
import org.portfolioplanner.model.TimeWindow;
import org.portfolioplanner.model.When;
import org.portfolioplanner.rules.Finding;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.RulesCheck;
import org.portfolioplanner.rules.Validator;
import org.portfolioplanner.testing.TinyPortfolios;

class PeriodChangeTest {
    private static List<BigDecimal> amounts(String text) {
        return Stream.of(text.split(" ")).map(BigDecimal::new).toList();
    }

    private static Document monthly(Project... projects) {
        return Document.of(Portfolio.builder(2027)
                .calendar(new PlanCalendar(12, 0))
                .annualBudgets(Collections.nCopies(2, null))
                .projects(List.of(projects))
                .build());
    }

    @Property(seed = "24", tries = 200)
    void everyChangeKeepsEachCostsSumAndLeavesValidInputs(@ForAll long seed) {
        Portfolio before = TinyPortfolios.withOptions(seed);
        for (int periods : PlanCalendar.PERIODS_PER_YEAR) {
            Portfolio after = PeriodChange.apply(Document.of(before), periods).portfolio();
            assertThat(totals(after))
                    .usingElementComparator(BigDecimal::compareTo)
                    .isEqualTo(totals(before));
            assertThat(Validator.validate(after)).noneMatch(Finding::blocksSolving);
            for (int index = 0; index < before.projects().size(); index++) {
                if (new Options(before).count(before.projects().get(index)) > 0) {
                    assertThat(new Options(after).count(after.projects().get(index)))
                            .isPositive();
                }
            }
        }
    }

    private static List<BigDecimal> totals(Portfolio portfolio) {
        return portfolio.projects().stream()
                .flatMap(Project::inEachWay)
                .map(Project::totalCost)
                .toList();
    }

    @Property(seed = "25", tries = 200)
    void goingFinerKeepsAPlansSpendAndRulesAndComesBackWhole(@ForAll long seed) {
        Portfolio drawn = TinyPortfolios.withOptions(seed);
        Assume.that(drawn.calendar().periodsPerYear() < 12);
        // Each risen cost is rounded, and a limit for each period changes its form.
        Portfolio before = drawn.toBuilder()
                .inflation(BigDecimal.ZERO)
                .limits(drawn.limits().stream()
                        .filter(limit -> limit.repeat() != OwnLimit.Repeat.EACH_PERIOD)
                        .toList())
                .build();
        Random random = new Random(seed);
        Plan plan = Plan.of(before.projects().stream()
                .map(new Options(before)::of)
                .filter(options -> !options.isEmpty() && random.nextBoolean())
                .map(options -> options.get(random.nextInt(options.size())))
                .toList());
        Document original =
                Document.of(before).withPlan(plan).withPins(plan.placements().keySet());

        Document finer = PeriodChange.apply(original, 12);

        for (int year = 0; year < before.horizon(); year++) {
            assertThat(new PlanTotals(finer.portfolio(), finer.plan()).spendIn(year))
                    .isEqualByComparingTo(new PlanTotals(before, plan).spendIn(year));
        }
        assertThat(RulesCheck.brokenRules(finer.portfolio(), finer.plan()).isEmpty())
                .isEqualTo(RulesCheck.brokenRules(before, plan).isEmpty());
        assertThat(PeriodChange.apply(finer, before.calendar().periodsPerYear()))
                .isEqualTo(original);
    }

    @Test
    void goingCoarserAveragesPeopleKeepsASettledProjectsYearsAndSaysWhatIsLost() {
        Project.Builder project = Project.builder("A")
                .costs(new ArrayList<>(amounts("10 10 10 10")))
                .uses(Map.of("Testers", amounts("3 3 3 3")));
        Document before = monthly(
                project.build(),
                project.id("B")
                        .window(TimeWindow.OPEN.startingIn(new When(2027, 9, 12)))
                        .build());

        Portfolio after = PeriodChange.apply(before, 1).portfolio();

        assertThat(after.projects()).map(Project::costs).containsExactly(amounts("40"), amounts("30 10"));
        assertThat(after.projects())
                .map(each -> each.use("Testers"))
                .containsExactly(amounts("1"), amounts("0.75 0.25"));
        assertThat(String.join(" ", Consequences.of(before.portfolio(), after)))
                .contains("2 projects will be stretched to whole years", "dates rounded to the year: B.");
    }

    @Test
    void theApprovedPlanFollowsOnlyWhereThatLosesNothing() {
        Document yearly = Sample.STARTER.load().withPlan(new Plan(Map.of("P1", 2028)));
        Document approved = yearly.withScenario(Scenario.current(yearly)).withApproved(Scenario.current(yearly));
        Document finer = PeriodChange.apply(approved, 12);
        assertThat(finer.approved().plan()).isEqualTo(finer.plan());
        assertThat(PeriodChange.apply(finer, 1)).isEqualTo(approved);

        Scenario inApril = new Scenario(
                "April", finer.portfolio(), Plan.placing(Map.of("P1", new Placement(new When(2028, 3, 12)))));
        assertThat(PeriodChange.apply(finer.withScenario(inApril).withApproved(inApril), 1)
                        .approved())
                .isEqualTo(inApril);
    }

    @Test
    void anAddedYearKeepsTheCapacitiesAndAFinancialYearSaysThatDatesMove() {
        Document it = Sample.IT.load();
        Draft draft = new Draft(it);
        draft.setHorizon(3);
        draft.settings().calendar(new PlanCalendar(12, -6));
        Portfolio after = draft.build().portfolio();

        assertThat(after.resources())
                .allSatisfy(role -> assertThat(role.capacity())
                        .hasSize(36)
                        .containsOnly(role.capacity().get(0)));
        assertThat(Consequences.of(it.portfolio(), after))
                .singleElement()
                .asString()
                .contains("will have dates 6 months earlier");
    }

    @Test
    void aLimitOnStartsInEachQuarterStaysOneInMonths() {
        OwnLimit one = OwnLimit.on(OwnLimit.Quantity.STARTS, Scope.ALL)
                .withTime(null, When.of(2027), OwnLimit.Repeat.EACH_PERIOD)
                .withFigures(null, SpendLimit.amount(BigDecimal.ONE));
        Document quarterly = Document.of(monthly().portfolio().toBuilder()
                .calendar(new PlanCalendar(4, 0))
                .limits(List.of(one))
                .build());

        assertThat(PeriodChange.apply(quarterly, 12).portfolio().limits())
                .hasSize(4)
                .contains(one.withTime(new When(2027, 3, 12), new When(2027, 5, 12), OwnLimit.Repeat.NEVER));
        assertThat(PeriodChange.apply(quarterly, 1).portfolio().limits())
                .containsExactly(one.withTime(null, When.of(2027), OwnLimit.Repeat.EACH_YEAR)
                        .withFigures(null, SpendLimit.amount(BigDecimal.valueOf(4))));
    }

    @Test
    void passingAStatedLimitIsRefusedWithARemedy() {
        Portfolio.Builder yearly = Portfolio.builder(2027)
                .projects(IntStream.range(0, 1000)
                        .mapToObj(index -> Project.builder("P" + index)
                                .costs(List.of(BigDecimal.ONE))
                                .build())
                        .toList());

        assertThatThrownBy(() -> PeriodChange.apply(
                        Document.of(yearly.annualBudgets(Collections.nCopies(51, null))
                                .build()),
                        12))
                .hasMessageContainingAll("600 periods", "to 50 years");
        assertThatThrownBy(() -> PeriodChange.apply(
                        Document.of(yearly.annualBudgets(Collections.nCopies(50, null))
                                .build()),
                        12))
                .hasMessageContainingAll("589,000", "500,000", "shorten the horizon");
    }

    @Test
    void spreadingKeepsTheSumAndTheShape() {
        assertThat(Spread.evenly(new BigDecimal("100"), 3))
                .usingElementComparator(BigDecimal::compareTo)
                .isEqualTo(amounts("33.33 33.34 33.33"));
        assertThat(Spread.scaled(amounts("30 10"), new BigDecimal("100")))
                .usingElementComparator(BigDecimal::compareTo)
                .isEqualTo(amounts("75 25"));
        assertThat(Spread.stretched(amounts("30 -30"), 3))
                .usingElementComparator(BigDecimal::compareTo)
                .isEqualTo(amounts("20 0 -20"));
        assertThat(Spread.stretchedLevels(amounts("3 1"), 3))
                .usingElementComparator(BigDecimal::compareTo)
                .isEqualTo(amounts("3 2 1"));
    }
}
