package org.portfolioplanner.ui.explain;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.portfolioplanner.analysis.Bottleneck;
import org.portfolioplanner.io.report.Tables;
import org.portfolioplanner.rules.Figure;
import org.portfolioplanner.rules.RuleWording;
import org.portfolioplanner.rules.Wording;
import org.portfolioplanner.ui.common.Figures;
import org.portfolioplanner.ui.common.Job;
import org.portfolioplanner.ui.common.JobBar;
import org.portfolioplanner.ui.common.ResultTable;
import org.portfolioplanner.ui.common.Widgets;
import org.portfolioplanner.ui.workspace.Desk;
import org.portfolioplanner.ui.workspace.ResultPage;
import org.portfolioplanner.ui.workspace.ShownPlan;

/** What holds the plan back: the value gained by easing each limit, or by one more person in a role. */
public final class BottlenecksPage extends ResultPage {

    private static final int MOST_ANSWERS = 3;

    /** A gain below this share of the greatest is left to the table. */
    private static final BigDecimal LEAST_SHARE = new BigDecimal("0.02");

    private final Job job = new Job();
    private final BottlenecksController controller = new BottlenecksController(desk.workspace(), job, this::draw);
    private final JobBar bar = new JobBar("find-bottlenecks", "Work out again", job, controller::start);
    private final ResultTable<Bottleneck> table = new ResultTable<>("bottlenecks", "No limit has been examined yet.");
    private final VBox best = Widgets.styled(new VBox(8), "figure-card");
    private final Label chosen = Widgets.paragraph("");
    private final VBox content = new VBox(8, bar.node(), best, table.node(), chosen);

    public BottlenecksPage(Desk desk, Runnable optimise) {
        super(
                desk,
                optimise,
                "Bottlenecks",
                "What holds the plan back: the value gained by easing one limit at a time, found by solving again.");
        table.text("Limit", 560, Bottleneck::limit)
                .figure("Used", 110, each -> requireNonNull(each.numbers()).used(), RuleWording::text)
                .figure(
                        Tables.AVAILABLE,
                        110,
                        each -> requireNonNull(each.numbers()).available(),
                        amount -> RuleWording.text(Figure.amount(amount)))
                .figure("Now", 110, each -> requireNonNull(each.numbers()).now(), RuleWording::text)
                .figure("Eased to", 110, each -> requireNonNull(each.numbers()).eased(), RuleWording::text)
                .figure(
                        "Value gained",
                        130,
                        Bottleneck::gain,
                        gain -> gain.signum() == 0 ? "None" : Figures.change(gain))
                .text("Certainty", 100, each -> Wording.certainty(each.proven()));
        table.onSelection(this::showChosen);
        best.setId("best-easings");
        chosen.setId("easing");
    }

    private void showChosen() {
        Bottleneck bottleneck = table.selected();
        chosen.setText(bottleneck == null ? "Select a limit to see what easing it would do." : bottleneck.answer());
    }

    @Override
    protected boolean needsSoundPlan() {
        return true;
    }

    @Override
    protected Node show(ShownPlan plan) {
        controller.follow();
        return content;
    }

    @Override
    public void leave() {
        controller.leave();
    }

    private void draw() {
        List<Bottleneck> found = controller.found();
        boolean carries = desk.workspace().portfolio().carryOver();
        table.column(Tables.AVAILABLE).setVisible(carries);
        table.show(found);
        List<Bottleneck> gaining =
                found.stream().filter(each -> each.gain().signum() > 0).toList();
        best.getChildren()
                .setAll(gaining.stream()
                        .limit(MOST_ANSWERS)
                        .filter(each ->
                                each.gain().compareTo(gaining.get(0).gain().multiply(LEAST_SHARE)) >= 0)
                        .map(each -> Widgets.paragraph(each.answer(), "answer"))
                        .toList());
        Widgets.show(best, !gaining.isEmpty());
        showChosen();
        bar.show(
                controller.fractionDone(),
                job.isRunning()
                        ? "Trying the tightest limits first"
                        : (controller.fractionDone() < 1 ? "Stopped. " : "")
                                + Figures.count(gaining.size())
                                + " of " + Wording.count(found.size(), "limit") + " examined hold the plan back."
                                + (carries ? " " + Tables.AVAILABLE_NOTE : ""));
    }
}
