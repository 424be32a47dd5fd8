package org.portfolioplanner.ui.plan.picture;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.analysis.reasons.OtherWay;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.ui.common.Widgets;
import org.portfolioplanner.ui.plan.edit.PlanEdits;

/** Why a project is not done in each of its other ways, and what funding the rest of it would cost. */
final class OtherWaysView {
    private final PlanEdits edits;
    private final VBox view = new VBox(7);

    OtherWaysView(PlanEdits edits) {
        this.edits = edits;
        view.setId("other-ways");
    }

    Node node() {
        return view;
    }

    /** The plan is null where no reasons can be had. */
    void show(
            @Nullable Project project,
            @Nullable PlanTotals plan,
            Function<OtherWay, Optional<OtherWay.Answer>> answers) {
        view.getChildren().clear();
        if (project != null && plan != null) {
            OtherWay.of(project, plan.plan())
                    .forEach(way -> add(way, answers.apply(way).orElse(null), plan));
        }
        Widgets.show(view, !view.getChildren().isEmpty());
    }

    private void add(OtherWay way, OtherWay.@Nullable Answer answer, PlanTotals plan) {
        Project project = way.project();
        HBox heading = Widgets.row(Widgets.paragraph(way.question(), Styles.TEXT_BOLD), Widgets.spacer());
        Plan other = answer == null ? null : answer.explanation().otherPlan();
        if (other != null && project.ways().allow(other.placementOf(project.id()))) {
            heading.getChildren()
                    .add(Widgets.explained(
                            Widgets.button(
                                    "use-way",
                                    "Do that",
                                    () -> edits.adopt(other, project),
                                    Styles.SMALL,
                                    Styles.FLAT,
                                    Styles.ACCENT),
                            "Takes the plan that this answer tells of, and pins the project."));
        }
        view.getChildren()
                .add(new VBox(
                        heading,
                        Widgets.paragraph(
                                answer == null ? "Working it out..." : ProjectFigures.shortened(answer.inWords(plan)),
                                "way-answer")));
    }
}
