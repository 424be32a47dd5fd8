package org.portfolioplanner.ui.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.portfolioplanner.testing.Fixtures.fields;
import static org.portfolioplanner.testing.Fixtures.number;
import static org.portfolioplanner.testing.Fixtures.numbers;
import static org.portfolioplanner.testing.Fixtures.portfolio;
import static org.portfolioplanner.testing.Fixtures.project;

import java.util.Collections;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.OwnLimit;
import org.portfolioplanner.model.PlanCalendar;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Scope;
import org.portfolioplanner.model.SpendLimit;
import org.portfolioplanner.rules.Demand;
import org.portfolioplanner.rules.OwnLimitWording;
import org.portfolioplanner.ui.common.Facet;

class LimitSeriesTest {
    private static final Facet AGENCY = Facet.column("Agency");

    private final Portfolio city = portfolio(
                    numbers(500, 500),
                    project("A", 1, 1000, 234.56).fields(fields("Agency", "Transit")),
                    project("B", 1, 10).fields(fields("Agency", "Zoo")),
                    project("C", 1, 10).fields(fields("Agency", "Closed")).decision(Decision.EXCLUDE),
                    project("D", 1, 10))
            .build();
    private final LimitSeries series = new LimitSeries(Demand.of(city));

    private static OwnLimit floor(SpendLimit figure) {
        return OwnLimit.on(OwnLimit.Quantity.SPEND, Scope.ALL).withFigures(figure, null);
    }

    @Test
    void floorsFollowWhatEachAsksFor() {
        OwnLimit half = floor(SpendLimit.share(number("0.5")));
        assertThat(series.inProportion(half, AGENCY))
                .map(limit -> OwnLimitWording.sentence(limit, PlanCalendar.YEARS))
                .containsExactly("Spend on Agency = Transit is at least 617.2", "Spend on Agency = Zoo is at least 5");
        assertThat(series.inProportion(half.withTime(null, null, OwnLimit.Repeat.EACH_YEAR), AGENCY))
                .map(limit -> OwnLimitWording.sentence(limit, PlanCalendar.YEARS))
                .containsExactly(
                        "Spend on Agency = Transit is at least 500 in 2027",
                        "Spend on Agency = Transit is at least 117.2 in 2028",
                        "Spend on Agency = Zoo is at least 5 in 2027");
    }

    @Test
    void oneFigureForAllIsDoubtedWhereItCannotHold() {
        Function<SpendLimit, String> doubt =
                figure -> FloorDoubts.about(series.alike(floor(figure), AGENCY), Demand.of(city));
        assertThat(doubt.apply(SpendLimit.share(number("0.4")))).contains("add up to 120%");
        assertThat(doubt.apply(SpendLimit.amount(number(400)))).contains("whole budget");
        assertThat(doubt.apply(SpendLimit.amount(number(20)))).startsWith("2 of these");
        assertThat(doubt.apply(SpendLimit.amount(number(0)))).isEmpty();
    }

    @Test
    void aSeriesPastTheCapIsRefusedWithARemedy() {
        OwnLimit yearly = floor(SpendLimit.amount(number(1))).withTime(null, null, OwnLimit.Repeat.EACH_YEAR);
        Portfolio nearlyFull =
                city.toBuilder().limits(Collections.nCopies(998, yearly)).build();
        assertThatThrownBy(() -> new LimitSeries(Demand.of(nearlyFull)).alike(yearly, AGENCY))
                .hasMessageContainingAll("2,002", "years together");
    }
}
