package org.portfolioplanner.ui.plan.picture;

import java.awt.BasicStroke;
import java.awt.Color;
import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.XYSeries;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.appraisal.AppraisalWording;
import org.portfolioplanner.appraisal.CashFlow;
import org.portfolioplanner.appraisal.InternalRate;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.rules.MoneyWording;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.TimeWording;
import org.portfolioplanner.ui.common.Cards;
import org.portfolioplanner.ui.common.Figures;
import org.portfolioplanner.ui.common.LineChart;
import org.portfolioplanner.ui.common.Widgets;

/** The plan's business case: its NPV, IRR and paybacks, over a chart of its running cash flow. */
final class CashFlowChart {
    private final Cards cards = new Cards();
    private final Label note = Widgets.paragraph("", "text-muted");
    private final LineChart chart = new LineChart("cash-flow", "Start of plan year", "", false);
    private final XYSeries running = chart.addLine("Running cash flow", 0x0072B2, false);
    private final XYSeries discounted = chart.addLine("Discounted", 0xE69F00, true);
    private final VBox view = new VBox(6, cards.node(), note, Widgets.growing(chart.node()));
    private @Nullable PlanTotals shown;

    CashFlowChart() {
        NumberAxis years = (NumberAxis) chart.plot().getDomainAxis();
        years.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
        years.setNumberFormatOverride(new DecimalFormat("0"));
        chart.plot().addRangeMarker(new ValueMarker(0, Color.GRAY, new BasicStroke(1)));
        chart.plot().setInsets(new RectangleInsets(4, 8, 4, 20));
        note.setId("cash-flow-note");
        view.setFocusTraversable(true);
    }

    Node node() {
        return view;
    }

    void show(PlanTotals plan) {
        if (plan.equals(shown)) {
            return;
        }
        shown = plan;
        Portfolio portfolio = plan.portfolio();
        CashFlow flow = CashFlow.of(plan);
        InternalRate irr = flow.irr();
        boolean hasFlows = !flow.costs().isEmpty();
        cards.clear()
                .add(
                        "cash-npv",
                        "NPV at " + Figures.percent(portfolio.discountRate()) + MoneyWording.unit(portfolio),
                        Figures.rounded(flow.npv()))
                .add("cash-irr", "IRR", AppraisalWording.irr(irr))
                .add("cash-payback", "Payback", AppraisalWording.payback(flow.payback()))
                .add(
                        "cash-discounted-payback",
                        "Discounted payback",
                        AppraisalWording.payback(flow.discountedPayback()));
        Stream.of(cards.node(), chart.node()).forEach(node -> Widgets.show(node, hasFlows));
        note.setText(
                !hasFlows
                        ? "No selected project has yearly benefits, so there is no cash flow to show."
                        : (AppraisalWording.coverage(plan) + " Money moves at the start of its "
                                        + TimeWording.unit(portfolio.calendar())
                                        + ", and paybacks count from the start of the plan. "
                                        + AppraisalWording.whyNoIrr(irr))
                                .strip());
        view.setAccessibleText("Cash flow. " + note.getText());
        chart.update(() -> {
            chart.plot().getRangeAxis().setLabel("Benefits less costs so far" + MoneyWording.unit(portfolio));
            XYLineAndShapeRenderer lines = (XYLineAndShapeRenderer) chart.plot().getRenderer();
            lines.setSeriesShapesVisible(0, portfolio.calendar().isYearly());
            lines.setSeriesShapesVisible(1, false);
            lines.setSeriesVisible(1, portfolio.discountRate().signum() != 0);
            lines.setDefaultToolTipGenerator((data, series, period) -> TimeWording.label(period, plan.timeline()) + ": "
                    + Figures.rounded(BigDecimal.valueOf(data.getYValue(series, period))));
            draw(running, flow.net(), portfolio);
            draw(discounted, flow.discounted(), portfolio);
        });
    }

    private static void draw(XYSeries line, List<BigDecimal> flows, Portfolio portfolio) {
        line.clear();
        for (BigDecimal sum : CashFlow.running(flows)) {
            line.add(
                    portfolio.firstYear()
                            + (double) line.getItemCount()
                                    / portfolio.calendar().periodsPerYear(),
                    sum);
        }
    }
}
