package org.portfolioplanner.ui.plan.summary;

import atlantafx.base.theme.Styles;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.analysis.FundingOrder;
import org.portfolioplanner.analysis.FundingWording;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.ui.common.Figures;
import org.portfolioplanner.ui.common.Job;
import org.portfolioplanner.ui.common.Widgets;
import org.portfolioplanner.ui.workspace.ShownPlan;

/** The headline's gain over the usual practice. Where projects have benefits, the user chooses the ranking to set it against. */
final class GainCard {
    private final GainController practice = new GainController(new Job(), this::draw);
    private final Label figure = Widgets.label("", "figure");
    private final Label caption = Widgets.label("Gain over ranking", "text-muted", Styles.TEXT_SMALL);
    private final MenuButton ranking = Widgets.styled(new MenuButton(), Styles.FLAT, "card-menu");
    private final VBox box = Widgets.styled(new VBox(caption, ranking, figure), "figure-card");
    private final Tooltip help = Widgets.tooltip("");
    private @Nullable BigDecimal planValue;

    GainCard() {
        figure.setId("plan-gain");
        ranking.setId("plan-ranking");
        ranking.setOnShowing(event -> ranking.getItems()
                .setAll(Stream.of(FundingOrder.values())
                        .map(order -> Widgets.option(
                                "Ranking by " + FundingWording.name(order), order == practice.order(), () -> {
                                    practice.rankBy(order);
                                    draw();
                                }))
                        .toList()));
        caption.setLabelFor(figure);
        box.setMinWidth(Region.USE_PREF_SIZE);
        Tooltip.install(box, help);
    }

    Node node() {
        return box;
    }

    void show(ShownPlan plan, BigDecimal value, boolean solvable) {
        Portfolio portfolio = plan.portfolio();
        planValue = plan.brokenRules().isEmpty() && !plan.outOfDate() && solvable ? value : null;
        // Ranking takes no account of a confidence, so there is then nothing to choose.
        Widgets.show(
                ranking,
                FundingOrder.in(portfolio).size() > 1 && portfolio.uncertainty().confidence() == null);
        Widgets.show(caption, !ranking.isVisible());
        if (solvable) {
            practice.follow(portfolio);
        }
        draw();
    }

    /** It stays while it has a menu, since another ranking may keep the rules where this one does not. */
    private void draw() {
        BigDecimal usual = practice.usualValue();
        FundingOrder order = practice.order();
        boolean fails = usual == null && !practice.isWorking();
        Widgets.show(box, planValue != null && (usual != null || ranking.isVisible()));
        ranking.setText(
                caption.getText() + (order == FundingOrder.VALUE_PER_COST ? "" : " by " + FundingWording.name(order)));
        figure.setText(usual != null && planValue != null ? gain(planValue, usual) : fails ? "Ranking fails" : "…");
        help.setText(
                fails
                        ? "Funding projects in order of " + FundingWording.name(order)
                                + " ends in a plan that breaks a rule."
                        : "The gain over the usual practice: funding projects in order of " + FundingWording.name(order)
                                + ", under the same rules.");
    }

    private static String gain(BigDecimal value, BigDecimal usual) {
        BigDecimal difference = value.subtract(usual).setScale(9, RoundingMode.HALF_EVEN);
        return difference.signum() == 0
                ? "None"
                : (difference.signum() > 0 ? "+" : "")
                        + (usual.signum() > 0
                                ? Figures.roundedPercent(difference.divide(usual, MathContext.DECIMAL32))
                                : Headline.money(difference));
    }
}
