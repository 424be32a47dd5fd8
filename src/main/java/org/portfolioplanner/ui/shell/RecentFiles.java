package org.portfolioplanner.ui.shell;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.portfolioplanner.ui.common.AppFolder;

/** The files used last, newest first. */
final class RecentFiles {
    private static final String KEY = "recent";
    private static final int MOST = 8;

    private final AppFolder folder;

    RecentFiles(AppFolder folder) {
        this.folder = folder;
    }

    /** Whether they still exist is not checked: asking a network drive can freeze the window. */
    List<Path> list() {
        List<Path> paths = new ArrayList<>();
        for (String line : folder.preference(KEY, "").lines().toList()) {
            try {
                paths.add(Path.of(line));
            } catch (InvalidPathException otherLocale) {
                // The name cannot be spelt in this locale's encoding, so the file could not be opened either.
            }
        }
        return paths;
    }

    void add(Path file) {
        folder.setPreference(
                KEY,
                Stream.concat(Stream.of(file.toAbsolutePath().normalize()), list().stream())
                        .distinct()
                        .limit(MOST)
                        .map(Path::toString)
                        .collect(Collectors.joining("\n")));
    }
}
