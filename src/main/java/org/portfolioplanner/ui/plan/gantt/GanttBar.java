package org.portfolioplanner.ui.plan.gantt;

import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import org.portfolioplanner.format.Palette;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Option;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.When;
import org.portfolioplanner.rules.TimeWording;
import org.portfolioplanner.ui.common.Figures;
import org.portfolioplanner.ui.common.Theme;
import org.portfolioplanner.ui.common.Widgets;

/** A selected project's bar. Its marks, cost and way stand in it where they fit, and else beside it. */
final class GanttBar {
    private static final PseudoClass BREAKS_A_RULE = PseudoClass.getPseudoClass("broken");
    private static final String MANDATORY = "◆";
    private static final String HIGH_RISK = "▲";
    private static final String PINNED = "●";
    private static final double LETTER_WIDTH = 6.6;
    private static final double BAR_PADDING = 12;

    static final String BROKEN = "✕";
    static final String LEGEND = MANDATORY + " Mandatory  " + HIGH_RISK + " High risk  " + PINNED + " Pinned";

    private final Label bar = Widgets.label("", "gantt-bar");
    private final Label beside = Widgets.label("", "gantt-beside");

    GanttBar(Tooltip details) {
        bar.setTooltip(details);
        bar.setMnemonicParsing(false);
        beside.setMnemonicParsing(false);
    }

    Label shape() {
        return bar;
    }

    Label beside() {
        return beside;
    }

    void hide() {
        bar.setVisible(false);
        bar.setAccessibleText(null);
        beside.setVisible(false);
    }

    /** Its shape must be in place. */
    void show(Option option, GanttRow.Frame frame, String when) {
        Project project = option.project();
        boolean broken = frame.breaches().projects().contains(project.id());
        int colour = frame.lines().palette().colourOf(project.category());
        String way = TimeWording.way(option.placement());
        String figures = (broken ? BROKEN + " " : "")
                + (frame.facts().pins().contains(project.id()) ? PINNED + " " : "")
                + (project.decision() == Decision.INCLUDE ? MANDATORY + " " : "")
                + (frame.facts().portfolio().isHighRisk(project) ? HIGH_RISK + " " : "")
                + Figures.brief(option.costs().total());
        String whole = way.isEmpty() ? figures : figures + " · " + way;
        bar.setText(fits(whole) ? whole : fits(figures) ? figures : "");
        if (!fits(whole) && bar.isVisible()) {
            showBeside(fits(figures) ? way : whole, option, frame.axis());
        }
        bar.setStyle("-fx-background-color: " + Theme.css(colour) + "; -fx-text-fill: "
                + (Palette.isDark(colour) ? "white" : "#111"));
        bar.setAccessibleText(project.title() + ", " + when + (broken ? ", breaks a rule" : ""));
        bar.pseudoClassStateChanged(BREAKS_A_RULE, broken);
    }

    private boolean fits(String text) {
        return widthOf(text) + BAR_PADDING <= bar.getWidth();
    }

    /** Roughly, since laying out the text of each row would slow scrolling. The marks are wider than letters. */
    private static double widthOf(String text) {
        return LETTER_WIDTH
                * (text.length()
                        + 0.3 * text.chars().filter(letter -> letter > 0x2000).count());
    }

    /** After the bar, unless a deadline or the plan's end is in the way and there is more room before it. */
    private void showBeside(String text, Option option, TimeAxis axis) {
        When due = option.project().window().latestFinish();
        double start = bar.getLayoutX() - 9;
        double end = bar.getLayoutX() + bar.getWidth() + 6;
        double pole = due == null ? 0 : axis.to(due);
        double after = pole > start && pole < end + widthOf(text) ? Math.max(end, pole + 9) : end;
        boolean before = axis.right() - after < Math.min(widthOf(text), start - axis.left());
        beside.setText(text);
        beside.setAlignment(before ? Pos.CENTER_RIGHT : Pos.CENTER_LEFT);
        double room = Math.max(0, before ? start - axis.left() : axis.right() - after);
        beside.resizeRelocate(before ? axis.left() : after, bar.getLayoutY(), room, bar.getHeight());
        beside.setVisible(true);
    }
}
