package org.portfolioplanner.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.portfolioplanner.testing.Fixtures.classPath;
import static org.portfolioplanner.testing.Fixtures.java;

import java.io.BufferedReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.portfolioplanner.Launcher;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.io.PortfolioFiles;
import org.portfolioplanner.solver.paper.PaperRecipe;

/** What only a process of its own can show: signals, the locale and the temporary folder. */
class ProcessTest {
    @TempDir
    Path folder;

    private ProcessBuilder command(String line) {
        return java(classPath(), Launcher.class, line.split(" ", -1)).directory(folder.toFile());
    }

    private static String outputOf(ProcessBuilder command, int code) throws Exception {
        Process process = command.redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isEqualTo(code);
        return output;
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Java can only kill a process there")
    void anInterruptedSolvePrintsAndWritesItsBestPlan() throws Exception {
        PortfolioFiles.save(Document.of(PaperRecipe.generate(3, 200, 1)), folder.resolve("big.portfolio"));
        Path printed = folder.resolve("printed.json");
        Process process = command("solve big.portfolio --method ga --time-limit 600 --json -o plan.xlsx")
                .redirectOutput(printed.toFile())
                .start();
        BufferedReader err = process.errorReader();
        assertThat(err.lines().filter(line -> line.contains("s: best")).findFirst())
                .isPresent();
        // Java takes this signal as it takes Ctrl-C, which a background build may have been told to ignore.
        process.toHandle().destroy();
        assertThat(err.lines()).contains("Stopped. This is the best plan so far.");
        process.waitFor();
        assertThat(printed).content().contains("\"feasible\"").containsPattern("\"starts\": \\{\\s*\"");
        assertThat(PortfolioFiles.open(folder.resolve("plan.xlsx"))
                        .solvable()
                        .portfolio()
                        .projects())
                .hasSize(600);
    }

    @Test
    void aWorkbookNeedsNoTemporaryFolder() throws Exception {
        Path unusable = Files.createFile(folder.resolve("not-a-folder"));
        ProcessBuilder command = command("generate -o plan.xlsx");
        command.command().add(1, "-Djava.io.tmpdir=" + unusable);
        assertThat(outputOf(command, 0)).contains("Wrote 48 projects");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void theCLocaleIsNamedAsTheCause() throws Exception {
        ProcessBuilder command = command("solve");
        // The shell spells the name, since these tests may be under the C locale themselves.
        command.command().addAll(0, List.of("sh", "-c", "exec \"$@\" \"$(printf 'caf\\303\\251.portfolio')\"", "sh"));
        command.environment().put("LC_ALL", "C");
        assertThat(outputOf(command, 2))
                .contains("locale's encoding", "LC_ALL=C.UTF-8")
                .doesNotContain("Exception");
    }
}
