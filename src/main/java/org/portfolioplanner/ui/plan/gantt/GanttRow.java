package org.portfolioplanner.ui.plan.gantt;

import java.util.Map;
import java.util.stream.Collectors;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import org.portfolioplanner.format.Palette;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Option;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.rules.Wording;
import org.portfolioplanner.ui.common.Figures;
import org.portfolioplanner.ui.common.Theme;
import org.portfolioplanner.ui.common.Widgets;
import org.portfolioplanner.ui.plan.listing.Line;
import org.portfolioplanner.ui.plan.listing.Listing;
import org.portfolioplanner.ui.plan.listing.PlanFacts;

/** One project's label and bar, or one group's label. Rows are reused as the chart scrolls. */
final class GanttRow extends Pane {
    private static final PseudoClass SELECTED = PseudoClass.getPseudoClass("selected");
    private static final PseudoClass GROUP = PseudoClass.getPseudoClass("group");
    private static final PseudoClass LEFT_OUT = PseudoClass.getPseudoClass("left-out");
    private static final PseudoClass BREAKS_A_RULE = PseudoClass.getPseudoClass("broken");
    private static final String MANDATORY = "◆";
    private static final String HIGH_RISK = "▲";
    private static final String PINNED = "●";
    private static final double FIGURE_WIDTH = 46;
    private static final double DIGIT_WIDTH = 7.5;
    private static final double INDENT = 13;

    /** How far the grey bar shows below the present one. */
    private static final double BASELINE_DROP = 4;

    static final String BROKEN = "✕";
    static final String LEGEND = MANDATORY + " Mandatory  " + HIGH_RISK + " High risk  " + PINNED + " Pinned";

    private final Label bar = Widgets.label("", "gantt-bar");
    private final Region baseline = Widgets.styled(new Region(), "gantt-baseline");
    private final Label name = Widgets.label("", "gantt-name");
    private final Label figure = Widgets.label("", "gantt-figure");
    private final Label leftOut = Widgets.label("Not selected", "gantt-left-out");
    private final Tooltip details = Widgets.tooltip("");
    private int position;

    /** What all rows share at one moment. The year is the listing's. */
    record Frame(
            PlanFacts facts,
            Palette palette,
            Breaches breaches,
            YearAxis axis,
            int year,
            boolean grouped,
            Map<String, Option> baselineOptions) {}

    GanttRow() {
        getStyleClass().add("gantt-row");
        setManaged(false);
        name.setMnemonicParsing(false);
        name.setTooltip(details);
        bar.setTooltip(details);
        getChildren().addAll(name, figure, baseline, leftOut, bar);
        getChildren().forEach(child -> child.setManaged(false));
    }

    /** Among the chart's lines. */
    int position() {
        return position;
    }

    /** The row must have its size. */
    void show(Line line, int at, Frame frame, boolean selected) {
        position = at;
        pseudoClassStateChanged(SELECTED, selected);
        pseudoClassStateChanged(GROUP, line instanceof Line.Group);
        pseudoClassStateChanged(
                LEFT_OUT, line instanceof Line.Item item && !frame.facts().selects(item.project()));
        bar.setVisible(false);
        bar.setAccessibleText(null);
        baseline.setVisible(false);
        leftOut.setVisible(false);
        if (line instanceof Line.Group group) {
            showGroup(group);
        } else if (line instanceof Line.Item item) {
            showProject(item.project(), frame);
        }
        double left = frame.grouped() && line instanceof Line.Item ? 4 + INDENT : 4;
        double right = frame.axis().left() - 6;
        name.resizeRelocate(
                left,
                0,
                right
                        - left
                        - Math.min(FIGURE_WIDTH, DIGIT_WIDTH * figure.getText().length()),
                getHeight());
        figure.resizeRelocate(right - FIGURE_WIDTH, 0, FIGURE_WIDTH, getHeight());
    }

    private void showGroup(Line.Group group) {
        String size = Wording.count(group.projects().size(), "project");
        name.setText((group.folded() ? "▸ " : "▾ ") + group.title());
        name.setAccessibleText(group.title() + ", " + size + ", spend by year "
                + group.spend().stream().map(Figures::brief).collect(Collectors.joining("; ")));
        figure.setText("(" + Figures.count(group.projects().size()) + ")");
        details.setText(group.title() + "\n" + size + ", spending " + Figures.rounded(group.total()) + "\nClick to "
                + (group.folded() ? "open." : "fold."));
    }

    private void showProject(Project project, Frame frame) {
        PlanFacts facts = frame.facts();
        Option option = facts.option(project);
        Option before = frame.baselineOptions().get(project.id());
        name.setText(project.title());
        name.setAccessibleText(null);
        figure.setText(frame.year() == Listing.ALL_YEARS ? "" : Figures.brief(facts.spendIn(project, frame.year())));
        double drop = facts.baseline() == null ? 0 : BASELINE_DROP;
        if (before != null) {
            baseline.setAccessibleText(project.title() + ", was " + PlanFacts.years(before));
            place(baseline, frame, before, 2 + drop, getHeight() - 3 - drop);
        }
        String when = option == null ? "not selected" : PlanFacts.years(option);
        details.setText(project.label() + "\n" + Palette.labelOf(project.category()) + ", " + when + "\nCost "
                + Figures.rounded(project.totalCost())
                + (option == null ? "\nClick to see why." : "\nClick for details, or drag to another year."));
        if (option != null) {
            showBar(project, frame, when);
            place(bar, frame, option, 2, getHeight() - 4 - Math.max(0, drop - 1));
        } else {
            leftOut.setVisible(true);
            leftOut.resizeRelocate(
                    baseline.isVisible() ? baseline.getLayoutX() : frame.axis().left() + 3,
                    drop,
                    2 * FIGURE_WIDTH,
                    getHeight() - drop);
        }
    }

    private void showBar(Project project, Frame frame, String when) {
        boolean broken = frame.breaches().projects().contains(project.id());
        int colour = frame.palette().colourOf(project.category());
        bar.setText((broken ? BROKEN + " " : "")
                + (frame.facts().pins().contains(project.id()) ? PINNED + " " : "")
                + (project.decision() == Decision.INCLUDE ? MANDATORY + " " : "")
                + (frame.facts().portfolio().isHighRisk(project) ? HIGH_RISK + " " : "")
                + Figures.brief(project.totalCost()));
        bar.setStyle("-fx-background-color: " + Theme.css(colour) + "; -fx-text-fill: "
                + (Palette.isDark(colour) ? "white" : "#111"));
        bar.setAccessibleText(project.title() + ", " + when + (broken ? ", breaks a rule" : ""));
        bar.pseudoClassStateChanged(BREAKS_A_RULE, broken);
    }

    /** Cut to the horizon, which need not be the one that the plan was made for. */
    private static void place(Region shape, Frame frame, Option option, double top, double height) {
        Portfolio portfolio = frame.facts().portfolio();
        int from = Math.max(0, option.startYear() - portfolio.firstYear());
        int to = Math.min(portfolio.horizon(), option.finishYear() + 1 - portfolio.firstYear());
        YearAxis axis = frame.axis();
        shape.setVisible(from < to);
        shape.resizeRelocate(axis.x(from) + 3, top, Math.max(2, axis.x(to) - axis.x(from) - 6), height);
    }
}
