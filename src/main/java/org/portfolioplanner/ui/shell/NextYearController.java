package org.portfolioplanner.ui.shell;

import java.util.List;
import org.portfolioplanner.analysis.advance.NextYear;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.document.RefusedEditException;
import org.portfolioplanner.ui.workspace.Desk;
import org.portfolioplanner.ui.workspace.PageId;
import org.portfolioplanner.ui.workspace.Workspace;

/** Moves the open portfolio on by a year. */
final class NextYearController {
    private final Desk desk;
    private final Workspace workspace;

    NextYearController(Desk desk) {
        this.desk = desk;
        workspace = desk.workspace();
    }

    /** One undo step, once the user has seen what it changes. */
    void start() {
        workspace.flush();
        Document before = workspace.document();
        try {
            NextYear next = NextYear.of(before);
            Document changed = next.document();
            // A run that ended while the question was open has brought a plan that the user has not agreed on.
            if (desk.dialogs()
                    .confirm(
                            "Start the plan for " + changed.portfolio().firstYear() + "?",
                            next.summary(),
                            "Start it")) {
                if (!workspace.document().equals(before)) {
                    start();
                    return;
                }
                workspace.adoptPlan("starting next year's plan", changed, changed, null);
                desk.navigator().accept(PageId.PLAN);
            }
        } catch (RefusedEditException refusal) {
            desk.dialogs()
                    .tell("Next year's plan cannot be started yet", List.of(String.valueOf(refusal.getMessage())));
        }
    }
}
