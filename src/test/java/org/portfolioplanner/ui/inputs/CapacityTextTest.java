package org.portfolioplanner.ui.inputs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.Collections;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.portfolioplanner.model.PlanCalendar;
import org.portfolioplanner.model.Timeline;
import org.portfolioplanner.rules.TimeWording;

class CapacityTextTest {
    private static final Timeline MONTHS = new Timeline(2027, 2, new PlanCalendar(12, 0), BigDecimal.ZERO);

    private static String typedOverThree(String text) {
        return TimeWording.steps(
                CapacityText.apply(text, Collections.nCopies(24, BigDecimal.valueOf(3)), MONTHS), MONTHS);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            4                                  | 4
            ''                                 | ''
            4, 6 from July                     | 4, 6 from Jul 2027
            6 from July                        | 3, 6 from Jul 2027
            4 then 6 from July, 5 from March   | 4, 6 from Jul 2027, 5 from Mar 2028
            1 in August                        | 3, 1 from Aug 2027, 3 from Sep 2027
            5 from November to February        | 3, 5 from Nov 2027, 3 from Mar 2028
            2 from July 1, 2027; no limit from 2028 | 3, 2 from Jul 2027, no limit from Jan 2028
            """)
    void stepsOverwriteTheirPeriods(String typed, String shown) {
        assertThat(typedOverThree(typed)).isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "4; 6|Say from when",
                "many|is not a capacity",
                "6 from 2031|Jan 2027 to Dec 2028",
                "6 from soon|is not a date"
            })
    void aRefusalHasARemedy(String typed, String refusal) {
        assertThatThrownBy(() -> typedOverThree(typed)).hasMessageContaining(refusal);
    }
}
