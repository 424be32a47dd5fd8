package org.portfolioplanner.io.slides;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.xslf.usermodel.XMLSlideShow;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.analysis.Bottleneck;
import org.portfolioplanner.analysis.Explanation;
import org.portfolioplanner.analysis.SkippedWording;
import org.portfolioplanner.analysis.reasons.OtherWay;
import org.portfolioplanner.analysis.review.Review;
import org.portfolioplanner.analysis.review.ReviewWording;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.document.Scenario;
import org.portfolioplanner.io.file.FileProblemException;
import org.portfolioplanner.io.file.SafeFile;
import org.portfolioplanner.io.report.Heat;
import org.portfolioplanner.io.report.OwnExport;
import org.portfolioplanner.io.report.Rejections;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.risk.RiskProfile;
import org.portfolioplanner.risk.RiskWording;
import org.portfolioplanner.risk.Simulation;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.RulesCheck;
import org.portfolioplanner.rules.Wording;

/** A plan as about ten slides for a board. Their number and the size of their text do not grow with the portfolio. */
@API(status = API.Status.INTERNAL)
public final class Slides {
    public static final String EXTENSION = ".pptx";

    /** How many rejections, and how many other ways, are shown, and so need a reason. */
    public static final int MAIN_REJECTIONS = 6;

    private final Portfolio portfolio;
    private final PlanTotals plan;
    private final String verdict;
    private final @Nullable Scenario approved;
    private Map<String, Explanation> reasons = Map.of();
    private List<OtherWay.Answer> otherWays = List.of();
    private List<Bottleneck> bottlenecks = List.of();
    private Review review = Review.NONE;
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

    /** The most important first. */
    public Slides withOtherWays(List<OtherWay.Answer> answers) {
        otherWays = List.copyOf(answers);
        return this;
    }

    /** They follow the heat map, where there is one. */
    public Slides withBottlenecks(List<Bottleneck> found) {
        bottlenecks = List.copyOf(found);
        return this;
    }

    /** What to query in the plan, which the first slide tells. */
    public Slides withReview(Review ofPlan) {
        review = ofPlan;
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
            new RecommendationSlide(plan, verdict, fault).add(deck, remarks(broken, risk, rejections));
            new ReturnSlide(plan).add(deck);
            new ScheduleSlides(deck, plan, groupColumn).add();
            if (Heat.isMappedFor(portfolio)) {
                new HeatSlides(deck, plan).add();
                BottlenecksSlide.add(deck, bottlenecks, portfolio);
            }
            MoneySlides money = new MoneySlides(deck, plan);
            money.addBudgets();
            money.addBalance();
            new RejectionsSlide(plan, reasons).add(deck, rejections);
            new OtherWaysSlide(plan, otherWays).add(deck);
            Optional.ofNullable(risk).ifPresent(money::addRisk);
            Optional.ofNullable(approved).ifPresent(baseline -> ChangesSlide.add(deck, plan, baseline));
            show.write(out);
        }
    }

    /** The gravest first, since the slide may have no room for all. */
    private String remarks(List<String> broken, @Nullable RiskProfile risk, Rejections rejections) {
        return Stream.of(
                        broken.stream().limit(1).map(rule -> rule + "."),
                        Stream.ofNullable(Simulation.hasCostRanges(portfolio) ? risk : null)
                                .map(RiskWording::chances),
                        SkippedWording.sentences(rejections.skipped()).stream().limit(1),
                        review.notes().stream().map(new ReviewWording(portfolio)::text))
                .flatMap(Function.identity())
                .collect(Collectors.joining(" "));
    }
}
