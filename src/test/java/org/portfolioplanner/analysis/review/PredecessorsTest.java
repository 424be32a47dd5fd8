package org.portfolioplanner.analysis.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.portfolioplanner.testing.Fixtures.numbers;
import static org.portfolioplanner.testing.Fixtures.portfolio;
import static org.portfolioplanner.testing.Fixtures.project;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.portfolioplanner.model.Link;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;

class PredecessorsTest {
    @Test
    void aProjectWaitsForItsLongestChainAndACircleForNothing() {
        Portfolio portfolio = portfolio(
                        numbers(9, 9),
                        project("A", 1, 1, 1).earliestStart(2028),
                        project("B", 1, 1),
                        project("C", 1, 1),
                        project("D", 1, 1),
                        project("X", 1, 1),
                        project("Y", 1, 1))
                .links(List.of(
                        Link.after("C", "B", 1),
                        Link.after("C", "D", 0),
                        Link.after("B", "A", -1),
                        Link.after("X", "Y", 0),
                        Link.after("Y", "X", 0)))
                .build();

        assertThat(portfolio.projects())
                .map(new Predecessors(portfolio)::waiting)
                .map(Project::earliestStart)
                .containsExactly(2028, 2029, 2031, null, null, null);
    }
}
