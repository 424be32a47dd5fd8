package org.portfolioplanner.ui.risk;

import atlantafx.base.theme.Styles;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.io.report.RiskTables;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.risk.Driver;
import org.portfolioplanner.risk.RiskProfile;
import org.portfolioplanner.risk.RiskWording;
import org.portfolioplanner.risk.Spread;
import org.portfolioplanner.rules.MoneyWording;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.ValueWording;
import org.portfolioplanner.ui.common.Cards;
import org.portfolioplanner.ui.common.Figures;
import org.portfolioplanner.ui.common.ReportView;
import org.portfolioplanner.ui.common.Widgets;

/** The tabs that say how the present plan fares: its budgets, its value, and the projects behind the spread. */
final class FindingTabs {
    private final Runnable optimise;
    private final Cards budgetCards = new Cards();
    private final Cards valueCards = new Cards();
    private final ReportView budgets = new ReportView("budget-risk", "");
    private final ReportView drivers = new ReportView("risk-drivers", "No project in this plan is uncertain.");
    private final Histogram histogram = new Histogram();
    private final Label valueNote = Widgets.paragraph("", "text-muted");
    private final List<Node> contents = List.of(
            new VBox(10, budgetCards.node(), budgets.node()),
            new VBox(10, valueCards.node(), valueNote, Widgets.growing(histogram.node())),
            drivers.node());
    private final List<StackPane> holders =
            Stream.generate(StackPane::new).limit(contents.size()).toList();
    private final Tab valueTab = Widgets.tab("tab-value", "Value", holders.get(1));
    private @Nullable RiskProfile shown;

    FindingTabs(Runnable optimise) {
        this.optimise = optimise;
        drivers.node().setMaxWidth(760);
        StackPane.setAlignment(drivers.node(), Pos.TOP_LEFT);
    }

    List<Tab> tabs() {
        return List.of(
                Widgets.tab("tab-budgets", "Budgets", holders.get(0)),
                valueTab,
                Widgets.tab("tab-drivers", "What drives the spread", holders.get(2)));
    }

    /** The risk is null while it is being worked out. */
    void show(Portfolio portfolio, @Nullable PlanTotals plan, @Nullable RiskProfile risk) {
        valueTab.setText(portfolio.scoring() == null ? "Value" : "Score");
        if (plan == null || risk == null) {
            holders.forEach(holder -> holder.getChildren().setAll(plan != null ? List.of() : List.of(noPlan())));
        } else if (!risk.equals(shown)) {
            showBudgets(risk, portfolio);
            showValue(risk, portfolio);
            drivers.show(RiskTables.drivers(Driver.of(plan), portfolio));
            IntStream.range(0, holders.size())
                    .forEach(index -> holders.get(index).getChildren().setAll(List.of(contents.get(index))));
        }
        shown = risk;
    }

    private Node noPlan() {
        return Widgets.emptyState(
                "No plan to try",
                "Optimise, then come back to see how the plan fares.",
                Widgets.button("first-optimise", "Optimise", optimise, Styles.ACCENT));
    }

    private void showBudgets(RiskProfile risk, Portfolio portfolio) {
        Spread spend = risk.total().spend();
        budgetCards.clear();
        if (!risk.budgets().isEmpty()) {
            budgetCards
                    .add("risk-all-hold", "All budgets hold", RiskWording.percent(risk.chanceAllHold()))
                    .add("risk-weakest", "Weakest budget holds", RiskWording.percent(risk.lowestChance()));
        }
        IntStream.of(50, 80, 90)
                .forEach(level -> budgetCards.add(
                        "contingency-" + level,
                        "Contingency for P" + level + MoneyWording.unit(portfolio),
                        amount(spend, spend.contingency(level / 100.0))));
        budgets.show(RiskTables.budgets(risk, portfolio));
    }

    private void showValue(RiskProfile risk, Portfolio portfolio) {
        Spread value = risk.value();
        boolean isMoney = portfolio.scoring() == null;
        valueCards
                .clear()
                .add("value-stated", "As stated", Figures.rounded(BigDecimal.valueOf(value.stated())))
                .add("value-mean", "Mean", amount(value, value.mean()));
        IntStream.of(10, 50, 80, 90)
                .forEach(level ->
                        valueCards.add("value-" + level, "P" + level, amount(value, value.percentile(level / 100.0))));
        if (isMoney) {
            valueCards.add("chance-of-loss", "Chance of a loss", RiskWording.percent(risk.chanceOfLoss()));
        }
        boolean varies = value.percentile(1) > value.percentile(0);
        valueNote.setText(
                (varies ? "One trial in ten ends below P10, and one in ten above P90." : "Every trial gives the same.")
                        + (isMoney
                                ? ""
                                : " A score varies only by the projects' chances of success: one that fails scores nothing."));
        histogram.show(value, ValueWording.outcomeTitle(portfolio) + (isMoney ? MoneyWording.unit(portfolio) : ""));
        histogram.node().setVisible(varies);
    }

    private static String amount(Spread spread, double amount) {
        return Figures.exact(spread.rounded(amount));
    }
}
