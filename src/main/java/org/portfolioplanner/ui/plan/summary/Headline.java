package org.portfolioplanner.ui.plan.summary;

import atlantafx.base.theme.Styles;
import java.math.BigDecimal;
import java.math.RoundingMode;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.optimise.Outcome;
import org.portfolioplanner.optimise.Status;
import org.portfolioplanner.risk.RiskProfile;
import org.portfolioplanner.risk.RiskWording;
import org.portfolioplanner.risk.Simulation;
import org.portfolioplanner.rules.MoneyWording;
import org.portfolioplanner.rules.SideNpv;
import org.portfolioplanner.rules.ValueWording;
import org.portfolioplanner.ui.common.Figures;
import org.portfolioplanner.ui.common.Widgets;
import org.portfolioplanner.ui.workspace.ShownPlan;

/** The plan's figures in one row. */
@API(status = API.Status.INTERNAL)
public final class Headline {
    private final Figure value = new Figure("plan-value");
    private final Figure npv = new Figure("plan-npv");
    private final Figure spend = new Figure("plan-spend");
    private final Figure chosen = new Figure("plan-projects");
    private final GainCard gain = new GainCard();
    private final Figure chance = new Figure("plan-chance");
    private final Figure verdict = new Figure("plan-verdict");
    private final HBox row = new HBox(
            8, value.box, npv.box, spend.box, chosen.box, gain.node(), chance.box, Widgets.growing(verdict.box));

    private final Tooltip chances = Widgets.tooltip("");

    private static final class Figure {
        final Label figure = Widgets.label("", "figure");
        final Label caption = Widgets.label("", "text-muted", Styles.TEXT_SMALL);
        final VBox box = Widgets.styled(new VBox(caption, figure), "figure-card");

        Figure(String id) {
            figure.setId(id);
            caption.setLabelFor(figure);
            box.setMinWidth(Region.USE_PREF_SIZE);
        }

        void show(String title, String text) {
            caption.setText(title);
            figure.setText(text);
        }
    }

    public Headline() {
        verdict.box.setMinWidth(0);
        Tooltip.install(chance.box, chances);
        verdict.figure.getStyleClass().add("verdict");

        Tooltip.install(
                verdict.box,
                Widgets.tooltip(
                        "The search also proves an upper limit on what any plan can be worth. This says how close the plan is to it."));
    }

    public Node node() {
        return row;
    }

    public void show(ShownPlan plan, String quality, boolean nothingBinds, boolean solvable) {
        Portfolio portfolio = plan.portfolio();
        String unit = MoneyWording.unit(portfolio);

        BigDecimal planValue = plan.totals().value();
        value.show(ValueWording.heading(portfolio, unit), money(planValue));
        SideNpv side = SideNpv.in(plan.totals());
        Widgets.show(npv.box, side != null);
        if (side != null) {
            npv.show(side.title() + unit, money(side.total()));
        }
        spend.show("Spend" + unit, money(plan.totals().spend().total()));
        chosen.show(
                "Projects chosen",
                Figures.count(plan.totals().selected().size()) + " of "
                        + Figures.count(portfolio.projects().size()));
        verdict.show("How good is it?", quality);
        Outcome outcome = plan.outcome();
        verdict.figure.pseudoClassStateChanged(
                Styles.STATE_SUCCESS, outcome != null && outcome.status() == Status.OPTIMAL && !nothingBinds);
        verdict.figure.pseudoClassStateChanged(
                Styles.STATE_DANGER, !plan.brokenRules().isEmpty());
        gain.show(plan, planValue, solvable);
    }

    /** Follows {@link #show}. The risk is null until the plan has been simulated. */
    public void showRisk(ShownPlan plan, @Nullable RiskProfile risk) {
        Widgets.show(chance.box, Simulation.hasCostRanges(plan.portfolio()));
        chance.show("Chance all budgets hold", risk == null ? "…" : RiskWording.percent(risk.chanceAllHold()));
        chances.setText((risk == null ? "" : RiskWording.chances(risk) + " ") + "The Risk page has more.");
        if (risk != null && plan.brokenRules().isEmpty() && RiskWording.missesConfidence(risk, plan.portfolio())) {
            verdict.figure.setText(RiskWording.missed(plan.portfolio()));
            verdict.figure.pseudoClassStateChanged(Styles.STATE_SUCCESS, false);
            verdict.figure.pseudoClassStateChanged(Styles.STATE_DANGER, true);
        }
    }

    /** Cents mean nothing beside millions, and would crowd the row. */
    static String money(BigDecimal amount) {
        return Figures.rounded(
                amount.abs().compareTo(BigDecimal.valueOf(1_000_000)) >= 0
                        ? amount.setScale(0, RoundingMode.HALF_EVEN)
                        : amount);
    }
}
