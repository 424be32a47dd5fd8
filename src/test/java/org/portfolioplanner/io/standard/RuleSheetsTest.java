package org.portfolioplanner.io.standard;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Mistakes as people type them into the sheets of version 2. Each must name its cell and a remedy. */
class RuleSheetsTest {
    @TempDir
    Path folder;

    private List<String> messages(String sheet) throws IOException {
        return new TypedWorkbook(
                        folder,
                        "Projects: ID, NPV, Cost year 1, Ward, Jobs / A, 5, 1, North, 3 / B, 4, 1, South, 2",
                        "Budgets: Year, Budget / 2027, 9 / 2028, 9",
                        sheet)
                .messages();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Limits: Of, Max / Money, 5 | Limits!A2 | Enter one of: Spend, Count
            Limits: Of, Max / , 5 | Limits!A2 | Enter Spend
            Limits: Of, Max / Spend, lots | Limits!B2 | Enter it in digits
            Limits: Of, Min / Spend, 120% | Limits!B2 | Enter a share
            Limits: Of, Min, Max / Spend, 9, 5 | Limits!B2 | Lower the minimum
            Limits: Of, Field, Max / Spend, Jobs, 5 | Limits!B2 | Clear this cell
            Limits: Of, Field, Max / Field, Job, 5 | Limits!B2 | Choose one of Ward and Jobs
            Limits: Of, Field, Max / Field, , 5 | Limits!B2 | does not say which column
            Limits: Of, Field, Max / Field, Ward, 5 | Limits!B2 | Enter a number
            Limits: Of, Projects, Max / Count, A; Z, 1 | Limits!B2 | Correct the ID
            Limits: Of, Categories, Max / Count, Civl, 1 | Limits!B2 | Check the spelling
            Limits: Of, Where, Is, Max / Spend, Ward, , 5 | Limits!C2 | its values under Is
            Limits: Of, Where, Is, Max / Spend, Wart, North, 5 | Limits!B2 | Choose one of
            Limits: Of, Where, Is, Max / Spend, Ward, Nort, 5 | Limits!C2 | Check the spelling
            Limits: Of, Where, Is, Max / Spend, Ward, North; Suoth, 5 | Limits!C2 | "Suoth"
            Limits: Of, Where, Is, Where 2, Is 2, Max / Spend, Ward, North, Job, 3, 5 | Limits!D2 | Choose one of
            Limits: Of, From, To, Max / Spend, 2028, 2027, 5 | Limits!B2 | the earlier first
            Limits: Of, From, Max / Spend, soon, 5 | Limits!B2 | such as 2027
            Limits: Of, Each year, Max / Spend, maybe, 5 | Limits!B2 | Enter Yes or No
            Limits: Of, Maximum / Spend, 5 | Limits!B1 | Check its spelling
            Scoring: Criterion, Weight, Worst, Best / Jobs, , 0, 9 | Scoring!B2 | Enter one
            Scoring: Criterion, Weight, Worst, Best / Jobs, -1, 0, 9 | Scoring!B2 | Enter zero or more
            Scoring: Criterion, Weight, Worst, Best / Job, 1, 0, 9 | Scoring!A2 | Choose one of
            Scoring: Criterion, Weight, Worst, Best / Jobs, 1, 0, | Scoring!D2 | Enter the worst and the best
            Scoring: Criterion, Weight, Worst, Best / Jobs, 1, 5, 5 | Scoring!D2 | two ends
            Scoring: Criterion, Weight, Level, Rating / Ward, 1, North, 1 / , , South, 5 | Scoring!D3 | from 0 to 1
            Scoring: Criterion, Weight, Level, Rating / Ward, 1, North, 1 / , , North, 0 | Scoring!C3 | a level of its own
            Scoring: Criterion, Weight, Level, Rating / Ward, 1, North, 1 / , , South, | Scoring!D3 | Enter this level
            Scoring: Criterion, Weight, Level, Rating / Ward, 1, North, 1 / Ward, 1, South, 0 | Scoring!B3 | Clear
            Ranges: ID, Cost low / Z, 0.9 | Ranges!A2 | Correct it
            Ranges: ID, Cost low / A, 0.9 / A, 0.8 | Ranges!A3 | Keep one
            Ranges: ID, Cost low, Cost high / A, 0.9, 30% | Ranges!C2 | 0.85 and 1.3
            Ranges: ID, Cost low, Cost high / A, -15%, 1.3 | Ranges!B2 | 0.85 and 1.3
            Ranges: ID, Benefit low, Benefit high / A, 85, 130 | Ranges!B2 | 0.85 and 1.3
            Ranges: ID, Success / A, 80 | Ranges!B2 | 0.8 for 80%
            NPV by start: ID, Start, NPV / Z, 2028, 4 | !A2 | Correct it
            NPV by start: ID, Start, NPV / A, 2028, | !C2 | Correct the row
            NPV by start: ID, Start, NPV / A, 2028, 4 / A, 2028, 5 | !B3 | a start year of its own
            NPV by start: ID, Start, NPV / A, 2, 4 | !B2 | calendar year
            """)
    void aMistakeNamesItsCellAndARemedy(String sheet, String cell, String remedy) throws IOException {
        assertThat(messages(sheet)).anyMatch(message -> message.contains(cell) && message.contains(remedy));
    }

    @Test
    void soundSheetsOpenWithoutAWord() throws IOException {
        assertThat(messages("limits: of, where, is, each year, min / spend, Ward, North; South, yes, 5%"))
                .isEmpty();
        assertThat(messages("Scoring: Criterion, Weight, Level, Rating / Ward, 1, North, 1 / Ward, , South, 50%"))
                .isEmpty();
    }
}
