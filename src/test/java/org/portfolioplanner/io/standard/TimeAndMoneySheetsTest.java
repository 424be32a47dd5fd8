package org.portfolioplanner.io.standard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.portfolioplanner.testing.Fixtures.number;
import static org.portfolioplanner.testing.Fixtures.numbers;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.portfolioplanner.document.FormatVersion;
import org.portfolioplanner.model.Benefits;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Resource;
import org.portfolioplanner.model.Variant;
import org.portfolioplanner.model.When;
import org.portfolioplanner.testing.Fixtures;

/** The sheets of version 3, as people type them. */
class TimeAndMoneySheetsTest {
    @TempDir
    Path folder;

    /** Over a monthly plan whose year 2027 begins in July 2026. Several sheets are joined by an ampersand. */
    private TypedWorkbook typed(String sheets) throws IOException {
        return new TypedWorkbook(folder, ("""
                Projects: ID, NPV, Cost month 1, Cost month 2, Ward / A, 5, 1, 1, North / B, 4, 1, , South
                & Budgets: Year, Budget / 2027, 9 / 2028, 9
                & Capacity: From, Staff / 2027, 3
                & Settings: Setting, Value / File version, 3 / Periods, Months / Year begins, 2026-07-01
                &""" + sheets).split("&", -1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        Projects: ID, NPV, Cost month 1 / A, 5, 1 / Total, 5, 1 | Projects!A3 | delete it
        Projects: ID, NPV, Cost year 1 / A, 5, 1 | Projects!C1 | Cost month 1
        Projects: ID, NPV, Cost month 1, Cost month 3 / A, 5, 1, 1 | sheet Projects | "Cost month 2" is missing
        Projects: ID, NPV, Cost month 1, Latest finish / A, 5, 1, Apr 27 | Projects!D2 | such as 2027 or Aug 2026
        Projects: ID, NPV, Cost month 1, Latest finish / A, 5, 1, 2027M13 | Projects!D2 | neither a year nor a month
        Projects: ID, NPV, Cost month 1, Latest finish / A, 5, 1, Q2 2027 | Projects!D2 | planned in months
        Projects: ID, NPV, Cost month 1, Latest finish / A, 5, 1, 1905-07-20 | Projects!D2 | format to General
        Projects: ID, NPV, Cost month 1, Latest finish / A, 5, 1, 46478 | Projects!D2 | such as 2027
        Projects: ID, NPV, Cost month 1, Least share / A, 5, 1, 50 | Projects!D2 | 0.5 for half
        Projects: ID, NPV, Cost month 1, Least share, Share step / A, 5, 1, 50%, 0 | Projects!E2 | above 0%
        Projects: ID, NPV, Cost month 1, Share step / A, 5, 1, 10% | Projects!D2 | under Least share
        Projects: ID, NPV, Cost month 1, Least share, Fixed share / A, 5, 1, 50%, 55% | Projects!E2 | Correct the share
        Projects: ID, NPV, Cost month 1, Fixed variant / A, 5, 1, Fast | Projects!D2 | has no variants
        Projects: ID, NPV, Cost month 1, Priced for / A, 5, 1, 26 | Projects!D2 | year in full
        Projects: ID, NPV, Cost month 1, Staff month 1 / A, 5, 1, 2 & Resource use: ID, Resource, Month 1 / A, Staff, 1 | Projects!D2 | Keep one
        Settings: Setting, Value / File version, 4 | Settings!B2 | Update Portfolio Planner
        Settings: Setting, Value / File version, 3 / Periods, Weeks | Settings!B3 | Years, Quarters, Months
        Settings: Setting, Value / File version, 3 / Periods, Months / Year begins, July | Settings!B4 | such as Jul 2026
        Settings: Setting, Value / File version, 3 / Periods, Months / Inflation, 30 | Settings!B4 | 0.03 for 3%
        Capacity: From, Staff / , 3 | Capacity!A2 | such as Jul 2026
        Capacity: From, Staff / 2027, 3 / Jul 2026, 4 | Capacity!A3 | Keep one
        Capacity: From, Staff / Jan 2027, 3 | Capacity!A2 | Add a row from Jul 2026
        Capacity: From, Staff / 2027, 3 / 2031, 4 | Capacity!A3 | Check its date
        Capacity: From, Staff / 2027, -3 | Capacity!B1 | zero or more
        Capacity: Month, Staff / 2027, 3 | sheet Capacity | no column titled "From"
        Resource use: ID, Resource, Month 1 / Z, Staff, 1 | use!A2 | Correct it
        Resource use: ID, Resource, Month 1 / A, , 1 | use!B2 | Enter its name
        Resource use: ID, Resource, Month 1 / A, Staff, 1 / A, staff, 2 | use!B3 | Keep one row
        Resource use: ID, Resource, Month 1 / A, Stuff, 1 | sheet Capacity | Add a column
        Resource use: ID, Resource, Quarter 1 / A, Staff, 1 | use!C1 | Month 1, Month 2
        Resource use: ID, Variant, Resource, Month 1 / A, Fast, Staff, 1 | use!B2 | on the sheet Variants
        Benefits: ID, Per year, Years / A, 120, | Benefits!C2 | both Per year and Years
        Benefits: ID, Per year, Years / A, 120, 7.5 | Benefits!C2 | whole years
        Benefits: ID, Per year, Years / A, 120, 2030 | Benefits!C2 | limit of 100
        Benefits: ID, Per year, Years, Year 1 / A, 120, 8, 5 | Benefits!B2 | Clear Per year
        Benefits: ID, Year 1 / A, 5 / A, 6 | Benefits!A3 | Keep one row
        Benefits: ID, From, Year 1 / A, 2028, 5 | Benefits!B2 | Finish, Start
        Benefits: ID, Until, Year 1 / A, 2030Q1, 5 | Benefits!B2 | planned in months
        Variants: ID, Variant, NPV / A, , 5 | Variants!B2 | a name of its own
        Variants: ID, Variant, NPV / A, Fast, 5 / A, Fast, 6 | Variants!B3 | a name of its own
        Variants: ID, Variant, NPV / Z, Fast, 5 | Variants!A2 | Correct it
        Variants: ID, Variant, Cost month 1 / A, Fast, 5 / A, Slow, ? | Variants!C3 | Enter it
        Variants: ID, Variant, Wart / A, Fast, South | Variants!C1 | Check its spelling
        Limits: Of, Each year, Each period, Max / Count, Yes, Yes, 1 | Limits!C2 | Clear one
        NPV by start: ID, Start, NPV / A, 2027Q2, 4 | start!B2 | planned in months
        """)
    void aMistakeNamesItsCellAndARemedy(String sheets, String cell, String remedy) throws IOException {
        assertThat(typed(sheets).messages()).anyMatch(message -> message.contains(cell) && message.contains(remedy));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2027-04-01",
                "2027-04-30",
                "Apr 2027",
                "april  2027",
                "APR-2027",
                "2027-04",
                "2027M10",
                "2027 m10"
            })
    void aMonthOfTheCalendarOrOfThePlanIsTheSamePeriod(String month) throws Exception {
        TypedWorkbook workbook = typed("Projects: ID, NPV, Cost month 1, Latest finish / A, 5, 1, " + month);
        assertThat(workbook.messages()).isEmpty();
        assertThat(workbook.portfolio().projects().get(0).window().latestFinish())
                .isEqualTo(new When(2027, 9, 12));
    }

    @Test
    void aVariantHasOnlyWhatItsRowGivesInAnyLetterCase() throws Exception {
        Project project = typed(
                        "Variants: id, variant, WARD, cost month 1 / A, Moved, South, & Resource use: ID, Resource, Month 1 / A, staff, 2")
                .portfolio()
                .projects()
                .get(0);
        assertThat(project.ways().variants())
                .containsExactly(new Variant("Moved", null, null, null, null, Fixtures.fields("Ward", "South")));
        assertThat(project.as("Moved").use("Staff")).isEqualTo(numbers(2));
    }

    @Test
    void aCapacityHoldsUntilTheNextRowOrForItsYear() throws Exception {
        Portfolio portfolio = typed("""
                Settings: Setting, Value / File version, 3 / Periods, Quarters
                & Projects: ID, Cost quarter 1 / A, 1
                & Benefits: ID, Per year, Years / A, 120, 3
                & Budgets: Year, Budget, Cranes / 2027, 9, 1 / 2028, 9, 2
                & Capacity: From, Staff / Q4 2028, / 2027, 3 / 2027-07-15, 6""").portfolio();
        assertThat(portfolio.resources())
                .containsExactly(
                        new Resource("Cranes", numbers(1, 1, 1, 1, 2, 2, 2, 2)),
                        new Resource("Staff", numbers(3, 3, 6, 6, 6, 6, 6, null)));
        assertThat(portfolio.projects().get(0).benefits()).isEqualTo(Benefits.level(number(120), 3));
    }

    @Test
    void anEarlierWorkbookKeepsItsOwnColumnsAndSheetsAndIsToldHowTheyWouldCount() throws Exception {
        TypedWorkbook workbook = new TypedWorkbook(
                folder,
                "Projects: ID, NPV, Cost year 1, Latest finish, Cost month 1 / A, 5, 1, 2026, 7",
                "Budgets: Year, Budget / 2027, 9",
                "Benefits: ID, Per year, Years / A, 120, 3",
                "Capacity: Our notes / Ask the depot",
                "Settings: Setting, Value / Inflation, 0.03");
        assertThat(FormatVersion.of(workbook.portfolio(), null)).isEqualTo(1);
        assertThat(workbook.portfolio().ownColumns()).containsExactly("Latest finish", "Cost month 1");
        assertThat(workbook.messages())
                .hasSize(3)
                .allMatch(message -> message.contains("add the setting File version"));
    }
}
