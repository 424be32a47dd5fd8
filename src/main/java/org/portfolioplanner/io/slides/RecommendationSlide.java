package org.portfolioplanner.io.slides;

import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.apache.poi.xslf.usermodel.XSLFSlide;
import org.portfolioplanner.io.report.PlanNotes;
import org.portfolioplanner.io.slides.SlideTable.Column;
import org.portfolioplanner.model.Option;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.rules.MoneyWording;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.SideNpv;
import org.portfolioplanner.rules.TimeWording;
import org.portfolioplanner.rules.ValueWording;
import org.portfolioplanner.rules.Wording;

/**
 * The first slide: the headline figures, what to bear in mind, and the projects that bring the most.
 *
 * @param fault why the plan is only a draft; empty if it is sound
 */
record RecommendationSlide(PlanTotals plan, String verdict, String fault) {
    private static final int MAIN_PROJECTS = 8;

    void add(Deck deck, String remarks) {
        Portfolio portfolio = plan.portfolio();
        String unit = MoneyWording.unit(portfolio);
        XSLFSlide slide = deck.slide(
                (fault.isEmpty() ? "Recommendation: fund " : "Draft: fund ")
                        + Wording.count(plan.selected().size()) + " of "
                        + Wording.count(portfolio.projects().size(), "project"),
                (portfolio.name().isEmpty() ? "The plan" : portfolio.name() + ": the plan") + " for "
                        + PlanNotes.span(portfolio) + "." + PlanNotes.years(portfolio)
                        + PlanNotes.discounting(portfolio) + PlanNotes.inflation(portfolio));
        SideNpv npv = SideNpv.in(plan);
        Cards cards = new Cards(slide, npv == null ? 3 : 4)
                .figure(ValueWording.heading(portfolio, unit), Amounts.alone(plan.value()));
        if (npv != null) {
            cards.figure(npv.title() + unit, Amounts.alone(npv.total()));
        }
        cards.figure("Spend" + unit, Amounts.alone(plan.spend().total()))
                .add("How good", fault.isEmpty() ? verdict : fault, 16, fault.isEmpty() ? Deck.NAVY : Deck.ALERT);
        Deck.text(
                slide,
                new Rectangle2D.Double(Deck.LEFT, Cards.BOTTOM + 7, Deck.WIDTH, 49),
                Deck.fit(remarks, 2.8 * Deck.WIDTH, 13),
                13,
                Deck.INK);
        addMainProjects(slide, remarks.isEmpty() ? 210 : 244);
    }

    private void addMainProjects(XSLFSlide slide, double top) {
        Portfolio portfolio = plan.portfolio();
        SlideTable table = new SlideTable(
                slide,
                Deck.LEFT,
                top,
                List.of(
                        Column.text("The projects that bring the most", 350),
                        Column.text("Category", 190),
                        Column.figure("Start", 80),
                        Column.figure("Cost", 110),
                        Column.figure(ValueWording.shortTitle(portfolio), 150)),
                13,
                29);
        plan.options().stream()
                .map(option -> Map.entry(option, option.value()))
                .sorted(Map.Entry.<Option, BigDecimal>comparingByValue().reversed())
                .limit(MAIN_PROJECTS)
                .map(Map.Entry::getKey)
                .forEach(option -> table.row()
                        .project(option)
                        .cells(
                                option.project().category(),
                                TimeWording.label(option.start(), plan.timeline()),
                                Amounts.alone(option.costs().total()),
                                Amounts.alone(option.value())));
    }
}
