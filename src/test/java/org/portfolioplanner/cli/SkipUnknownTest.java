package org.portfolioplanner.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.portfolioplanner.testing.Fixtures.numbers;
import static org.portfolioplanner.testing.Fixtures.portfolio;
import static org.portfolioplanner.testing.Fixtures.project;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.portfolioplanner.analysis.Variants;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.io.PortfolioFiles;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Link;
import org.portfolioplanner.model.LinkKind;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.testing.Fixtures;

class SkipUnknownTest {
    @TempDir
    Path folder;

    private record Run(int code, String out, String err) {}

    private static Run run(Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int code = Cli.run(
                Stream.of(arguments).map(String::valueOf).toArray(String[]::new),
                new PrintStream(out, true, StandardCharsets.UTF_8),
                new PrintStream(err, true, StandardCharsets.UTF_8),
                file -> false);
        return new Run(code, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    /** U and V are unknown, B needs U, and C goes with B. */
    private static Portfolio inputs(Decision ofU, Decision ofC) {
        return portfolio(
                        numbers(10),
                        project("A", 5, 1),
                        project("B", 50, 1),
                        project("C", 50, 1).decision(ofC),
                        project("U", 9, (Object) null).decision(ofU),
                        project("V", null, 1),
                        project("X", null, 1).decision(Decision.EXCLUDE))
                .links(List.of(Link.requires("B", "U"), Link.group(LinkKind.ALL_OR_NONE, List.of("B", "C"))))
                .build();
    }

    private Path saved(Portfolio inputs) throws Exception {
        Path file = folder.resolve("gaps.portfolio");
        PortfolioFiles.save(Document.of(inputs), file);
        return file;
    }

    @Test
    void theRefusalOffersTheOptionAndTheResultNamesWhatItLeftOut() throws Exception {
        Path file = saved(inputs(Decision.OPTIONAL, Decision.OPTIONAL));
        assertThat(run("solve", file).code()).isEqualTo(2);
        assertThat(run("solve", file).err()).contains("add --skip-unknown");
        assertThat(run("solve", file, "--skip-unknown").out())
                .contains("Value 5 ", "2 projects left out for unknown figures: U and V.", "too: B and C.");
        assertThat(run("solve", file, "--skip-unknown", "--json").out())
                .contains("\"skipped\": [\"U\", \"V\"]", "\"heldBack\": [\"B\", \"C\"]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gaps.portfolio", "plan.xlsx"})
    void theOutputKeepsTheUsersDecisions(String name) throws Exception {
        Portfolio inputs = inputs(Decision.OPTIONAL, Decision.OPTIONAL);
        assertThat(run("solve", saved(inputs), "--skip-unknown", "-o", folder.resolve(name))
                        .code())
                .isZero();
        assertThat(PortfolioFiles.open(folder.resolve(name)).document().portfolio())
                .isEqualTo(inputs);
    }

    @Test
    void aMandatoryProjectIsNeverLeftOut() throws Exception {
        Run run = run("solve", saved(inputs(Decision.INCLUDE, Decision.OPTIONAL)), "--skip-unknown");
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err())
                .contains("projects[3].costs (U)", "cannot be left out")
                .doesNotContain("(V)");
    }

    @Test
    void aMandatoryProjectThatNeedsAnUnknownOneIsInfeasibleAndItsRepairKeepsTheDecisions() throws Exception {
        Path repaired = folder.resolve("repaired.portfolio");
        Run run = run(
                "solve", saved(inputs(Decision.OPTIONAL, Decision.INCLUDE)), "--skip-unknown", "--repair", repaired);
        assertThat(run.code()).isEqualTo(3);
        assertThat(run.out()).contains("A mandatory project needs what is left out for unknown figures: U.");
        assertThat(PortfolioFiles.open(repaired).unknown()).hasSize(2);
        assertThat(run("solve", repaired, "--skip-unknown").code()).isZero();
    }

    @Test
    void aLongListIsShortenedInTextButWholeInJson() throws Exception {
        Path file = saved(portfolio(
                        numbers(1),
                        IntStream.range(0, 50)
                                .mapToObj(index -> project("P" + index, null, 1))
                                .toArray(Project.Builder[]::new))
                .build());
        assertThat(run("solve", file, "--skip-unknown").out()).contains("50 projects left out", "and 38 more.");
        assertThat(run("solve", file, "--skip-unknown", "--json").out()).contains("\"P49\"");
    }

    @Test
    void anImportedListWithAWithheldCostIsPlanned() {
        Path file = folder.resolve("list.portfolio");
        run("import", Fixtures.data("cases/lists/one-unknown-cost-blocks-plan.csv"), "--budget", 900, "-o", file);
        assertThat(run("solve", file, "--skip-unknown").out()).contains("Value 720 ", "Data hall");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "explain A",
                "explain --all",
                "frontier",
                "frontier --nested",
                "risk",
                "tune --replicates 1 --levels D=4,5,6"
            })
    void everyCommandThatSolvesOffersTheOptionAndNamesWhatItLeftOut(String command) throws Exception {
        List<Object> arguments = new ArrayList<>(List.of(command.split(" ")));
        arguments.add(1, saved(inputs(Decision.OPTIONAL, Decision.OPTIONAL)));
        arguments.add("--json");
        Run refused = run(arguments.toArray());
        assertThat(refused.code()).isEqualTo(2);
        assertThat(refused.err()).contains("add --skip-unknown");
        arguments.add("--skip-unknown");
        Run run = run(arguments.toArray());
        assertThat(run.code()).isZero();
        assertThat(run.err()).contains("2 projects left out for unknown figures: U and V.", "too: B and C.");
        assertThat(run.out()).matches("(?s)[\\[{].*[]}]\\s*");
    }

    @Test
    void theModelIsThatOfTheProjectsExcludedByHand() throws Exception {
        Portfolio inputs = inputs(Decision.OPTIONAL, Decision.OPTIONAL);
        run("model", saved(inputs), "--skip-unknown", "-o", folder.resolve("skipped.lp"));
        Portfolio byHand = Variants.withDecision(inputs(Decision.EXCLUDE, Decision.OPTIONAL), "V", Decision.EXCLUDE);
        run("model", saved(byHand), "-o", folder.resolve("excluded.lp"));
        assertThat(folder.resolve("skipped.lp")).hasSameTextualContentAs(folder.resolve("excluded.lp"));
    }

    @Test
    void aProjectThatIsLeftOutIsNotSaidToBeExcluded() throws Exception {
        Path file = saved(inputs(Decision.OPTIONAL, Decision.OPTIONAL));
        assertThat(run("explain", file, "--all", "--skip-unknown").out())
                .contains("U: It is left out because", "X: Its decision is set to Exclude");
        assertThat(run("explain", file, "V", "--skip-unknown", "--json").out()).contains("is not known");
    }
}
