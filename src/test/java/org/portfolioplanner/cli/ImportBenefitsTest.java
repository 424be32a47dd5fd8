package org.portfolioplanner.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.portfolioplanner.model.Benefits;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Variant;
import org.portfolioplanner.testing.Fixtures;

/** Lists whose yearly returns are kept as benefits, or whose rows are ways to do one project. */
class ImportBenefitsTest {
    private static final String OPTIONS =
            "Project,Option,Cost,NPV\nDepot,Refit,50,20\nDepot,Rebuild,90,45\nPortal,Refit,30,10\nPortal,Bought in,40,10\nVans,,15,5\n";

    @TempDir
    Path folder;

    private Importing read(String text, String options) throws Exception {
        return Importing.of(Files.writeString(folder.resolve("list.csv"), text), folder, options);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Measure,Cost,Annual savings,Life (years)\nLamps,40,20,10\nPump,240,30,12.5\n",
                "Measure,Cost,Savings,Life\nLamps,40,20,10\n",
                "Measure,Cost year 1,Cost year 2,Annual savings\nLamps,40,30,20\n",
                "Name,Initial cost,Year 1 CF,Year 2 CF,Year 3 CF\nA,100,0,90,70\n",
                "Name,Cost 2091,Cost 2092,Benefit 2092,Benefit 2093\nA,100,10,60,80\nB,0,50,10,70\n"
            })
    void keptBenefitsAreWorthWhatTheFoldedNpvIs(String text) throws Exception {
        Portfolio folded = read(text, "--rate 8%").portfolio();
        Portfolio kept = read(text, "--rate 8% --keep-benefits").portfolio();
        assertThat(folded.discountRate()).isZero();
        assertThat(folded.projects()).map(Project::benefits).containsOnlyNulls();
        assertThat(kept.projects()).map(Project::npv).containsOnlyNulls();
        assertThat(kept.projects())
                .zipSatisfy(
                        folded.projects(),
                        (project, same) ->
                                assertThat(kept.npvOf(project)).isCloseTo(same.npv(), within(new BigDecimal("0.01"))));
    }

    @Test
    void aNewerListRenewsTheBenefits() throws Exception {
        read("Measure,Cost,Annual savings,Life\nLamps,40,20,3\n", "--rate 8% --keep-benefits");
        Path earlier = Files.move(folder.resolve("out.portfolio"), folder.resolve("earlier.portfolio"));
        assertThat(read("Measure,Cost,Annual savings,Life\nLamps,40,25,2\n", "--update " + earlier)
                        .project("Lamps")
                        .benefits())
                .isEqualTo(Benefits.level(Fixtures.number(25), 2));
    }

    @Test
    void optionsOfOneProjectAreItsVariantsUnlessTheUserSaysOtherwise() throws Exception {
        Importing ways = read(OPTIONS, "");
        assertThat(ways.messages()).contains("Question: Which rows are one project?", "--no-merge");
        assertThat(ways.projects())
                .flatMap(project -> project.inEachWay().toList())
                .map(way -> way.name() + way.costs() + way.npv())
                .containsExactly("Depot[50]20", "Depot[90]45", "Portal[30]10", "Portal[40]10", "Vans[15]5");
        assertThat(ways.project("Portal").ways().variants()).map(Variant::name).containsExactly("Bought in");
        assertThat(read(OPTIONS, "--no-merge").projects()).hasSize(5);
        assertThat(read(OPTIONS.replace("Option", "How"), "--variants How").projects())
                .isEqualTo(read(OPTIONS.replace("Option", "How"), "--merge-by A --variants B")
                        .projects())
                .hasSize(3);
    }

    @Test
    void aRejectedOptionIsNoWay() throws Exception {
        Project depot = read(
                        "Project,Option,Status,Cost,NPV\nDepot,A,Rejected,50,20\nDepot,B,Proposed,90,45\nDepot,C,Proposed,70,30\n",
                        "")
                .project("Depot");
        assertThat(depot.inEachWay())
                .map(way -> way.totalCost().intValueExact())
                .containsExactly(90, 70);
        assertThat(depot.decision()).isEqualTo(Decision.OPTIONAL);
    }
}
