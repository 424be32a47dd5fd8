package org.portfolioplanner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.portfolioplanner.io.PortfolioFiles;
import org.portfolioplanner.io.Sample;
import org.portfolioplanner.io.file.FileProblemException;

class ReplacedFilesTest {
    private static final String SOLVE = "solve in.portfolio --method ga --generations 2 ";

    @TempDir
    Path folder;

    @BeforeEach
    void writeInput() throws FileProblemException {
        PortfolioFiles.save(Sample.STARTER.load(), folder.resolve("in.portfolio"));
    }

    /** Returns standard error. A word with a dot is a file in the folder. */
    private String run(String line) {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int code = Cli.run(
                Stream.of(line.split(" ", -1))
                        .map(word -> word.contains(".") ? folder.resolve(word).toString() : word)
                        .toArray(String[]::new),
                new PrintStream(OutputStream.nullOutputStream()),
                new PrintStream(err, true, StandardCharsets.UTF_8),
                file -> false);
        assertThat(code).as(err.toString(StandardCharsets.UTF_8)).isIn(0, 3);
        return err.toString(StandardCharsets.UTF_8);
    }

    @ParameterizedTest
    @CsvSource({
        SOLVE + "-o,xlsx",
        SOLVE + "-o,portfolio",
        "solve in.portfolio --budget 0 --repair,portfolio",
        "import in.portfolio -o,portfolio",
        "import in.portfolio -o,xlsx",
        "generate -o,portfolio",
        "tune in.portfolio --replicates 1 -o,xlsx",
        "model in.portfolio -o,portfolio"
    })
    void aCopyIsKeptAndNamed(String command, String extension) throws Exception {
        Path target = Files.writeString(folder.resolve("mine." + extension), "precious");
        Path copy = folder.resolve("mine.backup." + extension);
        assertThat(run(command + " mine." + extension)).contains("Kept the earlier mine." + extension + " as " + copy);
        assertThat(copy).hasContent("precious");
        assertThat(Files.mismatch(target, copy)).isNotNegative();
    }

    @Test
    void anEarlierCopyIsNeverReplacedAndAnUnchangedFileNeedsNone() throws Exception {
        Files.writeString(folder.resolve("mine.backup.portfolio"), "first");
        Files.writeString(folder.resolve("mine.portfolio"), "second");
        run("generate -o mine.portfolio");
        assertThat(run("generate -o mine.portfolio")).doesNotContain("Kept");
        assertThat(folder.resolve("mine.backup.portfolio")).hasContent("first");
        assertThat(folder.resolve("mine.backup-2.portfolio")).hasContent("second");
        assertThat(folder.toFile().list()).hasSize(4);
    }

    @Test
    void ourOwnExportAndTheFileBeingSolvedNeedNoCopy() {
        run("generate -o plan.xlsx");
        run(SOLVE + "-o plan.xlsx");
        run(SOLVE + "-o in.portfolio");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("in.portfolio", "plan.xlsx");
    }

    @Test
    void anExportThatASpreadsheetProgramHasSavedIsTheUsers() throws Exception {
        run(SOLVE + "-o plan.xlsx");
        Path plan = folder.resolve("plan.xlsx");
        ByteArrayOutputStream edited = new ByteArrayOutputStream();
        try (InputStream in = Files.newInputStream(plan);
                XSSFWorkbook workbook = new XSSFWorkbook(in)) {
            workbook.getProperties().getExtendedProperties().setApplication("Microsoft Excel");
            workbook.write(edited);
        }
        Files.write(plan, edited.toByteArray());
        run(SOLVE + "-o plan.xlsx");
        assertThat(folder.resolve("plan.backup.xlsx")).hasBinaryContent(edited.toByteArray());
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theCopyIsAsPrivateAsTheOriginal() throws Exception {
        Files.setPosixFilePermissions(folder.resolve("in.portfolio"), PosixFilePermissions.fromString("rw-------"));
        run("generate -o in.portfolio");
        assertThat(Files.getPosixFilePermissions(folder.resolve("in.backup.portfolio")))
                .isEqualTo(PosixFilePermissions.fromString("rw-------"));
    }

    @Test
    void savingOtherBudgetsIsSaid() {
        assertThat(run(SOLVE + "-o in.portfolio")).doesNotContain("--budget");
        assertThat(run(SOLVE + "--budget 900,900,900,900")).doesNotContain("saved");
        assertThat(run(SOLVE + "--budget 900,900,900,900 -o in.portfolio"))
                .contains("--budget are now saved in in.portfolio");
        assertThat(run("import in.portfolio --budget 9,9,9,9 -o new.portfolio"))
                .contains("--budget are now saved in new.portfolio");
    }
}
