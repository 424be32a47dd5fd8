package org.portfolioplanner.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.portfolioplanner.testing.Fixtures.number;
import static org.portfolioplanner.testing.Fixtures.numbers;
import static org.portfolioplanner.testing.Fixtures.portfolio;
import static org.portfolioplanner.testing.Fixtures.project;

import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.document.Draft;
import org.portfolioplanner.document.Recipe;
import org.portfolioplanner.document.Scenario;
import org.portfolioplanner.solver.genetic.GeneticParameters;
import org.portfolioplanner.solver.paper.PaperParameters;

/** A record keeps its old constructor when it gains a field, so the compiler cannot tell that a copy drops it. These do. */
class CopiesTest {
    private static final Project PROJECT = project("P", 5, 1)
            .name("Kiln")
            .category("Plant")
            .risk(number("0.5"))
            .highRisk(true)
            .decision(Decision.INCLUDE)
            .window(new TimeWindow(When.of(2027), When.parse("2028Q2"), When.of(2029)))
            .benefits(Benefits.level(number(2), 3))
            .pricedFor(2026)
            .ways(Ways.ONE.withVariants(List.of(Variant.named("Fast"))))
            .uses(Map.of("Staff", numbers(1)))
            .fields(Map.of("Ward", FieldValue.of("007")))
            .npvByStart(Map.of(When.of(2028), number(4)))
            .outlook(new Outlook(Range.CERTAIN, null, number("0.5")))
            .build();

    private static final Portfolio PORTFOLIO = portfolio(numbers(9), PROJECT.toBuilder())
            .currency("EUR")
            .calendar(new PlanCalendar(4, -6))
            .lastStartYear(2027)
            .inflation(number("0.03"))
            .limits(List.of(OwnLimit.on(OwnLimit.Quantity.COUNT, Scope.ALL)))
            .scoring(new Scoring(List.of(), true))
            .uncertainty(Uncertainty.NONE.withConfidence(number("0.8")))
            .ownColumns(List.of("Notes", "Ward"))
            .totalBudget(number(9))
            .carryOver(true)
            .discountRate(number("0.1"))
            .highRiskThreshold(number("0.4"))
            .maxHighRiskShare(number("0.3"))
            .sharesOf(ShareBase.SPEND)
            .categories(List.of(new Category("Plant", null, null, null)))
            .resources(List.of(new Resource("Staff", numbers(1))))
            .links(List.of(Link.requires("P", "Q")))
            .build();

    /** Fails until the example sets a new field too. */
    private static void assertSetsEveryField(Record example, Record blank) throws ReflectiveOperationException {
        for (RecordComponent field : example.getClass().getRecordComponents()) {
            assertThat(field.getAccessor().invoke(example))
                    .as(field.getName())
                    .isNotEqualTo(field.getAccessor().invoke(blank));
        }
    }

    @Test
    void aProjectIsCopiedWholeByItsBuilderAndByItsColumns() throws Exception {
        assertSetsEveryField(PROJECT, Project.builder("").build());
        assertThat(PROJECT.toBuilder().build()).isEqualTo(PROJECT);
        Project.Builder copy = Project.builder("")
                .costs(PROJECT.costs())
                .uses(PROJECT.uses())
                .fields(PROJECT.fields())
                .npvByStart(PROJECT.npvByStart())
                .outlook(PROJECT.outlook())
                .benefits(PROJECT.benefits())
                .pricedFor(PROJECT.pricedFor())
                .ways(PROJECT.ways());
        Stream.of(ProjectColumn.values()).forEach(column -> column.copy(PROJECT, copy));
        assertThat(copy.build()).isEqualTo(PROJECT);
    }

    @Test
    void aPortfolioIsCopiedWhole() throws Exception {
        assertSetsEveryField(PORTFOLIO, Portfolio.builder(0).build());
        assertThat(PORTFOLIO.toBuilder().build()).isEqualTo(PORTFOLIO);
    }

    @Test
    void aDocumentIsCopiedWholeByItsWithersAndByADraft() throws Exception {
        Plan plan = new Plan(Map.of("P", 2027));
        Document document = new Document(
                PORTFOLIO,
                plan,
                Set.of("P"),
                List.of(new Scenario("Old", PORTFOLIO, plan)),
                PaperParameters.DEFAULT.withGenerations(7),
                new GeneticParameters(3, 0, 0, 1, 2),
                new Recipe(Map.of("B", "Cost"), List.of("--costs", "B")),
                new Scenario("Old", PORTFOLIO, plan));
        assertSetsEveryField(document, Document.of(Portfolio.builder(0).build()));
        assertThat(document.withPortfolio(PORTFOLIO)
                        .withPlan(plan)
                        .withPins(document.pins())
                        .withScenarios(document.scenarios())
                        .withPaper(document.paper())
                        .withGenetic(document.genetic())
                        .withRecipe(document.recipe())
                        .withApproved(document.approved())
                        .withPlan(plan))
                .isEqualTo(document);
        assertThat(new Draft(document).build()).isEqualTo(document);
    }
}
