package org.portfolioplanner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.io.PortfolioFiles;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.testing.Fixtures;

class ExplainAllTest {
    @TempDir
    Path folder;

    private Path saved(Portfolio portfolio, Plan plan) throws Exception {
        Path file = folder.resolve("saved.portfolio");
        PortfolioFiles.save(Document.of(portfolio).withPlan(plan), file);
        return file;
    }

    private static Portfolio three() {
        return Portfolio.builder(2027)
                .annualBudgets(List.of(Fixtures.number(10)))
                .projects(List.of(
                        Fixtures.project("A", 9)
                                .costs(List.of(Fixtures.number(10)))
                                .build(),
                        Fixtures.project("B", 7)
                                .costs(List.of(Fixtures.number(10)))
                                .build(),
                        Fixtures.project("C", 99)
                                .costs(List.of(Fixtures.number(11)))
                                .build()))
                .build();
    }

    @Test
    void everyRejectionHasItsAnswer() throws Exception {
        assertThat(Run.run("explain", saved(three(), null), "--all", "--json")
                        .out()
                        .lines()
                        .filter(line -> line.contains("project")))
                .satisfiesExactly(
                        line -> assertThat(line)
                                .contains("\"project\": \"C\"", "\"possible\": false", "\"proven\": true", "2027"),
                        line -> assertThat(line)
                                .contains(
                                        "\"project\": \"B\"",
                                        "\"valueChange\": -2,",
                                        "\"proven\": true",
                                        "\"dropped\": [\"A\"]"));
    }

    @Test
    void aProjectOfTheSavedPlanIsNeverCalledNotSelected() throws Exception {
        Path file = saved(three(), new Plan(Map.of("B", 2027)));
        assertThat(Run.run("explain", file, "--all").out())
                .contains("A: Forcing it in gives a better plan", "2 projects are not in the saved plan")
                .doesNotContain("B: ");
        assertThat(Run.run("explain", file, "B").out())
                .contains("B is in the saved plan", "gives a better plan, by about 2");
    }

    @Test
    void itNeedsAProjectOrAllButNotBoth() throws Exception {
        Path file = saved(three(), null);
        assertThat(Stream.of(Run.run("explain", file), Run.run("explain", file, "A", "--all")))
                .allMatch(run -> run.code() == 2 && run.err().contains("--all"));
    }
}
