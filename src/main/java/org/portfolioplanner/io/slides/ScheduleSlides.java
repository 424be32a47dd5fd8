package org.portfolioplanner.io.slides;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.xslf.usermodel.XSLFSlide;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.format.Palette;
import org.portfolioplanner.io.report.GroupSpend;
import org.portfolioplanner.io.report.PlanNotes;
import org.portfolioplanner.io.slides.SlideTable.Column;
import org.portfolioplanner.model.Option;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.Wording;

/** The Gantt chart, as tables. A plan too long for three slides shows its costliest projects, and then all by group. */
final class ScheduleSlides {
    private static final int ROWS = 21;
    private static final int MOST_SLIDES = 3;
    private static final int MOST_GROUPS = 18;
    private static final double COST_WIDTH = 55;

    private final Deck deck;
    private final PlanTotals plan;
    private final Portfolio portfolio;
    private final @Nullable String groupColumn;
    private final Periods periods;

    ScheduleSlides(Deck deck, PlanTotals plan, @Nullable String groupColumn) {
        this.deck = deck;
        this.plan = plan;
        this.groupColumn = groupColumn;
        portfolio = plan.portfolio();
        periods = Periods.finest(plan);
    }

    private static double widthOf(Periods periods) {
        int count = periods.count();
        return periods.isWithinYears()
                ? Math.max(count * 9.2, Math.min(450, count * 60))
                : Math.max(count * 46, Math.min(450, count * 90));
    }

    void add() {
        List<Option> all = plan.schedule().stream().map(plan::optionOf).toList();
        int slides = (all.size() + ROWS - 1) / ROWS;
        if (slides > MOST_SLIDES) {
            addLargest(all);
        } else {
            List<Option> ordered = groupColumn == null
                    ? all
                    : all.stream()
                            .sorted(Comparator.comparing((Option option) -> GroupSpend.nameOf(option, groupColumn))
                                    .thenComparing(Option::start))
                            .toList();
            for (int slide = 0; slide < slides; slide++) {
                addGantt(
                        "When each project runs" + (slides == 1 ? "" : " (" + (slide + 1) + " of " + slides + ")"),
                        "",
                        ordered.subList(slide * all.size() / slides, (slide + 1) * all.size() / slides),
                        all);
            }
        }
        if (slides > MOST_SLIDES || (slides > 0 && groupColumn != null)) {
            addGroups(Periods.inYears(plan));
        }
    }

    private static BigDecimal total(Option option) {
        return option.costs().total();
    }

    private void addLargest(List<Option> all) {
        List<Option> largest = all.stream()
                .sorted(Comparator.comparing(ScheduleSlides::total).reversed())
                .limit(ROWS)
                .sorted(Comparator.comparing(Option::start))
                .toList();
        BigDecimal cost = largest.stream().map(ScheduleSlides::total).reduce(BigDecimal.ZERO, BigDecimal::add);
        addGantt(
                "When the " + ROWS + " costliest projects run",
                "They take " + Wording.share(cost, plan.spend().total()) + " of the spend; the workbook has all "
                        + Wording.count(all.size()) + ". ",
                largest,
                largest);
    }

    /** The narrow columns of quarters and months have no room for costs, so each project's total stands before its bar. */
    private void addGantt(String title, String lead, List<Option> options, List<Option> writtenAlike) {
        boolean isNarrow = periods.isWithinYears();
        Amounts amounts = new Amounts(writtenAlike.stream()
                .flatMap(option -> isNarrow
                        ? Stream.of(total(option))
                        : IntStream.range(0, periods.count()).mapToObj(column -> cost(option, column))));
        XSLFSlide slide = deck.slide(
                title,
                lead
                        + (isNarrow
                                ? "Each bar runs from the project's start to its finish."
                                : "Each bar shows the project's cost in each year.")
                        + periods.note()
                        + PlanNotes.deadlines(
                                options.stream().map(Option::project).toList())
                        + PlanNotes.years(portfolio)
                        + amounts.note("Costs", portfolio.currency())
                        + PlanNotes.inflation(portfolio));
        double names = Deck.WIDTH - widthOf(periods) - (isNarrow ? COST_WIDTH : 0);
        Column name = Column.text("Project", 0.64 * names);
        List<Column> leading =
                new ArrayList<>(List.of(name, Column.text(GroupSpend.title(groupColumn), names - name.width())));
        leading.addAll(isNarrow ? List.of(Column.figure("Cost", COST_WIDTH)) : List.of());
        SlideTable table = table(slide, options.size(), leading, periods);
        // Colours stand for categories, and would be a riddle beside another grouping.
        Palette palette = new Palette(portfolio);
        for (Option option : options) {
            table.row().project(option).cells(GroupSpend.nameOf(option, groupColumn));
            if (isNarrow) {
                table.cells(amounts.text(total(option)));
            }
            for (int column = 0; column < periods.count(); column++) {
                BigDecimal cost = cost(option, column);
                String mark = PlanNotes.isDue(option, periods.first(column), periods.last(column))
                        ? PlanNotes.DEADLINE_MARK
                        : "";
                if (cost == null) {
                    table.cells(mark);
                } else {
                    table.filled(
                            isNarrow ? mark : mark + amounts.text(cost),
                            groupColumn == null
                                    ? palette.colourOf(option.project().category())
                                    : Deck.BLUE);
                }
            }
        }
    }

    /** Null where the project does not run. */
    private @Nullable BigDecimal cost(Option option, int column) {
        return option.start() > periods.last(column) || option.finish() < periods.first(column)
                ? null
                : option.costs().sum(periods.first(column), periods.last(column));
    }

    private void addGroups(Periods years) {
        List<GroupSpend> groups = GroupSpend.largest(GroupSpend.of(plan, groupColumn), MOST_GROUPS);
        Amounts amounts = new Amounts(Stream.concat(
                Stream.of(plan.spend().total()), groups.stream().flatMap(group -> group.byYear().stream())));
        XSLFSlide slide = deck.slide(
                "Spend by " + (groupColumn == null ? "category" : groupColumn) + " and year",
                "All the selected projects, the largest group first." + years.note()
                        + amounts.note("Spend", portfolio.currency()));
        SlideTable table = table(
                slide,
                groups.size() + 1,
                List.of(
                        Column.text(GroupSpend.title(groupColumn), Deck.WIDTH - widthOf(years) - 125),
                        Column.figure("Projects", 60),
                        Column.figure("Spend", 65)),
                years);
        for (GroupSpend group : groups) {
            table.row().cells(group.name(), Wording.count(group.projects()), amounts.text(group.total()));
            IntStream.range(0, years.count())
                    .forEach(column -> table.cells(amounts.text(years.sum(column, group.byYear()::get))));
        }
        table.totalRow()
                .cells(
                        "Total",
                        Wording.count(plan.selected().size()),
                        amounts.text(plan.spend().total()));
        IntStream.range(0, years.count())
                .forEach(column -> table.cells(amounts.text(years.sum(column, plan::spendIn))));
    }

    private static SlideTable table(XSLFSlide slide, int rows, List<Column> leading, Periods periods) {
        List<Column> columns = Stream.concat(leading.stream(), periods.columns(widthOf(periods)).stream())
                .toList();
        double height = SlideTable.rowHeight(columns, rows, Deck.BOTTOM, 28);
        return new SlideTable(
                slide,
                Deck.LEFT,
                Deck.TOP,
                columns,
                height >= 22 && periods.count() <= 8 && !periods.isWithinYears() ? 13 : 11,
                height);
    }
}
