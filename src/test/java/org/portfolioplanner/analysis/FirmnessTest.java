package org.portfolioplanner.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.portfolioplanner.testing.Fixtures.fields;
import static org.portfolioplanner.testing.Fixtures.number;
import static org.portfolioplanner.testing.Fixtures.numbers;
import static org.portfolioplanner.testing.Fixtures.portfolio;
import static org.portfolioplanner.testing.Fixtures.project;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.portfolioplanner.analysis.sensitivity.Firmness;
import org.portfolioplanner.model.Criterion;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Scoring;
import org.portfolioplanner.optimise.Settings;

class FirmnessTest {
    /** Two fit. Sure is in whatever the weights; Safe narrowly beats Busy; Twin is Safe's equal. */
    private static final Portfolio CLOSE_CALL = portfolio(
                    numbers(20),
                    rated("Sure", 10, 10),
                    rated("Twin", 9, 1),
                    rated("Safe", 9, 1),
                    rated("Busy", 1, 8),
                    rated("Weak", 1, 1))
            .scoring(new Scoring(List.of(criterion("Safety"), criterion("Use")), false))
            .build();

    private static Project.Builder rated(String id, int safety, int use) {
        return project(id, null, 10).fields(fields("Safety", safety, "Use", use));
    }

    private static Criterion criterion(String field) {
        return new Criterion(Criterion.Source.FIELD, field, number(1), number(0), number(10), Map.of());
    }

    private static Firmness of(String second) {
        return Firmness.of(
                CLOSE_CALL,
                new Plan(Map.of("Sure", 2027, second, 2027)),
                new Inquiry(Settings.DEFAULT.withTimeLimit(120), () -> false),
                part -> {});
    }

    @ParameterizedTest
    @ValueSource(strings = {"Safe", "Twin"})
    void onlyTheCloseCallTurnsAndNoProjectIsSwappedForItsEqual(String chosen) {
        Firmness firmness = of(chosen);
        assertThat(firmness.isPlanInHand()).isTrue();
        assertThat(firmness.shifts())
                .allMatch(Firmness.Shift::proven)
                .map(shift ->
                        shift.criterion().title() + (shift.raised() ? "+" : "-") + shift.added() + shift.dropped())
                .containsExactly(
                        "Safety-[Busy][" + chosen + "]", "Safety+[][]", "Use-[][]", "Use+[Busy][" + chosen + "]");
        assertThat(firmness.steady()).isEqualTo(1);
    }

    @Test
    void whatAnySearchWouldHaveImprovedIsNotBlamedOnAWeight() {
        Firmness firmness = of("Weak");
        assertThat(firmness.isPlanInHand()).isFalse();
        assertThat(firmness.shifts())
                .hasSize(4)
                .noneMatch(shift -> shift.dropped().contains("Weak"));
    }
}
