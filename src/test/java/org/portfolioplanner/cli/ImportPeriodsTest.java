package org.portfolioplanner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.portfolioplanner.document.PeriodChange;
import org.portfolioplanner.io.PortfolioFiles;
import org.portfolioplanner.model.Benefits;
import org.portfolioplanner.model.Link;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Resource;
import org.portfolioplanner.model.TimeWindow;
import org.portfolioplanner.testing.Fixtures;

/** Lists that are read into quarters or months, with people and due dates. In a list, "/" between spaces ends a row. */
class ImportPeriodsTest {
    @TempDir
    Path folder;

    private Path list(String rows) throws IOException {
        return Files.writeString(folder.resolve("list.csv"), rows.replace(" / ", "\n"));
    }

    private Importing read(String rows, String options) throws Exception {
        return Importing.of(list(rows), folder, options);
    }

    private Importing readCase(String name, String options) throws Exception {
        return Importing.of(Fixtures.data("cases/" + name), folder, options);
    }

    private static String gist(Project project) {
        TimeWindow window = project.window();
        return window.earliestStart() + " " + project.costs()
                + (window.latestStart() == null ? "" : " until " + window.latestStart())
                + (window.latestFinish() == null ? "" : " due " + window.latestFinish());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "readings/dates-few-months.csv | month | Payroll switch | 2027M12 [30, 30, 30, 30]",
                "readings/dates-few-months.csv | quarter | Laptop swap | 2028Q4 [60, 90, 30]",
                "readings/duration-in-days.csv | month | Lay the drains | 2027M04 [30.33, 35, 4.67]",
                "readings/duration-in-days.csv | month | Paint the shop | 2027M06 [12]",
                "readings/planned-and-actual-start.csv | quarter | Intake screens | 2028Q1 [22.76, 38.08, 38.08, 11.08]",
                "lists/quarters-as-columns.csv | quarter | Sound desk | 2027Q3 [25, 25, 25, 50, 10, 10]",
                "lists/quarters-as-columns.csv | month | Camera track | 2027M01 [5, 5, 5, 5, 5, 5]",
                "lists/months-under-years.xlsx | month | Lighting rig | 2027M10 [10, 20, 30, 40]",
                "lists/months-under-years.xlsx | quarter | Lighting rig | 2027Q4 [60, 40]"
            })
    void aCaseFallsInItsPeriods(String name, String periods, String title, String expected) throws Exception {
        assertThat(gist(readCase(name, "--periods " + periods).project(title))).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "dates-few-months.csv",
                "duration-in-days.csv",
                "planned-and-actual-start.csv",
                "predecessors-with-lag.csv",
                "effort-days-by-role.csv",
                "effort-without-money.csv",
                "xlsx-1904-plain.xlsx",
                "report-rows-per-quarter.csv"
            })
    void finerPeriodsChangeNoProjectsCostOrFirstYear(String name) throws Exception {
        Function<Project, List<Object>> whole = project -> Arrays.asList(
                project.title(), project.totalCost().stripTrailingZeros(), project.npv(), project.earliestStart());
        List<List<Object>> yearly =
                readCase("readings/" + name, "").projects().stream().map(whole).toList();
        for (String periods : List.of("quarter", "month")) {
            assertThat(readCase("readings/" + name, "--periods " + periods).projects())
                    .map(whole)
                    .isEqualTo(yearly);
        }
    }

    @Test
    void theCasesWorkComesInAsPeople() throws Exception {
        Importing days = readCase("readings/effort-days-by-role.csv", "--periods month");
        assertThat(days.portfolio().resources()).map(Resource::name).containsExactly("Analyst", "Developer", "Tester");
        assertThat(days.project("Driver app").use("Developer")).hasSize(12).containsOnly(BigDecimal.ONE);
        assertThat(days.messages()).contains("20 working days a month");
        assertThat(readCase("readings/effort-without-money.csv", "--periods quarter")
                        .project("Gift cards")
                        .use("Build"))
                .isEqualTo(Fixtures.numbers(0.5, 0.5, 0.5, 0.5));
        assertThat(readCase("readings/predecessors-with-lag.csv", "--periods month")
                        .portfolio()
                        .links())
                .map(Link::lag)
                .containsExactly(0, 0, -12, 0, -12);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Name,Cost,Start,End / Kiln,6,Q2 2091,Q3 2091 | --periods month | 2091M04 [1, 1, 1, 1, 1, 1]",
                "Name,Cost,Start,End / Kiln,6,2091Q2,2091Q3 | --periods quarter | 2091Q2 [3, 3]",
                "Name,Cost,Start,End / Kiln,6,2091-02-01,2091-04-01 | --periods month | 2091M02 [2, 2, 2]",
                "Name,Cost,Duration (months) / Kiln,6,3 | --periods month | null [2, 2, 2]",
                "Name,Cost / Kiln,8 | --periods quarter | null [2, 2, 2, 2]",
                "Name,2091,2092 / Kiln,0,8 | --periods quarter | 2092Q1 [2, 2, 2, 2]",
                "Name,Month 1,Month 2,Month 3,Total / Kiln,1,2,0,3 | --periods month | null [1, 2]",
                "Name,Nov,Dec,Jan,Total / Kiln,1,2,4,7 | --periods month | null [1, 2, 4]",
                "Project,Period,Cost / Kiln,2091-03,1 / Kiln,2091-05,2 | --periods month | 2091M03 [1, 0, 2]",
                "Name,Cost,Start,End / Kiln,6,2090-07-01,2090-12-31 | --periods quarter --year-begins 7 | 2091Q1 [3, 3]",
                "Name,Cost,Start,End / Kiln,6,2091-01-01,2091-06-30 | --periods quarter --year-begins 4 | 2090Q4 [3, 3]",
                "Name,Cost,Start,End / Kiln,6,2090-07-01,2091-06-30 | --year-begins 2090=2090-07 | 2090 [6]",
                "Name,Jun 2091,Jul 2091,Aug 2091 / Kiln,1,2,4 | --year-begins 7 | 2091 [1, 6]",
                "Name,Dec FY61,Jan FY61,Feb FY61 / Kiln,1,2,4 | --periods month --year-begins 7 | 2061M06 [1, 2, 4]",
                "Name,Cost,Start,End,Due / Kiln,2,Jan 2091,Feb 2091,2091-09-15 | --periods month | 2091M01 [1, 1] due 2091M09",
                "Name,Cost,Start,Duration (months),Deadline / Kiln,2,Jan 2091,2,Q3 2091 | --periods month | 2091M01 [1, 1] due 2091M09",
                "Name,Cost,Start,Due date / Kiln,2,Jan 2091,Feb 2091 | --periods month --dates wish | null [1, 1] due 2091M02",
                "Name,Cost,Start,End,Due / Kiln,2,Jan 2091,Feb 2091,2091-09-15 | '' | 2091 [2]",
                "Name,Cost,Start,End / Kiln,2,Mar 2091,Apr 2091 | --periods month --dates fixed | 2091M03 [1, 1] until 2091M03",
                "Name,Cost,Start,End / Kiln,4,Nov 2090,Feb 2091 | --periods month --first-year 2091 | 2091M01 [1, 1] until 2091M01"
            })
    void aProjectFallsWhereItsOwnerWouldPutIt(String rows, String options, String expected) throws Exception {
        assertThat(gist(read(rows, options).project("Kiln"))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Developers | 3 | '' | Developers | 3", "Support (FTE) | 1.5 | '' | Support | 1.5",
                        "Test effort (hours) | 480 | '' | Test | 1.5",
                "Design person-days | 30 | --working-days 15 | Design | 1",
                        "Build effort (weeks) | 4 | '' | Build | 0.5", "QA | 2 | --effort E=Testers | Testers | 2"
            })
    void workIsCountedInPeople(String title, String figure, String options, String role, String people)
            throws Exception {
        Project kiln = read(
                        "Name,Cost,Start,End," + title + " / Kiln,200,Jan 2091,Feb 2091," + figure,
                        "--periods month " + options)
                .project("Kiln");
        assertThat(kiln.uses()).isEqualTo(Map.of(role, Collections.nCopies(2, new BigDecimal(people))));
    }

    @Test
    void lagsCountPeriodsAndAHandOverMayShareOne() throws Exception {
        assertThat(read(
                                "ID,Name,Cost,Start,End,Predecessors / 1,Dig,5,2091-01-01,2091-03-12, / 2,Pour,6,2091-03-13,2091-04-30,1 / 3,Paint,7,2091-08-01,2091-08-31,2FS+3 mons",
                                "--periods month")
                        .portfolio()
                        .links())
                .containsExactly(Link.after("2", "1", -1), Link.after("3", "2", 3));
    }

    @Test
    void workUnderWayLosesADueDateThatItCannotMeet() throws Exception {
        Importing late = read(
                "Name,Cost,Status,Start,End,Due / Kiln,2,In progress,Jan 2091,Feb 2091,Jan 2091 / Roof,2,Proposed,Jan 2091,Feb 2091,May 2091",
                "--periods month");
        assertThat(late.projects())
                .map(project -> String.valueOf(project.window().latestFinish()))
                .containsExactly("null", "2091M05");
        assertThat(late.messages()).contains("Kiln", "cannot meet its due date of Jan 2091");
    }

    @Test
    void theCommandSaysWhenAListHasFinerDates() throws Exception {
        assertThat(read("Name,Cost,Start,End / Kiln,6,2091-02-10,2091-04-01", "")
                        .messages())
                .contains("--periods month");
        assertThat(read("Name,Q1 2091,Q2 2091 / Kiln,6,7", "").messages()).contains("--periods quarter");
        assertThat(read("Name,Cost,Start,End / Kiln,6,2091-04-01,2093-03-31", "")
                        .messages())
                .doesNotContain("--periods");
    }

    @Test
    void aNewerListIsMergedInThePortfoliosPeriods() throws Exception {
        String titles = "Name,Cost,Start,End,Due,Developers / ";
        read(
                titles + "Kiln,2,Jul 2090,Aug 2090,Dec 2090,1",
                "--periods month --year-begins 7 --dates fixed --budget 9");
        Path earlier = Files.move(folder.resolve("out.portfolio"), folder.resolve("earlier.portfolio"));
        Importing newer = read(
                titles + "Kiln,3,Aug 2090,Oct 2090,,2 / Roof,1,Sep 2090,Sep 2090,Jan 2091,1", "--update " + earlier);
        assertThat(newer.projects())
                .map(ImportPeriodsTest::gist)
                .containsExactly("2091M02 [1, 1, 1] until 2091M02", "2091M03 [1] until 2091M03 due 2091M07");
        assertThat(newer.project("Kiln").use("Developers")).isEqualTo(Fixtures.numbers(2, 2, 2));
        assertThat(Run.run(
                                "import",
                                list(titles + "Kiln,3,Aug 2090,Oct 2090,,2"),
                                "--update",
                                earlier,
                                "--periods",
                                "year")
                        .err())
                .contains("planned in months");
    }

    @Test
    void aPortfolioThatWasMadeYearlyStillGetsPeopleAndBenefits() throws Exception {
        String rows =
                "Name,Cost,Start,End,Tester days,Analyst days,Annual savings,Life / Kiln,200,Jan 2091,Dec 2091,480,240,90,3";
        read(rows, "--periods month --rate 8%");
        Path earlier = folder.resolve("earlier.portfolio");
        PortfolioFiles.save(
                PeriodChange.apply(
                        PortfolioFiles.open(folder.resolve("out.portfolio")).document(), 1),
                earlier);
        Project kiln = read(rows, "--update " + earlier).project("Kiln");
        assertThat(kiln.use("Tester")).isEqualTo(Fixtures.numbers(2));
        assertThat(kiln.benefits()).isEqualTo(Benefits.level(Fixtures.number(90), 3));
    }

    @ParameterizedTest
    @CsvSource({
        "--periods=week, 'year, quarter, month'",
        "--year-begins=13, from 1 to 12",
        "--working-days=0, from 1 to 31",
        "--dates=soon, 'earliest, fixed, wish'",
        "--periods=month, limit of 600 periods"
    })
    void whatCannotBeDoneIsRefusedWithItsRemedy(String option, String message) throws Exception {
        Run run = Run.run("import", list("Name,Cost,Start,End / Kiln,5,2030,2095"), option);
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }
}
