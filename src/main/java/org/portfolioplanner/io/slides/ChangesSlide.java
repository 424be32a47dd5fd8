package org.portfolioplanner.io.slides;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.poi.xslf.usermodel.XSLFSlide;
import org.portfolioplanner.analysis.PlanChange;
import org.portfolioplanner.document.Scenario;
import org.portfolioplanner.io.slides.SlideTable.Column;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.ValueWording;
import org.portfolioplanner.rules.Wording;

/** What the plan adds, drops and moves against the approved one, the costliest first. */
final class ChangesSlide {
    private static final int MOST_ROWS = 14;

    private ChangesSlide() {}

    /** Left out where nothing differs. */
    static void add(Deck deck, PlanTotals plan, Scenario approved) {
        Plan before = approved.plan();
        PlanChange change = before == null ? PlanChange.NONE : PlanChange.between(before, plan.plan());
        if (before == null || change.count() == 0) {
            return;
        }
        Portfolio portfolio = plan.portfolio();
        Map<String, Project> projects = new HashMap<>(approved.portfolio().projectsById());
        projects.putAll(portfolio.projectsById());
        List<Project> shown = Stream.of(change.added(), change.dropped(), change.moved())
                .flatMap(List::stream)
                .flatMap(id -> Stream.ofNullable(projects.get(id)))
                .sorted(Comparator.comparing(Project::totalCost).reversed())
                .limit(MOST_ROWS)
                .toList();
        PlanTotals old = new PlanTotals(approved.portfolio(), before);
        Amounts amounts = new Amounts(shown.stream().map(Project::totalCost));
        XSLFSlide slide = deck.slide(
                "Changes: " + Wording.count(change.added().size()) + " added, "
                        + Wording.count(change.dropped().size()) + " dropped, "
                        + Wording.count(change.moved().size()) + " moved",
                "Against \"" + Deck.fit(approved.name(), 250, 13) + "\". "
                        + (ValueWording.title(portfolio).equals(ValueWording.title(approved.portfolio()))
                                ? shift(ValueWording.title(portfolio), old.value(), plan.value())
                                : "")
                        + shift("Spend", old.spend().total(), plan.spend().total())
                        + (shown.size() < change.count() ? "These are the " + shown.size() + " costliest." : "")
                        + amounts.note("Costs below", portfolio.currency()));
        SlideTable table = new SlideTable(
                slide,
                Deck.LEFT,
                Deck.TOP,
                List.of(
                        Column.text("Change", 90),
                        Column.text("Project", 470),
                        Column.figure("Cost", 100),
                        Column.figure("Start was", 110),
                        Column.figure("Start now", 110)),
                13,
                27);
        for (Project project : shown.stream()
                .sorted(Comparator.comparing(each -> kind(each, before, plan.plan())))
                .toList()) {
            table.row()
                    .cells(
                            kind(project, before, plan.plan()),
                            project.title(),
                            amounts.text(project.totalCost()),
                            start(project, before),
                            start(project, plan.plan()));
        }
    }

    private static String shift(String what, BigDecimal from, BigDecimal to) {
        return what + " goes from " + Amounts.alone(from) + " to " + Amounts.alone(to) + ". ";
    }

    private static String kind(Project project, Plan before, Plan after) {
        return !before.selects(project.id()) ? "Added" : after.selects(project.id()) ? "Moved" : "Dropped";
    }

    private static String start(Project project, Plan plan) {
        return plan.selects(project.id()) ? String.valueOf(plan.startOf(project.id())) : "";
    }
}
