package org.portfolioplanner.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.portfolioplanner.testing.Fixtures.data;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.portfolioplanner.io.PortfolioFiles;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.optimise.Optimiser;
import org.portfolioplanner.optimise.Outcome;
import org.portfolioplanner.optimise.Settings;
import org.portfolioplanner.optimise.Status;

/** The small portfolios that come with their best values, one for each rule of versions 2 and 3. */
class RuleCasesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"rules,portfolio", "rules,xlsx", "version-3,portfolio", "version-3,xlsx"})
    void eachReachesItsValueAfterATripThroughAFile(String set, String extension) throws Exception {
        List<String> cases = Files.readAllLines(data("cases/" + set + "/expected.csv"));
        assertThat(cases).hasSizeGreaterThan(1);
        for (String line : cases.subList(1, cases.size())) {
            String name = line.split(",", -1)[0];
            String best = line.split(",", -1)[1];

            Path copy = folder.resolve(name + "." + extension);
            assertThat(Run.run("import", data("cases/" + set + "/" + name + ".portfolio"), "-o", copy)
                            .code())
                    .as(name)
                    .isZero();
            Portfolio portfolio = PortfolioFiles.open(copy).document().portfolio();
            Outcome outcome = new Optimiser(portfolio, Settings.DEFAULT).run();
            if (best.equals("infeasible")) {
                assertThat(outcome.status()).as(name).isEqualTo(Status.INFEASIBLE);
            } else {
                assertThat(outcome.value()).as(name).isCloseTo(new BigDecimal(best), within(new BigDecimal("0.0001")));
                assertThat(outcome.status())
                        .as(name)
                        .isEqualTo(portfolio.uncertainty().confidence() == null ? Status.OPTIMAL : Status.FEASIBLE);
            }
        }
    }
}
