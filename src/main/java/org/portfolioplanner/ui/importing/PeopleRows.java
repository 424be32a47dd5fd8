package org.portfolioplanner.ui.importing;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.portfolioplanner.document.RefusedEditException;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.io.list.Flag;
import org.portfolioplanner.io.list.cost.Efforts;
import org.portfolioplanner.io.list.reading.ListReading;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Resource;
import org.portfolioplanner.rules.Demand;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.TimeWording;
import org.portfolioplanner.ui.common.Figures;
import org.portfolioplanner.ui.common.Widgets;

/** A row for each role: how many people it has, against the most that the list asks for at once. */
final class PeopleRows {
    private final GridPane grid = new GridPane();
    private final TextField workingDays = Widgets.styled(new TextField(), Styles.SMALL);
    private final Node assumption;
    private final VBox view;
    private final Map<String, TextField> fields = new HashMap<>();
    private final Runnable onTyped;
    private List<String> roles = List.of();

    PeopleRows(WizardController controller, Runnable onTyped) {
        this.onTyped = onTyped;
        grid.setHgap(14);
        grid.setVgap(4);
        workingDays.setId("working-days");
        workingDays.setPrefWidth(60);
        Typed.onCommit(
                workingDays, text -> controller.change(old -> old.with(Flag.WORKING_DAYS, text.replace(',', '.'))));
        assumption = Widgets.row(
                Widgets.caption("A person works", workingDays),
                workingDays,
                new Label("days a month, of " + Efforts.HOURS_A_DAY + " hours."));
        view = new VBox(8, Widgets.label("How many people does each role have?", Styles.TEXT_BOLD), grid, assumption);
    }

    Node node() {
        return view;
    }

    /** What was typed stays. */
    void show(ListReading reading, Portfolio portfolio) {
        roles = reading.roles();
        Widgets.show(view, !roles.isEmpty());
        workingDays.setText(Efforts.workingDays(reading.guess().given()).toPlainString());
        grid.getChildren().clear();
        grid.addRow(
                0,
                Stream.of("Role", "People", "Peak demand", "Average")
                        .map(title -> Widgets.label(title, "text-muted"))
                        .toArray(Node[]::new));
        PlanTotals demand = Demand.of(portfolio);
        for (String role : roles) {
            int peak = peak(demand, role);
            BigDecimal total = IntStream.range(0, portfolio.horizon())
                    .mapToObj(year -> demand.useIn(year, role))
                    .reduce(BigDecimal.ZERO, BigDecimal::add);
            Label name = new Label(role);
            name.setMnemonicParsing(false);
            grid.addRow(
                    1 + roles.indexOf(role),
                    name,
                    fields.computeIfAbsent(role, this::field),
                    new Label(people(demand.useInPeriod(peak, role)) + " in "
                            + TimeWording.label(peak, demand.timeline())),
                    new Label(people(
                            total.divide(BigDecimal.valueOf(demand.timeline().periods()), MathContext.DECIMAL32))));
        }
    }

    private TextField field(String role) {
        TextField field = Widgets.styled(new TextField(), Styles.SMALL);
        field.setId("people-" + Words.key(role));
        field.setAccessibleText("People in the role " + role);
        field.setAlignment(Pos.CENTER_RIGHT);
        field.setPromptText("No limit");
        field.setPrefWidth(90);
        field.textProperty().addListener(observable -> onTyped.run());
        return field;
    }

    private static int peak(PlanTotals demand, String role) {
        return IntStream.range(0, demand.timeline().periods())
                .boxed()
                .max(Comparator.comparing(period -> demand.useInPeriod(period, role)))
                .orElse(0);
    }

    private static String people(BigDecimal count) {
        return Figures.exact(count.round(new MathContext(3, RoundingMode.UP)));
    }

    /** Throws for a field that holds no number, or too few people for the work under way. */
    Portfolio applyTo(Portfolio portfolio) {
        PlanTotals committed =
                Budgeting.mandatoryDemand(portfolio, project -> project.window().fixesStart());
        return portfolio.toBuilder()
                .resources(portfolio.resources().stream()
                        .map(resource -> roles.contains(resource.name()) ? typed(resource.name(), committed) : resource)
                        .toList())
                .build();
    }

    private Resource typed(String role, PlanTotals committed) {
        BigDecimal count = Figures.parse(requireNonNull(fields.get(role)).getText());
        BigDecimal needed = committed.useInPeriod(peak(committed, role), role);
        if (count != null && count.compareTo(needed) < 0) {
            throw new RefusedEditException(
                    needed.signum() == 0
                            ? role + " is below zero. Enter zero or more."
                            : "Work under way alone needs " + people(needed) + " in the role " + role
                                    + ". Give at least that, or go back and make some of it candidates.");
        }
        return new Resource(role, Collections.nCopies(committed.timeline().periods(), count));
    }
}
