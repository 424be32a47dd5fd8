package org.portfolioplanner.io.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class FileNamesTest {
    private static final String GARBLED = "caf" + (char) 0xFFFD;

    @Test
    void aNameThatTheLocaleCannotSpellIsBlamedOnTheLocale() {
        assertThatThrownBy(() -> FileNames.toPath(GARBLED + ".xlsx", "/home", "US-ASCII"))
                .hasMessageContainingAll("US-ASCII", "LC_ALL=C.UTF-8");
        assertThatThrownBy(() -> FileNames.toPath(GARBLED + ".xlsx", "/home", "UTF-8"))
                .hasMessageEndingWith("Rename it.");
    }

    @Test
    void theCurrentFolderMattersOnlyToARelativeName() throws FileProblemException {
        assertThatThrownBy(() -> FileNames.toPath("plan.xlsx", GARBLED, "US-ASCII"))
                .hasMessageContaining("current folder");
        Path absolute = Path.of("plan.xlsx").toAbsolutePath();
        assertThat(FileNames.toPath(absolute.toString(), GARBLED, "US-ASCII")).isEqualTo(absolute);
    }

    @Test
    void theCauseIsFoundBehindAnotherFailure() {
        Throwable failure = new ExceptionInInitializerError(new InvalidPathException(GARBLED, "Malformed input"));
        assertThat(FileNames.causeOf(failure).orElseThrow()).hasMessageContaining("locale's encoding");
        assertThat(FileNames.causeOf(new IllegalStateException())).isEmpty();
    }

    @Test
    void aNameThatTheSystemForbidsIsRefused() {
        assertThatThrownBy(() -> FileNames.toPath("a\0b")).hasMessageContaining("does not allow the name");
    }
}
