package org.portfolioplanner.ui.risk;

import static java.util.Objects.requireNonNullElse;

import atlantafx.base.theme.Styles;
import java.math.BigDecimal;
import java.util.stream.IntStream;
import javafx.event.ActionEvent;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.document.RefusedEditException;
import org.portfolioplanner.model.Outlook;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Uncertainty;
import org.portfolioplanner.ui.common.Figures;
import org.portfolioplanner.ui.common.Widgets;
import org.portfolioplanner.ui.workspace.Workspace;

/** The portfolio's ranges and correlation, which are applied together as one undo step. */
final class RangesForm {
    private static final Uncertainty PROPOSED =
            new Uncertainty(Maturity.BUDGET.cost, Maturity.BUDGET.benefit, new BigDecimal("0.3"), null, false);

    private final Workspace workspace;
    private final Runnable done;
    private final RangeField cost = new RangeField("cost-range", "cost", maturity -> maturity.cost);
    private final RangeField benefit = new RangeField("benefit-range", "benefit", maturity -> maturity.benefit);
    private final TextField correlation = new TextField();
    private final Label refusal = Widgets.paragraph("", "banner", "danger-banner");
    private final VBox benefitPart;
    private final Button cancel;
    private final Button remove;
    private final Node view;
    private @Nullable Uncertainty shown;

    RangesForm(Workspace workspace, Runnable done) {
        this.workspace = workspace;
        this.done = done;
        correlation.setId("correlation");
        correlation.setAccessibleText("Correlation");
        correlation.setMaxWidth(80);
        correlation.setAlignment(Pos.CENTER_RIGHT);
        refusal.setId("ranges-refusal");
        cancel = Widgets.button("cancel-ranges", "Cancel", done);
        remove = Widgets.button("remove-ranges", "Remove all ranges", this::remove, Styles.FLAT);
        benefitPart = part(
                "How sure are the benefits?",
                "A benefit is what a project brings in before its costs: its NPV plus its discounted costs.",
                benefit.node());
        VBox form = new VBox(
                16,
                part(
                        "How sure are the costs?",
                        "The lowest and the highest that a project's cost could be. Your own estimate stays the likeliest figure.",
                        cost.node()),
                benefitPart,
                part(
                        "Do costs overrun together?",
                        "Prices, wages and optimism touch all projects at once. At a correlation of 0, overruns and savings mostly cancel out; at 1, all projects overrun together. If you do not know, take "
                                + Figures.exact(PROPOSED.correlation()) + ".",
                        correlation),
                refusal,
                Widgets.row(
                        Widgets.button("use-ranges", "Use these ranges", this::apply, Styles.ACCENT), cancel, remove),
                Widgets.paragraph(
                        "To give one project its own range or a chance of success, choose Columns > Show ranges and chance of success on the Projects page.",
                        "text-muted"));
        form.setMaxWidth(760);
        form.setPadding(new Insets(8, 2, 2, 2));
        form.addEventHandler(ActionEvent.ACTION, event -> {
            if (event.getTarget() instanceof TextField) {
                apply();
            }
        });
        view = Widgets.scrolling(form);
    }

    private static VBox part(String question, String help, Node input) {
        return new VBox(5, Widgets.label(question, "section-title"), Widgets.paragraph(help, "text-muted"), input);
    }

    Node node() {
        return view;
    }

    /** Drops any typing at the next refresh. */
    void reset() {
        shown = null;
    }

    void refresh() {
        Portfolio portfolio = workspace.portfolio();
        boolean hasRanges = RiskPage.hasRanges(portfolio);
        Widgets.show(cancel, hasRanges);
        Widgets.show(remove, hasRanges);
        // A score does not vary with the benefit.
        Widgets.show(benefitPart, portfolio.scoring() == null);
        Uncertainty wanted = hasRanges ? portfolio.uncertainty() : PROPOSED;
        if (!wanted.equals(shown)) {
            shown = wanted;
            cost.show(wanted.costRange());
            benefit.show(wanted.benefitRange());
            correlation.setText(Figures.plain(wanted.correlation()));
            Widgets.show(refusal, false);
        }
    }

    private void apply() {
        Uncertainty old = workspace.portfolio().uncertainty();
        try {
            Uncertainty typed = new Uncertainty(
                    cost.read(),
                    benefitPart.isVisible() ? benefit.read() : old.benefitRange(),
                    readCorrelation(),
                    old.confidence(),
                    old.expectedValue());
            workspace.edit("ranges", draft -> draft.settings().uncertainty(typed));
            done.run();
        } catch (RefusedEditException mistake) {
            refusal.setText(mistake.getMessage());
            Widgets.show(refusal, true);
        }
    }

    private BigDecimal readCorrelation() {
        BigDecimal typed = requireNonNullElse(Figures.parse(correlation.getText()), BigDecimal.ZERO);
        if (typed.signum() < 0 || typed.compareTo(BigDecimal.ONE) > 0) {
            correlation.requestFocus();
            throw new RefusedEditException("The correlation is " + Figures.exact(typed)
                    + ". Enter a figure from 0 to 1, such as " + Figures.exact(PROPOSED.correlation()) + ".");
        }
        return typed;
    }

    private void remove() {
        workspace.edit("removing the ranges", draft -> {
            draft.settings().uncertainty(Uncertainty.NONE);
            IntStream.range(0, draft.projects().size())
                    .forEach(row -> draft.changeProject(row, project -> project.outlook(Outlook.USUAL)));
        });
        done.run();
    }
}
