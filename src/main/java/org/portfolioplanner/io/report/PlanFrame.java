package org.portfolioplanner.io.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.portfolioplanner.appraisal.CashFlow;
import org.portfolioplanner.io.sheet.Grid;
import org.portfolioplanner.io.sheet.Look;
import org.portfolioplanner.io.sheet.SheetWriter;
import org.portfolioplanner.io.standard.StandardWriter;
import org.portfolioplanner.model.Option;
import org.portfolioplanner.model.Options;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Timeline;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.RulesCheck;
import org.portfolioplanner.rules.TimeWording;
import org.portfolioplanner.rules.ValueWording;
import org.portfolioplanner.rules.Wording;

/** What the sheets about a plan have in common: their heading, their number formats and the columns that name a project. */
final class PlanFrame {
    static final Look TOTAL = Look.BODY.as(Look.Role.TOTAL);

    /** From here on, an amount that was worked out needs no decimals. */
    private static final BigDecimal LARGE = BigDecimal.valueOf(10_000);

    final PlanTotals totals;
    final Portfolio portfolio;
    final List<String> broken;
    final Rejections rejections;
    final Look money;
    final Look value;
    private final boolean hasWays;

    PlanFrame(PlanTotals totals) {
        this.totals = totals;
        portfolio = totals.portfolio();
        broken = RulesCheck.brokenRules(portfolio, totals.plan());
        rejections = new Rejections(portfolio, totals.plan());
        hasWays = portfolio.projects().stream()
                .anyMatch(project -> !project.ways().isOne());
        Look entered = StandardWriter.moneyLook(portfolio);
        money = hasWays
                        || portfolio.inflation().signum() != 0
                        || !portfolio.calendar().isYearly()
                ? lookForWorkedOutCosts(entered)
                : entered;
        boolean asEntered = portfolio.discountRate().signum() == 0
                && portfolio.scoring() == null
                && portfolio.projects().stream().allMatch(new Options(portfolio)::isPlain);
        // Discounting, scoring and averaging bring decimals that the inputs lack.
        value = asEntered || money.numberFormat().contains(".00") ? money : money.withFormat("#,##0.00");
    }

    /** Shares, inflation and even spreads bring decimals, of which few are worth showing. */
    private Look lookForWorkedOutCosts(Look entered) {
        BigDecimal spend = totals.spend().total().abs();
        boolean isWhole = totals.options().stream()
                .flatMap(option -> option.costs().from(option.start()).stream())
                .allMatch(cost -> cost.stripTrailingZeros().scale() <= 0);
        return isWhole || spend.compareTo(BigDecimal.ONE) < 0
                ? entered
                : entered.withFormat(spend.compareTo(LARGE) < 0 ? "#,##0.00" : "#,##0");
    }

    /** A score is no amount of money, so beside one the note says which figures are. */
    String unit() {
        return portfolio.currency().isEmpty()
                ? ""
                : (portfolio.scoring() == null
                                ? " Amounts"
                                : ValueWording.hasBoth(portfolio) ? " Costs and NPV" : " Costs")
                        + " in " + portfolio.currency() + ".";
    }

    /** For a sheet of amounts. */
    void begin(SheetWriter sheet, String title, String note) {
        beginPlain(sheet, title, note + unit() + PlanNotes.inflation(portfolio));
    }

    void beginPlain(SheetWriter sheet, String title, String note) {
        sheet.line(title, Look.Role.TITLE).line(note, Look.Role.NOTE);
        if (broken.isEmpty()) {
            sheet.row();
        } else {
            sheet.line(
                    "This plan breaks " + Wording.count(broken.size(), "rule") + ": see the Summary.", Look.Role.ALERT);
        }
    }

    /** The titles of the columns that {@link #name} fills, and then these. */
    List<String> titles(String... more) {
        List<String> titles = new ArrayList<>(hasWays ? List.of("ID", "Project", "Way") : List.of("ID", "Project"));
        titles.addAll(List.of(more));
        return titles;
    }

    SheetWriter name(SheetWriter sheet, Option option) {
        sheet.text(option.project().id()).text(option.project().title());
        return hasWays ? sheet.text(TimeWording.way(option.placement())) : sheet;
    }

    /** Begins a row whose label stands under Project, and fills so many columns. */
    static SheetWriter labelRow(SheetWriter sheet, String label, Look look, int columns) {
        sheet.row().text("", look).text(label, look);
        IntStream.range(2, columns).forEach(column -> sheet.text("", look));
        return sheet;
    }

    /** A year is a number. */
    SheetWriter writePeriod(SheetWriter sheet, int period) {
        Timeline timeline = totals.timeline();
        return portfolio.calendar().isYearly()
                ? sheet.whole(timeline.yearOf(period))
                : sheet.text(TimeWording.label(period, timeline), Look.BODY.right());
    }

    /** The sum of so many cells of the current row. */
    static String sumAlong(SheetWriter sheet, int firstColumn, int count) {
        int row = sheet.rowIndex() + 1;
        return "SUM(" + Grid.letter(firstColumn) + row + ":" + Grid.letter(firstColumn + count - 1) + row + ")";
    }

    boolean hasCashFlow() {
        return !CashFlow.covered(totals).isEmpty();
    }

    String budgetTitle() {
        return portfolio.carryOver() ? "Budget with carry-over" : "Budget";
    }

    /** In the order of the Gantt chart. */
    List<Option> schedule() {
        return totals.schedule().stream().map(totals::optionOf).toList();
    }
}
