package org.portfolioplanner.ui.importing;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import atlantafx.base.theme.Styles;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.geometry.HPos;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.document.RefusedEditException;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.io.list.when.Schedule;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Resource;
import org.portfolioplanner.rules.Demand;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.ui.common.Figures;
import org.portfolioplanner.ui.common.Widgets;

/** A row for each year: its demand as a bar with the budget marked on it, and a field for the budget and for each resource. */
final class YearRows {
    private static final double BAR_WIDTH = 380;
    private static final double BAR_HEIGHT = 16;

    /** Stands for the budget among the resources' names, none of which is empty. */
    private static final String BUDGET = "";

    private final GridPane grid = new GridPane();
    private final Map<String, List<TextField>> fields = new HashMap<>();
    private final Runnable onTyped;
    private double largest = 1;

    YearRows(Runnable onTyped) {
        this.onTyped = onTyped;
        grid.setHgap(14);
        grid.setVgap(4);
    }

    Node node() {
        return grid;
    }

    /** What was typed stays. The {@code roles} are asked about elsewhere. */
    void show(Portfolio portfolio, Budgeting budgeting, List<String> roles) {
        Map<String, String> typed = new HashMap<>();
        fields.values()
                .forEach(column -> column.forEach(field -> typed.put(field.getAccessibleText(), field.getText())));
        fields.clear();
        grid.getChildren().clear();
        largest = IntStream.range(0, portfolio.horizon())
                .mapToDouble(year -> budgeting.demand(year).doubleValue())
                .max()
                .orElse(0);
        grid.addRow(0, Widgets.label("Year", "text-muted"), Widgets.label("Demand", "text-muted"));
        addColumn(BUDGET, portfolio, year -> "No limit", typed);
        for (int year = 0; year < portfolio.horizon(); year++) {
            Label name = new Label(String.valueOf(portfolio.firstYear() + year));
            Label amount = new Label(Figures.brief(budgeting.demand(year)));
            Stream.of(name, amount).forEach(label -> label.setMinWidth(Region.USE_PREF_SIZE));
            GridPane.setHalignment(amount, HPos.RIGHT);
            grid.add(name, 0, year + 1);
            grid.add(amount, 1, year + 1);
            grid.add(bar(budgeting, year), 2, year + 1);
        }
        PlanTotals demand = Demand.of(portfolio);
        portfolio.resources().stream()
                .filter(resource -> !roles.contains(resource.name()))
                .forEach(resource -> addColumn(
                        resource.name(),
                        portfolio,
                        year -> "Asks " + Figures.brief(demand.useIn(year, resource.name())),
                        typed));
    }

    private Node bar(Budgeting budgeting, int year) {
        Region mark = block(2, "budget-mark");
        TextField budget = requireNonNull(fields.get(BUDGET)).get(year);
        mark.translateXProperty()
                .bind(Bindings.createDoubleBinding(() -> width(amountIn(budget)), budget.textProperty()));
        mark.visibleProperty().bind(budget.textProperty().isNotEmpty());
        Pane bar = new Pane(
                block(width(budgeting.demand(year)), "demand-open"),
                block(width(budgeting.committed().get(year)), "demand-committed"),
                mark);
        bar.setPrefWidth(BAR_WIDTH);
        bar.setMinWidth(BAR_WIDTH);
        bar.setMaxHeight(BAR_HEIGHT);
        Tooltip.install(
                bar,
                Widgets.tooltip(
                        "Under way " + Figures.rounded(budgeting.committed().get(year)) + ", candidates "
                                + Figures.rounded(budgeting.open().get(year)) + ". The line is the budget."));
        return bar;
    }

    private static BigDecimal amountIn(TextField field) {
        try {
            return requireNonNullElse(Figures.parse(field.getText()), BigDecimal.ZERO);
        } catch (RefusedEditException unfinished) {
            return BigDecimal.ZERO;
        }
    }

    private double width(BigDecimal amount) {
        return largest <= 0 ? 0 : Math.max(0, Math.min(BAR_WIDTH, BAR_WIDTH * amount.doubleValue() / largest));
    }

    private static Region block(double width, String style) {
        Region block = Widgets.styled(new Region(), style);
        block.setPrefSize(width, BAR_HEIGHT);
        return block;
    }

    private void addColumn(
            String resource, Portfolio portfolio, IntFunction<String> prompt, Map<String, String> typed) {
        int column = 3 + fields.size();
        String name = resource.equals(BUDGET) ? "Budget" : resource;
        Label title = Widgets.explained(
                Widgets.label(name, "text-muted"),
                resource.equals(BUDGET) ? "Empty for no limit" : "The limit on " + resource + "; empty for none");
        title.setMnemonicParsing(false);
        title.setMaxWidth(130);
        title.setAlignment(Pos.CENTER_RIGHT);
        grid.add(title, column, 0);
        List<TextField> own = new ArrayList<>();
        for (int year = 0; year < portfolio.horizon(); year++) {
            String label = (resource.equals(BUDGET) ? "Budget for " : resource + " limit in ")
                    + (portfolio.firstYear() + year);
            TextField field = Widgets.styled(new TextField(typed.getOrDefault(label, "")), Styles.SMALL);
            field.setId(Words.key(name) + "-" + (portfolio.firstYear() + year));
            field.setAccessibleText(label);
            field.setAlignment(Pos.CENTER_RIGHT);
            field.setPromptText(prompt.apply(year));
            field.setPrefWidth(130);
            field.setMinWidth(100);
            field.textProperty().addListener(observable -> onTyped.run());
            grid.add(field, column, year + 1);
            own.add(field);
        }
        fields.put(resource, own);
    }

    /** With none, there is no limit. */
    void setBudgets(List<BigDecimal> budgets) {
        List<TextField> own = requireNonNull(fields.get(BUDGET));
        IntStream.range(0, own.size())
                .forEach(year -> own.get(year).setText(budgets.isEmpty() ? "" : Figures.exact(budgets.get(year))));
    }

    /** Throws for a field that holds no amount. */
    Portfolio applyTo(Portfolio portfolio) {
        return portfolio.toBuilder()
                .annualBudgets(read(BUDGET))
                .resources(portfolio.resources().stream()
                        .map(resource -> fields.containsKey(resource.name())
                                ? new Resource(
                                        resource.name(),
                                        byPeriod(
                                                read(resource.name()),
                                                portfolio.calendar().periodsPerYear()))
                                : resource)
                        .toList())
                .build();
    }

    /** A year's limit is shared evenly among its periods. */
    private static List<@Nullable BigDecimal> byPeriod(List<@Nullable BigDecimal> yearly, int perYear) {
        List<@Nullable BigDecimal> limits = new ArrayList<>();
        yearly.forEach(limit -> limits.addAll(
                limit == null
                        ? Collections.nCopies(perYear, null)
                        : Schedule.even(1, perYear).shares(limit)));
        return limits;
    }

    private List<@Nullable BigDecimal> read(String resource) {
        List<@Nullable BigDecimal> amounts = new ArrayList<>();
        for (TextField field : requireNonNull(fields.get(resource))) {
            BigDecimal amount = Figures.parse(field.getText());
            if (amount != null && amount.signum() < 0) {
                throw new RefusedEditException(field.getAccessibleText() + " is below zero. Enter zero or more.");
            }
            amounts.add(amount);
        }
        return amounts;
    }
}
