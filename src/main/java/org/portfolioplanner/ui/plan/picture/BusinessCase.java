package org.portfolioplanner.ui.plan.picture;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.portfolioplanner.analysis.WhyNot;
import org.portfolioplanner.appraisal.AppraisalWording;
import org.portfolioplanner.appraisal.CashFlow;
import org.portfolioplanner.appraisal.InternalRate;
import org.portfolioplanner.model.Benefits;
import org.portfolioplanner.model.Option;
import org.portfolioplanner.model.Timeline;
import org.portfolioplanner.model.When;
import org.portfolioplanner.rules.TimeWording;
import org.portfolioplanner.ui.common.Cards;
import org.portfolioplanner.ui.common.Figures;
import org.portfolioplanner.ui.common.Widgets;

/** The NPV, IRR and paybacks of a project that has benefits, and what it would cost to wait. */
final class BusinessCase {
    private final Cards cards = new Cards();
    private final Label note = Widgets.paragraph("");
    private final VBox view = Widgets.styled(new VBox(4, cards.node(), note), "business-case");

    BusinessCase() {
        note.setId("project-delay");
        cards.node().setSpacing(3);
    }

    Node node() {
        return view;
    }

    void show(Option option, boolean isPlanned) {
        Benefits benefits = option.figures().benefits();
        Widgets.show(view, benefits != null && option.figures().hasKnownCosts());
        if (benefits == null || !view.isVisible()) {
            return;
        }
        Timeline timeline = option.timeline();
        CashFlow flow = CashFlow.of(option);
        InternalRate irr = flow.irr();
        cards.clear()
                .add("project-npv", "NPV", Figures.brief(flow.npv()))
                .add("project-irr", "IRR", AppraisalWording.irr(irr))
                .add("project-payback", "Payback", AppraisalWording.payback(flow.payback()))
                .add("project-discounted-payback", "Discounted", AppraisalWording.payback(flow.discountedPayback()));
        note.setText(Stream.of(
                        isPlanned ? "" : "For a start in " + TimeWording.label(option.start(), timeline) + ".",
                        AppraisalWording.whyNoIrr(irr),
                        delay(option, flow.npv()))
                .filter(sentence -> !sentence.isEmpty())
                .collect(Collectors.joining(" ")));
    }

    private static String delay(Option option, BigDecimal npv) {
        Timeline timeline = option.timeline();
        Option later = option.movedTo(option.start() + timeline.periodsPerYear());
        BigDecimal loss = npv.subtract(CashFlow.of(later).npv()).setScale(WhyNot.VALUE_SCALE, RoundingMode.HALF_EVEN);
        When until = requireNonNull(option.figures().benefits()).until();
        return "A year's delay "
                + (loss.signum() == 0
                        ? "costs nothing"
                        : (loss.signum() > 0 ? "costs " : "saves ") + Figures.rounded(loss.abs()))
                + (until != null
                                && later.benefits().length() < option.benefits().length()
                        ? "; its benefits end in " + TimeWording.label(until, timeline.calendar())
                                + ", however late it starts."
                        : ".");
    }
}
