package org.portfolioplanner.ui.workspace;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.portfolioplanner.analysis.Skipped;
import org.portfolioplanner.analysis.SkippedWording;
import org.portfolioplanner.document.Consequences;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.document.Draft;
import org.portfolioplanner.model.Project;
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

    /** Commits any typing, and explains to the user if the inputs cannot be solved. Asks before leaving out unknown figures. */
    public boolean checkSolvable() {
        workspace.flush();
        if (workspace.portfolio().projects().isEmpty()) {
            navigator.accept(PageId.PROJECTS);
            dialogs.tell(
                    "There are no projects yet",
                    List.of("Type or paste some into the table, or import a list from the File menu."));
            return false;
        }
        State state = workspace.state();
        List<Finding> obstacles =
                state.findings().stream().filter(Finding::blocksSolving).toList();
        if (state.canRun()) {
            if (obstacles.isEmpty() || agreesToSkip(state.skipped())) {
                return true;
            }
            navigator.accept(PageId.PROJECTS);
            return false;
        }
        List<String> details = new ArrayList<>();
        if (!state.skipped().mandatory().isEmpty()) {
            details.add(SkippedWording.mandatoryRefusal(state.skipped()));
        }
        obstacles.stream().limit(200).map(Finding::message).forEach(details::add);
        navigator.accept(PageId.showing(obstacles.get(0).place()));
        dialogs.tell(Wording.count(obstacles.size(), "problem") + " to fix first", details);
        return false;
    }

    private boolean agreesToSkip(Skipped skipped) {
        List<String> ids = Skipped.idsOf(skipped.projects());
        if (workspace.agreedToSkip().containsAll(ids)) {
            return true;
        }
        boolean one = ids.size() == 1;
        List<String> details = new ArrayList<>();
        details.add(Wording.list(skipped.projects().stream().map(Project::label).toList()) + ".");
        SkippedWording.heldBackSentence(skipped).ifPresent(details::add);
        details.add("Your inputs stay as they are. A project is considered again once you enter its figures.");
        boolean agreed = dialogs.confirm(
                "Plan without " + (one ? "the project" : "the " + Wording.count(ids.size(), "project"))
                        + " whose figures are not known?",
                details,
                one ? "Leave it out" : "Leave them out");
        if (agreed) {
            workspace.agreedToSkip().addAll(ids);
        }
        return agreed;
    }
}
