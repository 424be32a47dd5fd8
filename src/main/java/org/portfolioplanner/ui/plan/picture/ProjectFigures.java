package org.portfolioplanner.ui.plan.picture;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Option;
import org.portfolioplanner.model.PlanCalendar;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Profile;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Scoring;
import org.portfolioplanner.model.When;
import org.portfolioplanner.rules.TimeWording;
import org.portfolioplanner.rules.Wording;
import org.portfolioplanner.ui.common.Facet;
import org.portfolioplanner.ui.common.Figures;
import org.portfolioplanner.ui.common.Widgets;
import org.portfolioplanner.ui.plan.listing.OptionWording;
import org.portfolioplanner.ui.plan.listing.PlanFacts;

/** A project's figures, in the way and share and at the prices of its place in the plan. */
final class ProjectFigures {
    static final int LONGEST_TEXT = 450;

    private final GridPane grid = new GridPane();

    ProjectFigures() {
        grid.setId("project-figures");
        grid.setHgap(10);
        grid.setVgap(2);
        grid.getColumnConstraints().add(new ColumnConstraints(104));
    }

    Node node() {
        return grid;
    }

    void show(Project project, PlanFacts facts) {
        Portfolio portfolio = facts.portfolio();
        PlanCalendar calendar = portfolio.calendar();
        Option option = facts.likely(project);
        Project figures = option.figures();
        grid.getChildren().clear();
        add("Category", project.category());
        add("Cost", Wording.sentenceCase(OptionWording.cost(option)));
        add(
                "Whole cost",
                option.placement().isPart()
                        ? Figures.rounded(option.whole().costs().total())
                        : "");
        add("By year", option.finishYear() > option.startYear() && figures.hasKnownCosts() ? costsByYear(option) : "");
        add("Takes", calendar.isYearly() ? "" : TimeWording.length(figures.duration(), calendar));
        portfolio.resources().forEach(resource -> add(resource.name(), useOf(option.use(resource.name()), calendar)));
        addValue(option, facts);
        add("Risk", (Figures.rounded(project.risk()) + (portfolio.isHighRisk(project) ? " High" : "")).strip());
        add("Decision", project.decision() == Decision.OPTIONAL ? "" : Words.capitalised(project.decision()));
        add("Earliest start", project.window().earliestStart(), calendar);
        add("Latest start", project.window().latestStart(), calendar);
        add("Latest finish", project.window().latestFinish(), calendar);
        portfolio
                .ownColumns()
                .forEach(column -> add(column, Figures.of(Facet.column(column).valueOf(figures))));
    }

    /** The business case has the NPV of a project with benefits. */
    private void addValue(Option option, PlanFacts facts) {
        Portfolio portfolio = facts.portfolio();
        Scoring scoring = portfolio.scoring();
        Project figures = option.figures();
        boolean isTold = figures.benefits() != null
                && scoring == null
                && !portfolio.uncertainty().expectedValue();
        add("Score", scoring == null ? "" : Figures.rounded(scoring.score(portfolio.appraised(figures))));
        add(
                option.placement().isPart() ? "Whole NPV" : "NPV",
                figures.benefits() == null ? Figures.rounded(figures.npv()) : "");
        add(
                scoring == null && !option.placement().isPart() ? "At this start" : "Counts as",
                facts.selects(option.project()) && !isTold ? Figures.rounded(option.value()) : "");
    }

    private static String costsByYear(Option option) {
        return IntStream.rangeClosed(option.startYear(), option.finishYear())
                .mapToObj(year -> Figures.brief(requireNonNull(option.costInYear(year))))
                .collect(Collectors.joining(" · "));
    }

    /** Such as "1 to 2.5, for 4 months". */
    private static String useOf(Profile use, PlanCalendar calendar) {
        List<BigDecimal> amounts = use.from(use.first()).stream()
                .filter(amount -> amount.signum() != 0)
                .sorted()
                .toList();
        return amounts.isEmpty()
                ? ""
                : Stream.of(amounts.get(0), amounts.get(amounts.size() - 1))
                                .map(Figures::brief)
                                .distinct()
                                .collect(Collectors.joining(" to "))
                        + ", for " + TimeWording.length(amounts.size(), calendar);
    }

    private void add(String name, @Nullable When when, PlanCalendar calendar) {
        add(name, when == null ? "" : TimeWording.label(when, calendar));
    }

    private void add(String name, String text) {
        if (!text.isEmpty()) {
            Label label = Widgets.paragraph(name, "text-muted");
            GridPane.setValignment(label, VPos.TOP);
            grid.addRow(grid.getRowCount(), label, Widgets.paragraph(shortened(text)));
        }
    }

    static String shortened(String text) {
        return text.length() > LONGEST_TEXT
                ? text.substring(0, Math.max(LONGEST_TEXT / 2, text.lastIndexOf(' ', LONGEST_TEXT * 2 / 3))) + " …"
                : text;
    }
}
