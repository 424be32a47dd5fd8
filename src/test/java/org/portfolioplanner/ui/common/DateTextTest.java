package org.portfolioplanner.ui.common;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.Locale;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.portfolioplanner.model.PlanCalendar;
import org.portfolioplanner.model.Timeline;

class DateTextTest {
    private final Locale locale = Locale.getDefault();

    private static DateText dates(int periodsPerYear, int monthsAfterJanuary) {
        return new DateText(
                new Timeline(2027, 3, new PlanCalendar(periodsPerYear, monthsAfterJanuary), BigDecimal.ZERO));
    }

    @AfterEach
    void restoreLocale() {
        Locale.setDefault(locale);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Apr 2027",
                "april 2027",
                "2027-04",
                "2027-04-15",
                "2027-04-15 00:00:00",
                "15/04/2027",
                "4/15/2027",
                "15.04.27",
                "04/2027",
                "Apr-27",
                "15-Apr-27",
                "April 15th, 2027",
                "2027M04",
                "Q2 2027",
                "2027-q2",
                "April"
            })
    void readsAMonthAsPeopleWriteIt(String text) {
        assertThat(dates(12, 0).beginning(text)).hasToString("2027M04");
        assertThat(dates(4, 0).end(text)).hasToString("2027Q2");
        assertThat(dates(1, 0).beginning(text)).hasToString("2027");
    }

    @Test
    void aQuarterEndsInItsLastMonthAndAMonthFindsItsFinancialYear() {
        assertThat(dates(12, 0).end("Q2 2027")).hasToString("2027M06");
        assertThat(dates(12, 0).end("2028")).isEqualTo(dates(12, 0).end("FY28")).hasToString("2028");
        assertThat(dates(12, -6).beginning("Aug 2027")).hasToString("2028M02");
        assertThat(dates(12, -6).beginning("August")).hasToString("2027M02");
        assertThat(dates(12, 0).beginning("March", 6)).hasToString("2028M03");
    }

    @Test
    void theLocaleSettlesOnlyWhatCouldBeReadTwoWays() {
        Locale.setDefault(Locale.US);
        assertThat(dates(12, 0).beginning("03/04/2027")).hasToString("2027M03");
        Locale.setDefault(Locale.GERMANY);
        assertThat(dates(12, 0).beginning("03/04/2027")).hasToString("2027M04");
        assertThat(dates(12, 0).beginning("März 2027")).hasToString("2027M03");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "soon",
                "soon 2027",
                "31/04/2027",
                "13/13/2027",
                "2027M13",
                "Q5 2027",
                "20270",
                "Apr 2",
                "1/2/3/4"
            })
    void refusesTheRestWithAnExample(String text) {
        assertThatThrownBy(() -> dates(12, 0).beginning(text)).hasMessageContainingAll(text, "Apr 2027");
    }
}
