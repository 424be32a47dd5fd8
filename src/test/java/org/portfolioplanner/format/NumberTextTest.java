package org.portfolioplanner.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumberTextTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "1,200 | POINT | 1200",
                "1,200 | COMMA | 1.2",
                "1.200,50 | POINT | 1200.5",
                "1,200.50 | COMMA | 1200.5",
                "$3k | POINT | 3000",
                "20% | POINT | 0.2",
                "12,5 % | POINT | 0.125",
                "(1,500.25) | POINT | -1500.25",
                "£12,343.96 | POINT | 12343.96",
                "1 234 567,8 € | POINT | 1234567.8",
                "1'200.50 | COMMA | 1200.5",
                "– | POINT | 0",
                "−40 | POINT | -40",
                "40- | POINT | -40",
                "-$5 | POINT | -5",
                "0,125 | POINT | 0.125",
                "1.5E+3 | POINT | 1500",
                "12,34,567 | POINT | 1234567",
                "EUR 2,5 Mio. | COMMA | 2500000",
                "１２３ | POINT | 123",
                ".5 | COMMA | 0.5"
            })
    void readsNumbersAsPeopleWriteThem(String text, DecimalMark locale, BigDecimal expected) {
        assertThat(NumberText.parse(text).preferring(locale)).isEqualByComparingTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "abc",
                "1,2,3",
                "12 34",
                "30.06.08",
                "2027/28",
                "--5",
                "(-5)",
                "Section 43",
                "1.2.3,4.5",
                "5 to 10",
                "3-5",
                "NaN"
            })
    void refusesWhatIsNotOneNumber(String text) {
        assertThat(NumberText.parse(text)).isNull();
    }

    @Test
    void aColumnShowsItsDecimalMark() {
        assertThat(DecimalMark.shownBy(Stream.of("1.200", "3,5", "text"))).isEqualTo(DecimalMark.COMMA);
        assertThat(DecimalMark.shownBy(Stream.of("1.200", "7"))).isNull();
    }

    @Test
    void listsSurviveSemicolonsAndQuotes() {
        List<String> items = List.of("a;b", "say \"hi\"", "plain");
        assertThat(Words.splitList(Words.joinList(items))).isEqualTo(items);
    }
}
