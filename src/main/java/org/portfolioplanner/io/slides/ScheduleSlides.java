package org.portfolioplanner.io.slides;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.xslf.usermodel.XSLFSlide;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.format.Palette;
import org.portfolioplanner.io.report.GroupSpend;
import org.portfolioplanner.io.slides.SlideTable.Column;
import org.portfolioplanner.model.Option;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.Wording;

/** The Gantt chart, as tables. A plan too long for three slides shows its costliest projects, and then all by group. */
final class ScheduleSlides {
    private static final int ROWS = 21;
    private static final int MOST_SLIDES = 3;
    private static final int MOST_GROUPS = 18;

    private final Deck deck;
    private final PlanTotals plan;
    private final Portfolio portfolio;
    private final @Nullable String groupColumn;
    private final Periods periods;
    private final double yearsWidth;

    ScheduleSlides(Deck deck, PlanTotals plan, @Nullable String groupColumn) {
        this.deck = deck;
        this.plan = plan;
        this.groupColumn = groupColumn;
        portfolio = plan.portfolio();
        periods = Periods.of(portfolio);
        yearsWidth = Math.max(periods.count() * 46, Math.min(450, periods.count() * 90));
    }

    void add() {
        List<Project> all = plan.schedule();
        int slides = (all.size() + ROWS - 1) / ROWS;
        if (slides > MOST_SLIDES) {
            addLargest(all);
        } else {
            List<Project> ordered = groupColumn == null
                    ? all
                    : all.stream()
                            .sorted(Comparator.comparing((Project project) -> GroupSpend.nameOf(project, groupColumn))
                                    .thenComparing(this::start))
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
            addGroups();
        }
    }

    private int start(Project project) {
        return plan.plan().startOf(project.id());
    }

    private void addLargest(List<Project> all) {
        List<Project> largest = all.stream()
                .sorted(Comparator.comparing(Project::totalCost).reversed())
                .limit(ROWS)
                .sorted(Comparator.comparing(this::start))
                .toList();
        BigDecimal cost = largest.stream().map(Project::totalCost).reduce(BigDecimal.ZERO, BigDecimal::add);
        addGantt(
                "When the " + ROWS + " costliest projects run",
                "They take " + Wording.share(cost, plan.spend().total()) + " of the spend; the workbook has all "
                        + Wording.count(all.size()) + ". ",
                largest,
                largest);
    }

    private void addGantt(String title, String lead, List<Project> projects, List<Project> writtenAlike) {
        Amounts amounts = new Amounts(writtenAlike.stream()
                .flatMap(project -> IntStream.range(0, periods.count()).mapToObj(period -> cost(project, period))));
        XSLFSlide slide = deck.slide(
                title,
                lead + "Each bar shows the project's cost in each year." + periods.note()
                        + amounts.note("Costs", portfolio.currency()));
        double names = Deck.WIDTH - yearsWidth;
        SlideTable table = table(
                slide,
                projects.size(),
                Column.text("Project", 0.64 * names),
                Column.text(GroupSpend.title(groupColumn), 0.36 * names));
        // Colours stand for categories, and would be a riddle beside another grouping.
        Palette palette = new Palette(portfolio);
        for (Project project : projects) {
            table.row().cells(project.title(), GroupSpend.nameOf(project, groupColumn));
            for (int period = 0; period < periods.count(); period++) {
                BigDecimal cost = cost(project, period);
                if (cost == null) {
                    table.cells("");
                } else {
                    table.filled(
                            amounts.text(cost), groupColumn == null ? palette.colourOf(project.category()) : Deck.BLUE);
                }
            }
        }
    }

    /** Null where the project does not run. */
    private @Nullable BigDecimal cost(Project project, int period) {
        Option option = plan.optionOf(project);
        return periods.sum(period, year -> option.costInYear(portfolio.firstYear() + year));
    }

    private void addGroups() {
        List<GroupSpend> groups = GroupSpend.largest(GroupSpend.of(plan, groupColumn), MOST_GROUPS);
        Amounts amounts = new Amounts(Stream.concat(
                Stream.of(plan.spend().total()), groups.stream().flatMap(group -> group.byYear().stream())));
        XSLFSlide slide = deck.slide(
                "Spend by " + (groupColumn == null ? "category" : groupColumn) + " and year",
                "All the selected projects, the largest group first." + periods.note()
                        + amounts.note("Spend", portfolio.currency()));
        SlideTable table = table(
                slide,
                groups.size() + 1,
                Column.text(GroupSpend.title(groupColumn), Deck.WIDTH - yearsWidth - 125),
                Column.figure("Projects", 60),
                Column.figure("Spend", 65));
        for (GroupSpend group : groups) {
            table.row().cells(group.name(), Wording.count(group.projects()), amounts.text(group.total()));
            IntStream.range(0, periods.count())
                    .forEach(period -> table.cells(amounts.text(periods.sum(period, group.byYear()::get))));
        }
        table.totalRow()
                .cells(
                        "Total",
                        Wording.count(plan.selected().size()),
                        amounts.text(plan.spend().total()));
        IntStream.range(0, periods.count())
                .forEach(period -> table.cells(amounts.text(periods.sum(period, plan::spendIn))));
    }

    private SlideTable table(XSLFSlide slide, int rows, Column... leading) {
        double height = Math.min(28, (Deck.BOTTOM - Deck.TOP) / (rows + 1));
        return new SlideTable(
                slide,
                Deck.LEFT,
                Deck.TOP,
                Stream.concat(Stream.of(leading), periods.columns(yearsWidth).stream())
                        .toList(),
                height >= 22 && periods.count() <= 8 ? 13 : 11,
                height);
    }
}
