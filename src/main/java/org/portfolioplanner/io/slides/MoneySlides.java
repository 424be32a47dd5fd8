package org.portfolioplanner.io.slides;

import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.xslf.usermodel.XSLFSlide;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.format.Palette;
import org.portfolioplanner.io.report.GroupSpend;
import org.portfolioplanner.io.slides.SlideTable.Column;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.risk.BudgetRisk;
import org.portfolioplanner.risk.Driver;
import org.portfolioplanner.risk.RiskProfile;
import org.portfolioplanner.risk.RiskWording;
import org.portfolioplanner.risk.Simulation;
import org.portfolioplanner.risk.Spread;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.RiskUsage;
import org.portfolioplanner.rules.Usage;
import org.portfolioplanner.rules.ValueWording;
import org.portfolioplanner.rules.Wording;

/** The slides with charts: spend against budget, the balance, and the risk. */
final class MoneySlides {
    private static final int MOST_STACKED = 8;
    private static final int MOST_ROWS = 12;

    private final Deck deck;
    private final PlanTotals plan;
    private final Portfolio portfolio;
    private final List<Usage> years;

    MoneySlides(Deck deck, PlanTotals plan) {
        this.deck = deck;
        this.plan = plan;
        portfolio = plan.portfolio();
        years = Usage.ofYears(plan);
    }

    private static Rectangle2D place(double width) {
        return new Rectangle2D.Double(Deck.LEFT, Deck.TOP, width, Deck.BOTTOM - Deck.TOP);
    }

    private static List<@Nullable BigDecimal> series(
            List<Usage> usages, Function<Usage, @Nullable BigDecimal> figure, Amounts amounts) {
        List<@Nullable BigDecimal> series = new ArrayList<>();
        usages.stream().map(figure).forEach(each -> series.add(each == null ? null : amounts.scaled(each)));
        return series;
    }

    private static Amounts amountsOf(List<Usage> usages) {
        return new Amounts(usages.stream().flatMap(usage -> Stream.of(usage.used(), usage.min(), usage.max())));
    }

    void addBudgets() {
        Amounts amounts = amountsOf(years);
        List<String> over =
                years.stream().filter(year -> !year.isKept()).map(Usage::name).toList();
        BigDecimal budget = portfolio.overallBudget();
        XSLFSlide slide = deck.slide(
                !over.isEmpty()
                        ? "Spend is over budget in " + Wording.list(over)
                        : years.stream().allMatch(year -> year.max() == null)
                                ? "Spend by year"
                                : "Spend stays within each year's budget",
                (budget == null
                                ? ""
                                : "The plan uses " + Wording.share(plan.spend().total(), budget)
                                        + " of the whole budget.")
                        + (portfolio.carryOver() ? " A year's budget includes what earlier years leave over." : "")
                        + amounts.note("Amounts", portfolio.currency()));
        Palette palette = new Palette(portfolio);
        Map<String, Integer> colours = new HashMap<>();
        portfolio.categoryNames().forEach(name -> colours.put(Palette.labelOf(name), palette.colourOf(name)));
        List<GroupSpend> groups = GroupSpend.largest(GroupSpend.of(plan, null), MOST_STACKED);
        // The palette repeats after a dozen categories, and two alike in one stack could not be told apart.
        boolean alike = groups.stream()
                        .map(group -> colours.getOrDefault(group.name(), Deck.GREY))
                        .distinct()
                        .count()
                < groups.size();
        boolean hasTable = years.size() <= MOST_ROWS;
        SlideChart chart = new SlideChart(
                        slide,
                        place(hasTable ? 600 : Deck.WIDTH),
                        years.stream().map(Usage::name).toList())
                .stacked();
        if (alike || groups.isEmpty()) {
            chart.bars("Spend", Deck.BLUE, series(years, Usage::used, amounts));
        } else {
            groups.forEach(group -> chart.bars(
                    Deck.fit(group.name(), 200, 12),
                    colours.getOrDefault(group.name(), Deck.GREY),
                    group.byYear().stream().map(amounts::scaled).toList()));
        }
        chart.marks("Budget", series(years, Usage::max, amounts)).draw();
        if (hasTable) {
            SlideTable table = new SlideTable(
                    slide,
                    660,
                    Deck.TOP,
                    List.of(Column.text("Year", 70), Column.figure("Spend", 95), Column.figure("Budget", 95)),
                    13,
                    28);
            years.forEach(year -> used(table.row().cells(year.name()), year, amounts)
                    .cells(year.max() == null ? "No limit" : amounts.text(year.max())));
        }
    }

    private static SlideTable used(SlideTable table, Usage usage, Amounts amounts) {
        return usage.isKept() ? table.cells(amounts.text(usage.used())) : table.alert(amounts.text(usage.used()));
    }

    /** Left out where there is only one category. */
    void addBalance() {
        List<Usage> all = Usage.ofCategories(plan);
        if (all.size() < 2) {
            return;
        }
        List<Usage> shown = all.stream()
                .sorted(Comparator.comparing(Usage::isKept).thenComparing(Usage::used, Comparator.reverseOrder()))
                .limit(MOST_ROWS)
                .toList();
        Amounts amounts = amountsOf(shown);
        boolean limited = all.stream().anyMatch(usage -> usage.min() != null || usage.max() != null);
        long outside = all.stream().filter(usage -> !usage.isKept()).count();
        RiskUsage risk = RiskUsage.of(plan).get(0);
        BigDecimal cap = risk.cap();
        XSLFSlide slide = deck.slide(
                outside > 0
                        ? "The balance is broken in " + outside + " of " + all.size() + " categories"
                        : limited ? "Every category stays within its limits" : "How the spend is shared out",
                (shown.size() < all.size()
                                ? "The " + shown.size() + " largest of " + Wording.count(all.size()) + " categories. "
                                : "")
                        + (risk.spend().highRisk().signum() == 0 && cap == null
                                ? ""
                                : "High-risk projects take "
                                        + Wording.share(
                                                risk.spend().highRisk(),
                                                risk.spend().total()) + " of the spend"
                                        + (cap == null ? "." : ", against a cap of " + Wording.percent(cap) + "."))
                        + amounts.note("Amounts", portfolio.currency()));
        new SlideChart(
                        slide,
                        place(440),
                        shown.stream()
                                .map(usage -> Deck.fit(Palette.labelOf(usage.name()), 160, 12))
                                .toList())
                .lying()
                .bars("Minimum", Deck.ORANGE, series(shown, Usage::min, amounts))
                .bars("Spend", Deck.BLUE, series(shown, Usage::used, amounts))
                .bars("Maximum", Deck.GREY, series(shown, Usage::max, amounts))
                .draw();
        List<Column> columns = new ArrayList<>(List.of(
                Column.text("Category", limited ? 160 : 300), Column.figure("Spend", 70), Column.figure("Share", 55)));
        columns.addAll(limited ? List.of(Column.figure("Minimum", 70), Column.figure("Maximum", 70)) : List.of());
        SlideTable table = new SlideTable(slide, 495, Deck.TOP, columns, 12, 31);
        for (Usage usage : shown) {
            used(table.row().cells(Palette.labelOf(usage.name())), usage, amounts)
                    .cells(Wording.share(usage.used(), plan.spend().total()));
            if (limited) {
                table.cells(amounts.text(usage.min()), amounts.text(usage.max()));
            }
        }
    }

    void addRisk(RiskProfile risk) {
        Amounts amounts = amountsOf(years);
        Spread spend = risk.total().spend();
        Spread value = risk.value();
        boolean costsVary = Simulation.hasCostRanges(portfolio);
        XSLFSlide slide = deck.slide(
                !costsVary || risk.budgets().isEmpty()
                        ? "If the estimates are wrong"
                        : "The chance that all budgets hold is " + RiskWording.percent(risk.chanceAllHold()),
                RiskWording.ranges(portfolio) + " Spend stays under P80 in 80% of "
                        + Wording.count(risk.trials(), "trial") + "."
                        + amounts.note("The chart is", portfolio.currency()));
        new SlideChart(slide, place(520), years.stream().map(Usage::name).toList())
                .bars("Planned", Deck.BLUE, series(years, Usage::used, amounts))
                .bars(
                        "P80",
                        Deck.ORANGE,
                        risk.years().stream()
                                .map(year -> amounts.scaled(
                                        year.spend().rounded(year.spend().percentile(0.8))))
                                .toList())
                .marks("Budget", series(years, Usage::max, amounts))
                .draw();
        SlideTable table = new SlideTable(
                slide,
                580,
                Deck.TOP,
                List.of(
                        Column.text("The whole plan", 235),
                        Column.figure(portfolio.scoring() == null ? Deck.fit(portfolio.currency(), 100, 13) : "", 105)),
                13,
                26);
        if (costsVary) {
            risk.budgets().stream()
                    .min(Comparator.comparingDouble(BudgetRisk::chance))
                    .ifPresent(weakest -> table.row()
                            .cells(
                                    "Weakest budget (" + (weakest.equals(risk.total()) ? "total" : weakest.to())
                                            + ") holds",
                                    RiskWording.percent(weakest.chance())));
            IntStream.of(50, 80, 90)
                    .forEach(level -> table.row()
                            .cells(
                                    "Contingency for P" + level,
                                    Amounts.alone(spend.rounded(spend.contingency(level / 100.0)))));
        }
        IntStream.of(10, 50, 90)
                .forEach(level -> table.row()
                        .cells(
                                ValueWording.outcomeTitle(portfolio) + ", P" + level,
                                Amounts.alone(value.rounded(value.percentile(level / 100.0)))));
        if (portfolio.scoring() == null) {
            table.row().cells("Chance of a loss", RiskWording.percent(risk.chanceOfLoss()));
        }
        SlideTable drivers = new SlideTable(
                slide,
                580,
                370,
                List.of(
                        Column.text("What drives the spread", 235),
                        Column.figure(costsVary ? "Of cost" : "Of outcome", 105)),
                13,
                26);
        ToDoubleFunction<Driver> share = costsVary ? Driver::shareOfCost : Driver::shareOfValue;
        Driver.of(plan).stream()
                .sorted(Comparator.comparingDouble(share).reversed())
                .limit(4)
                .forEach(driver -> drivers.row()
                        .cells(driver.project().title(), RiskWording.percent(share.applyAsDouble(driver))));
    }
}
