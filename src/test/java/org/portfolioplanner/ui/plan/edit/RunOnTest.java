package org.portfolioplanner.ui.plan.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.portfolioplanner.testing.Fixtures.numbers;
import static org.portfolioplanner.testing.Fixtures.portfolio;
import static org.portfolioplanner.testing.Fixtures.project;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.portfolioplanner.analysis.review.Note;
import org.portfolioplanner.analysis.review.Review;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.io.Sample;
import org.portfolioplanner.model.Option;
import org.portfolioplanner.model.Options;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.TimeWindow;
import org.portfolioplanner.model.When;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.testing.Backstage;
import org.portfolioplanner.testing.TinyPortfolios;

class RunOnTest {
    @Test
    void aProjectThatFillsThePlanGetsEveryStartBack() {
        Portfolio town = Sample.TOWN.load().portfolio();
        Backstage stage = new Backstage(Document.of(town));

        assertThat(RunOn.freeing(town.projectsById().get("B32"), town))
                .as("it loses one start in three")
                .isNull();
        RunOn.freeing(town.projectsById().get("B31"), town).apply(stage.desk);

        Portfolio longer = stage.workspace.portfolio();
        Project largest = longer.projectsById().get("B31");
        assertThat(longer.lastStartYear()).isEqualTo(2029);
        assertThat(longer.annualBudgets()).map(BigDecimal::intValue).containsExactly(15000, 15000, 14000, 14000, 14000);
        assertThat(new Options(longer).of(largest)).map(Option::startYear).containsExactly(2027, 2028, 2029);
        assertThat(RunOn.freeing(largest, longer)).isNull();
    }

    @Test
    void nothingIsOfferedWhereItsOwnDatesAreInTheWay() {
        Portfolio portfolio = portfolio(
                        numbers(9, 9),
                        project("Fixed", 1, 1, 1).latestStart(2027),
                        project("Due", 1, 1, 1, 1).window(TimeWindow.OPEN.withLatestFinish(When.of(2028))))
                .build();

        assertThat(portfolio.projects())
                .allSatisfy(
                        project -> assertThat(RunOn.freeing(project, portfolio)).isNull());
    }

    @Test
    void theRemedyGivesAStartToEveryProjectThatTheEndShutsOut() {
        int remedied = 0;
        for (int seed = 0; seed < 150; seed++) {
            Portfolio whole = TinyPortfolios.withOptions(seed);
            Portfolio cut = whole.withAnnualBudgets(whole.annualBudgets().subList(0, 1));
            for (Note note :
                    Review.of(new PlanTotals(cut, new Plan(Map.of())), false, 0).notes()) {
                if (Set.of(Note.Cause.HORIZON, Note.Cause.LAST_START, Note.Cause.WAIT_PAST_THE_END)
                        .contains(note.cause())) {
                    Backstage stage = new Backstage(Document.of(cut));
                    RunOn.fitting(note.projects(), cut).apply(stage.desk);
                    Options options = new Options(stage.workspace.portfolio());
                    assertThat(note.projects()).as("seed %d", seed).allMatch(project -> options.count(project) > 0);
                    remedied++;
                }
            }
        }
        assertThat(remedied).isGreaterThan(20);
    }
}
