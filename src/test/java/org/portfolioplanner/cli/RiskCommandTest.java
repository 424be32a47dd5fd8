package org.portfolioplanner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RiskCommandTest {
    @TempDir
    Path folder;

    private Path file(String rest) throws IOException {
        return Files.writeString(folder.resolve("risky.portfolio"), """
                {"format": "portfolio-planner", "version": 2, "firstYear": 2027, "annualBudgets": [100],
                 "projects": [{"id": "Vague", "npv": 50, "costs": [100], "costRange": [0.5, 1.5]}, {"id": "Firm", "npv": 45, "costs": [95]}]
                """ + rest + "}");
    }

    @Test
    void simulatesTheBestPlanUnlessOneIsSaved() throws IOException {
        Path file = file("");
        assertThat(Run.run("risk", file).out())
                .containsPattern("(?s)holds with a chance of (49|50|51)%.*20,000 trials")
                .contains("Vague");
        assertThat(Run.run("solve", file, "--confidence", "80%", "-o", file).err())
                .contains("80% confidence");
        assertThat(Run.run("risk", file, "--trials", 10, "--json").out())
                .contains("\"Firm\": 2027", "\"trials\": 10", "\"chanceAllHold\": 1", "\"p80\": 95");
    }

    @Test
    void mistakesNameThePlaceAndTheRemedy() throws IOException {
        Run tooMany = Run.run("risk", file(""), "--trials", 1_000_001);
        assertThat(tooMany.code()).isEqualTo(2);
        assertThat(tooMany.err()).contains("limit of 1,000,000");
        assertThat(Run.run("solve", file(""), "--confidence", 80).err()).contains("from 0 to 1");
        assertThat(Run.run("risk", file(", \"uncertainty\": {\"costRange\": [1.1, 1.3], \"correlation\": 30}"))
                        .err())
                .contains("uncertainty.costRange", "low end of 1 or less", "uncertainty.correlation");
    }

    @Test
    void theNestedFrontierSaysWhereEachProjectEnters() throws IOException {
        assertThat(Run.run("frontier", file(""), "--nested").out()).containsPattern("Vague +100% +100");
    }
}
