package org.portfolioplanner.io.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.format.Palette;
import org.portfolioplanner.io.sheet.Grid;
import org.portfolioplanner.io.sheet.Look;
import org.portfolioplanner.io.sheet.SheetWriter;
import org.portfolioplanner.io.standard.StandardWriter;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Option;
import org.portfolioplanner.model.Options;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.SideNpv;
import org.portfolioplanner.rules.ValueWording;
import org.portfolioplanner.rules.Wording;

/** The sheets that list a plan's projects: the Gantt, those selected and those not. */
final class PlanSheets {
    private final PlanTotals totals;
    private final Portfolio portfolio;
    private final List<String> broken;
    private final Rejections rejections;
    private final Look money;
    private final Look value;

    PlanSheets(PlanTotals totals, List<String> broken, Rejections rejections) {
        this.rejections = rejections;
        this.totals = totals;
        this.broken = broken;
        portfolio = totals.portfolio();
        money = StandardWriter.moneyLook(portfolio);
        value = valueLook(portfolio);
    }

    /** A score is no amount of money, so beside one the note says which figures are. */
    static String unit(Portfolio portfolio) {
        return (portfolio.scoring() == null ? "Amounts" : ValueWording.hasBoth(portfolio) ? "Costs and NPV" : "Costs")
                + " in " + portfolio.currency();
    }

    /** Discounting, scoring and averaging bring decimals that the inputs lack. */
    static Look valueLook(Portfolio portfolio) {
        Look money = StandardWriter.moneyLook(portfolio);
        boolean asEntered = portfolio.discountRate().signum() == 0
                && portfolio.scoring() == null
                && portfolio.projects().stream().allMatch(new Options(portfolio)::isPlain);
        return asEntered || money.numberFormat().contains(".00") ? money : money.withFormat("#,##0.00");
    }

    void writeGantt(SheetWriter sheet) {
        begin(sheet, "Gantt chart", "Each bar shows the project's cost in each year.");
        sheet.header(withYears(List.of("ID", "Project", "Category", "Marks")), 4)
                .freeze(2);
        int first = sheet.rowIndex() + 1;
        Palette palette = new Palette(portfolio);
        for (Project project : totals.schedule()) {
            sheet.row()
                    .height(19)
                    .text(project.id())
                    .text(project.title())
                    .text(project.category())
                    .text(marks(project), Look.BODY.as(Look.Role.NOTE));
            writeCosts(sheet, project, money.filled(palette.colourOf(project.category())));
        }
        Look total = Look.BODY.as(Look.Role.TOTAL);
        sheet.row().text("", total).text("Spend", total).text("", total).text("", total);
        writeYearTotals(sheet, first);
        writeBudgets(sheet.row().skip(1).text(budgetTitle()).skip(2));
        sheet.sheet().setDisplayGridlines(false);
        sheet.finish();
    }

    void writeSelected(SheetWriter sheet) {
        String meaning = portfolio.scoring() != null
                ? ValueWording.title(portfolio) + " is"
                : portfolio.uncertainty().expectedValue() ? "Value is the expected NPV" : "Value is the NPV";
        begin(sheet, "Selected projects", meaning + " at the planned start. Spend is by calendar year.");
        SideNpv npv = SideNpv.in(totals);
        List<String> leading = new ArrayList<>(
                List.of("ID", "Project", "Category", "Start", "End", ValueWording.shortTitle(portfolio)));
        leading.addAll(npv == null ? List.of("Cost") : List.of("NPV", "Cost"));
        sheet.header(withYears(leading), 3).freeze(2);
        int first = sheet.rowIndex() + 1;
        for (Project project : totals.schedule()) {
            Option option = totals.optionOf(project);
            int row = sheet.row().rowIndex() + 1;
            sheet.text(project.id())
                    .text(project.title())
                    .text(project.category())
                    .whole(option.startYear())
                    .whole(option.finishYear())
                    .number(option.value(), value);
            if (npv != null) {
                sheet.number(npv.at(project), value);
            }
            sheet.formula(
                    "SUM(" + Grid.letter(leading.size()) + row + ":"
                            + Grid.letter(leading.size() + portfolio.horizon() - 1) + row + ")",
                    project.totalCost(),
                    money);
            writeCosts(sheet, project, money);
        }
        Look total = Look.BODY.as(Look.Role.TOTAL);
        sheet.row()
                .text("", total)
                .text("Total", total)
                .text("", total)
                .text("", total)
                .text("", total)
                .sumAbove(first, totals.value(), value.as(Look.Role.TOTAL));
        if (npv != null) {
            sheet.sumAbove(first, npv.total(), value.as(Look.Role.TOTAL));
        }
        sheet.sumAbove(first, totals.spend().total(), money.as(Look.Role.TOTAL));
        writeYearTotals(sheet, first);
        sheet.finish();
    }

    void writeSpend(SheetWriter sheet, @Nullable String column) {
        String grouping = GroupSpend.title(column);
        begin(
                sheet,
                "Spend by year",
                "The selected projects, grouped by " + (column == null ? "category" : column) + ".");
        sheet.header(withYears(List.of(grouping, "Projects", "Spend")), 1).freeze(1);
        int first = sheet.rowIndex() + 1;
        for (GroupSpend group : GroupSpend.of(totals, column)) {
            int row = sheet.row().rowIndex() + 1;
            sheet.text(group.name())
                    .whole(group.projects())
                    .formula(
                            "SUM(D" + row + ":" + Grid.letter(2 + portfolio.horizon()) + row + ")",
                            group.total(),
                            money);
            group.byYear().forEach(spend -> sheet.number(spend, money));
        }
        Look total = Look.BODY.as(Look.Role.TOTAL);
        sheet.row()
                .text("Total", total)
                .sumAbove(first, BigDecimal.valueOf(totals.selected().size()), total)
                .sumAbove(first, totals.spend().total(), money.as(Look.Role.TOTAL));
        writeYearTotals(sheet, first);
        writeBudgets(sheet.row().text(budgetTitle()).skip(2));
        sheet.finish();
    }

    private String budgetTitle() {
        return portfolio.carryOver() ? "Budget with carry-over" : "Budget";
    }

    private void writeBudgets(SheetWriter sheet) {
        IntStream.range(0, portfolio.horizon()).forEach(year -> sheet.number(totals.availableIn(year), money));
    }

    void writeNotSelected(SheetWriter sheet, Map<String, String> reasons) {
        long missing = rejections.contenders().stream()
                .filter(project -> !reasons.containsKey(project.id()))
                .count();
        begin(
                sheet,
                "Projects not selected",
                ValueWording.worthTitle(portfolio) + " is for a start in " + portfolio.firstYear() + "."
                        + (missing == 0
                                ? ""
                                : " " + Wording.count(missing, "reason") + (missing == 1 ? " was" : " were")
                                        + " not worked out for this export."));

        boolean both = ValueWording.hasBoth(portfolio);
        List<String> titles = new ArrayList<>(List.of("ID", "Project", "Category", ValueWording.worthTitle(portfolio)));
        titles.addAll(both ? List.of("NPV", "Cost", "Years", "Reason") : List.of("Cost", "Years", "Reason"));
        sheet.header(titles, column -> column >= 3 && column < titles.size() - 1)
                .freeze(2);
        for (Project project : portfolio.projects()) {
            if (!totals.plan().selects(project.id())) {

                sheet.row()
                        .text(project.id())
                        .text(project.title())
                        .text(project.category())
                        .number(portfolio.worth(project), portfolio.scoring() == null ? money : value);
                if (both) {
                    sheet.number(project.npv(), money);
                }
                sheet.number(!project.hasKnownCosts() ? null : project.totalCost(), money)
                        .whole(project.duration())
                        .text(
                                reasons.getOrDefault(project.id(), rejections.evidentReason(project)),
                                Look.BODY.wrapped());
            }
        }
        sheet.finish();
    }

    private void begin(SheetWriter sheet, String title, String note) {
        sheet.line(title, Look.Role.TITLE)
                .line(note + (portfolio.currency().isEmpty() ? "" : " " + unit(portfolio) + "."), Look.Role.NOTE);
        if (broken.isEmpty()) {
            sheet.row();
        } else {
            sheet.line(
                    "This plan breaks " + Wording.count(broken.size(), "rule") + ": see the Summary.", Look.Role.ALERT);
        }
    }

    private List<String> withYears(List<String> leading) {
        return Stream.concat(
                        leading.stream(),
                        IntStream.rangeClosed(portfolio.firstYear(), portfolio.lastYear())
                                .mapToObj(String::valueOf))
                .toList();
    }

    private String marks(Project project) {
        return Stream.of(
                        project.decision() == Decision.INCLUDE ? "Mandatory" : "",
                        portfolio.isHighRisk(project) ? "High risk" : "")
                .filter(mark -> !mark.isEmpty())
                .collect(Collectors.joining(", "));
    }

    private void writeCosts(SheetWriter sheet, Project project, Look look) {
        Option option = totals.optionOf(project);
        for (int year = portfolio.firstYear(); year <= portfolio.lastYear(); year++) {
            sheet.number(option.costInYear(year), look);
        }
    }

    private void writeYearTotals(SheetWriter sheet, int firstRow) {
        IntStream.range(0, portfolio.horizon())
                .forEach(year -> sheet.sumAbove(firstRow, totals.spendIn(year), money.as(Look.Role.TOTAL)));
    }
}
