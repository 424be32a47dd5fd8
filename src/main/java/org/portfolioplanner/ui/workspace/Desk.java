package org.portfolioplanner.ui.workspace;

import java.util.List;
import java.util.function.Consumer;
import org.portfolioplanner.document.Consequences;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.document.Draft;
import org.portfolioplanner.rules.Finding;
import org.portfolioplanner.rules.Wording;
import org.portfolioplanner.ui.common.AppFolder;
import org.portfolioplanner.ui.common.Dialogs;
import org.portfolioplanner.ui.common.FilePicker;

/**
 * What pages are given to work with.
 *
 * @param navigator turns to another page
 * @param status shows a passing message in the status bar
 */
public record Desk(
        Workspace workspace,
        Dialogs dialogs,
        FilePicker files,
        AppFolder folder,
        Consumer<PageId> navigator,
        Consumer<String> status) {

    /** Makes an edit once the user has accepted whatever else it removes. Says whether it was made. */
    public boolean editWithConsent(String name, String question, Consumer<Draft> edits) {
        Document changed = workspace.preview(edits);
        List<String> consequences = Consequences.of(workspace.portfolio(), changed.portfolio());
        if (!consequences.isEmpty() && !dialogs.confirm(question, consequences, name)) {
            return false;
        }
        // Applied afresh, because a run may have ended and brought a plan while the question was open.
        workspace.edit(name, edits);
        return true;
    }

    /** Commits any typing, and explains to the user if the inputs cannot be solved. */
    public boolean checkSolvable() {
        workspace.flush();
        if (workspace.portfolio().projects().isEmpty()) {
            navigator.accept(PageId.PROJECTS);
            dialogs.tell(
                    "There are no projects yet",
                    List.of("Type or paste some into the table, or import a list from the File menu."));
            return false;
        }
        List<Finding> obstacles = workspace.state().findings().stream()
                .filter(Finding::blocksSolving)
                .toList();
        if (obstacles.isEmpty()) {
            return true;
        }
        navigator.accept(PageId.showing(obstacles.get(0).place()));
        dialogs.tell(
                Wording.count(obstacles.size(), "problem") + " to fix first",
                obstacles.stream().limit(200).map(Finding::message).toList());
        return false;
    }
}
