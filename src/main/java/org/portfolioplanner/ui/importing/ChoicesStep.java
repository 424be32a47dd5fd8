package org.portfolioplanner.ui.importing;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.portfolioplanner.document.RefusedEditException;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.io.list.Imported;
import org.portfolioplanner.io.list.Mapping;
import org.portfolioplanner.io.list.Role;
import org.portfolioplanner.io.list.Valuation;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.rules.Wording;
import org.portfolioplanner.scoring.Proposals;
import org.portfolioplanner.ui.common.Figures;
import org.portfolioplanner.ui.common.Widgets;

/** The wizard's second step: what lists seldom say. What are projects worth, may they move, and what can each year afford? */
final class ChoicesStep {
    private static final BigDecimal SUGGESTED_SHARE = new BigDecimal("0.6");

    /** Counting projects comes last, since it is seldom what anyone wants. */
    private static final List<Valuation> OFFERED = List.of(
            Valuation.SCORE,
            Valuation.INFLOWS,
            Valuation.BENEFIT,
            Valuation.BENEFIT_LESS_COST,
            Valuation.RANK,
            Valuation.LATER,
            Valuation.EQUAL);

    /** With no discount, a plan would as soon put urgent work off to the last year. */
    private static final BigDecimal DELAY_RATE = new BigDecimal("0.03");

    private final boolean isNew;
    private final ScoreColumns scoreColumns =
            new ScoreColumns(() -> button(Valuation.SCORE).setSelected(true));
    private final Map<Valuation, RadioButton> sources = new EnumMap<>(Valuation.class);
    private final TextField rate = new TextField();
    private final Label valueNote = Widgets.paragraph("", "text-muted");
    private final VBox valueChoices = new VBox(9);
    private final CheckBox fixedDates = new CheckBox("Keep calendar dates fixed");
    private final VBox dates = new VBox(
            6,
            Widgets.label("Timing", "section-title"),
            fixedDates,
            Widgets.paragraph("Otherwise a project may be delayed, but not brought forward.", "text-muted"));
    private final CheckBox earlyStarts =
            new CheckBox("Prefer early starts: a year's delay costs " + Figures.percent(DELAY_RATE) + " of a score");
    private final BudgetFields budgets = new BudgetFields();
    private final CheckBox fundLimits = new CheckBox();
    private final TextField share = new TextField(Figures.percent(SUGGESTED_SHARE));
    private final Label demandNote = Widgets.paragraph("", "text-muted");
    private final Label refusal = Widgets.paragraph("", "danger");
    private final VBox view;

    /** {@code withFundLimits} reads the list again, with its funds as limits or not. */
    ChoicesStep(boolean asksBudgets, Function<Boolean, Imported> withFundLimits) {
        isNew = asksBudgets;
        fundLimits.setId("fund-limits");
        fundLimits.setWrapText(true);
        fundLimits.setMinHeight(Region.USE_PREF_SIZE);
        fundLimits.setOnAction(event -> budgets.show(withFundLimits.apply(fundLimits.isSelected())));
        ToggleGroup group = new ToggleGroup();
        for (Valuation source : OFFERED) {
            RadioButton button = new RadioButton(source.label());
            button.setId("value-" + Words.key(source.name()));
            button.setToggleGroup(group);
            sources.put(source, button);
            valueChoices.getChildren().add(source == Valuation.INFLOWS ? Widgets.row(button, rate) : button);
        }
        earlyStarts.setId("early-starts");
        earlyStarts.setSelected(true);
        earlyStarts
                .disableProperty()
                .bind(button(Valuation.SCORE).selectedProperty().not());
        VBox.setMargin(earlyStarts, new Insets(0, 0, 6, 24));
        valueChoices.getChildren().addAll(1, List.of(scoreColumns.node(), earlyStarts));
        rate.setId("inflow-rate");
        rate.setAccessibleText("Discount rate");
        rate.setPrefWidth(70);
        rate.disableProperty().bind(button(Valuation.INFLOWS).selectedProperty().not());
        share.setId("demand-share");
        share.setAccessibleText("Share of demand");
        share.setPrefWidth(70);

        VBox left = new VBox(8, Widgets.label("Value", "section-title"), valueNote, valueChoices, new Region(), dates);
        left.setPrefWidth(440);
        VBox right = Widgets.growing(new VBox(
                8,
                Widgets.label("Budgets", "section-title"),
                demandNote,
                fundLimits,
                Widgets.row(
                        Widgets.button("fill-budgets", "Set each budget to", () -> attempt(this::fillBudgets)),
                        share,
                        new Label("of demand")),
                Widgets.scrolling(budgets.node())));
        right.setPrefWidth(440);
        HBox.setHgrow(right, Priority.ALWAYS);
        left.setMinWidth(380);
        right.setVisible(asksBudgets);
        view = new VBox(
                12,
                Widgets.label(
                        "Step 2 of 2: " + (asksBudgets ? "value and budgets" : "value and timing"), "section-title"),
                Widgets.growing(new HBox(40, left, right)),
                refusal);
    }

    Node node() {
        return view;
    }

    private RadioButton button(Valuation source) {
        return requireNonNull(sources.get(source));
    }

    void show(Imported imported, Mapping mapping) {
        boolean hasNpv = mapping.has(Role.NPV);
        valueNote.setText(
                hasNpv
                        ? "The list has an NPV column, which is used as it is."
                        : "The list has no NPV column. What should the plan make as large as it can?");
        Widgets.show(valueChoices, !hasNpv);
        showSources(imported.portfolio(), mapping);
        rate.setText(Figures.percent(mapping.rate()));
        Widgets.show(dates, imported.isDated());
        fixedDates.setSelected(mapping.areDatesFixed());
        demandNote.setText((imported.isDated()
                        ? "Demand is what the list asks for in each year."
                        : "The list has no dates, so demand is its total cost spread evenly over the years.")
                + " An empty budget means no limit. You can change the years and budgets later.");
        List<String> funds = imported.funds();
        Widgets.show(fundLimits, !funds.isEmpty());
        fundLimits.setSelected(mapping.limitsFunds());
        fundLimits.setText("Give each fund a yearly limit of its own"
                + (funds.size() > 4 ? " (" + Wording.count(funds.size(), "fund") + ")" : ": " + Wording.list(funds)));
        budgets.show(imported);
    }

    /** An update keeps the open portfolio's score, so it offers no other. A new one takes a rank as a column of its score. */
    private void showSources(Portfolio portfolio, Mapping mapping) {
        scoreColumns.show(portfolio);
        boolean offersScore = isNew && !scoreColumns.isEmpty();
        sources.forEach((source, button) -> Widgets.show(
                button,
                source.suits(mapping)
                        && (source != Valuation.SCORE || offersScore)
                        && (source != Valuation.RANK || !offersScore)));
        Widgets.show(scoreColumns.node(), offersScore);
        Widgets.show(earlyStarts, offersScore);
        Widgets.show(rate.getParent(), Valuation.INFLOWS.suits(mapping));
        button(Stream.of(mapping.valuation(), Valuation.SCORE)
                        .filter(source -> button(source).isVisible()
                                && (source != Valuation.SCORE
                                        || !scoreColumns.ticked().isEmpty()))
                        .findFirst()
                        .orElse(Valuation.LATER))
                .setSelected(true);
    }

    private boolean isScored() {
        return valueChoices.isVisible() && button(Valuation.SCORE).isSelected();
    }

    private void fillBudgets() {
        budgets.fill(requireNonNullElse(Figures.parseShare(share.getText()), SUGGESTED_SHARE));
    }

    /** Says whether everything typed could be read. */
    boolean applyTo(Mapping mapping) {
        return attempt(() -> {
            budgets.check();
            if (isScored() && scoreColumns.ticked().isEmpty()) {
                throw new RefusedEditException("Tick at least one column for the score, or choose another value.");
            }
            Valuation source = Stream.of(Valuation.values())
                    .filter(each -> button(each).isSelected())
                    .findFirst()
                    .orElseThrow();
            if (source == Valuation.INFLOWS) {
                mapping.setRate(requireNonNullElse(Figures.parseShare(rate.getText()), BigDecimal.ZERO));
            }
            mapping.setValuation(source);
            mapping.setDatesFixed(fixedDates.isSelected());
        });
    }

    Portfolio withBudgetsAndScore(Portfolio portfolio) {
        Portfolio budgeted = budgets.applyTo(portfolio);
        return !isScored()
                ? budgeted
                : budgeted.toBuilder()
                        .scoring(Proposals.scoring(portfolio, scoreColumns.ticked()))
                        .discountRate(earlyStarts.isSelected() ? DELAY_RATE : BigDecimal.ZERO)
                        .build();
    }

    private boolean attempt(Runnable action) {
        try {
            action.run();
            refusal.setText("");
        } catch (RefusedEditException | IllegalArgumentException wrong) {
            refusal.setText(wrong.getMessage());
        }
        return refusal.getText().isEmpty();
    }
}
