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
import org.portfolioplanner.model.Option;
import org.portfolioplanner.model.Placement;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.TimeWording;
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
        PlanTotals old = new PlanTotals(approved.portfolio(), before);
        Map<String, Option> options = new HashMap<>();
        Stream.of(old, plan)
                .flatMap(each -> each.options().stream())
                .forEach(option -> options.put(option.project().id(), option));
        List<Option> shown = Stream.of(change.added(), change.dropped(), change.moved())
                .flatMap(List::stream)
                .flatMap(id -> Stream.ofNullable(options.get(id)))
                .sorted(Comparator.comparing((Option option) -> option.costs().total())
                        .reversed())
                .limit(MOST_ROWS)
                .toList();
        Amounts amounts =
                new Amounts(shown.stream().map(option -> option.costs().total()));
        boolean hasWays = options.values().stream()
                .anyMatch(option -> !option.project().ways().isOne());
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
                        Column.text("Project", hasWays ? 270 : 470),
                        Column.figure("Cost", 100),
                        startColumn("Start was", hasWays),
                        startColumn("Start now", hasWays)),
                13,
                27);
        for (Option option : shown.stream()
                .sorted(Comparator.comparing(each -> kind(each.project(), old.plan(), plan.plan())))
                .toList()) {
            Project project = option.project();
            table.row()
                    .cells(
                            kind(project, before, plan.plan()),
                            project.title(),
                            amounts.text(option.costs().total()),
                            start(project, old),
                            start(project, plan));
        }
    }

    private static String shift(String what, BigDecimal from, BigDecimal to) {
        return what + " goes from " + Amounts.alone(from) + " to " + Amounts.alone(to) + ". ";
    }

    private static String kind(Project project, Plan before, Plan after) {
        return !before.selects(project.id()) ? "Added" : after.selects(project.id()) ? "Moved" : "Dropped";
    }

    private static Column startColumn(String title, boolean hasWays) {
        return hasWays ? Column.text(title, 210) : Column.figure(title, 110);
    }

    private static String start(Project project, PlanTotals totals) {
        Placement placement = totals.plan().placements().get(project.id());
        return placement == null
                ? ""
                : TimeWording.placement(placement, totals.portfolio().calendar());
    }
}
