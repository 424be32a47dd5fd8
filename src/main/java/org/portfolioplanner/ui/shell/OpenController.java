package org.portfolioplanner.ui.shell;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.input.Clipboard;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.io.ForeignLayoutException;
import org.portfolioplanner.io.Opened;
import org.portfolioplanner.io.PortfolioFiles;
import org.portfolioplanner.io.Sample;
import org.portfolioplanner.io.file.FileProblemException;
import org.portfolioplanner.io.list.ProjectList;
import org.portfolioplanner.rules.Wording;
import org.portfolioplanner.ui.common.FilePicker;
import org.portfolioplanner.ui.common.Job;
import org.portfolioplanner.ui.importing.ImportWizard;
import org.portfolioplanner.ui.workspace.Desk;
import org.portfolioplanner.ui.workspace.PageId;
import org.portfolioplanner.ui.workspace.Workspace;

/** Brings work into the window: new, a sample, a file, a list, or what a crash left. */
final class OpenController {
    private static final FilePicker.Kind ANY_INPUT = new FilePicker.Kind(
            "Portfolios and project lists", List.of("portfolio", "xlsx", "xlsm", "xls", "ods", "csv", "tsv", "txt"));
    private static final FilePicker.Kind LISTS =
            new FilePicker.Kind("Project lists", List.of("xlsx", "xlsm", "xls", "ods", "csv", "tsv", "txt"));

    private final Desk desk;
    private final Workspace workspace;
    private final Recovery recovery;
    private final SaveController saving;
    private final RecentFiles recent;
    private final Job job = new Job();

    OpenController(Desk desk, Recovery recovery, SaveController saving) {
        this.desk = desk;
        this.recovery = recovery;
        this.saving = saving;
        workspace = desk.workspace();
        recent = new RecentFiles(desk.folder());
    }

    List<Path> recent() {
        return recent.list();
    }

    void createNew() {
        if (saving.mayDiscard()) {
            show(Workspace.blank(), null, "", true);
        }
    }

    void openSample(Sample sample) {
        if (saving.mayDiscard()) {
            show(sample.load(), null, "", true);
        }
    }

    void open() {
        Optional.ofNullable(desk.files().pickToOpen("Open", ANY_INPUT)).ifPresent(this::open);
    }

    void importList() {
        Optional.ofNullable(desk.files().pickToOpen("Import a list", LISTS)).ifPresent(this::open);
    }

    /** A portfolio or a standard workbook opens at once; any other list goes to the import wizard. */
    void open(Path path) {
        read(path, control -> {
            String before = SaveController.fingerprintOf(path);
            try {
                Opened opened = PortfolioFiles.open(path);
                return () -> showOpened(path, opened, before);
            } catch (ForeignLayoutException foreign) {
                ProjectList list = ProjectList.read(path);
                return () -> showImported(list);
            }
        });
    }

    void importClipboard() {
        String text = requireNonNullElse(Clipboard.getSystemClipboard().getString(), "");
        read(Path.of("the clipboard"), control -> {
            ProjectList list = ProjectList.ofText("Pasted list", text);
            return () -> showImported(list);
        });
    }

    void updateFromList() {
        workspace.flush();
        Path path = desk.files().pickToOpen("Update from a newer list", LISTS);
        if (path != null) {
            read(path, control -> {
                ProjectList list = ProjectList.read(path);
                return () -> ImportWizard.update(desk, list);
            });
        }
    }

    /** Reads in the background, then does on the UI thread what the reading returns. */
    private void read(Path path, Job.Work<Runnable> reading) {
        desk.status().accept("Reading " + path.getFileName() + "...");
        job.start(
                reading,
                next -> {
                    desk.status().accept("");
                    next.run();
                },
                failure -> {
                    desk.status().accept("");
                    if (failure instanceof FileProblemException problem) {
                        desk.dialogs()
                                .tell(
                                        Wording.sentenceCase(path.getFileName() + " cannot be opened"),
                                        problem.problems());
                    } else {
                        Job.rethrow(failure);
                    }
                });
    }

    private void showOpened(Path path, Opened opened, String before) {
        if (!saving.mayDiscard()) {
            return;
        }
        if (saving.writesTo(path) && !SaveController.fingerprintOf(path).equals(before)) {
            // The user has just saved over what was read.
            open(path);
            return;
        }
        show(opened.document(), opened.fromWorkbook() ? null : path, before, true);
        recent.add(path);
        // Warnings about the portfolio itself are in the problem list; those about the reading are only told here.
        List<String> notes = Stream.concat(opened.malformed().stream(), opened.readingWarnings().stream())
                .toList();
        if (!notes.isEmpty()) {
            desk.dialogs()
                    .tell(
                            path.getFileName()
                                    + (opened.malformed().isEmpty()
                                            ? " was opened, with warnings"
                                            : " has problems to fix before optimising"),
                            notes);
        }
    }

    private void showImported(ProjectList list) {
        Document document = saving.mayDiscard() ? ImportWizard.createDocument(desk, list) : null;
        if (document != null) {
            show(document, null, "", false);
            if (document.portfolio().scoring() != null) {
                // Its ratings are proposals, which the user should see before planning with them.
                desk.navigator().accept(PageId.VALUE);
            }
        }
    }

    private void show(Document document, @Nullable Path source, String fingerprint, boolean safe) {
        saving.useFile(source, fingerprint);
        workspace.open(document, safe);
        desk.navigator().accept(workspace.state().plan() != null ? PageId.PLAN : PageId.PROJECTS);
    }

    /** Offers back work that a crash left unsaved, and says whether some was restored. Cancel keeps it for next time. */
    boolean offerRecovery() {
        for (Recovery.Abandoned abandoned : recovery.findAbandoned()) {
            try {
                Document document = PortfolioFiles.open(abandoned.copy()).document();
                int answer = desk.dialogs()
                        .ask(
                                "Restore the unsaved work on "
                                        + document.portfolio().name() + "?",
                                List.of("Portfolio Planner closed before it was saved."),
                                "Restore",
                                "Discard");
                if (answer == 0) {
                    show(document, abandoned.origin(), "", false);
                }
                if (answer == 1 || (answer == 0 && recovery.catchUp())) {
                    Recovery.discard(abandoned.copy());
                }
                if (answer == 0) {
                    return true;
                }
            } catch (FileProblemException unreadable) {
                if (desk.dialogs()
                        .confirm("Unsaved work was found, but cannot be read", unreadable.problems(), "Discard it")) {
                    Recovery.discard(abandoned.copy());
                }
            }
        }
        return false;
    }
}
