package org.portfolioplanner.ui.importing;

import atlantafx.base.theme.Styles;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.HPos;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.io.list.Imported;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Resource;
import org.portfolioplanner.rules.Demand;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.ui.common.Figures;
import org.portfolioplanner.ui.common.Widgets;

/** A field for each year's budget, and for each fund's limit, beside what the list asks for. */
final class BudgetFields {
    /** Stands for the budget among the funds' names, none of which is empty. */
    private static final String BUDGET = "";

    private record Field(TextField text, BigDecimal demand) {}

    private final GridPane grid = new GridPane();
    private final Map<String, List<Field>> fields = new LinkedHashMap<>();

    BudgetFields() {
        grid.setHgap(14);
        grid.setVgap(4);
    }

    Node node() {
        return grid;
    }

    /** What was typed stays. */
    void show(Imported imported) {
        Portfolio portfolio = imported.portfolio();
        PlanTotals demand = Demand.of(portfolio);
        Map<String, String> typed = fields.values().stream()
                .flatMap(List::stream)
                .collect(Collectors.toMap(
                        field -> field.text().getAccessibleText(),
                        field -> field.text().getText()));
        fields.clear();
        grid.getChildren().clear();
        grid.addRow(0, Widgets.label("Year", "text-muted"), right(Widgets.label("Demand", "text-muted")));
        List<BigDecimal> asked = demands(imported, demand::spendIn);
        for (int year = 0; year < portfolio.horizon(); year++) {
            Label name = new Label(String.valueOf(portfolio.firstYear() + year));
            Label amount = new Label(Figures.rounded(asked.get(year)));
            Stream.of(name, amount).forEach(label -> label.setMinWidth(Region.USE_PREF_SIZE));
            grid.addRow(year + 1, name, right(amount));
        }
        addColumn(BUDGET, portfolio.firstYear(), asked, typed);
        portfolio
                .resources()
                .forEach(fund -> addColumn(
                        fund.name(),
                        portfolio.firstYear(),
                        demands(imported, year -> demand.useIn(year, fund.name())),
                        typed));
    }

    private static List<BigDecimal> demands(Imported imported, IntFunction<BigDecimal> inYear) {
        int horizon = imported.portfolio().horizon();
        List<BigDecimal> yearly = IntStream.range(0, horizon).mapToObj(inYear).toList();
        return imported.isDated()
                ? yearly
                : Collections.nCopies(
                        horizon,
                        yearly.stream()
                                .reduce(BigDecimal.ZERO, BigDecimal::add)
                                .divide(BigDecimal.valueOf(horizon), MathContext.DECIMAL64));
    }

    private void addColumn(String fund, int firstYear, List<BigDecimal> demands, Map<String, String> typed) {
        int column = 2 + fields.size();
        Label title = Widgets.explained(
                Widgets.label(fund.equals(BUDGET) ? "Budget" : fund, "text-muted"),
                fund.equals(BUDGET) ? "For all funds together" : fund);
        title.setMaxWidth(120);
        title.setAlignment(Pos.CENTER_RIGHT);
        grid.add(right(title), column, 0);
        List<Field> own = new ArrayList<>();
        for (int year = 0; year < demands.size(); year++) {
            String name = (fund.equals(BUDGET) ? "Budget for all of" : fund + " limit") + " " + (firstYear + year);
            TextField text = Widgets.styled(new TextField(typed.getOrDefault(name, "")), Styles.SMALL);
            text.setId((fund.equals(BUDGET) ? "budget" : Words.key(fund)) + "-" + (firstYear + year));
            text.setAccessibleText(name);
            text.setAlignment(Pos.CENTER_RIGHT);
            text.setPromptText("No limit");
            text.setPrefWidth(120);
            text.setMinWidth(80);
            grid.add(text, column, year + 1);
            own.add(new Field(text, demands.get(year)));
        }
        fields.put(fund, own);
    }

    private static Node right(Node node) {
        GridPane.setHalignment(node, HPos.RIGHT);
        return node;
    }

    void fill(BigDecimal shareOfDemand) {
        fields.values().stream()
                .flatMap(List::stream)
                .forEach(field -> field.text()
                        .setText(Figures.exact(field.demand()
                                .multiply(shareOfDemand)
                                .max(BigDecimal.ZERO)
                                .round(new MathContext(3, RoundingMode.UP)))));
    }

    /** Throws for a field that holds no number. */
    Portfolio applyTo(Portfolio portfolio) {
        return portfolio.toBuilder()
                .annualBudgets(read(BUDGET))
                .resources(portfolio.resources().stream()
                        .map(fund -> new Resource(fund.name(), read(fund.name())))
                        .toList())
                .build();
    }

    void check() {
        fields.keySet().forEach(this::read);
    }

    private List<@Nullable BigDecimal> read(String fund) {
        List<@Nullable BigDecimal> amounts = new ArrayList<>();
        fields.getOrDefault(fund, List.of())
                .forEach(field -> amounts.add(Figures.parse(field.text().getText())));
        return amounts;
    }
}
