package org.portfolioplanner.ui.plan.gantt;

import java.util.stream.Collectors;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.format.Palette;
import org.portfolioplanner.model.Option;
import org.portfolioplanner.model.PlanCalendar;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.When;
import org.portfolioplanner.rules.TimeWording;
import org.portfolioplanner.rules.Wording;
import org.portfolioplanner.ui.common.Figures;
import org.portfolioplanner.ui.common.Widgets;
import org.portfolioplanner.ui.plan.listing.Line;
import org.portfolioplanner.ui.plan.listing.OptionWording;
import org.portfolioplanner.ui.plan.listing.PlanFacts;
import org.portfolioplanner.ui.plan.listing.Spotlight;

/** One project's label and bar, or one group's label. Rows are reused as the chart scrolls. */
final class GanttRow extends Pane {
    private static final PseudoClass SELECTED = PseudoClass.getPseudoClass("selected");
    private static final PseudoClass GROUP = PseudoClass.getPseudoClass("group");
    private static final PseudoClass LEFT_OUT = PseudoClass.getPseudoClass("left-out");

    private static final double FIGURE_WIDTH = 46;
    private static final double DIGIT_WIDTH = 7.5;

    private static final double INDENT = 13;

    /** How far the grey bar shows below the present one. */
    private static final double BASELINE_DROP = 4;

    private final Region baseline = Widgets.styled(new Region(), "gantt-baseline");
    private final Label name = Widgets.label("", "gantt-name");
    private final Label figure = Widgets.label("", "gantt-figure");
    private final Label leftOut = Widgets.label("Not selected", "gantt-left-out");
    private final Tooltip details = Widgets.tooltip("");
    private final GanttBar bar = new GanttBar(details);
    private int position;

    /** What all rows share at one moment. */
    record Frame(
            PlanFacts facts,
            GanttLines lines,
            Breaches breaches,
            @Nullable Spotlight spotlight,
            double width) {
        Frame across(double other) {
            return new Frame(facts, lines, breaches, spotlight, other);
        }

        TimeAxis axis() {
            return TimeAxis.across(width, facts.totals().timeline());
        }
    }

    GanttRow() {
        getStyleClass().add("gantt-row");
        setManaged(false);
        name.setMnemonicParsing(false);
        name.setTooltip(details);
        getChildren().addAll(name, figure, baseline, leftOut, bar.beside(), bar.shape());
        getChildren().forEach(child -> child.setManaged(false));
    }

    /** Among the chart's lines. */
    int position() {
        return position;
    }

    /** The row must have its size. */
    void show(int at, Frame frame, boolean selected) {
        Line line = frame.lines().get(at);
        position = at;
        pseudoClassStateChanged(SELECTED, selected);
        pseudoClassStateChanged(GROUP, line instanceof Line.Group);
        pseudoClassStateChanged(
                LEFT_OUT, line instanceof Line.Item item && !frame.facts().selects(item.project()));
        bar.hide();
        baseline.setVisible(false);
        leftOut.setVisible(false);

        if (line instanceof Line.Group group) {
            showGroup(group);
        } else if (line instanceof Line.Item item) {
            showProject(item.project(), frame);
        }
        double left = frame.lines().grouping() != null && line instanceof Line.Item ? 4 + INDENT : 4;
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
        PlanCalendar calendar = facts.portfolio().calendar();
        Option option = facts.option(project);
        Option before = frame.lines().baselineOf(project);
        Spotlight spotlight = frame.spotlight();
        When due = project.window().latestFinish();
        name.setText(project.title());
        name.setAccessibleText(null);
        figure.setText(spotlight == null ? "" : Figures.brief(spotlight.drawnBy(option)));
        double drop = facts.baseline() == null ? 0 : BASELINE_DROP;
        if (before != null) {
            baseline.setAccessibleText(project.title() + ", was " + OptionWording.placed(before));
            place(baseline, frame.axis(), before, 2 + drop, getHeight() - 3 - drop);
        }
        String when = (option == null ? "not selected" : OptionWording.placed(option))
                + (due == null ? "" : ", due by " + TimeWording.label(due, calendar));
        details.setText(project.label() + "\n" + Palette.labelOf(project.category()) + ", " + when + "\nCost "
                + OptionWording.cost(facts.likely(project))
                + (option == null
                        ? "\nClick to see why."
                        : "\nClick for details, or drag to another " + TimeWording.unit(calendar) + "."));
        if (option != null) {
            place(bar.shape(), frame.axis(), option, 2, getHeight() - 4 - Math.max(0, drop - 1));
            bar.show(option, frame, when);
        } else {
            leftOut.setVisible(true);
            leftOut.resizeRelocate(
                    baseline.isVisible() ? baseline.getLayoutX() : frame.axis().left() + 3,
                    drop,
                    2 * FIGURE_WIDTH,
                    getHeight() - drop);
        }
    }

    /** Cut to the horizon. A grey bar's own plan may have had other years, or other periods. */
    private static void place(Region shape, TimeAxis axis, Option option, double top, double height) {
        double from = axis.from(option.placement().start());
        double to = axis.to(option.timeline().when(option.finish()));
        double gap = Math.min(3, Math.floor(axis.periodWidth() / 10));
        shape.setVisible(from < to || (from > axis.left() && to < axis.right()));
        shape.resizeRelocate(from + gap, top, Math.max(2, to - from - 2 * gap), height);
    }
}
