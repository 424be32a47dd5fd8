package org.portfolioplanner.io.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.portfolioplanner.testing.Fixtures.classPath;
import static org.portfolioplanner.testing.Fixtures.java;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class TemporaryFileTest {
    @TempDir
    Path folder;

    private Process halfWayThroughAWrite() throws IOException {
        Process process = java(
                        classPath(),
                        SafeFileTest.HalfWriter.class,
                        folder.resolve("half").toString())
                .start();
        assertThat(process.inputReader().readLine()).isEqualTo("half");
        return process;
    }

    private String[] afterAnotherWrite() throws FileProblemException {
        SafeFile.write(folder.resolve("other"), out -> out.write(1));
        return folder.toFile().list();
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Java can only kill a process there")
    void anInterruptedWriteLeavesNothing() throws Exception {
        Process process = halfWayThroughAWrite();
        process.toHandle().destroy();
        process.waitFor();
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void theNextWriteSparesALiveFileAndRemovesAKilledOne() throws Exception {
        Process process = halfWayThroughAWrite();
        assertThat(afterAnotherWrite()).hasSize(2);
        process.toHandle().destroyForcibly();
        process.waitFor();
        assertThat(afterAnotherWrite()).containsExactly("other");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "The test renames an open file")
    void aFileThatAnotherComputerHasLockedIsSpared() throws Exception {
        Process process = halfWayThroughAWrite();
        try {
            String foreign = ".portfolio-planner-999999999-ab.tmp";
            Files.move(folder.resolve(folder.toFile().list()[0]), folder.resolve(foreign));
            assertThat(afterAnotherWrite()).contains(foreign);
        } finally {
            process.destroyForcibly().waitFor();
        }
    }

    @Test
    void oldLitterGoesAndTheUsersFilesStay() throws Exception {
        Files.createFile(folder.resolve(".portfolio-planner-12ab.tmp"));
        Files.setLastModifiedTime(
                Files.createFile(folder.resolve(
                        ".portfolio-planner-" + ProcessHandle.current().pid() + "-ab.tmp")),
                FileTime.fromMillis(0));
        Files.createFile(folder.resolve(".portfolio-planner-notes.tmp"));
        assertThat(afterAnotherWrite()).containsExactlyInAnyOrder("other", ".portfolio-planner-notes.tmp");
    }
}
