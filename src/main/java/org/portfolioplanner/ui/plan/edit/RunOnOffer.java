package org.portfolioplanner.ui.plan.edit;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.analysis.review.Predecessors;
import org.portfolioplanner.model.Options;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.rules.TimeWording;
import org.portfolioplanner.ui.common.Widgets;
import org.portfolioplanner.ui.workspace.Desk;

/** Tells of a project that lost most of its starts to the plan's end, and offers to let work run on. */
@API(status = API.Status.INTERNAL)
public final class RunOnOffer {
    private final Desk desk;
    private final Label note = Widgets.paragraph("");
    private final Button accept;
    private final VBox view;
    private @Nullable RunOn offered;

    /** {@code then} follows the edit. */
    public RunOnOffer(Desk desk, Runnable then) {
        this.desk = desk;
        accept = Widgets.explained(
                Widgets.button(
                        "run-on",
                        "",
                        () -> {
                            requireNonNull(offered).apply(desk);
                            then.run();
                        },
                        Styles.SMALL),
                "Adds years in which nothing starts, with the last year's budget, and optimises. Undo takes it back.");
        view = new VBox(4, note, accept);
    }

    public Node node() {
        return view;
    }

    /** The project is one that is not selected; null for none. */
    public void show(@Nullable Project rejected) {
        Portfolio portfolio = desk.workspace().portfolio();
        Project project = rejected == null ? null : new Predecessors(portfolio).waiting(rejected);
        offered = project == null ? null : RunOn.freeing(project, portfolio);
        Widgets.show(view, offered != null);
        if (project != null && offered != null) {
            Options options = new Options(portfolio);
            int last = options.lastStart(project);
            accept.setText(offered.title(portfolio));
            note.setText("The plan ends in " + portfolio.lastYear()
                    + (last < options.firstStart(project)
                            ? ", before it could finish."
                            : ", so it could not start after " + TimeWording.label(last, options.timeline()) + "."));
        }
    }
}
