package org.portfolioplanner.ui.importing;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.Spinner;
import javafx.scene.control.SpinnerValueFactory.IntegerSpinnerValueFactory;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.document.RefusedEditException;
import org.portfolioplanner.io.list.Flag;
import org.portfolioplanner.io.list.Imported;
import org.portfolioplanner.io.list.reading.ListReading;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.TimeWindow;
import org.portfolioplanner.rules.Limits;
import org.portfolioplanner.rules.Wording;
import org.portfolioplanner.ui.common.Figures;
import org.portfolioplanner.ui.common.Widgets;

/** The wizard's second step: how much money there is, against what the list asks for in each year. */
final class MoneyStep {
    private static final double SUGGESTED_SHARE = 0.6;

    private final Label demand = Widgets.paragraph("");
    private final TextField money = new TextField();
    private final IntegerSpinnerValueFactory yearCount = new IntegerSpinnerValueFactory(1, Limits.YEARS, 1);
    private final Spinner<Integer> years = new Spinner<>(yearCount);
    private final Slider share = new Slider(0, 100, 100 * SUGGESTED_SHARE);
    private final Label shareText = new Label();
    private final CheckBox carryOver = new CheckBox("Unspent money passes to later years");
    private final CheckBox fundLimits = new CheckBox();
    private final YearRows rows = new YearRows(this::showTypedBudgets);
    private final PeopleRows people;
    private final Label tooFew = Widgets.paragraph("", "danger");
    private final Label refusal = Widgets.paragraph("", "danger");
    private final VBox view;
    private @Nullable ListReading reading;
    private Budgeting budgeting = new Budgeting(List.of(), List.of());
    private boolean showing;

    MoneyStep(WizardController controller) {
        people = new PeopleRows(controller, this::checkPeople);
        demand.setId("demand");
        money.setId("money");
        money.setPrefWidth(170);
        money.setAlignment(Pos.CENTER_RIGHT);
        money.setPromptText("No limit");
        years.setId("plan-years");
        years.setPrefWidth(80);
        share.setId("demand-share");
        share.setAccessibleText("Share of the candidates' demand");
        share.setBlockIncrement(5);
        share.setPrefWidth(300);
        fundLimits.setId("fund-limits");
        fundLimits.setOnAction(event -> controller.change(
                old -> fundLimits.isSelected() ? old.with(Flag.FUND_LIMITS) : old.without(Flag.FUND_LIMITS)));
        share.valueProperty().addListener(observable -> quietly(this::followShare));
        money.textProperty().addListener(observable -> quietly(this::followSum));
        years.valueProperty()
                .addListener(observable -> quietly(() -> {
                    showYears();
                    followSum();
                }));
        Label unit = new Label();
        unit.textProperty().bind(years.valueProperty().map(count -> count == 1 ? "year" : "years"));
        view = new VBox(
                12,
                demand,
                Widgets.row(
                        Widgets.caption("We have", money),
                        money,
                        Widgets.caption("over", years),
                        years,
                        unit,
                        Widgets.spacer(),
                        share,
                        shareText),
                refusal,
                Widgets.scrolling(new VBox(16, rows.node(), people.node())),
                tooFew,
                Widgets.row(carryOver, Widgets.spacer(), fundLimits));
        shareText.setMinWidth(250);
        Stream.of(refusal, tooFew)
                .forEach(label ->
                        label.managedProperty().bind(label.textProperty().isNotEmpty()));
    }

    Node node() {
        return view;
    }

    /** What was typed stays while the demand does. */
    void show(ListReading reading) {
        Imported earlier = this.reading == null ? null : imported();
        this.reading = reading;
        Imported now = imported();
        Portfolio portfolio = now.portfolio();
        Widgets.show(fundLimits, !reading.funds().isEmpty());
        fundLimits.setSelected(reading.guess().given().has(Flag.FUND_LIMITS));
        fundLimits.setText("Give each of the " + Wording.count(reading.funds().size(), "fund") + " a limit of its own");
        quietly(() -> {
            if (earlier != null
                    && earlier.portfolio().firstYear() == portfolio.firstYear()
                    && Budgeting.of(earlier.portfolio(), earlier.isDated())
                            .equals(Budgeting.of(portfolio, now.isDated()))) {
                showYears();
                return;
            }
            // Work of one year, with no dates and no order, is a choice for one year.
            boolean isOneYear = !now.isDated()
                    && portfolio.links().isEmpty()
                    && portfolio.projects().stream()
                            .allMatch(project ->
                                    project.duration() <= portfolio.calendar().periodsPerYear()
                                            && project.window().equals(TimeWindow.OPEN));
            yearCount.setMax(
                    Math.min(Limits.YEARS, Limits.PERIODS / portfolio.calendar().periodsPerYear()));
            yearCount.setValue(isOneYear ? 1 : portfolio.horizon());
            showYears();
            followShare();
        });
    }

    private Imported imported() {
        return requireNonNull(requireNonNull(reading).result());
    }

    private void checkPeople() {
        try {
            people.applyTo(withYears(imported().portfolio()));
            tooFew.setText("");
        } catch (RefusedEditException wrong) {
            tooFew.setText(wrong.getMessage());
        }
    }

    private Portfolio withYears(Portfolio portfolio) {
        return portfolio.withAnnualBudgets(Collections.nCopies(years.getValue(), null));
    }

    private void showYears() {
        Imported read = imported();
        Portfolio portfolio = withYears(read.portfolio());
        budgeting = Budgeting.of(portfolio, read.isDated());
        BigDecimal committed = Budgeting.sum(budgeting.committed());
        demand.setText((committed.signum() > 0
                        ? "Work that is mandatory or under way needs " + Figures.brief(committed) + ", and the"
                        : "The")
                + " candidates ask for " + Figures.brief(Budgeting.sum(budgeting.open()))
                + (read.isDated() || years.getValue() == 1 ? "." : ", shown evenly since they have no dates.")
                + " Type a sum, drag to a share, or type each year's budget.");
        Widgets.show(carryOver, years.getValue() > 1);
        rows.show(portfolio, budgeting, requireNonNull(reading).roles());
        people.show(requireNonNull(reading), portfolio);
        checkPeople();
    }

    private void followShare() {
        BigDecimal sum = budgeting.sumFor(Math.rint(share.getValue()) / 100);
        money.setText(Figures.exact(sum));
        rows.setBudgets(budgeting.budgets(sum));
        shareText.setText(shareInWords(share.getValue() / 100));
    }

    private void followSum() {
        BigDecimal sum = Figures.parse(money.getText());
        if (sum != null && sum.compareTo(Budgeting.sum(budgeting.committed())) < 0) {
            throw new RefusedEditException(
                    "Work that is mandatory or under way needs " + Figures.rounded(Budgeting.sum(budgeting.committed()))
                            + ". Give at least that, or go back and make some of it candidates.");
        }
        rows.setBudgets(sum == null ? List.of() : budgeting.budgets(sum));
        showShare(sum);
    }

    private void showTypedBudgets() {
        quietly(() -> {
            BigDecimal sum = rows.applyTo(withYears(imported().portfolio())).overallBudget();
            money.setText(sum == null ? "" : Figures.exact(sum));
            showShare(sum);
        });
    }

    private void showShare(@Nullable BigDecimal sum) {
        double covered = sum == null ? 1 : Math.max(0, budgeting.shareOf(sum));
        share.setValue(100 * covered);
        shareText.setText(covered >= 1 ? "Enough for everything" : shareInWords(covered));
    }

    private static String shareInWords(double share) {
        return Math.round(100 * share) + "% of what candidates ask for";
    }

    /** The controls follow one another, but not back again. */
    private void quietly(Runnable update) {
        if (!showing) {
            showing = true;
            try {
                update.run();
                refusal.setText("");
            } catch (RefusedEditException wrong) {
                refusal.setText(wrong.getMessage());
            } finally {
                showing = false;
            }
        }
    }

    /** Whether everything typed could be used. */
    boolean isComplete() {
        return refusal.getText().isEmpty() && tooFew.getText().isEmpty();
    }

    Portfolio applyTo(Portfolio portfolio) {
        return people.applyTo(rows.applyTo(withYears(portfolio))).toBuilder()
                .carryOver(carryOver.isSelected() && years.getValue() > 1)
                .build();
    }
}
