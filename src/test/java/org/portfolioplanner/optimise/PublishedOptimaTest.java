package org.portfolioplanner.optimise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.portfolioplanner.testing.Fixtures.data;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.portfolioplanner.io.PortfolioFiles;

class PublishedOptimaTest {
    @Test
    void everyPublishedOptimumIsReachedAndProven() throws Exception {
        List<String[]> optima = Files.readAllLines(data("published/expected.csv")).stream()
                .map(line -> line.split(",", -1))
                .filter(row -> row[2].equals("optimum"))
                .toList();
        int solved = 0;
        for (String[] row : optima) {
            for (Path file : Stream.of(".portfolio", ".xlsx")
                    .map(extension -> data("published/" + row[0] + extension))
                    .filter(Files::exists)
                    .toList()) {
                for (Method method : List.of(Method.AUTO, Method.EXACT)) {
                    Outcome outcome = new Optimiser(
                                    PortfolioFiles.open(file).solvable().portfolio(),
                                    Settings.DEFAULT.withMethod(method).withTimeLimit(120))
                            .run();
                    assertThat(outcome.status()).as("%s by %s", file, method).isEqualTo(Status.OPTIMAL);
                    assertThat(outcome.value()).as("%s by %s", file, method).isEqualByComparingTo(row[1]);
                }
                solved++;
            }
        }
        assertThat(solved).isEqualTo(14);
    }
}
