package org.portfolioplanner.scoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.portfolioplanner.testing.Fixtures.fields;
import static org.portfolioplanner.testing.Fixtures.number;
import static org.portfolioplanner.testing.Fixtures.numbers;
import static org.portfolioplanner.testing.Fixtures.portfolio;
import static org.portfolioplanner.testing.Fixtures.project;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.document.Draft;
import org.portfolioplanner.model.Criterion;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Scoring;

class ProposalsTest {
    private static Portfolio with(String title, Object... values) {
        return portfolio(
                        numbers(10),
                        IntStream.range(0, values.length)
                                .mapToObj(row -> project("P" + row, null, 10).fields(fields(title, values[row])))
                                .toArray(Project.Builder[]::new))
                .build();
    }

    @ParameterizedTest
    @CsvSource({
        "Safety,2,8,0,10",
        "Impact,1,4,0,5",
        "Benefit,30,1234,0,1300",
        "Rank,1,7,8,1",
        "Score rank,1,7,8,1",
        "Priority score,1,7,0,10",
        "Risk rating,1,4,5,0",
        "Risk reduction score,1,4,0,5"
    })
    void aScaleRunsTheRightWay(String title, int low, int high, int worst, int best) {
        assertThat(Proposals.likely(with(title, low, high)))
                .singleElement()
                .extracting(Criterion::worst, Criterion::best)
                .containsExactly(number(worst), number(best));
    }

    @ParameterizedTest
    @CsvSource({
        "Class,Legislated C02,State of Good Repair,Growth Related",
        "Urgency,Very high,Medium,Low",
        "Complexity,Low,Medium,High",
        "Priority,A,B,C"
    })
    void levelsAreRatedByTheirWords(String title, String first, String second, String third) {
        Map<String, BigDecimal> levels =
                Proposals.candidates(with(title, third, first, second)).get(0).levels();
        assertThat(levels.get(first)).isGreaterThan(levels.get(second));
        assertThat(levels.get(second)).isGreaterThan(levels.get(third));
    }

    @Test
    void aStrayWordAmongTheLevelsIsNoGrade() {
        assertThat(Proposals.candidates(with("Ward", "North", "High Park", "South"))
                        .get(0)
                        .levels()
                        .values())
                .containsOnly(number("0.5"));
    }

    @Test
    void aColumnThatSaysNothingOfMeritIsOfferedButNotProposed() {
        for (Portfolio portfolio :
                List.of(with("Ward", "North", "South"), with("Ward number", 3, 14), with("Budget_Impact_Pct", 3, 14))) {
            assertThat(Proposals.candidates(portfolio)).hasSize(1);
            assertThat(Proposals.likely(portfolio)).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({"10,12,15,3,9,1,false", "1,30,900,3,9,1,true", "1,30,900,1,3,9,false"})
    void timesCostIsForWidelyDifferentCostsUnlessTheScoreGrowsWithThem(
            int a, int b, int c, int x, int y, int z, boolean expected) {
        Portfolio portfolio = portfolio(
                        numbers(10),
                        project("A", null, a).fields(fields("Score", x)),
                        project("B", null, b).fields(fields("Score", y)),
                        project("C", null, c).fields(fields("Score", z)))
                .build();
        assertThat(Proposals.first(portfolio).timesCost()).isEqualTo(expected);
    }

    @Test
    void blanksAndUnratedLevelsAreSettledWithoutTouchingTheRest() {
        Criterion rated = Proposals.candidates(with("Need", "High", "Low")).get(0);
        Portfolio later = with("Need", "High", "Medium", "");
        ColumnProfile profile = new ColumnProfile(later, rated);
        assertThat(profile.unratedLevels()).containsExactly("Medium");
        Draft draft = new Draft(Document.of(later));
        Blanks.fill(draft, new Scoring(List.of(profile.withAllLevelsRated()), false), 0);
        Portfolio settled = draft.build().portfolio();
        assertThat(settled.projects())
                .map(project -> settled.scoring().score(project).intValue())
                .containsExactly(80, 50, 0);
    }

    @Test
    void theRankingAgreesWithTheScoreAndPutsTheUnknownLast() {
        Portfolio portfolio = with("Safety", "", 4, 9, 4, 1);
        Scoring scoring = Proposals.first(portfolio);
        List<Ranking.Entry> entries = new Ranking(portfolio, scoring.criteria()).by(scoring);
        assertThat(entries).map(Ranking.Entry::place).containsExactly(1, 2, 2, 4, null);
        assertThat(entries.subList(0, 4))
                .allMatch(
                        entry -> entry.score() == scoring.score(entry.project()).doubleValue());
    }
}
