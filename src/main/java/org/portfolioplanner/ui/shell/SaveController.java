package org.portfolioplanner.ui.shell;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.io.PortfolioFiles;
import org.portfolioplanner.io.file.FileProblemException;
import org.portfolioplanner.io.file.InputFile;
import org.portfolioplanner.ui.common.FilePicker;
import org.portfolioplanner.ui.workspace.Desk;
import org.portfolioplanner.ui.workspace.Workspace;

/** Save, and the questions that keep work from being lost. */
final class SaveController {
    private final Desk desk;
    private final Workspace workspace;
    private final Recovery recovery;
    private final RecentFiles recent;

    /** Where Save writes. Never a workbook: those are only ever read. */
    private @Nullable Path file;

    /** How that file looked when last read or written. */
    private String fingerprint = "";

    SaveController(Desk desk, Recovery recovery) {
        this.desk = desk;
        this.recovery = recovery;
        workspace = desk.workspace();
        recent = new RecentFiles(desk.folder());
    }

    /** With an empty fingerprint, the next Save asks before it overwrites the file. */
    void useFile(@Nullable Path path, String asRead) {
        file = path;
        fingerprint = asRead;
        recovery.setOrigin(path == null ? null : path.toAbsolutePath());
    }

    boolean writesTo(Path path) {
        return path.equals(file);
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
        useFile(target, fingerprintOf(target));
        recent.add(target);
        workspace.markSaved();
        desk.status().accept("Saved to " + target);
        return true;
    }

    /** By content, since clocks on shared drives cannot be trusted. */
    static String fingerprintOf(Path path) {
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
}
