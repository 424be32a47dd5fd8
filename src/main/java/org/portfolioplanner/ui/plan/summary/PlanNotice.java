package org.portfolioplanner.ui.plan.summary;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.analysis.Skipped;
import org.portfolioplanner.analysis.SkippedWording;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.risk.RiskProfile;
import org.portfolioplanner.risk.RiskWording;
import org.portfolioplanner.rules.LimitKind;
import org.portfolioplanner.rules.TimeWording;
import org.portfolioplanner.rules.Violation;
import org.portfolioplanner.rules.Wording;
import org.portfolioplanner.ui.common.Widgets;
import org.portfolioplanner.ui.plan.edit.ReplanDialog;
import org.portfolioplanner.ui.workspace.Desk;
import org.portfolioplanner.ui.workspace.ShownPlan;

/** The banner under the plan, for what is wrong with it or was left out of it. */
@API(status = API.Status.INTERNAL)
public final class PlanNotice {
    private static final int MOST_BROKEN_RULES_SHOWN = 3;

    /** About a line of the smallest window. */
    private static final int LONGEST_NAMING = 120;

    private final Label notice = Widgets.paragraph("");
    private final Button replan;
    private final Button which;
    private final HBox banner;
    private Skipped leftOut = Skipped.NONE;

    public PlanNotice(Desk desk) {
        notice.setId("plan-notice");
        replan = Widgets.explained(
                Widgets.button("replan", "Re-plan with few changes...", new ReplanDialog(desk)::show, Styles.SMALL),
                "Keeps as much of this plan as it can.");
        which = Widgets.button(
                "show-left-out",
                "Show which...",
                () -> desk.dialogs().tell(counted(leftOut), names(leftOut)),
                Styles.SMALL);
        banner = Widgets.styled(Widgets.row(notice, Widgets.spacer(), which, replan), "banner");
    }

    public Node node() {
        return banner;
    }

    public void show(ShownPlan plan, Skipped skipped, @Nullable RiskProfile risk) {
        List<String> broken = brokenRules(plan);
        List<String> lines = new ArrayList<>();
        if (plan.outOfDate()) {
            lines.add("This plan is out of date: the inputs have changed. Optimise to bring it up to date.");
        }
        broken.stream().limit(MOST_BROKEN_RULES_SHOWN).forEach(rule -> lines.add(rule + "."));
        if (broken.size() > MOST_BROKEN_RULES_SHOWN) {
            lines.add("And " + Wording.count(broken.size() - MOST_BROKEN_RULES_SHOWN, "more broken rule") + ".");
        }
        if (lines.isEmpty() && risk != null && RiskWording.missesConfidence(risk, plan.portfolio())) {
            lines.add(RiskWording.whyMissed(risk, plan.portfolio()));
        }
        leftOut = skipped.isKeptBy(plan.plan()) && !plan.outOfDate() ? skipped : Skipped.NONE;
        String named = String.join(" ", SkippedWording.sentences(leftOut));
        boolean isLong = named.length() > LONGEST_NAMING;
        if (!named.isEmpty()) {
            lines.add(isLong ? counted(leftOut) + "." : named);
        }
        Widgets.show(which, isLong);
        notice.setText(String.join(" ", lines));
        banner.pseudoClassStateChanged(Styles.STATE_DANGER, !broken.isEmpty());
        Widgets.show(replan, plan.outOfDate());
        Widgets.show(banner, !lines.isEmpty());
    }

    /** A resource that is over capacity in several quarters or months is told of once. The heat map has the rest. */
    private static List<String> brokenRules(ShownPlan plan) {
        if (plan.portfolio().calendar().isYearly()) {
            return plan.brokenRules();
        }
        List<Violation> violations = plan.violations();
        Map<String, List<String>> overloads = new LinkedHashMap<>();
        List<String> sentences = new ArrayList<>();
        for (int index = 0; index < violations.size(); index++) {
            List<String> like = violations.get(index) instanceof Violation.OfLimit broken
                            && broken.limit().kind() == LimitKind.CAPACITY
                    ? overloads.computeIfAbsent(broken.limit().subject(), name -> new ArrayList<>())
                    : sentences;
            like.add(plan.brokenRules().get(index));
        }
        String later = "later " + TimeWording.unit(plan.portfolio().calendar());
        overloads
                .values()
                .forEach(all -> sentences.add(
                        all.get(0) + (all.size() == 1 ? "" : ", and over in " + Wording.count(all.size() - 1, later))));
        return sentences;
    }

    private static String counted(Skipped skipped) {
        int linked = skipped.heldBack().size();
        return Wording.count(skipped.projects().size(), "project") + " left out for unknown figures"
                + (linked == 0 ? "" : ", which rules out " + Wording.count(linked, "linked project") + " too");
    }

    private static List<String> names(Skipped skipped) {
        return Stream.concat(
                        skipped.projects().stream().map(Project::label),
                        skipped.heldBack().stream().map(project -> project.label() + ", through a link"))
                .toList();
    }
}
