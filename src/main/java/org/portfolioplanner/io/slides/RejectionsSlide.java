package org.portfolioplanner.io.slides;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.poi.xslf.usermodel.XSLFSlide;
import org.portfolioplanner.analysis.Explanation;
import org.portfolioplanner.io.report.Rejections;
import org.portfolioplanner.io.slides.SlideTable.Column;
import org.portfolioplanner.model.Option;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.ValueWording;
import org.portfolioplanner.rules.Wording;

/** The most valuable projects that are left out, each with its reason in a line or two. */
record RejectionsSlide(PlanTotals plan, Map<String, Explanation> reasons) {
    private static final int MOST_NAMED = 2;

    /** Left out where there are none. */
    void add(Deck deck, Rejections rejections) {
        List<Project> main =
                rejections.contenders().stream().limit(Slides.MAIN_REJECTIONS).toList();
        if (main.isEmpty()) {
            return;
        }
        Portfolio portfolio = plan.portfolio();
        boolean explained = main.stream().map(Project::id).anyMatch(reasons::containsKey);
        XSLFSlide slide = deck.slide(
                explained ? "What is left out, and why" : "What is left out",
                "The most valuable of the "
                        + Wording.count(
                                portfolio.projects().size()
                                        - (long) plan.selected().size(),
                                "project") + " not selected."
                        + (portfolio.currency().isEmpty() ? "" : " Costs in " + portfolio.currency() + "."));

        SlideTable table = new SlideTable(
                slide,
                Deck.LEFT,
                Deck.TOP,
                List.of(
                        Column.text("Project", explained ? 190 : 400),
                        Column.figure(ValueWording.worthTitle(portfolio), 90),
                        Column.figure("Cost", 90),
                        explained ? Column.text("Reason", 510) : Column.text("Category", 300)),
                12,
                explained ? 63 : 36);
        for (Project project : main) {
            BigDecimal worth = portfolio.worth(project);
            Explanation reason = reasons.get(project.id());
            table.row()
                    .cells(
                            project.title(),
                            worth == null ? "" : Amounts.alone(worth),
                            Amounts.alone(rejections.costOf(project)),
                            reason != null ? brief(reason) : explained ? "Not worked out." : project.category());
        }
    }

    /** The workbook names every project that would come, go or move. A board wants the price, and the largest that would go. */
    private String brief(Explanation reason) {
        BigDecimal change = reason.valueChange();
        if (change == null) {
            return reason.inWords(plan.portfolio());
        }
        String about = reason.proven() ? "" : "about ";
        BigDecimal entry = reason.entryNpv();
        Set<String> dropped = Set.copyOf(reason.change().dropped());
        List<String> names = plan.options().stream()
                .filter(option -> dropped.contains(option.project().id()))
                .sorted(Comparator.comparing((Option option) -> option.costs().total())
                        .reversed())
                .limit(MOST_NAMED)
                .map(option -> Deck.fit(option.project().title(), 240, 12))
                .collect(Collectors.toCollection(ArrayList::new));
        if (dropped.size() > names.size()) {
            names.add(Wording.count(dropped.size() - (long) names.size()) + " more");
        }
        return (reason.tooClose() ? "Too close to call. " : "") + "Funding it "
                + (change.signum() == 0
                        ? "leaves the total as it is"
                        : (change.signum() < 0 ? "lowers" : "raises") + " the plan's "
                                + (plan.portfolio().scoring() == null ? "value" : "score") + " by "
                                + (reason.proven() || change.signum() > 0 ? about : "at most ")
                                + Amounts.alone(change.abs()))
                + (names.isEmpty() ? "." : ", and pushes out " + Wording.list(names) + ".")
                + (entry == null || reason.tooClose() || change.signum() >= 0
                        ? ""
                        : " It would get in with an NPV above " + about + Amounts.alone(entry) + ".");
    }
}
