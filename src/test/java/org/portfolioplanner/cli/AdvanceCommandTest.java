package org.portfolioplanner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.portfolioplanner.io.PortfolioFiles;

class AdvanceCommandTest {
    @TempDir
    Path folder;

    private Path file(String budgets) throws IOException {
        return Files.writeString(folder.resolve("now.portfolio"), """
                {"format": "portfolio-planner", "version": 1, "firstYear": 2027, "annualBudgets": [BUDGETS],
                 "projects": [{"id": "Long", "npv": 50, "costs": [60, 40]}, {"id": "Vague", "npv": null, "costs": [9]}]}
                """.replace("BUDGETS", budgets));
    }

    @Test
    void writesNextYearsPortfolioAndSaysWhatChanged() throws Exception {
        Path file = file("100, 100");
        Path next = folder.resolve("next.portfolio");
        Run unplanned = Run.run("advance", file, "-o", next);
        assertThat(unplanned.code()).isEqualTo(2);
        assertThat(unplanned.err()).contains("no saved plan", "solve -o");

        Run.run("solve", file, "--skip-unknown", "-o", file);
        assertThat(Run.run("advance", file, "-o", next).out()).contains("Ongoing", "Long", "40 left from 2027 lapses");
        assertThat(PortfolioFiles.open(next).document().plan().starts()).isEqualTo(Map.of("Long", 2028));
        assertThat(Run.run("advance", next, "-o", file).err()).contains("Add one for 2029");
    }
}
