package org.portfolioplanner.ui.common;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.io.file.InputFile;

/** The operating system's file dialogs, which open in the folder used last. */
public final class SystemFilePicker implements FilePicker {
    private final Dialogs dialogs;
    private @Nullable File folder;

    public SystemFilePicker(Window owner) {
        dialogs = new Dialogs(owner);
    }

    @Override
    public @Nullable Path pickToOpen(String title, Kind kind) {
        FileChooser chooser = chooser(title, kind);
        chooser.getExtensionFilters()
                .add(new FileChooser.ExtensionFilter("All files", allFiles(System.getProperty("os.name"))));
        return remember(dialogs.showSystemDialog(chooser::showOpenDialog));
    }

    @Override
    public @Nullable Path pickToSave(String title, Kind kind, String suggestedStem) {
        String extension = "." + kind.extensions().get(0);
        FileChooser chooser = chooser(title, kind);
        chooser.setInitialFileName(suggestedStem.replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}]", "-") + extension);
        Path picked = remember(dialogs.showSystemDialog(chooser::showSaveDialog));
        if (picked == null || InputFile.hasExtension(picked, extension)) {
            return picked;
        }
        // The system asked about replacing the name as typed, not this one.
        Path named = picked.resolveSibling(picked.getFileName() + extension);
        return !Files.exists(named)
                        || dialogs.confirm(
                                "Replace " + named.getFileName() + "?",
                                List.of("A file with this name already exists."),
                                "Replace")
                ? named
                : null;
    }

    /** JavaFX on macOS knows only "*.*", which on Linux would hide names with no dot. */
    static String allFiles(String system) {
        return system.startsWith("Mac") || system.startsWith("Windows") ? "*.*" : "*";
    }

    private FileChooser chooser(String title, Kind kind) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.getExtensionFilters()
                .add(new FileChooser.ExtensionFilter(
                        kind.description(),
                        kind.extensions().stream()
                                .map(extension -> "*." + extension)
                                .toList()));
        if (folder != null && folder.isDirectory()) {
            chooser.setInitialDirectory(folder);
        }
        return chooser;
    }

    private @Nullable Path remember(@Nullable File file) {
        if (file == null) {
            return null;
        }
        folder = file.getParentFile();
        return dialogs.pathOf(file);
    }
}
