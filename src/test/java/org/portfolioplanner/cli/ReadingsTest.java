package org.portfolioplanner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.portfolioplanner.io.PortfolioFiles;
import org.portfolioplanner.io.file.FileProblemException;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.rules.ValueWording;
import org.portfolioplanner.testing.Fixtures;

/** The decisions of an import: printing them, keeping them, and finding them again in a newer list. */
class ReadingsTest {
    private static final String BIDS = """
            Ref,Applicant,Project title,Status,Requested,Approved budget,Paid
            K1,Ann,Kiln relining,Proposed,130,110,0
            K2,Bo,Roof repair,Completed,260,250,250
            K3,Ann,Delivery vans,In progress,75,70,20
            K4,Cy,Loading dock,Proposed,410,300,0
            """;

    @TempDir
    Path folder;

    private Path list(String text) throws IOException {
        return Files.writeString(folder.resolve("list.csv"), text);
    }

    private Path saved() {
        return folder.resolve("out.portfolio");
    }

    private Run run(String text, Object... options) throws IOException {
        Run run = Run.run(Stream.concat(Stream.of("import", list(text), "-o", saved()), Stream.of(options))
                .toArray());
        assertThat(run.code()).as(run.err()).isZero();
        return run;
    }

    private List<Project> projects() throws FileProblemException {
        return PortfolioFiles.open(saved()).document().portfolio().projects();
    }

    private double cost() throws FileProblemException {
        return projects().stream()
                .mapToDouble(project -> project.totalCost().doubleValue())
                .sum();
    }

    @ParameterizedTest
    @CsvSource({"--points=C, Value (Benefit)", "--equal-value, Value (1 a project)", "--benefit=C, Value (NPV)"})
    void aValueIsCalledWhatItIs(String option, String heading) throws Exception {
        run("Project,Cost,Benefit\nKiln,5,12\nRoof,7,30\n", option);
        assertThat(ValueWording.heading(PortfolioFiles.open(saved()).document().portfolio(), ""))
                .isEqualTo(heading);
    }

    @ParameterizedTest
    @CsvSource({"'1,500 (E)'", "1500*", "~1500", "1500 est."})
    void anAmountMarkedAsAnEstimateCounts(String amount) throws Exception {
        run("Project,Cost\nKiln,\"" + amount + "\"\nRoof,700\nVans,20.50\n");
        assertThat(cost()).isEqualTo(2220.5);
    }

    @Test
    void projectsOnOneBuildingStayApart() throws Exception {
        run(
                "School name,Works,Award,Building ID\nElm,Roof,50,M1\nElm,Boiler,70,M1\nAsh,Lab,20,M2\nOak,Roof,35,M3\nYew,Gym,90,M4\n");
        assertThat(projects()).hasSize(5);
    }

    @Test
    void yearsThatFallShortOfTheListsTotalAreAQuestion() throws Exception {
        assertThat(run("Project,2027,2028,2029,Total project budget\nKiln,5,6,1,40\nRoof,7,9,2,18\nVans,1,2,3,25\n")
                        .err())
                .contains("Or add --costs E for: Total project budget (E) (3 projects costing 83)");
    }

    @Test
    void rowsWithOneIdAndOneCostAreOneProjectWhateverTheirNames() throws Exception {
        run(
                "ID,Name,Cost\n7,Bridge before,510\n7,Bridge after,510\n9,Hall before,320\n9,Hall after,320\n12,Park before,75\n12,Park after,75\n");
        assertThat(cost()).isEqualTo(905);
    }

    @Test
    void aColumnThatSaysWhatEachRowIsMarksTheTotals() throws Exception {
        run(
                "Project,Line,Cost\nCars,Group total,31\nOld cars,Renewal,10.4\nNew cars,Growth,20.4\nBuses,Group total,12\nDiesel,Renewal,5.2\nElectric,Growth,7.2\nDepot,Growth,1\n");
        assertThat(projects())
                .map(Project::name)
                .containsExactly("Old cars", "New cars", "Diesel", "Electric", "Depot");
    }

    @Test
    void lastYearsEstimateIsNotAddedToThisYears() throws Exception {
        run(
                "Project #,Project,Cost 2026,Cost 2025\n1,Mine,50,50\n2,Dam,70,70\n3,Mill,22,20\n4,Line,35,35\n5,Port,90,90\n6,Well,13,13\n");
        assertThat(cost()).isEqualTo(280);
    }

    @Test
    void measuresListedUnderAnOwnerAreAQuestion() throws Exception {
        assertThat(
                        run("No,Name,What is done,Cost\n1,Acme,New chiller,50\n,,LED lamps,7\n2,Brill,Boiler tuning,22\n,,Solar roof,35\n3,Corex,Inverters,90\n,,Heat recovery,13\n")
                                .err())
                .contains("Question: Which rows are one project?");
    }

    @Test
    void nearlyTheSameFiguresUnderAnUnknownTitleAreAQuestion() throws Exception {
        String list =
                "Project,Budget,Gate 3\nMine,50,55\nDam,700,640\nMill,22,20\nLine,350,350\nPort,90,99\nWell,13,12\n";
        assertThat(run(list).err()).contains("Or add --costs C for: Gate 3 (C)");
        assertThat(run(list.replace("Gate 3", "Benefit")).err()).doesNotContain("Which columns hold the cost?");
    }

    @Test
    void twoVersionsOfAYearsFigureAreNotAdded() throws Exception {
        run("Project,ABC 2027,XYZ 2027\nMine,50,55\nDam,700,640\nMill,22,20\nLine,350,350\nPort,90,99\nWell,13,12\n");
        assertThat(cost()).isIn(1225.0, 1176.0);
    }

    @Test
    void rowsThatShareOnlyAnIdAreNotMergedUnasked() throws Exception {
        run("Project ID,Title,Cost\nK1,Kiln,50\nK2,Roof,70\nK3,Vans,22\nK4,Dock,31\ntmp,,35\ntmp,,90\n");
        assertThat(projects()).hasSize(6);
    }

    @Test
    void contractNumbersAreNoCostHoweverLarge() throws Exception {
        StringBuilder list = new StringBuilder("Project,Agreement,Signed for\n");
        for (int row = 1; row <= 12; row++) {
            list.append("Works " + (char) ('A' + row) + "," + (4_600_000_400L + 37L * row) + "," + 250 * row + "\n");
        }
        run(list.toString());
        assertThat(cost()).isEqualTo(250 * 78);
    }

    @Test
    void eachCandidatesOptionsGiveItsCountAndCost() throws Exception {
        JsonNode decisions = new ObjectMapper()
                .readTree(Run.run("import", list(BIDS), "--readings").out());
        assertThat(decisions.findValuesAsText("about"))
                .contains("table", "id", "name", "cost", "when", "status", "value");
        Set<Double> costs = new HashSet<>();
        for (JsonNode decision : decisions) {
            assertThat(decision.findValuesAsText("chosen")).containsOnlyOnce("true");
            for (JsonNode candidate : decision.get("candidates")) {
                List<String> options = new ArrayList<>();
                candidate.get("options").forEach(word -> options.add(word.asText()));
                run(BIDS, options.toArray());
                assertThat(projects())
                        .as("%s", options)
                        .hasSize(candidate.get("projects").asInt());
                assertThat(cost())
                        .as("%s", options)
                        .isEqualTo(candidate.get("cost").asDouble());
                costs.add(cost());
            }
        }
        assertThat(costs).contains(730.0, 875.0);
    }

    @Test
    void statusesDecideAndCanBeOverruled() throws Exception {
        run(BIDS);
        assertThat(projects())
                .map(Project::decision)
                .containsExactly(Decision.OPTIONAL, Decision.EXCLUDE, Decision.INCLUDE, Decision.OPTIONAL);
        run(BIDS, "--status-as", "in progress=stopped", "--status-as", "Completed=candidate");
        assertThat(projects())
                .map(Project::decision)
                .containsExactly(Decision.OPTIONAL, Decision.OPTIONAL, Decision.EXCLUDE, Decision.OPTIONAL);
        run(BIDS, "--status", "none");
        assertThat(projects()).map(Project::decision).containsOnly(Decision.OPTIONAL);
    }

    @Test
    void aStatusThatIsNotKnownIsAskedAbout() throws Exception {
        String text = BIDS.replace("In progress", "Gate 7");
        assertThat(run(text).err()).containsPattern("Question: .*Gate 7.*--status-as");
        assertThat(run(text, "--status-as", "Gate 7=finished").err()).doesNotContain("Gate 7\" mean");
        assertThat(projects().get(2).decision()).isEqualTo(Decision.EXCLUDE);
    }

    @Test
    void aNewerListIsReadByTitleAndAChangedLayoutIsNamed() throws Exception {
        run(BIDS, "--costs", "Requested", "--name", "Applicant", "--no-merge");
        Path earlier = Files.move(saved(), folder.resolve("earlier.portfolio"));

        assertThat(run(BIDS.replace("130", "135"), "--like", earlier).err()).doesNotContain("Question", "layout");
        assertThat(cost()).isEqualTo(880);

        String moved = "Site," + BIDS.replace("\nK", "\nNorth,K").replace("Paid", "Invoiced");
        assertThat(run(moved, "--like", earlier).err()).contains("Gone: \"Paid\"", "Site", "Invoiced");
        assertThat(cost()).isEqualTo(875);
        assertThat(projects()).map(Project::name).containsExactly("Ann", "Bo", "Ann", "Cy");
    }

    @Test
    void anUpdateKeepsTheBudgets() throws Exception {
        run(BIDS, "--costs", "Requested", "--budget", "400");
        Path earlier = Files.move(saved(), folder.resolve("earlier.portfolio"));
        assertThat(run(BIDS + "K5,Di,Solar roof,Proposed,25,20,0\n", "--update", earlier)
                        .err())
                .contains("1 project added");
        assertThat(cost()).isEqualTo(900);
        assertThat(PortfolioFiles.open(saved()).document().portfolio().annualBudgets())
                .isEqualTo(Fixtures.numbers(400));
    }

    @Test
    void aListThatReachesBackIsSaidTo() throws Exception {
        assertThat(run("Project,2001,2002\nKiln,1,2\n").err()).contains("reaches back to 2001", "--first-year 2027");
        run("Project,2001,2002\nKiln,1,2\n", "--first-year", "2027", "--past", "move");
        assertThat(projects().get(0).earliestStart()).isEqualTo(2027);
        assertThat(cost()).isEqualTo(3);
    }
}
