package org.portfolioplanner.io.slides;

import static org.assertj.core.api.Assertions.assertThat;
import static org.portfolioplanner.testing.Fixtures.fields;
import static org.portfolioplanner.testing.Fixtures.number;
import static org.portfolioplanner.testing.Fixtures.numbers;
import static org.portfolioplanner.testing.Fixtures.portfolio;
import static org.portfolioplanner.testing.Fixtures.project;

import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.poi.xslf.usermodel.XMLSlideShow;
import org.apache.poi.xslf.usermodel.XSLFShape;
import org.apache.poi.xslf.usermodel.XSLFSlide;
import org.apache.poi.xslf.usermodel.XSLFTable;
import org.apache.poi.xslf.usermodel.XSLFTextShape;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.xmlbeans.XmlError;
import org.apache.xmlbeans.XmlObject;
import org.apache.xmlbeans.XmlOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.portfolioplanner.analysis.Bottleneck;
import org.portfolioplanner.analysis.Explanation;
import org.portfolioplanner.analysis.PlanChange;
import org.portfolioplanner.analysis.review.Review;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.document.Scenario;
import org.portfolioplanner.io.Sample;
import org.portfolioplanner.io.report.OwnExport;
import org.portfolioplanner.model.Placement;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.PlanCalendar;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Range;
import org.portfolioplanner.model.Resource;
import org.portfolioplanner.model.Uncertainty;
import org.portfolioplanner.model.When;
import org.portfolioplanner.rules.Demand;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.testing.Enumeration;
import org.portfolioplanner.testing.Fixtures;
import org.portfolioplanner.testing.TinyPortfolios;

class SlidesTest {
    @TempDir
    Path folder;

    private static void assertValid(XmlObject xml) {
        List<XmlError> errors = new ArrayList<>();
        xml.validate(new XmlOptions().setErrorListener(errors));
        assertThat(errors).isEmpty();
    }

    /** Every slide and chart is valid against the schemas, and every shape is on its slide. */
    private static XMLSlideShow written(Slides slides, Path file) throws Exception {
        slides.write(file);
        assertThat(OwnExport.isUntouched(file)).isTrue();
        XMLSlideShow show = new XMLSlideShow(new ByteArrayInputStream(Files.readAllBytes(file)));
        assertValid(show.getCTPresentation());
        show.getSlideMasters().forEach(master -> assertValid(master.getXmlObject()));
        show.getCharts().forEach(chart -> assertValid(chart.getCTChartSpace()));
        for (XSLFSlide slide : show.getSlides()) {
            assertValid(slide.getXmlObject());
            for (XSLFShape shape : slide) {
                assertThat(shape.getAnchor().getMaxX()).isLessThanOrEqualTo(960);
                assertThat(shape.getAnchor().getMaxY()).isLessThanOrEqualTo(540);
                if (shape instanceof XSLFTable table) {
                    // The schemas leave a table's content open, so it is checked by itself.
                    assertValid(table.getCTTable());
                }
            }
        }
        return show;
    }

    private static List<String> texts(XSLFSlide slide) {
        return slide.getShapes().stream()
                .<XSLFShape>flatMap(shape -> shape instanceof XSLFTable table
                        ? table.getRows().stream().flatMap(row -> row.getCells().stream())
                        : Stream.of(shape))
                .flatMap(shape -> shape instanceof XSLFTextShape text ? Stream.of(text.getText()) : Stream.empty())
                .toList();
    }

    @Test
    void theSlidesTellThePlanWithItsReasonsRiskAndChanges() throws Exception {
        Portfolio portfolio = portfolio(
                        numbers(10, 10),
                        project("A", 90, 10).category("=1+1").name("<b>Tom & \u0007Co</b>"),
                        project("B", 50, 10).category("Roads"),
                        project("C", 20, 10))
                .uncertainty(
                        new Uncertainty(new Range(number("0.5"), number(1)), Range.CERTAIN, number(0), null, false))
                .build();
        Plan plan = new Plan(Map.of("A", 2027, "B", 2028));
        Scenario agreed = new Scenario("March", portfolio, new Plan(Map.of("A", 2028, "C", 2027)));
        Document document = Document.of(portfolio)
                .withPlan(plan)
                .withScenarios(List.of(new Scenario("Approved in name only", portfolio, plan), agreed))
                .withApproved(agreed);
        try (XMLSlideShow show = written(
                new Slides(document, "Proven best")
                        .withReasons(Map.of(
                                "C",
                                new Explanation(
                                        portfolio.projects().get(2),
                                        false,
                                        new Plan(Map.of("A", 2027, "C", 2028)),
                                        number(-30),
                                        true,
                                        new PlanChange(List.of("C"), List.of("B"), List.of()),
                                        number(50),
                                        List.of()))),
                folder.resolve("plan.pptx"))) {
            assertThat(show.getSlides())
                    .extracting(XSLFSlide::getTitle)
                    .containsExactly(
                            "Recommendation: fund 2 of 3 projects",
                            "When each project runs",
                            "Spend stays within each year's budget",
                            "How the spend is shared out",
                            "What is left out, and why",
                            "The chance that all budgets hold is 100%",
                            "Changes: 1 added, 1 dropped, 1 moved");
            assertThat(texts(show.getSlides().get(0))).contains("Value (NPV)\n140", "<b>Tom & Co</b>");
            assertThat(texts(show.getSlides().get(4)))
                    .contains(
                            "Funding it lowers the plan's value by 30, and pushes out B. It would get in with an NPV above 50.");
            XSSFSheet figures = show.getCharts().get(0).getWorkbook().getSheetAt(0);
            assertThat(figures.getRow(0).getCell(1).getStringCellValue()).isEqualTo("=1+1");
            assertThat(figures.getRow(1).getCell(1).getNumericCellValue()).isEqualTo(10);
        }
    }

    @Test
    void aPlanThatBreaksARuleIsMarkedOnEverySlide() throws Exception {
        Document document = Sample.STARTER.load().withPlan(new Plan(Map.of()));
        try (XMLSlideShow show = written(new Slides(document, "Proven best"), folder.resolve("broken.pptx"))) {
            assertThat(show.getSlides())
                    .allSatisfy(slide -> assertThat(String.join(" ", texts(slide)))
                            .contains("Breaks 2 rules")
                            .doesNotContain("Proven best"));
        }
    }

    @Test
    void anEmptyPlanStillHasBarsInEachChart() throws Exception {
        Document document =
                Document.of(portfolio(numbers(1), project("A", 5, 9)).build()).withPlan(new Plan(Map.of()));
        try (XMLSlideShow show = written(new Slides(document, "Proven best"), folder.resolve("empty.pptx"))) {
            assertThat(show.getCharts())
                    .isNotEmpty()
                    .allMatch(chart ->
                            chart.getCTChart().getPlotArea().getBarChartArray(0).sizeOfSerArray() > 0);
        }
    }

    @Test
    void thousandsOfProjectsOverManyYearsTakeNoMoreSlides() throws Exception {
        Project.Builder[] projects = IntStream.range(0, 4000)
                .mapToObj(index -> project("P" + index, 5, 1_000_000 + index)
                        .category("Division " + index % 40)
                        .fields(fields("Ward", "Ward " + index % 25)))
                .toArray(Project.Builder[]::new);
        Plan plan = new Plan(IntStream.range(0, 3000)
                .boxed()
                .collect(Collectors.toMap(index -> "P" + index, index -> 2027 + index % 60)));
        Document document = Document.of(
                        portfolio(Collections.nCopies(60, null), projects).build())
                .withPlan(plan);
        try (XMLSlideShow show =
                written(new Slides(document, "Some plan").groupedBy("Ward"), folder.resolve("large.pptx"))) {
            assertThat(show.getSlides()).hasSize(6);
            assertThat(texts(show.getSlides().get(2))).contains("Spend by Ward and year", "8 others", "3,000");
        }
    }

    @Property(seed = "18", tries = 12)
    void anyPlanGivesValidSlides(@ForAll long seed) throws Exception {
        Portfolio portfolio = TinyPortfolios.of(seed);
        List<Plan> plans = Enumeration.feasiblePlans(portfolio);
        Assume.that(!plans.isEmpty());
        Path file = Files.createTempFile("slides", ".pptx");
        try (XMLSlideShow show =
                written(new Slides(Document.of(portfolio).withPlan(plans.get(0)), "Some plan"), file)) {
            assertThat(show.getSlides().get(0).getTitle())
                    .contains("fund " + plans.get(0).starts().size() + " of");
        } finally {
            Files.delete(file);
        }
    }

    @Test
    void aPlanInQuartersHasItsReturnItsWaysAndItsHeatMap() throws Exception {
        Document document = Fixtures.savedVersionThree();
        Map<String, Placement> before = new HashMap<>(document.plan().placements());
        before.put("SOL", new Placement(When.parse("2028Q4")));
        Scenario agreed = new Scenario("March", document.portfolio(), Plan.placing(before));
        Bottleneck hire = new Bottleneck("Fitters", "5", "5", "6", number(12), true, null, "One more fitter adds 12.");
        Bottleneck trifle = new Bottleneck("Budget", "5", "5", "6", number("0.01"), true, null, "Next to nothing.");

        try (XMLSlideShow show = written(
                new Slides(document.withScenarios(List.of(agreed)).withApproved(agreed), "Proven best")
                        .withBottlenecks(List.of(hire, trifle)),
                folder.resolve("plan.pptx"))) {
            List<List<String>> slides =
                    show.getSlides().stream().map(SlidesTest::texts).toList();
            assertThat(slides.get(0)).containsSequence("Solar roof (80%)", "Energy", "Q4 2028", "149.8");
            assertThat(slides.get(1)).contains("NPV, kEUR\n172.2", "IRR\n26.1%", "Payback\n3.7 years", "By IRR");
            assertThat(slides.get(2))
                    .contains("2028", "Q2")
                    .containsSequence("Bottling line (Second-hand)", "Plant", "130.0", " ", " ", " ", " ", " ", "◆");
            assertThat(slides.get(3)).containsSequence("Fitters", "36%", "4", "5");
            assertThat(slides.get(4)).contains("One more fitter adds 12.").doesNotContain("Next to nothing.");
            assertThat(slides.get(slides.size() - 1)).containsSequence("149.8", "Q4 2028", "Q4 2028 (80%)");
        }
    }

    @ParameterizedTest
    @CsvSource({"5,60", "12,48", "50,10"})
    void monthsGiveWayToQuartersAndYearsWhereTheyWouldNotFit(int years, int columns) throws Exception {
        List<BigDecimal> ones = Collections.nCopies(12 * years, BigDecimal.ONE);
        Portfolio portfolio = portfolio(
                        Collections.nCopies(years, number(12)),
                        project("A", 5).costs(ones).uses(Map.of("Staff", ones)))
                .calendar(new PlanCalendar(12, 0))
                .resources(List.of(new Resource("Staff", ones)))
                .build();

        try (XMLSlideShow show = written(
                new Slides(Document.of(portfolio).withPlan(Demand.of(portfolio).plan()), "Proven best"),
                folder.resolve("long.pptx"))) {
            assertThat(show.getSlides().get(2).getShapes())
                    .filteredOn(XSLFTable.class::isInstance)
                    .map(shape -> ((XSLFTable) shape).getNumberOfColumns())
                    .containsExactly(2 + columns);
        }
    }

    @Test
    void theFirstSlideTellsWhatToQuery() throws Exception {
        Portfolio portfolio = portfolio(numbers(10), project("A", 5, 9), project("Dam", 5, 99))
                .build();
        Plan plan = new Plan(Map.of("A", 2027));
        Review review = Review.of(new PlanTotals(portfolio, plan), true, Fixtures.THIS_YEAR);

        try (XMLSlideShow show = written(
                new Slides(Document.of(portfolio).withPlan(plan), "Proven best").withReview(review),
                folder.resolve("plan.pptx"))) {
            assertThat(texts(show.getSlides().get(0)))
                    .anyMatch(text -> text.contains("cannot fit, even alone") && text.contains("Dam"));
        }
    }
}
