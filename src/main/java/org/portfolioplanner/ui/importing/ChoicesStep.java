package org.portfolioplanner.ui.importing;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import atlantafx.base.theme.Styles;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.geometry.HPos;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.document.RefusedEditException;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.io.list.Imported;
import org.portfolioplanner.io.list.Mapping;
import org.portfolioplanner.io.list.Role;
import org.portfolioplanner.io.list.Valuation;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.rules.Demand;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.ui.common.Figures;
import org.portfolioplanner.ui.common.Widgets;

/** The wizard's second step: what lists seldom say. What are projects worth, may they move, and what can each year afford? */
final class ChoicesStep {
    private static final BigDecimal SUGGESTED_SHARE = new BigDecimal("0.6");

    private final boolean asksBudgets;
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
    private final GridPane years = new GridPane();
    private final List<TextField> budgets = new ArrayList<>();
    private final List<BigDecimal> demands = new ArrayList<>();
    private final TextField share = new TextField(Figures.percent(SUGGESTED_SHARE));
    private final Label demandNote = Widgets.paragraph("", "text-muted");
    private final Label refusal = Widgets.paragraph("", "danger");
    private final VBox view;

    ChoicesStep(boolean asksBudgets) {
        this.asksBudgets = asksBudgets;
        ToggleGroup group = new ToggleGroup();
        for (Valuation source : Valuation.values()) {
            RadioButton button = new RadioButton(source.label());
            button.setId("value-" + Words.key(source.name()));
            button.setToggleGroup(group);
            sources.put(source, button);
            valueChoices.getChildren().add(source == Valuation.INFLOWS ? Widgets.row(button, rate) : button);
        }
        rate.setId("inflow-rate");
        rate.setAccessibleText("Discount rate");
        rate.setPrefWidth(70);
        rate.disableProperty().bind(button(Valuation.INFLOWS).selectedProperty().not());
        share.setId("demand-share");
        share.setAccessibleText("Share of demand");
        share.setPrefWidth(70);
        years.setHgap(18);
        years.setVgap(4);
        VBox left = new VBox(8, Widgets.label("Value", "section-title"), valueNote, valueChoices, new Region(), dates);
        left.setPrefWidth(440);
        VBox right = Widgets.growing(new VBox(
                8,
                Widgets.label("Budgets", "section-title"),
                demandNote,
                Widgets.row(
                        Widgets.button("fill-budgets", "Set each budget to", () -> attempt(this::fillBudgets)),
                        share,
                        new Label("of demand")),
                Widgets.scrolling(years)));
        right.setPrefWidth(440);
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
        sources.forEach((source, button) -> button.setDisable(!source.suits(mapping)));
        button(mapping.valuation().suits(mapping) ? mapping.valuation() : Valuation.LATER)
                .setSelected(true);
        rate.setText(Figures.percent(mapping.rate()));
        Widgets.show(dates, imported.isDated());
        fixedDates.setSelected(mapping.areDatesFixed());
        demandNote.setText((imported.isDated()
                        ? "Demand is what the list asks for in each year."
                        : "The list has no dates, so demand is its total cost spread evenly over the years.")
                + " An empty budget means no limit. You can change the years and budgets later.");
        listYears(imported);
    }

    private void listYears(Imported imported) {
        Portfolio portfolio = imported.portfolio();
        PlanTotals demand = Demand.of(portfolio);
        List<String> typed = budgets.stream().map(TextField::getText).toList();
        budgets.clear();
        demands.clear();
        years.getChildren().clear();
        years.addRow(
                0,
                Widgets.label("Year", "text-muted"),
                right(Widgets.label("Demand", "text-muted")),
                right(Widgets.label("Budget", "text-muted")));
        for (int year = 0; year < portfolio.horizon(); year++) {
            String name = String.valueOf(portfolio.firstYear() + year);
            TextField budget = Widgets.styled(new TextField(year < typed.size() ? typed.get(year) : ""), Styles.SMALL);
            budget.setId("budget-" + name);
            budget.setAlignment(Pos.CENTER_RIGHT);
            budget.setPromptText("No limit");
            budgets.add(budget);
            demands.add(
                    imported.isDated()
                            ? demand.spendIn(year)
                            : demand.spend()
                                    .total()
                                    .divide(BigDecimal.valueOf(portfolio.horizon()), MathContext.DECIMAL64));
            years.addRow(
                    year + 1,
                    Widgets.caption(name, budget),
                    right(new Label(Figures.rounded(demands.get(year)))),
                    budget);
        }
    }

    private static Node right(Node node) {
        GridPane.setHalignment(node, HPos.RIGHT);
        return node;
    }

    private void fillBudgets() {
        BigDecimal fraction = requireNonNullElse(Figures.parseShare(share.getText()), SUGGESTED_SHARE);
        for (int year = 0; year < budgets.size(); year++) {
            budgets.get(year)
                    .setText(Figures.exact(demands.get(year)
                            .multiply(fraction)
                            .max(BigDecimal.ZERO)
                            .round(new MathContext(3, RoundingMode.UP))));
        }
    }

    /** Says whether everything typed could be read. */
    boolean applyTo(Mapping mapping) {
        return attempt(() -> {
            readBudgets();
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

    Portfolio withBudgets(Portfolio portfolio) {
        return portfolio.withAnnualBudgets(readBudgets());
    }

    private List<@Nullable BigDecimal> readBudgets() {
        List<@Nullable BigDecimal> amounts = new ArrayList<>();
        budgets.forEach(budget -> amounts.add(asksBudgets ? Figures.parse(budget.getText()) : null));
        return amounts;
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
