package org.portfolioplanner.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.portfolioplanner.testing.Fixtures.numbers;
import static org.portfolioplanner.testing.Fixtures.portfolio;
import static org.portfolioplanner.testing.Fixtures.project;

import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.portfolioplanner.model.Plan;

class WordingTest {
    @AfterEach
    void restoreTheLocale() {
        Wording.writeNumbersFor(Locale.ROOT);
    }

    @Test
    void sentencesWriteNumbersAsTheirReaderDoes() {
        Wording.writeNumbersFor(Locale.GERMANY);
        assertThat(RulesCheck.brokenRules(
                        portfolio(numbers(1200), project("A", 1, "1200.5")).build(), new Plan(Map.of("A", 2027))))
                .containsExactly("2027 is 0,5 over its budget of 1.200");
    }
}
