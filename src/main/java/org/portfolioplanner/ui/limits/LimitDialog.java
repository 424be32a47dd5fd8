package org.portfolioplanner.ui.limits;

import atlantafx.base.theme.Styles;
import java.math.BigDecimal;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.document.RefusedEditException;
import org.portfolioplanner.model.OwnLimit;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Scope;
import org.portfolioplanner.model.SpendLimit;
import org.portfolioplanner.rules.Demand;
import org.portfolioplanner.rules.Finding;
import org.portfolioplanner.rules.OwnLimitWording;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.Wording;
import org.portfolioplanner.rules.validation.PortfolioValidation;
import org.portfolioplanner.ui.common.Dialogs;
import org.portfolioplanner.ui.common.Facet;
import org.portfolioplanner.ui.common.Figures;
import org.portfolioplanner.ui.common.Widgets;

/** The form for one limit, or for a series with one for each value of a column. It shows what it would make as the user goes. */
final class LimitDialog {
    private final Portfolio portfolio;
    private final PlanTotals demand;
    private final LimitFields fields;
    private final @Nullable ComboBox<Facet> each;
    private final ComboBox<Boolean> inProportion = Widgets.choice(
            "limit-basis", List.of(true, false), parts -> parts ? "of what each asks for" : "the same for each");
    private final Label sentence = Widgets.paragraph("", Styles.TEXT_BOLD);
    private final Label note = Widgets.paragraph("", "field-note");
    private final BooleanProperty unfinished = new SimpleBooleanProperty();
    private final GridPane form = new GridPane();

    LimitDialog(Portfolio portfolio, OwnLimit start, boolean isSeries) {
        this.portfolio = portfolio;
        demand = Demand.of(portfolio);
        fields = new LimitFields(portfolio, start, this::preview);
        form.setHgap(12);
        form.setVgap(8);
        form.setPrefWidth(800);
        each = isSeries ? seriesChoice() : null;
        if (each != null) {
            add("One for each", each);
        }
        add("Limit", fields.quantity());
        add(isSeries ? "Only among" : "Of projects", fields.scope.node());
        add("When", fields.years());
        fields.max.setAccessibleText("At most");
        HBox figures = Widgets.row(fields.min, Widgets.caption("and at most", fields.max), fields.max);
        fields.min.setAccessibleText("At least");
        add("At least", figures);
        if (isSeries) {
            inProportion.setAccessibleText("What the figures are of");
            inProportion.valueProperty().addListener((property, old, parts) -> preview());
            figures.getChildren().add(inProportion);
        } else {
            add("Name", fields.name);
        }
        sentence.setId("limit-sentence");
        note.setId("limit-note");
        VBox outcome = Widgets.styled(new VBox(3, sentence, note), "figure-card");
        // Room for the longest, since a dialog does not grow with its text.
        outcome.setMinHeight(isSeries ? 104 : 86);
        form.add(outcome, 0, form.getRowCount(), 2, 1);
        preview();
    }

    private ComboBox<Facet> seriesChoice() {
        List<Facet> facets = Facet.allOf(portfolio, Scope.ALL).stream()
                .filter(facet -> !facet.equals(Facet.PROJECT))
                .toList();
        ComboBox<Facet> box = Widgets.choice("limit-each", facets, Facet::title);
        box.setValue(LimitSeries.likeliest(portfolio, facets));
        box.valueProperty().addListener((property, old, facet) -> {
            fields.scope.show(facet);
            preview();
        });
        return box;
    }

    private void add(String title, Node control) {
        GridPane.setHgrow(control, Priority.ALWAYS);
        form.addRow(form.getRowCount(), Widgets.caption(title, control), control);
    }

    /** Empty if the user backs out. */
    List<OwnLimit> ask(Dialogs dialogs, String headline, String action) {
        boolean isCap = fields.min.getText().isEmpty() && !fields.scope.scope().equals(Scope.ALL);
        return dialogs.fillIn(headline, form, isCap ? fields.max : fields.min, action, unfinished) ? make() : List.of();
    }

    private boolean isInProportion() {
        return each != null && inProportion.getValue();
    }

    private List<OwnLimit> make() {
        OwnLimit limit = fields.read(isInProportion() ? LimitDialog::part : Figures::parseLimit);
        if (limit.min() == null && limit.max() == null) {
            return List.of();
        }
        requireSense(limit);
        if (each == null) {
            return List.of(limit);
        }
        LimitSeries series = new LimitSeries(demand);
        List<OwnLimit> limits =
                isInProportion() ? series.inProportion(limit, each.getValue()) : series.alike(limit, each.getValue());
        if (limits.isEmpty()) {
            throw new RefusedEditException(
                    "These projects ask for nothing in those years. Choose other years, or the same figure for each.");
        }
        return limits;
    }

    private static @Nullable SpendLimit part(String text) {
        BigDecimal share = Figures.parseShare(text);
        return share == null ? null : SpendLimit.share(share);
    }

    private void requireSense(OwnLimit limit) {
        PortfolioValidation.validate(limit, portfolio).stream()
                .filter(Finding::blocksSolving)
                .findFirst()
                .ifPresent(finding -> {
                    throw new RefusedEditException(finding.message());
                });
    }

    private void preview() {
        fields.min.setPromptText(isInProportion() ? "such as 30%" : "number or %");
        fields.max.setPromptText(isInProportion() ? "such as 80%" : "number or %");
        try {
            List<OwnLimit> limits = make();
            unfinished.set(limits.isEmpty());
            String doubt = FloorDoubts.about(limits, demand);
            show(
                    limits.isEmpty() ? "Enter a minimum, a maximum or both." : summary(limits),
                    doubt.isEmpty() ? help(limits) : doubt,
                    !doubt.isEmpty());
        } catch (RefusedEditException refusal) {
            unfinished.set(true);
            show("", String.valueOf(refusal.getMessage()), true);
        }
    }

    private String summary(List<OwnLimit> limits) {
        return (limits.size() == 1 ? "" : Wording.count(limits.size(), "limit") + ", such as: ")
                + OwnLimitWording.sentence(limits.get(0), demand.portfolio().calendar()) + ".";
    }

    private String help(List<OwnLimit> limits) {
        if (isInProportion()) {
            return "Each gets a figure of its own: that part of what its projects would take if all started as early as they may. The figures stay as they are when costs change.";
        }
        return limits.size() == 1 && !limits.get(0).repeats()
                ? "If all of these projects were selected, it would be "
                        + Figures.rounded(Demand.on(limits.get(0), demand)) + "."
                : "A share such as 5% is of the same thing over all selected projects.";
    }

    private void show(String headline, String detail, boolean isProblem) {
        sentence.setText(headline);
        Widgets.show(sentence, !headline.isEmpty());
        note.setText(detail);
        note.pseudoClassStateChanged(Styles.STATE_DANGER, isProblem);
    }
}
