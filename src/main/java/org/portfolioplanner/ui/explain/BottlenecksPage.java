package org.portfolioplanner.ui.explain;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.analysis.Bottleneck;
import org.portfolioplanner.analysis.WhyNot;
import org.portfolioplanner.optimise.Settings;
import org.portfolioplanner.rules.Wording;
import org.portfolioplanner.ui.common.Figures;
import org.portfolioplanner.ui.common.Job;
import org.portfolioplanner.ui.common.JobBar;
import org.portfolioplanner.ui.common.ResultTable;
import org.portfolioplanner.ui.workspace.Desk;
import org.portfolioplanner.ui.workspace.ResultPage;
import org.portfolioplanner.ui.workspace.ShownPlan;
import org.portfolioplanner.ui.workspace.State;

/** What holds the plan back: the value gained by easing each limit by a tenth. */
public final class BottlenecksPage extends ResultPage {

    private final Job job = new Job();
    private final JobBar bar = new JobBar("find-bottlenecks", "Work out again", job, this::start);
    private final ResultTable<Bottleneck> table = new ResultTable<>("bottlenecks", "No limit has been examined yet.");
    private final VBox content = new VBox(8, bar.node(), table.node());
    private @Nullable State shown;

    public BottlenecksPage(Desk desk, Runnable optimise) {
        super(
                desk,
                optimise,
                "Bottlenecks",
                "What holds the plan back: the value gained by easing one limit by 10%, found by solving again.");
        table.text("Limit", 320, Bottleneck::limit)
                .figure("Used", 110, Bottleneck::used, text -> text)
                .figure("Now", 110, Bottleneck::figure, text -> text)
                .figure("Eased to", 110, Bottleneck::easedFigure, text -> text)
                .figure(
                        "Value gained",
                        130,
                        Bottleneck::gain,
                        gain -> gain.signum() == 0 ? "None" : Figures.change(gain))
                .text("Certainty", 100, each -> Wording.certainty(each.proven()));
    }

    @Override
    protected boolean needsSoundPlan() {
        return true;
    }

    @Override
    protected Node show(ShownPlan plan) {
        if (shown != desk.workspace().state()) {
            shown = desk.workspace().state();
            if (found().isEmpty()) {
                start();
            }
            table.show(found());
        }
        return content;
    }

    /** Half a list would pass for the whole on coming back, so it is dropped. */
    @Override
    public void leave() {
        if (job.isRunning()) {
            job.abandon();
            found().clear();
        }
        shown = null;
    }

    private List<Bottleneck> found() {
        return desk.workspace().insights().bottlenecks();
    }

    private void start() {
        State state = requireNonNull(shown);
        ShownPlan plan = requireNonNull(state.soundPlan());
        Settings settings = state.document().settings().withTimeLimit(WhyNot.usualSeconds(state.portfolio()));
        found().clear();
        bar.show(0, "Trying the tightest limits first");
        job.start(
                control -> {
                    Bottleneck.findAll(
                            state.pinnedPortfolio(""),
                            plan.plan(),
                            state.isProvenBestFor(""),
                            settings,
                            control::isStopped,
                            (bottleneck, done) -> control.publish(() -> {
                                found().add(bottleneck);
                                found().sort(Comparator.comparing(Bottleneck::gain)
                                        .reversed());
                                table.show(found());
                                bar.show(done, "Trying the tightest limits first");
                            }));
                    return control.isStopped();
                },
                stopped -> bar.show(
                        1,
                        (stopped ? "Stopped. " : "")
                                + Figures.count(found().stream()
                                        .filter(each -> each.gain().signum() > 0)
                                        .count()) + " of " + Wording.count(found().size(), "limit")
                                + " examined hold the plan back."));
    }
}
