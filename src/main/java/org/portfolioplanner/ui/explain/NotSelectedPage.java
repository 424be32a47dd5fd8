package org.portfolioplanner.ui.explain;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.math.BigDecimal;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.analysis.Explanation;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Options;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.rules.TimeWording;
import org.portfolioplanner.rules.ValueWording;
import org.portfolioplanner.rules.Wording;
import org.portfolioplanner.ui.common.Figures;
import org.portfolioplanner.ui.common.Job;
import org.portfolioplanner.ui.common.JobBar;
import org.portfolioplanner.ui.common.ResultTable;
import org.portfolioplanner.ui.common.Widgets;
import org.portfolioplanner.ui.plan.edit.RunOnOffer;
import org.portfolioplanner.ui.workspace.Desk;
import org.portfolioplanner.ui.workspace.PageId;
import org.portfolioplanner.ui.workspace.ResultPage;
import org.portfolioplanner.ui.workspace.ShownPlan;

/** The projects that lost, each with the price of forcing it in. The answers fill in while the page is open. */
public final class NotSelectedPage extends ResultPage {

    private final Runnable optimise;
    private final Job job = new Job();
    private final ReasonsController reasons = new ReasonsController(desk.workspace(), job, this::showAnswers);
    private final JobBar bar = new JobBar("explain-all", "Find the reasons", job, reasons::explainTheRest);
    private final ResultTable<Project> table = new ResultTable<>("not-selected", "Every project is in the plan.");
    private final Label title = Widgets.label("", "section-title");
    private final Label answer = Widgets.paragraph("");
    private final Button force = Widgets.explained(
            Widgets.button("force-in", "Force in and optimise", this::forceIn),
            "Sets the project's decision to Include. Undo takes it back.");
    private final Button closer = Widgets.explained(
            Widgets.button("look-closer", "Look closer", this::lookCloser),
            "Searches for longer, which may turn the estimate into a proof.");
    private final Button better = Widgets.button("use-better-plan", "Use it", this::useBetterPlan, Styles.SMALL);
    private final Label betterNote = Widgets.paragraph("");
    private final HBox offer = Widgets.styled(Widgets.row(betterNote, Widgets.spacer(), better), "banner");
    private final RunOnOffer runOn;
    private final VBox content;

    public NotSelectedPage(Desk desk, Runnable optimise) {
        super(desk, optimise, "Not selected", "Why each project lost: what the plan would give up to include it.");
        this.optimise = optimise;
        answer.setId("why-not");
        table.text("Project", 230, Project::title)
                .money("Score", 110, project -> desk.workspace().portfolio().worth(project))
                .money("NPV", 90, project -> desk.workspace().portfolio().npvOf(project))
                .money("Cost", 90, this::costOf)
                .money(
                        "Loss if forced in",
                        130,
                        project -> reasons.answer(project)
                                .map(Explanation::valueChange)
                                .map(BigDecimal::negate)
                                .orElse(null))
                .money(
                        "Gets in at NPV",
                        130,
                        project -> reasons.answer(project)
                                .map(Explanation::entryNpv)
                                .orElse(null))
                .text(
                        "Certainty",
                        125,
                        project -> reasons.answer(project)
                                .map(Explanation::certainty)
                                .orElse(""))
                .text(
                        "What it would take",
                        280,
                        project -> reasons.answer(project).map(this::gist).orElse(""));
        table.onSelection(this::showAnswer);
        runOn = new RunOnOffer(desk, optimise);
        VBox details =
                Widgets.styled(new VBox(6, title, answer, Widgets.row(force, closer), runOn.node()), "figure-card");
        content = new VBox(8, bar.node(), table.node(), details, offer);
    }

    /** At the prices of its earliest start. */
    private @Nullable BigDecimal costOf(Project project) {
        return project.hasKnownCosts()
                ? new Options(desk.workspace().portfolio())
                        .earliest(project)
                        .costs()
                        .total()
                : null;
    }

    private String gist(Explanation explanation) {
        Plan other = explanation.otherPlan();
        if (other == null) {
            return explanation.isImpossible()
                    ? "Impossible. " + String.join(" ", explanation.obstacles())
                    : "No plan with it was found";
        }
        String id = explanation.project().id();
        String way = TimeWording.way(other.placementOf(id));
        String changes = explanation.change().inWords(desk.workspace().portfolio(), id);
        return way.isEmpty() ? Wording.sentenceCase(changes) : way + (changes.isEmpty() ? "" : ": " + changes);
    }

    @Override
    protected boolean needsSoundPlan() {
        return true;
    }

    @Override
    protected Node show(ShownPlan plan) {
        if (reasons.follow()) {
            showValueColumns(plan.portfolio());
            table.show(reasons.rejected());
            if (table.selected() == null) {
                table.node().getSelectionModel().selectFirst();
            }
            showAnswer();
        }
        return content;
    }

    private void showValueColumns(Portfolio portfolio) {
        boolean scored = portfolio.scoring() != null;
        table.column("Score").setText(ValueWording.worthTitle(portfolio));
        table.column("Score").setVisible(scored);
        table.column("NPV").setVisible(!scored || ValueWording.hasBoth(portfolio));
        table.column("Gets in at NPV")
                .setVisible(!scored && portfolio.projects().stream().anyMatch(project -> project.benefits() == null));
    }

    @Override
    public void leave() {
        reasons.leave();
    }

    private void showAnswers() {
        int all = reasons.rejected().size();
        int done = all - reasons.unanswered().size();
        bar.show(
                (double) done / Math.max(1, all),
                Figures.count(done) + " of " + Wording.count(all, "project") + " explained"
                        + (job.isRunning() && done == all ? ". Refining..." : ""));
        bar.node()
                .getChildren()
                .get(0)
                .setDisable(!job.isRunning() && reasons.unproven().isEmpty());
        table.node().refresh();
        Optional<Explanation> best = reasons.bestFind();
        Widgets.show(offer, best.isPresent());
        best.ifPresent(found -> betterNote.setText(
                "A better plan turned up, worth " + Figures.rounded(found.valueChange()) + " more."));
        showAnswer();
    }

    private void showAnswer() {
        Project project = table.selected();

        Optional<Explanation> explanation = project == null ? Optional.empty() : reasons.answer(project);
        title.setText(project == null ? "Select a project" : project.label());
        answer.setText(
                project == null
                        ? ""
                        : explanation
                                .map(each -> each.inWords(desk.workspace().portfolio()))
                                .orElse("Not worked out yet."));
        force.setDisable(project == null
                || explanation
                        .map(each -> each.isImpossible() && project.decision() != Decision.EXCLUDE)
                        .orElse(false));
        runOn.show(project);
        Widgets.show(closer, explanation.map(each -> !each.proven()).orElse(false));
    }

    private void lookCloser() {
        reasons.lookCloser(requireNonNull(table.selected()));
    }

    private void forceIn() {
        reasons.forceIn(requireNonNull(table.selected()));
        optimise.run();
    }

    private void useBetterPlan() {
        reasons.useBetterPlan();
        desk.navigator().accept(PageId.PLAN);
    }
}
