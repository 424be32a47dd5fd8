package org.portfolioplanner.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.portfolioplanner.testing.Fixtures.numbers;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.portfolioplanner.io.PortfolioFiles;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.FieldValue;
import org.portfolioplanner.model.Link;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Resource;

/** Each kind of list, and each option that corrects a reading. In a list, "/" ends a row. */
class ImportOptionsTest {
    @TempDir
    Path folder;

    private Run run(String list, String options) throws Exception {
        Path file = Files.writeString(
                folder.resolve("list.csv"), list.replace(" / ", "\n").replace("~", ""));
        return Run.run(Stream.concat(
                        Stream.of("import", file, "-o", folder.resolve("out.portfolio")),
                        Stream.of(options.split(" ")).filter(word -> !word.isEmpty()))
                .toArray());
    }

    private Portfolio read(String list, String options) throws Exception {
        Run run = run(list, options);
        assertThat(run.code()).as(run.err()).isZero();
        return PortfolioFiles.open(folder.resolve("out.portfolio")).document().portfolio();
    }

    private static String gist(Portfolio portfolio) {
        return portfolio.projects().stream()
                .map(project -> project.title()
                        + project.costs()
                        + (project.earliestStart() == null ? "" : project.earliestStart()))
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Nome do projeto,Custo 2091,Custo 2092 / Doca,5,6 | Doca[5, 6]2091",
                "Codice,Intervento,Importo totale / A1,Molo,7 | Molo[7]",
                "Nr,Projectnaam,Totale projectkost / 1,Sluis,8 | Sluis[8]",
                "事業名,令和9年度,令和10年度 / 橋,3,4 | 橋[3, 4]2027",
                "Vorhabenbezeichnung,Baukosten / Halle,9 | Halle[9]",
                "Project,Jan-61,Feb-61,Jan-62 / Kiln,1,2,4 | Kiln[3, 4]2061",
                "Project,2091-11,2091-12,2092-01 / Kiln,1,2,4 | Kiln[3, 4]2091",
                "Project,Q1 2091,Q2 2091,2092,2093-2095 / Kiln,1,2,4,9 | Kiln[3, 4, 3, 3, 3]2091",
                "Project,Capital_Year_1,Capital_Year_23 / Kiln,1,8 | Kiln[1, 4, 4]",
                "Project,FY2091,Year_25 / Kiln,1,8 | Kiln[1, 2, 2, 2, 2]2091",
                "Project,Total cost 2091,Total cost 2092 / Kiln,1,nil | Kiln[1]2091",
                "Project,Ash 2091,Elm 2091,Ash 2092,Elm 2092,Total / Kiln,1,2,3,4,10 | Kiln[3, 7]2091",
                "Project,Federal,State,Duration / Kiln,6,2,2 | Kiln[4, 4]",
                "Project,Cost to 2090,2091,2092 / Kiln,9,1,2 | Kiln[1, 2]2091",
                "Name,Cost / Kiln,30 / Design,10 / Construction,20 / Roof,9 / Design,4 / Construction,5 | Kiln[30] Roof[9]",
                "ID,Name,Cost / 1,Plant,30 / 1.1,Kiln,10 / 1.2,Roof,20 / 2,Fleet,7 / 2.1,Vans,7 | Kiln[10] Roof[20] Vans[7]",
                "Name,Cost / Kiln,100 / Roof,200 / Vans,300 / Dock,50 | Kiln[100] Roof[200] Vans[300] Dock[50]",
                "Name,2091,2092 / Kiln,1,2 / Roof,3,4 / Total,4,6 / Cash in hand,5,5 | Kiln[1, 2]2091 Roof[3, 4]2091",
                "Name,2091,2092 / Kiln,1,2 / Roof,3,4 / Budget,3,3 | Kiln[1, 2]2091 Roof[3, 4]2091",
                "Project,Kind,Line,Cost / Kiln,Uses,Dig,4 / Kiln,Uses,Lay,6 / Kiln,Sources,Loan,10 / Roof,Uses,Lay,3 / Roof,Sources,Loan,1 / Roof,Sources,Gift,2 | Kiln[10] Roof[3]",
                "7-1,Kiln / Location:,East / Source of funds,2091,2092 / Gift,1,2 / Loan,3,4 / Total,4,6 / ~ / 7-2,Roof / Location:,West / Source of funds,2091,2092 / Gift,5,6 / Total,5,6 | 7-1 Kiln[4, 6]2091 7-2 Roof[5, 6]2091",
                "ID,Name,Owner,Cost / 1,Kiln,Ann,5 / 2,Roof,Bo,6 / ~ / Fund,Amount / Gift,4 / Loan,7 / ~ / 3,Vans,Cy,8 | Kiln[5] Roof[6] Vans[8]"
            })
    void isReadAsItsOwnerWould(String list, String expected) throws Exception {
        assertThat(gist(read(list, ""))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ID,Cost / K1,5 / K1,6 / K2,7 | Rows that share ID (A) | --merge-by A --repeats add | K1[11] K2[7]",
                "Project,Ash 2091,Ash 2092,Elm 2091 / Kiln,1,2,270 | Taken: Ash 2091 (B), Ash 2092 (C) and Elm | --costs B,C | Kiln[1, 2]2091",
                "Project,2091,2092,Later years / Kiln,1,2,3 | Later years (D) | --costs B,C,D --years D=2093 | Kiln[1, 2, 3]2091",
                "Project,Original budget,Revised budget / Kiln,5,6 | Taken: Revised budget (C) | --costs B | Kiln[5]",
                "Project,Task,Cost / Kiln,Dig,5 / Kiln,Lay,5 | counts once | --merge-by A --repeats add | Kiln[10]",
                "Project,Cost / Kiln,5 / Roof,6 / ~ / Project,Cost / Kiln,1 / Roof,2 | row 5 | --in-rows --range A5:B7 | Kiln[1] Roof[2]"
            })
    void aQuestionComesFirstWithTheOptionThatAnswersIt(String list, String question, String option, String expected)
            throws Exception {
        assertThat(run(list, "").err().lines().findFirst().orElseThrow())
                .startsWith("Question: ")
                .contains(question, "Or add " + option + " for: ");
        assertThat(gist(read(list, option))).isEqualTo(expected);
        assertThat(run(list, option).err()).doesNotContain("Question");
    }

    @Test
    void aFirstYearMakesWorkOngoingOrFinished() throws Exception {
        String list = "Name,2090,2091,2092,Depends on / Done,4,0,0, / Begun,1,0,2, / New,0,0,3,Done; Begun";
        Portfolio portfolio = read(list, "--first-year 2091");
        assertThat(gist(portfolio)).isEqualTo("Begun[0, 2]2091 New[3]2092");
        assertThat(portfolio.projects()).map(Project::decision).containsExactly(Decision.INCLUDE, Decision.OPTIONAL);
        assertThat(portfolio.projects().get(0).latestStart()).isEqualTo(2091);
        assertThat(portfolio.links()).containsExactly(Link.after("P3", "P2", 0));
        assertThat(run(list, "--first-year 2091").err()).contains("1 ongoing, 1 finished");
    }

    @Test
    void ownColumnsAreKeptAndCodesStayText() throws Exception {
        Portfolio portfolio = read(
                "Name,Cost,Ward,Jobs,Owner,Note / Kiln,5,007,\"1,200.5\",,x / Roof,6,120,3,Ann,y",
                "--role Note=dropped");
        assertThat(portfolio.ownColumns()).containsExactly("Ward", "Jobs", "Owner");
        assertThat(portfolio.projects().get(0).fields())
                .isEqualTo(Map.of("Ward", FieldValue.of("007"), "Jobs", FieldValue.of(new BigDecimal("1200.5"))));
        assertThat(portfolio.projects().get(1).fields()).containsEntry("Ward", FieldValue.of("120"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Name,Fund,2091,2092 / Kiln,Bond,1,2 / Kiln,Grant,0,3",
                "Name,Bond 2091,Grant 2091,Bond 2092,Grant 2092 / Kiln,1,0,2,3"
            })
    void eachFundCanBeALimit(String list) throws Exception {
        Portfolio portfolio = read(list, "--fund-limits");
        assertThat(portfolio.resources()).map(Resource::name).containsExactly("Bond", "Grant");
        assertThat(portfolio.projects().get(0).uses()).isEqualTo(Map.of("Bond", numbers(1, 2), "Grant", numbers(0, 3)));
    }

    @Test
    void rowsAreSkippedByRangeAndTheFirstRankIsWorthMost() throws Exception {
        assertThat(read(
                                "Name,Cost,Order / A,5,2 / B,6,1 / C,7,9 / D,8,8 / E,9,3",
                                "--in-rows --rank Order --skip-rows 4-5")
                        .projects())
                .map(Project::npv)
                .isEqualTo(numbers(2, 3, 1));
    }

    @Test
    void likeWarningsAreOneLineWithACount() throws Exception {
        String list = "Name,NPV,Cost"
                + IntStream.range(0, 900)
                        .mapToObj(row -> " / Work " + row + ",1," + (row % 3 == 0 ? "tbc" : 7 * row + 1))
                        .collect(Collectors.joining());
        assertThat(run(list, "").err().lines().filter(line -> line.contains("tbc")))
                .singleElement()
                .asString()
                .contains("C2", "299 more: C5, C8");
    }

    @ParameterizedTest
    @CsvSource({
        "--range A3, not a range",
        "--first-year 27, 27 is no year",
        "--years B=soon, names no years",
        "--skip-rows 9-4, runs backwards",
        "--first-year 2099, All the projects are finished"
    })
    void aBadOptionIsNamedWithItsRemedy(String option, String message) throws Exception {
        Run run = run("Name,2091 / Kiln,5", option);
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }
}
