package org.portfolioplanner.ui.plan;

import java.util.Locale;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Pane;
import org.portfolioplanner.format.Palette;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.Values;
import org.portfolioplanner.ui.common.Figures;
import org.portfolioplanner.ui.common.Theme;
import org.portfolioplanner.ui.common.Widgets;

/** One project's label and bar. Rows are reused as the chart scrolls. */
final class GanttRow extends Pane {
    private static final PseudoClass SELECTED = PseudoClass.getPseudoClass("selected");
    private static final String MANDATORY = "◆";
    private static final String HIGH_RISK = "▲";
    private static final String PINNED = "●";

    private static final PseudoClass BREAKS_A_RULE = PseudoClass.getPseudoClass("broken");
    static final String BROKEN = "✕";
    static final String LEGEND = MANDATORY + " Mandatory    " + HIGH_RISK + " High risk    " + PINNED + " Pinned";

    final Label bar = Widgets.label("", "gantt-bar");

    private final Label name = Widgets.label("", "gantt-name");
    private final Tooltip details = Widgets.tooltip("");
    private String projectId = "";

    GanttRow() {
        getStyleClass().add("gantt-row");
        setManaged(false);
        name.setManaged(false);
        bar.setManaged(false);
        name.setMnemonicParsing(false);
        name.setTooltip(details);
        bar.setTooltip(details);
        getChildren().addAll(name, bar);
    }

    String projectId() {
        return projectId;
    }

    void show(Project project, PlanTotals totals, int colour, boolean pinned, boolean broken, boolean selected) {
        int start = totals.plan().startOf(project.id());
        String years =
                project.duration() == 1 ? String.valueOf(start) : start + " to " + (start + project.duration() - 1);
        String marks = (broken ? BROKEN + " " : "")
                + (pinned ? PINNED + " " : "")
                + (project.decision() == Decision.INCLUDE ? MANDATORY + " " : "")
                + (totals.portfolio().isHighRisk(project) ? HIGH_RISK + " " : "");
        projectId = project.id();
        name.setText(project.title());
        bar.setText(marks + Figures.brief(project.totalCost()));
        bar.setStyle("-fx-background-color: " + Theme.css(colour) + "; -fx-text-fill: "
                + (Palette.isDark(colour) ? "white" : "#111"));
        bar.setAccessibleText(project.title() + ", " + years + (broken ? ", breaks a rule" : ""));
        bar.pseudoClassStateChanged(BREAKS_A_RULE, broken);
        details.setText(project.label() + "\n" + Palette.labelOf(project.category()) + ", " + years + "\nCost "
                + Figures.rounded(project.totalCost()) + ", "
                + Values.shortTitle(totals.portfolio()).toLowerCase(Locale.ROOT) + " "
                + Figures.rounded(totals.valueOf(project))
                + "\nDrag to another year, or right-click for more.");
        pseudoClassStateChanged(SELECTED, selected);
    }

    void place(double top, double width, double height, YearAxis axis, int start, int duration) {
        resizeRelocate(0, top, width, height);
        name.resizeRelocate(4, 0, axis.left() - 12, height);
        bar.resizeRelocate(axis.x(start) + 3, 2, Math.max(2, axis.x(start + duration) - axis.x(start) - 6), height - 4);
    }
}
