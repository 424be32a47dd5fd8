package org.portfolioplanner.io.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.io.sheet.Look;
import org.portfolioplanner.io.sheet.SheetWriter;
import org.portfolioplanner.model.Option;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.SideNpv;
import org.portfolioplanner.rules.TimeWording;
import org.portfolioplanner.rules.ValueWording;
import org.portfolioplanner.rules.Wording;

/** The sheets that list a plan's projects by the year: those selected, their spend by group, and those not selected. */
final class PlanSheets {
    private final PlanFrame frame;
    private final PlanTotals totals;
    private final Portfolio portfolio;
    private final Look money;
    private final Look value;

    PlanSheets(PlanFrame frame) {
        this.frame = frame;
        totals = frame.totals;
        portfolio = frame.portfolio;
        money = frame.money;
        value = frame.value;
    }

    void writeSelected(SheetWriter sheet) {
        String meaning = portfolio.scoring() != null
                ? ValueWording.title(portfolio) + " is"
                : portfolio.uncertainty().expectedValue() ? "Value is the expected NPV" : "Value is the NPV";
        String years = PlanNotes.years(portfolio);
        frame.begin(
                sheet,
                "Selected projects",
                meaning + " at the planned start." + (years.isEmpty() ? " Spend is by calendar year." : years));
        SideNpv npv = SideNpv.in(totals);
        List<String> leading = frame.titles("Category", "Start", "End", ValueWording.shortTitle(portfolio));
        int valueColumn = leading.size() - 1;
        leading.addAll(npv == null ? List.of("Cost") : List.of("NPV", "Cost"));
        sheet.header(withYears(leading), leading.indexOf("Start")).freeze(2);
        int first = sheet.rowIndex() + 1;
        for (Option option : frame.schedule()) {
            frame.name(sheet.row(), option).text(option.project().category());
            frame.writePeriod(sheet, option.start());
            frame.writePeriod(sheet, option.finish()).number(option.value(), value);
            if (npv != null) {
                sheet.number(npv.at(option.project()), value);
            }
            sheet.formula(
                    PlanFrame.sumAlong(sheet, leading.size(), portfolio.horizon()),
                    option.costs().total(),
                    money);
            IntStream.rangeClosed(portfolio.firstYear(), portfolio.lastYear())
                    .forEach(year -> sheet.number(option.costInYear(year), money));
        }
        PlanFrame.labelRow(sheet, "Total", PlanFrame.TOTAL, valueColumn)
                .sumAbove(first, totals.value(), value.as(Look.Role.TOTAL));
        if (npv != null) {
            sheet.sumAbove(first, npv.total(), value.as(Look.Role.TOTAL));
        }
        writeTotals(sheet, first);
        sheet.finish();
    }

    void writeSpend(SheetWriter sheet, @Nullable String column) {
        frame.begin(
                sheet,
                "Spend by year",
                "The selected projects, grouped by " + (column == null ? "category" : column) + ".");
        List<String> leading = List.of(GroupSpend.title(column), "Projects", "Spend");
        sheet.header(withYears(leading), 1).freeze(1);
        int first = sheet.rowIndex() + 1;
        for (GroupSpend group : GroupSpend.of(totals, column)) {
            sheet.row()
                    .text(group.name())
                    .whole(group.projects())
                    .formula(PlanFrame.sumAlong(sheet, leading.size(), portfolio.horizon()), group.total(), money);
            group.byYear().forEach(spend -> sheet.number(spend, money));
        }
        sheet.row()
                .text("Total", PlanFrame.TOTAL)
                .sumAbove(first, BigDecimal.valueOf(totals.selected().size()), PlanFrame.TOTAL);
        writeTotals(sheet, first);
        sheet.row().text(frame.budgetTitle()).skip(2);
        IntStream.range(0, portfolio.horizon()).forEach(year -> sheet.number(totals.availableIn(year), money));
        sheet.finish();
    }

    void writeNotSelected(SheetWriter sheet, Map<String, String> reasons) {
        Rejections rejections = frame.rejections;
        long missing = rejections.contenders().stream()
                .filter(project -> !reasons.containsKey(project.id()))
                .count();
        frame.begin(
                sheet,
                "Projects not selected",
                ValueWording.worthTitle(portfolio) + " is for a start in " + TimeWording.label(0, totals.timeline())
                        + "."
                        + (missing == 0
                                ? ""
                                : " " + Wording.count(missing, "reason") + (missing == 1 ? " was" : " were")
                                        + " not worked out for this export."));
        boolean both = ValueWording.hasBoth(portfolio);
        List<String> titles = new ArrayList<>(List.of("ID", "Project", "Category", ValueWording.worthTitle(portfolio)));
        titles.addAll(both ? List.of("NPV", "Cost") : List.of("Cost"));
        titles.addAll(List.of(Wording.sentenceCase(TimeWording.unit(portfolio.calendar())) + "s", "Reason"));
        sheet.header(titles, column -> column >= 3 && column < titles.size() - 1)
                .freeze(2);
        for (Project project : portfolio.projects()) {
            if (!totals.plan().selects(project.id())) {
                sheet.row()
                        .text(project.id())
                        .text(project.title())
                        .text(project.category())
                        .number(
                                portfolio.worth(project),
                                portfolio.scoring() == null && project.benefits() == null ? money : value);
                if (both) {
                    sheet.number(portfolio.npvOf(project), money);
                }
                sheet.number(project.hasKnownCosts() ? rejections.costOf(project) : null, money)
                        .whole(project.duration())
                        .text(
                                reasons.getOrDefault(project.id(), rejections.evidentReason(project)),
                                Look.BODY.wrapped());
            }
        }
        sheet.finish();
    }

    private List<String> withYears(List<String> leading) {
        return Stream.concat(
                        leading.stream(),
                        IntStream.rangeClosed(portfolio.firstYear(), portfolio.lastYear())
                                .mapToObj(String::valueOf))
                .toList();
    }

    /** The whole spend, and then each year's. */
    private void writeTotals(SheetWriter sheet, int firstRow) {
        Look look = money.as(Look.Role.TOTAL);
        sheet.sumAbove(firstRow, totals.spend().total(), look);
        IntStream.range(0, portfolio.horizon()).forEach(year -> sheet.sumAbove(firstRow, totals.spendIn(year), look));
    }
}
