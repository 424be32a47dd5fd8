package org.portfolioplanner.ui.plan.edit;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.VBox;
import org.apiguardian.api.API;
import org.portfolioplanner.analysis.PlanChange;
import org.portfolioplanner.analysis.Replan;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.document.Scenario;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Timeline;
import org.portfolioplanner.model.When;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.TimeWording;
import org.portfolioplanner.ui.common.Figures;
import org.portfolioplanner.ui.common.Job;
import org.portfolioplanner.ui.common.Widgets;
import org.portfolioplanner.ui.workspace.Desk;

/** Asks how to plan again after a change of inputs, and does it. */
@API(status = API.Status.INTERNAL)
public final class ReplanDialog {
    private final Desk desk;
    private final Job job = new Job();

    public ReplanDialog(Desk desk) {
        this.desk = desk;
    }

    public void show() {
        if (!desk.checkSolvable()) {
            return;
        }
        Document document = desk.workspace().document();
        Portfolio portfolio = document.portfolio();
        List<Scenario> plans = Stream.concat(
                        Stream.of(new Scenario("The plan shown", portfolio, document.plan())),
                        document.scenarios().stream())
                .filter(each -> each.plan() != null)
                .toList();
        ComboBox<Scenario> reference =
                Widgets.choice("reference-plan", plans, desk.workspace().state()::titleOf);
        Optional.ofNullable(document.approved()).ifPresent(reference::setValue);
        Timeline timeline = portfolio.timeline();
        ComboBox<When> started = Widgets.choice(
                "started-by",
                IntStream.range(-1, timeline.periods() - 1)
                        .mapToObj(timeline::when)
                        .toList(),
                when -> when.year() < portfolio.firstYear()
                        ? "Nothing has started"
                        : "Work planned to start by " + TimeWording.label(when, portfolio.calendar()));
        ComboBox<BigDecimal> loss = Widgets.choice(
                "allowed-loss",
                Stream.of("0", "0.005", "0.01", "0.02", "0.05", "0.1", "0.2")
                        .map(BigDecimal::new)
                        .toList(),
                Figures::percent);
        loss.getSelectionModel().select(3);
        VBox form = new VBox(
                8,
                Widgets.paragraph("Finds a plan that keeps the rules as they are now, with few changes."),
                Widgets.caption("Which plan should it stay close to?", reference),
                reference,
                Widgets.caption("What has started, and must stay as it is?", started),
                started,
                Widgets.caption("How much of the best value may be given up for fewer changes?", loss),
                loss);
        if (desk.dialogs().fillIn("Re-plan with few changes", form, started, "Re-plan")) {
            Plan former = requireNonNull(reference.getValue().plan());
            new WhatIfController(desk.workspace(), job)
                    .replan(former, started.getValue(), loss.getValue(), result -> report(portfolio, former, result));
            desk.dialogs().showProgress("Re-planning", job);
        }
    }

    private void report(Portfolio portfolio, Plan former, Replan.Result result) {
        Plan plan = result.plan();
        if (plan == null) {
            desk.dialogs()
                    .tell(
                            result.best().verdict(),
                            List.of(
                                    result.started().isEmpty()
                                            ? "Press Optimise to see which rules conflict."
                                            : "The work that has started must stay, and the rules may not leave room for it. Ease the cut, or count less as started."));
            return;
        }
        BigDecimal value = new PlanTotals(portfolio, plan).value();
        String changes = PlanChange.between(former, plan).inWords(portfolio, "");
        desk.dialogs()
                .tell(
                        changes.isEmpty() ? "The plan can stay as it is" : "The plan has been changed",
                        List.of(
                                changes.isEmpty() ? "It keeps every rule." : "The new plan " + changes + ".",
                                WhatIfController.losesNothing(portfolio, result)
                                        ? "No plan with more changes was found to be worth more."
                                        : "It is worth " + Figures.rounded(value) + ", against "
                                                + Figures.rounded(result.best().value())
                                                + " for the best plan found with any number of changes."));
    }
}
