package org.portfolioplanner.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.portfolioplanner.testing.Fixtures.classPath;
import static org.portfolioplanner.testing.Fixtures.java;
import static org.portfolioplanner.testing.Fixtures.numbers;
import static org.portfolioplanner.testing.Fixtures.withSortedLinks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.Node;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.portfolioplanner.io.PortfolioFiles;
import org.portfolioplanner.io.Sample;
import org.portfolioplanner.io.report.Report;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Resource;
import org.portfolioplanner.ui.common.AppFolder;
import org.portfolioplanner.ui.workspace.Workspace;

class FilesWindowTest extends WindowTestBase {
    /** Holds unsaved work until its recovery copy is written, then waits to be killed. */
    public static final class Crasher {
        private Crasher() {}

        public static void main(String[] arguments) throws IOException {
            Workspace workspace = new Workspace();
            Recovery recovery = new Recovery(workspace, new AppFolder(Path.of(arguments[0])));
            workspace.open(Sample.STARTER.load(), true);
            workspace.edit("rename", draft -> draft.settings().name("Unsaved"));
            while (!Files.isDirectory(Path.of(arguments[0], "recovery"))) {
                Thread.onSpinWait();
            }
            System.out.println(recovery.catchUp());
            System.out.println(System.in.read());
        }
    }

    @Test
    void aWorkbookIsOptimisedChartedAndExportedAsTheSamePortfolio() throws Exception {
        Portfolio sample = Sample.RESEARCH.load().portfolio();
        Path source = folder.resolve("source.xlsx");
        new Report(sample).write(source);
        open(source);
        assertThat(stage.getTitle()).startsWith(sample.name());
        optimise();
        Plan plan = document().plan();
        assertThat(onUiThread(() -> lookup(".gantt-bar").queryAll().stream()
                        .map(Node::getAccessibleText)
                        .toList()))
                .contains("Adaptive gripper, 2027 to 2028")
                .hasSize(plan.starts().size());
        clickOn("#page-balance");
        waitFor("Whole plan");
        picked = folder.resolve("export.xlsx");
        clickOn("#export");
        waitUntil(() -> Files.exists(picked));
        assertThat(withSortedLinks(PortfolioFiles.open(picked).solvable().portfolio()))
                .isEqualTo(withSortedLinks(sample));
    }

    @Test
    void saveNeverOverwritesTheWorkbookThatWasOpened() throws Exception {
        Path source = folder.resolve("source.xlsx");
        new Report(Sample.STARTER.load().portfolio()).write(source);
        byte[] bytes = Files.readAllBytes(source);
        open(source);
        picked = folder.resolve("copy.portfolio");
        push(SHORTCUT, KeyCode.S);
        assertThat(source).hasBinaryContent(bytes);
        assertThat(picked).isNotEmptyFile();
    }

    @Test
    void aFileChangedOnDiskAndUnsavedWorkAreBothAskedAbout() throws Exception {
        show(Sample.STARTER.load());
        keys("Mine\n");
        Files.writeString(picked, "theirs");
        push(SHORTCUT, KeyCode.S);
        answer("Cancel");
        assertThat(picked).hasContent("theirs");
        push(SHORTCUT, KeyCode.N);
        answer("Cancel");
        assertThat(inputs().projects().get(0).id()).isEqualTo("Mine");
    }

    @Test
    void workLeftByAKilledProcessIsOfferedBack() throws Exception {
        Path home = folder.resolve("crashed");
        Process process = java(classPath(), Crasher.class, home.toString()).start();
        assertThat(process.inputReader().readLine()).isEqualTo("true");
        Recovery bystander = new Recovery(new Workspace(), new AppFolder(home));
        assertThat(bystander.findAbandoned()).as("while its owner lives").isEmpty();
        bystander.close();
        process.toHandle().destroyForcibly();
        process.waitFor();
        interact(() -> {
            stage.close();
            stage = new Stage();
            window = new MainWindow(stage, new AppFolder(home), null);
            window.show(null);
        });
        answer("Restore");
        waitUntil(() -> stage.getTitle().startsWith("Unsaved *"));
        assertThat(inputs().projects()).hasSize(8);
    }

    @Test
    void anUnexpectedErrorIsLoggedAndLeavesTheWork() throws Exception {
        show(Sample.STARTER.load());
        window.reportFault(new IllegalStateException("on purpose"));
        answer("OK");
        assertThat(folder.resolve("home/errors.log")).content().contains("on purpose");
        assertThat(inputs().projects()).hasSize(8);
    }

    @Test
    void theWizardImportsAListAndRemembersTheChoices() throws Exception {
        picked = Files.writeString(
                folder.resolve("list.csv"),
                "Project;Benefit;2027;2028\nKiln;90;10;20\nRoof;50;;30\nMistake;1;1;1\nTotal;141;11;51\n");
        clickOn("#import-list");
        waitFor("#take-4");
        clickOn("#take-4");
        waitUntil(() -> textOf("#decision-name").startsWith("2 projects"));
        next();
        doubleClickOn("#money");
        keys("36");
        next();
        waitFor("#value-benefit");
        clickOn("#value-benefit");
        next();
        waitFor("#projects-table");
        assertThat(inputs().projects()).map(Project::npv).isEqualTo(numbers(60, 20));
        assertThat(inputs().annualBudgets()).isEqualTo(numbers(6, 30));

        Portfolio before = inputs();
        Files.writeString(picked, "Project;Benefit;2027;2028\nKiln;95;10;20\nVans;9;;4\n");
        interact(() -> stage.requestFocus());
        clickOn("_File").clickOn("Update from a newer list...");
        answer("Update");
        assertThat(inputs().projects()).map(Project::npv).isEqualTo(numbers(65, 20, 5));
        push(SHORTCUT, KeyCode.Z);
        assertThat(inputs()).isEqualTo(before);
    }

    @Test
    void theWizardAsksItsQuestionsAndOffersFundsAsLimits() throws Exception {
        picked = Files.writeString(
                folder.resolve("list.csv"),
                "Project,NPV,Fund,Status,2027,2028\nKiln,9,Bond,Proposed,1,2\nKiln,9,Grant,Proposed,0,4\nRoof,5,Bond,Proposed,3,0\nVans,4,Bond,Gate 7,2,0\n");
        clickOn("#import-list");
        waitFor("#accept-status");
        clickOn("#status-gate7").clickOn("Finished");
        waitUntil(() -> textOf("#status-gate7").endsWith("Finished"));
        next();
        clickOn("#fund-limits");
        waitFor("#grant-2028");
        clickOn("#grant-2028").write("5");
        next();
        next();
        waitFor("#projects-table");
        assertThat(inputs().resources()).contains(new Resource("Grant", numbers(null, 5)));
        assertThat(inputs().projects())
                .filteredOn(project -> project.decision() == Decision.EXCLUDE)
                .map(Project::name)
                .containsExactly("Vans");
    }

    @Test
    void theGuideOpensInTheWindow() {
        clickOn("#open-guide");
        waitFor("#guide");
        assertThat(onUiThread(() -> lookup("#guide")
                        .lookup((Node node) -> node instanceof ImageView)
                        .queryAll()))
                .isNotEmpty();
    }
}
