package org.portfolioplanner.ui.shell;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import javafx.scene.input.Clipboard;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.analysis.advance.NextYear;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.document.RefusedEditException;
import org.portfolioplanner.io.ForeignLayoutException;
import org.portfolioplanner.io.Opened;
import org.portfolioplanner.io.PortfolioFiles;
import org.portfolioplanner.io.Sample;
import org.portfolioplanner.io.file.FileProblemException;
import org.portfolioplanner.io.file.InputFile;
import org.portfolioplanner.io.list.ProjectList;
import org.portfolioplanner.rules.Wording;
import org.portfolioplanner.ui.common.FilePicker;
import org.portfolioplanner.ui.common.Job;
import org.portfolioplanner.ui.importing.ImportWizard;
import org.portfolioplanner.ui.workspace.Desk;
import org.portfolioplanner.ui.workspace.PageId;
import org.portfolioplanner.ui.workspace.Workspace;

/** New, Open and Save, and the questions that keep work from being lost. */
final class FileController {
    private static final FilePicker.Kind ANY_INPUT = new FilePicker.Kind(
            "Portfolios and project lists", List.of("portfolio", "xlsx", "xlsm", "xls", "ods", "csv", "tsv", "txt"));
    private static final FilePicker.Kind LISTS =
            new FilePicker.Kind("Project lists", List.of("xlsx", "xlsm", "xls", "ods", "csv", "tsv", "txt"));

    private final Desk desk;
    private final Workspace workspace;
    private final Recovery recovery;
    private final RecentFiles recent;
    private final Job job = new Job();

    /** Where Save writes. Never a workbook: those are only ever read. */
    private @Nullable Path file;

    /** How that file looked when last read or written. */
    private String fingerprint = "";

    FileController(Desk desk, Recovery recovery) {
        this.desk = desk;
        this.recovery = recovery;
        workspace = desk.workspace();
        recent = new RecentFiles(desk.folder());
    }

    List<Path> recent() {
        return recent.list();
    }

    void createNew() {
        if (mayDiscard()) {
            show(Workspace.blank(), null, true);
        }
    }

    void openSample(Sample sample) {
        if (mayDiscard()) {
            show(sample.load(), null, true);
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
            String before = fingerprintOf(path);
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

    /** One undo step, once the user has seen what it changes. */
    void startNextYear() {
        workspace.flush();
        Document before = workspace.document();
        try {
            NextYear next = NextYear.of(before);
            Document changed = next.document();
            // A run that ended while the question was open has brought another plan than the one that the user agreed
            // on.
            if (desk.dialogs()
                    .confirm(
                            "Start the plan for " + changed.portfolio().firstYear() + "?",
                            next.summary(),
                            "Start it")) {
                if (!workspace.document().equals(before)) {
                    startNextYear();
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
        if (!mayDiscard()) {
            return;
        }
        if (path.equals(file) && !fingerprintOf(path).equals(before)) {
            // The user has just saved over what was read.
            open(path);
            return;
        }
        show(opened.document(), opened.fromWorkbook() ? null : path, true);
        fingerprint = before;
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
        Document document = mayDiscard() ? ImportWizard.createDocument(desk, list) : null;
        if (document != null) {
            show(document, null, false);
            if (document.portfolio().scoring() != null) {
                // Its ratings are proposals, which the user should see before planning with them.
                desk.navigator().accept(PageId.VALUE);
            }
        }
    }

    private void show(Document document, @Nullable Path source, boolean safe) {
        useFile(source);
        workspace.open(document, safe);
        desk.navigator().accept(workspace.state().plan() != null ? PageId.PLAN : PageId.PROJECTS);
    }

    private void useFile(@Nullable Path path) {
        file = path;
        recovery.setOrigin(path == null ? null : path.toAbsolutePath());
    }

    /** Says whether the document was saved. */
    boolean save() {
        workspace.flush();
        Path target = file;
        if (target == null) {
            return saveAs();
        }
        if (!Files.exists(target) || fingerprintOf(target).equals(fingerprint)) {
            return write(target);
        }
        int answer = desk.dialogs()
                .ask(
                        target.getFileName() + " may have changed on disk",
                        List.of(
                                "It is not known to be the version that you opened. Overwriting it would lose any changes made elsewhere."),
                        "Save as...",
                        "Overwrite");
        return answer == 0 ? saveAs() : answer == 1 && write(target);
    }

    boolean saveAs() {
        workspace.flush();
        Path target = desk.files()
                .pickToSave(
                        "Save",
                        FilePicker.Kind.PORTFOLIO,
                        file == null ? workspace.portfolio().name() : InputFile.stem(file));
        return target != null && write(target);
    }

    private boolean write(Path target) {
        try {
            PortfolioFiles.save(workspace.document(), target);
        } catch (FileProblemException problem) {
            return desk.dialogs().confirm("The portfolio was not saved", problem.problems(), "Save elsewhere...")
                    && saveAs();
        }
        useFile(target);
        fingerprint = fingerprintOf(target);
        recent.add(target);
        workspace.markSaved();
        desk.status().accept("Saved to " + target);
        return true;
    }

    /** By content, since clocks on shared drives cannot be trusted. */
    private static String fingerprintOf(Path path) {
        try {
            byte[] bytes = InputFile.read(path);
            CRC32C checksum = new CRC32C();
            checksum.update(bytes);
            return bytes.length + ":" + checksum.getValue();
        } catch (FileProblemException unreadable) {
            return "unreadable";
        }
    }

    /** Whether the open document may go: it is saved, or the user says so. */
    boolean mayDiscard() {
        workspace.flush();
        if (!workspace.hasUnsavedChanges()) {
            return true;
        }
        int answer = desk.dialogs()
                .ask(
                        "Save the changes to " + workspace.portfolio().name() + "?",
                        List.of("They will be lost if you do not."),
                        "Save",
                        "Don't save");
        return answer == 1 || (answer == 0 && save());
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
                    show(document, abandoned.origin(), false);
                    fingerprint = "";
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
