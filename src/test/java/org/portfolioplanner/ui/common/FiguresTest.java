package org.portfolioplanner.ui.common;

import static org.assertj.core.api.Assertions.assertThat;
import static org.portfolioplanner.testing.Fixtures.number;
import static org.portfolioplanner.testing.Fixtures.numbers;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.portfolioplanner.model.FieldValue;

class FiguresTest {
    private final Locale locale = Locale.getDefault();

    @AfterEach
    void restoreLocale() {
        Locale.setDefault(locale);
    }

    @Test
    void onlyAPlainNumberInTheUsersSpellingIsANumberInAnOwnColumn() {
        Locale.setDefault(Locale.UK);
        assertThat(Stream.of("12", "0", "-0.5", "1,200", "3.50")
                        .map(text -> Figures.parseField(text).number()))
                .containsExactlyElementsOf(numbers(12, 0, -0.5, 1200, 3.5));
        assertThat(List.of("007", "R12", "3k", "1e5", "+44", "-", "1,2", "1.2.3", "20%", "(4)", "9".repeat(30)))
                .allSatisfy(text -> assertThat(Figures.parseField(text)).isEqualTo(FieldValue.of(text)));
        Locale.setDefault(Locale.GERMANY);
        assertThat(Figures.parseField("1,25").number()).isEqualByComparingTo("1.25");
        assertThat(Figures.of(FieldValue.of(number("2027.125")))).isEqualTo("2027,125");
        assertThat(Figures.parseField("1.2").number()).isNull();
    }
}
