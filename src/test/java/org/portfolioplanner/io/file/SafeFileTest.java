package org.portfolioplanner.io.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.portfolioplanner.testing.Fixtures.classPath;
import static org.portfolioplanner.testing.Fixtures.java;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SafeFileTest {
    @TempDir
    Path folder;

    /** Writes half a file, says so, and waits to be killed. */
    public static final class HalfWriter {
        private HalfWriter() {}

        public static void main(String[] arguments) throws FileProblemException {
            SafeFile.write(Path.of(arguments[0]), out -> {
                out.write(new byte[1 << 20]);
                out.flush();
                System.out.println("half");
                out.write(System.in.read());
            });
        }
    }

    @Test
    void killingTheProcessDuringASaveLeavesTheOldFileWhole() throws Exception {
        Path file = Files.writeString(folder.resolve("work.portfolio"), "old");
        Process process = java(classPath(), HalfWriter.class, file.toString()).start();
        assertThat(process.inputReader().readLine()).isEqualTo("half");
        process.toHandle().destroyForcibly();
        process.waitFor();
        assertThat(file).hasContent("old");
    }

    @Test
    void aFullDiskIsNamedAndLeavesNothingBehind() throws IOException {
        Path file = Files.writeString(folder.resolve("work.portfolio"), "old");
        assertThatThrownBy(() -> SafeFile.write(file, out -> {
                    out.write(1);
                    throw new IOException("No space left on device");
                }))
                .hasMessageContaining("The disk is full");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("work.portfolio");
    }

    @Test
    void aFullDiskComesThroughALibraryThatDisguisesOrSwallowsIt() {
        OutputStream full = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException("No space left on device");
            }
        };
        for (boolean swallows : new boolean[] {true, false}) {
            assertThatThrownBy(() -> SafeFile.fill(full, out -> {
                        try {
                            out.write(new byte[1 << 16]);
                        } catch (IOException failure) {
                            if (!swallows) {
                                throw new IllegalStateException("Fail to save");
                            }
                        }
                    }))
                    .isInstanceOf(IOException.class)
                    .hasMessage("No space left on device");
        }
    }

    @Test
    void aFullDiskIsKnownByEachSystemsWordsAndNotByAName() {
        for (String words : List.of("There is not enough space on the disk", "Disc quota exceeded")) {
            assertThat(WriteFailure.explain(folder, new IOException(words))).hasMessageContaining("The disk is full");
        }
        assertThat(WriteFailure.explain(folder, new IOException("workspace (Input/output error)")))
                .hasMessageContaining("could not be written");
    }

    @Test
    void tryingATargetChangesNothing() throws Exception {
        Path file = Files.writeString(folder.resolve("work.portfolio"), "old");
        SafeFile.checkWritable(file);
        SafeFile.checkWritable(folder.resolve("new.portfolio"));
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("work.portfolio");
    }

    @Test
    void refusesAMissingFolderAndAFolderAsTheTarget() {
        assertThatThrownBy(() -> SafeFile.checkWritable(folder.resolve("nowhere/x.xlsx")))
                .hasMessageContaining("does not exist");
        assertThatThrownBy(() -> SafeFile.checkWritable(folder)).hasMessageContaining("folder");
    }

    @Test
    void aSavedFileAndItsBackupAreOpenToTheSamePeople() throws Exception {
        Path file = Files.writeString(folder.resolve("work.portfolio"), "old");
        try {
            Files.setAttribute(file, "unix:gid", 4242);
            Files.setAttribute(file, "unix:uid", 4343);
        } catch (IOException | UnsupportedOperationException notRoot) {
            abort("Only root can give a file away.");
        }
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
        Map<String, Object> access = Files.readAttributes(file, "unix:uid,gid,mode");
        Path copy = Backup.of(file).copy();
        SafeFile.write(file, out -> out.write('n'));
        assertThat(file).hasContent("n");
        assertThat(Files.readAttributes(file, "unix:uid,gid,mode")).isEqualTo(access);
        assertThat(Files.readAttributes(copy, "unix:uid,gid,mode")).isEqualTo(access);
    }
}
