package org.portfolioplanner.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.portfolioplanner.cli.Run.run;
import static org.portfolioplanner.testing.Fixtures.classPath;
import static org.portfolioplanner.testing.Fixtures.java;
import static org.portfolioplanner.testing.Fixtures.numbers;
import static org.portfolioplanner.testing.Fixtures.portfolio;
import static org.portfolioplanner.testing.Fixtures.project;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.portfolioplanner.Launcher;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.io.PortfolioFiles;
import org.portfolioplanner.io.file.FileProblemException;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.solver.paper.PaperRecipe;

class CliTest {
    @TempDir
    Path folder;

    private Path small() throws FileProblemException {
        Path file = folder.resolve("small.portfolio");
        PortfolioFiles.save(
                Document.of(portfolio(
                                numbers(10, 10),
                                project("A", "7.5", 10).decision(Decision.INCLUDE),
                                project("B", 5, 10).latestStart(2027),
                                project("C", 2, 10))
                        .build()),
                file);
        return file;
    }

    @Test
    void solvePrintsJsonAndNothingElse() throws Exception {
        Run run = run("solve", small(), "--json");
        assertThat(run.code()).isZero();
        assertThat(run.out().replaceFirst("\"seconds\": [\\d.]+", "\"seconds\": 0"))
                .isEqualToIgnoringWhitespace("""
                {"status": "optimal", "value": 12.5, "bound": 12.5, "seconds": 0, "starts": {"A": 2028, "B": 2027},
                 "placements": {"A": {"start": 2028}, "B": {"start": 2027}}, "conflict": [], "repairs": [], "review": []}""");
    }

    @Test
    void solveKeepsItsPlanInTheOutput() throws Exception {
        Path saved = folder.resolve("out.portfolio");
        assertThat(run("solve", small(), "--budget", "20,none", "-o", saved).out())
                .contains("Value 14.50", "Proven best");
        assertThat(PortfolioFiles.open(saved).document().plan().starts()).hasSize(3);
    }

    @Test
    void anInfeasiblePortfolioExitsWith3AndCanBeRepaired() throws Exception {
        Path repaired = folder.resolve("repaired.portfolio");
        Run run = run("solve", small(), "--budget", "4,7", "--json", "--repair", repaired);
        assertThat(run.code()).isEqualTo(3);
        assertThat(run.out())
                .contains("\"infeasible\"", "\"value\": null", "A must be in the plan.", "Raise the 2028 budget by 3");
        assertThat(run("solve", repaired).code()).isZero();
    }

    @Test
    void noPlanInTimeExitsWith4() throws Exception {
        Path file = folder.resolve("needle.portfolio");
        PortfolioFiles.save(
                Document.of(portfolio(
                                numbers(1),
                                IntStream.range(0, 60)
                                        .mapToObj(index -> project("P" + index, 1, 1))
                                        .toArray(Project.Builder[]::new))
                        .build()),
                file);
        assertThat(run("solve", file, "--method", "paper").code()).isEqualTo(4);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--time-limit 0",
                "--time-limit NaN",
                "--method best",
                "--generations -1",
                "--budget 5,x",
                "--nonsense",
                "-o out.txt",
                "-o missing/out.xlsx",
                "--method paper --mutation-rate 2"
            })
    void misuseExitsWith2AndAMessage(String options) throws Exception {
        Run run = run(Stream.concat(Stream.of("solve", small()), Stream.of(options.split(" ", -1)))
                .toArray());
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).startsWith("Error: ").doesNotContain("Exception");
    }

    @Test
    void badInputLeavesAnExistingOutputAlone() throws Exception {
        Path output = Files.writeString(folder.resolve("keep.xlsx"), "precious");
        assertThat(run("solve", Files.writeString(folder.resolve("cut.portfolio"), "{\"format\":"), "-o", output)
                        .code())
                .isEqualTo(2);
        assertThat(output).hasContent("precious");
    }

    @Test
    void explainFrontierAndTuneGiveTheirFields() throws Exception {
        assertThat(run("explain", small(), "C", "--json").out())
                .contains(
                        "\"selected\": false",
                        "\"possible\": true",
                        "\"valueChange\": -3",
                        "\"proven\": true",
                        "\"added\": [\"C\"]",
                        "\"dropped\": [\"B\"]");
        assertThat(run("explain", small(), "Z").code()).isEqualTo(2);
        assertThat(run("frontier", small(), "--json").out())
                .contains(
                        "{\"budgetScale\": 0.5, \"status\": \"infeasible\"",
                        "{\"budgetScale\": 1.0, \"status\": \"optimal\", \"value\": 12.5");
        Path workbook = folder.resolve("tuning.xlsx");
        assertThat(run("tune", small(), "--replicates", 1, "--json", "-o", workbook)
                        .out())
                .contains("\"levels\": [1, 1, 1, 1, 1]", "\"effects\": {\"A\": [", "\"df\": 2", "\"predicted\"")
                .doesNotContain("NaN");
        assertThat(workbook).isNotEmptyFile();
    }

    @Test
    void importPrintsThePortfolioAndItsSummaryApart() throws Exception {
        Path list = Files.writeString(folder.resolve("list.csv"), "What,Points,First,Second\nKiln,4,1,2\n");
        assertThat(run("import", list).err()).contains("No column of costs", "C \"First\"");
        Run run = run("import", list, "--value", "points", "--costs", "C,Second");
        assertThat(run.out()).contains("{\"id\": \"P1\", \"name\": \"Kiln\", \"npv\": 4, \"costs\": [1, 2]}");
        assertThat(run.err()).contains("1 project costing 3");
    }

    @Test
    void generateAndModelWriteTheirFiles() throws Exception {
        Path file = folder.resolve("random.xlsx");
        assertThat(run("generate", "--categories", 2, "--projects-per-category", 3, "--seed", 5, "-o", file)
                        .code())
                .isZero();
        assertThat(PortfolioFiles.open(file).solvable().portfolio()).isEqualTo(PaperRecipe.generate(2, 3, 5));
        assertThat(run("model", file, "-o", folder.resolve("model.lp")).code()).isZero();
        assertThat(folder.resolve("model.lp")).content().contains("Maximize", "Binary");
    }

    @ParameterizedTest
    @ValueSource(strings = {"solve", "import", "explain", "frontier", "tune", "generate", "model"})
    void everyCommandHasHelpAndAVersion(String command) {
        assertThat(run(command, "--help").out()).contains("Usage: portfolio-planner " + command);
        assertThat(run(command, "--version").out()).containsPattern("Portfolio Planner \\d");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void withNoDisplayTheSampleIsSolvedInTheTerminal() throws Exception {
        ProcessBuilder command =
                java(classPath(), Launcher.class).directory(folder.toFile()).redirectErrorStream(true);
        command.environment().remove("DISPLAY");
        assertThat(new String(command.start().getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains("There is no display", "Adaptive gripper");
        assertThat(folder.resolve("rd-portfolio-plan.xlsx")).isNotEmptyFile();
    }
}
