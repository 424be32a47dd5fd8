package org.portfolioplanner.io.slides;

import static java.util.Objects.requireNonNull;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.sl.usermodel.Insets2D;
import org.apache.poi.xslf.usermodel.XMLSlideShow;
import org.apache.poi.xslf.usermodel.XSLFSlide;
import org.apache.poi.xslf.usermodel.XSLFTextBox;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.analysis.Explanation;
import org.portfolioplanner.analysis.SkippedWording;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.document.Scenario;
import org.portfolioplanner.io.file.FileProblemException;
import org.portfolioplanner.io.file.SafeFile;
import org.portfolioplanner.io.report.OwnExport;
import org.portfolioplanner.io.report.Rejections;
import org.portfolioplanner.io.slides.SlideTable.Column;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.risk.RiskProfile;
import org.portfolioplanner.risk.RiskWording;
import org.portfolioplanner.risk.Simulation;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.RulesCheck;
import org.portfolioplanner.rules.SideNpv;
import org.portfolioplanner.rules.ValueWording;
import org.portfolioplanner.rules.Wording;

/** A plan as about eight slides for a board. Their number and the size of their text do not grow with the portfolio. */
@API(status = API.Status.INTERNAL)
public final class Slides {
    public static final String EXTENSION = ".pptx";

    /** How many rejections are shown, and so need a reason. */
    public static final int MAIN_REJECTIONS = 6;

    private static final int MAIN_PROJECTS = 8;

    private final Portfolio portfolio;
    private final PlanTotals plan;
    private final String verdict;
    private final @Nullable Scenario approved;
    private Map<String, Explanation> reasons = Map.of();
    private @Nullable String groupColumn;

    /** The document must have a plan. One that breaks a rule is marked so on every slide, whatever the verdict says. */
    public Slides(Document document, String verdict) {
        this.verdict = verdict;
        portfolio = document.portfolio();
        plan = new PlanTotals(portfolio, requireNonNull(document.plan()));
        approved = document.approved();
    }

    /** Why projects were not selected, by ID. */
    public Slides withReasons(Map<String, Explanation> byProject) {
        reasons = Map.copyOf(byProject);
        return this;
    }

    /** Null groups by category. */
    public Slides groupedBy(@Nullable String ownColumn) {
        groupColumn = ownColumn;
        return this;
    }

    public void write(Path path) throws FileProblemException {
        SafeFile.write(path, this::write);
    }

    private void write(OutputStream out) throws IOException {
        List<String> broken = RulesCheck.brokenRules(portfolio, plan.plan());
        RiskProfile risk = Simulation.isUncertain(portfolio) ? new Simulation(plan).run() : null;
        String fault = !broken.isEmpty()
                ? "Breaks " + Wording.count(broken.size(), "rule")
                : risk != null && RiskWording.missesConfidence(risk, portfolio) ? RiskWording.missed(portfolio) : "";
        Deck deck = fault.isEmpty()
                ? new Deck(portfolio.name(), Deck.MUTED)
                : new Deck(fault + ". " + portfolio.name(), Deck.ALERT);
        try (XMLSlideShow show = deck.show) {
            OwnExport.sign(show.getProperties());
            show.getProperties().getCoreProperties().setTitle(Deck.clean(portfolio.name()));
            Rejections rejections = new Rejections(portfolio, plan.plan());
            addRecommendation(
                    deck,
                    fault,
                    Stream.of(
                                    broken.stream().limit(1).map(rule -> rule + "."),
                                    Stream.ofNullable(Simulation.hasCostRanges(portfolio) ? risk : null)
                                            .map(RiskWording::chances),
                                    SkippedWording.sentences(rejections.skipped()).stream()
                                            .limit(1))
                            .flatMap(Function.identity())
                            .collect(Collectors.joining(" ")));
            new ScheduleSlides(deck, plan, groupColumn).add();
            MoneySlides money = new MoneySlides(deck, plan);
            money.addBudgets();
            money.addBalance();
            new RejectionsSlide(plan, reasons)
                    .add(
                            deck,
                            rejections.contenders().stream()
                                    .limit(MAIN_REJECTIONS)
                                    .toList());
            Optional.ofNullable(risk).ifPresent(money::addRisk);
            Optional.ofNullable(approved).ifPresent(baseline -> ChangesSlide.add(deck, plan, baseline));
            show.write(out);
        }
    }

    private void addRecommendation(Deck deck, String fault, String remarks) {
        String unit = portfolio.currency().isEmpty() ? "" : ", " + portfolio.currency();
        XSLFSlide slide = deck.slide(
                (fault.isEmpty() ? "Recommendation: fund " : "Draft: fund ")
                        + Wording.count(plan.selected().size()) + " of "
                        + Wording.count(portfolio.projects().size(), "project"),
                (portfolio.name().isEmpty() ? "The plan" : portfolio.name() + ": the plan") + " for "
                        + portfolio.firstYear() + (portfolio.horizon() == 1 ? "" : " to " + portfolio.lastYear()) + "."
                        + (portfolio.discountRate().signum() == 0
                                ? ""
                                : " Later starts are discounted at " + Wording.percent(portfolio.discountRate())
                                        + " a year."));
        Map<String, String> cards = new LinkedHashMap<>();
        cards.put(ValueWording.heading(portfolio, unit), Amounts.alone(plan.value()));
        Optional.ofNullable(SideNpv.in(plan))
                .ifPresent(npv -> cards.put(npv.title() + unit, Amounts.alone(npv.total())));
        cards.put("Spend" + unit, Amounts.alone(plan.spend().total()));
        double width = (Deck.WIDTH + 12) / (cards.size() + 1);
        double left = Deck.LEFT;
        for (Map.Entry<String, String> card : cards.entrySet()) {
            Deck.paragraph(
                            card(slide, left, width, card.getKey()),
                            card.getValue(),
                            card.getValue().length() > 12 ? 20 : 28,
                            Deck.NAVY)
                    .setBold(true);
            left += width;
        }
        Deck.paragraph(
                        card(slide, left, width, "How good"),
                        fault.isEmpty() ? verdict : fault,
                        16,
                        fault.isEmpty() ? Deck.NAVY : Deck.ALERT)
                .setBold(true);
        Deck.text(
                slide,
                new Rectangle2D.Double(Deck.LEFT, 196, Deck.WIDTH, 40),
                Deck.fit(remarks, 1.8 * Deck.WIDTH, 14),
                14,
                Deck.INK);
        addMainProjects(slide, remarks.isEmpty() ? 210 : 242);
    }

    private static XSLFTextBox card(XSLFSlide slide, double left, double width, String caption) {
        XSLFTextBox card =
                Deck.text(slide, new Rectangle2D.Double(left, Deck.TOP, width - 12, 86), caption, 13, Deck.MUTED);
        card.setFillColor(new Color(Deck.PALE));
        card.setInsets(new Insets2D(10, 14, 6, 10));
        return card;
    }

    private void addMainProjects(XSLFSlide slide, double top) {
        List<Project> main = plan.selected().stream()
                .map(project -> Map.entry(project, plan.valueOf(project)))
                .sorted(Map.Entry.<Project, BigDecimal>comparingByValue().reversed())
                .limit(MAIN_PROJECTS)
                .map(Map.Entry::getKey)
                .toList();
        SlideTable table = new SlideTable(
                slide,
                Deck.LEFT,
                top,
                List.of(
                        Column.text("The projects that bring the most", 350),
                        Column.text("Category", 210),
                        Column.figure("Start", 60),
                        Column.figure("Cost", 110),
                        Column.figure(ValueWording.shortTitle(portfolio), 150)),
                13,
                29);
        main.forEach(project -> table.row()
                .cells(
                        project.title(),
                        project.category(),
                        String.valueOf(plan.plan().startOf(project.id())),
                        Amounts.alone(project.totalCost()),
                        Amounts.alone(plan.valueOf(project))));
    }
}
