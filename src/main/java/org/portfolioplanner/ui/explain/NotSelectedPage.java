package org.portfolioplanner.ui.explain;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import atlantafx.base.theme.Styles;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.analysis.Explanation;
import org.portfolioplanner.analysis.Inquiry;
import org.portfolioplanner.analysis.Variants;
import org.portfolioplanner.analysis.WhyNot;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.optimise.Settings;
import org.portfolioplanner.rules.Wording;
import org.portfolioplanner.ui.common.Figures;
import org.portfolioplanner.ui.common.Job;
import org.portfolioplanner.ui.common.JobBar;
import org.portfolioplanner.ui.common.ResultTable;
import org.portfolioplanner.ui.common.Widgets;
import org.portfolioplanner.ui.workspace.Desk;
import org.portfolioplanner.ui.workspace.PageId;
import org.portfolioplanner.ui.workspace.ResultPage;
import org.portfolioplanner.ui.workspace.ShownPlan;
import org.portfolioplanner.ui.workspace.State;

/** The projects that lost, each with the price of forcing it in. The answers fill in while the page is open. */
public final class NotSelectedPage extends ResultPage {
    private static final double SECONDS_FOR_A_CLOSER_LOOK = 10;

    private final Runnable optimise;
    private final Job job = new Job();
    private final JobBar bar = new JobBar("explain-all", "Find the reasons", job, () -> explain(unanswered(), false));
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
    private final VBox content;
    private Deque<Project> waiting = new ArrayDeque<>();
    private @Nullable State shown;

    public NotSelectedPage(Desk desk, Runnable optimise) {
        super(
                desk,
                optimise,
                "Not selected",
                "Why each project lost: what the plan would give up to include it, found by solving again.");
        this.optimise = optimise;
        answer.setId("why-not");
        table.text("Project", 230, Project::title)
                .money("NPV", 90, Project::npv)
                .money("Cost", 90, Project::totalCost)
                .money(
                        "Loss if forced in",
                        130,
                        project -> known(project)
                                .map(Explanation::valueChange)
                                .map(BigDecimal::negate)
                                .orElse(null))
                .money(
                        "Gets in at NPV",
                        130,
                        project -> known(project).map(Explanation::entryNpv).orElse(null))
                .text(
                        "Certainty",
                        90,
                        project -> known(project)
                                .map(each -> Wording.certainty(each.proven()))
                                .orElse(""))
                .text(
                        "What it would take",
                        280,
                        project -> known(project).map(this::gist).orElse(""));
        table.onSelection(this::showAnswer);
        VBox details = Widgets.styled(new VBox(6, title, answer, Widgets.row(force, closer)), "figure-card");
        content = new VBox(8, bar.node(), table.node(), details, offer);
    }

    private Map<String, Explanation> answers() {
        return desk.workspace().insights().explanations();
    }

    private Optional<Explanation> known(Project project) {
        return Optional.ofNullable(answers().get(project.id()));
    }

    private String gist(Explanation explanation) {
        return explanation.otherPlan() == null
                ? explanation.isImpossible()
                        ? "Impossible. " + String.join(" ", explanation.obstacles())
                        : "No plan with it was found"
                : Wording.sentenceCase(explanation
                        .change()
                        .inWords(
                                desk.workspace().portfolio(),
                                explanation.project().id()));
    }

    @Override
    protected boolean needsSoundPlan() {
        return true;
    }

    @Override
    protected Node show(ShownPlan plan) {
        if (shown != desk.workspace().state()) {
            shown = desk.workspace().state();
            table.show(plan.portfolio().projects().stream()
                    .filter(project -> !plan.plan().selects(project.id()))
                    .sorted(Comparator.comparing(
                                    (Project project) -> requireNonNullElse(project.npv(), BigDecimal.ZERO))
                            .reversed())
                    .toList());
            if (table.selected() == null) {
                table.node().getSelectionModel().selectFirst();
            }
            explain(unanswered(), false);
        }
        return content;
    }

    @Override
    public void leave() {
        job.abandon();
        shown = null;
    }

    private List<Project> unanswered() {
        return table.node().getItems().stream()
                .filter(project -> known(project).isEmpty())
                .toList();
    }

    private void explain(List<Project> projects, boolean closely) {
        State state = requireNonNull(shown);
        Plan plan = requireNonNull(state.soundPlan()).plan();
        Settings settings = state.document()
                .settings()
                .withTimeLimit((closely ? SECONDS_FOR_A_CLOSER_LOOK : 0) + WhyNot.usualSeconds(state.portfolio()));
        Deque<Project> queue = new ConcurrentLinkedDeque<>(projects);
        waiting = queue;
        showAnswers();
        job.start(
                control -> {
                    for (Project project = queue.poll();
                            project != null && !control.isStopped();
                            project = queue.poll()) {
                        Explanation explanation = new WhyNot(
                                        state.pinnedPortfolio(project.id()), plan, state.isProvenBestFor(project.id()))
                                .explain(project, new Inquiry(settings, control::isStopped));
                        if (!control.isStopped()) {
                            control.publish(() -> {
                                answers().put(explanation.project().id(), explanation);
                                showAnswers();
                            });
                        }
                    }
                    return projects;
                },
                done -> showAnswers());
    }

    private void showAnswers() {
        int all = table.node().getItems().size();
        int done = all - unanswered().size();
        bar.show(
                (double) done / Math.max(1, all),
                Figures.count(done) + " of " + Wording.count(all, "project") + " explained");
        bar.node().getChildren().get(0).setDisable(done == all && waiting.isEmpty());
        table.node().refresh();
        Optional<Explanation> best = bestFind();
        Widgets.show(offer, best.isPresent());
        best.ifPresent(found -> betterNote.setText(
                "A better plan turned up, worth " + Figures.rounded(found.valueChange()) + " more."));
        showAnswer();
    }

    private void showAnswer() {
        Project project = table.selected();
        // The project that the user is looking at goes to the front of the queue.
        if (project != null && waiting.remove(project)) {
            waiting.addFirst(project);
        }
        Optional<Explanation> explanation = project == null ? Optional.empty() : known(project);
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
        Widgets.show(closer, explanation.map(each -> !each.proven()).orElse(false));
    }

    private void lookCloser() {
        Project project = requireNonNull(table.selected());
        answers().remove(project.id());
        explain(List.of(project), true);
    }

    private void forceIn() {
        String id = requireNonNull(table.selected()).id();
        Document document = desk.workspace().document();
        desk.workspace()
                .change(
                        "forcing in",
                        document.withPortfolio(Variants.withDecision(document.portfolio(), id, Decision.INCLUDE))
                                .withoutPin(id));
        optimise.run();
    }

    private Optional<Explanation> bestFind() {
        return answers().values().stream()
                .filter(Explanation::foundBetterPlan)
                .max(Comparator.comparing(each -> requireNonNull(each.valueChange())));
    }

    private void useBetterPlan() {
        bestFind().ifPresent(found -> {
            Document changed = desk.workspace()
                    .document()
                    .withPlan(found.otherPlan())
                    .withoutPin(found.project().id());
            desk.workspace().adoptPlan("the better plan", changed, changed, null);
            desk.navigator().accept(PageId.PLAN);
        });
    }
}
