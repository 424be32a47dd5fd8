package org.portfolioplanner.io.slides;

import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.xslf.usermodel.XSLFSlide;
import org.portfolioplanner.appraisal.AppraisalWording;
import org.portfolioplanner.appraisal.CashFlow;
import org.portfolioplanner.appraisal.InternalRate;
import org.portfolioplanner.io.report.RankingGain;
import org.portfolioplanner.io.slides.SlideTable.Column;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Timeline;
import org.portfolioplanner.rules.MoneyWording;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.TimeWording;
import org.portfolioplanner.rules.Wording;

/** The business case: the plan's NPV, IRR and paybacks, its running cash flow, and its gain over each ranking. */
record ReturnSlide(PlanTotals plan) {
    private static final double TOP = Cards.BOTTOM + 12;
    private static final double TABLE_WIDTH = 290;
    private static final int MOST_LABELS = 8;

    /** Left out unless a selected project has benefits. */
    void add(Deck deck) {
        if (CashFlow.covered(plan).isEmpty()) {
            return;
        }
        Portfolio portfolio = plan.portfolio();
        CashFlow flow = CashFlow.of(plan);
        InternalRate irr = flow.irr();
        BigDecimal payback = flow.payback();
        List<BigDecimal> running = CashFlow.running(flow.net());
        Amounts amounts = new Amounts(running.stream());
        XSLFSlide slide = deck.slide(
                payback == null
                        ? "The benefits do not pay the costs back"
                        : payback.signum() == 0
                                ? "The benefits cover the costs from the start"
                                : "The benefits pay the costs back in " + AppraisalWording.payback(payback),
                AppraisalWording.coverage(plan) + " " + AppraisalWording.whyNoIrr(irr) + " Flows are discounted at "
                        + Wording.percent(portfolio.discountRate())
                        + " a year, and paybacks count from the plan's beginning."
                        + amounts.note("The chart is", portfolio.currency()));
        new Cards(slide, 4)
                .figure("NPV" + MoneyWording.unit(portfolio), Amounts.alone(flow.npv()))
                .figure("IRR", AppraisalWording.irr(irr))
                .figure("Payback", AppraisalWording.payback(payback))
                .figure("Discounted payback", AppraisalWording.payback(flow.discountedPayback()));
        List<RankingGain> gains = RankingGain.of(plan);
        Timeline timeline = plan.timeline();
        int perYear = timeline.periodsPerYear();
        int years = (running.size() + perYear - 1) / perYear;
        new SlideChart(
                        slide,
                        new Rectangle2D.Double(
                                Deck.LEFT,
                                TOP,
                                Deck.WIDTH - (gains.isEmpty() ? 0 : TABLE_WIDTH + 20),
                                Deck.BOTTOM - TOP),
                        IntStream.range(0, running.size())
                                .mapToObj(period -> TimeWording.label(period, timeline))
                                .toList())
                .labellingEvery(perYear * ((years + MOST_LABELS - 1) / MOST_LABELS))
                .bars(
                        "Running cash flow",
                        Deck.BLUE,
                        running.stream().map(amounts::scaled).toList())
                .line(
                        "Discounted",
                        Deck.ORANGE,
                        CashFlow.running(flow.discounted()).stream()
                                .map(amounts::scaled)
                                .toList())
                .draw();
        if (!gains.isEmpty()) {
            addGains(slide, gains);
        }
    }

    private void addGains(XSLFSlide slide, List<RankingGain> gains) {
        double left = Deck.LEFT + Deck.WIDTH - TABLE_WIDTH;
        SlideTable table = new SlideTable(
                slide,
                left,
                TOP + 8,
                List.of(Column.text("Against ranking", 160), Column.figure("This plan gains", TABLE_WIDTH - 160)),
                13,
                29);
        for (RankingGain each : gains) {
            BigDecimal gain = each.gain();
            table.row().cells(each.ranking(), gain == null ? "Ranking fails" : Amounts.alone(gain));
        }
        Deck.text(
                slide,
                new Rectangle2D.Double(left, table.bottom() + 8, TABLE_WIDTH, 50),
                "The gain in " + (plan.portfolio().scoring() == null ? "value" : "score")
                        + " over funding the proposals in that order, under the same rules.",
                12,
                Deck.MUTED);
    }
}
