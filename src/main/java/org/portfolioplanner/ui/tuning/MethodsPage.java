package org.portfolioplanner.ui.tuning;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import org.jfree.data.xy.XYSeries;
import org.portfolioplanner.optimise.Method;
import org.portfolioplanner.optimise.Progress;
import org.portfolioplanner.optimise.Settings;
import org.portfolioplanner.tuning.MethodComparison;
import org.portfolioplanner.ui.common.Figures;
import org.portfolioplanner.ui.common.Job;
import org.portfolioplanner.ui.common.JobBar;
import org.portfolioplanner.ui.common.LineChart;
import org.portfolioplanner.ui.common.ResultTable;
import org.portfolioplanner.ui.common.Widgets;
import org.portfolioplanner.ui.workspace.Desk;
import org.portfolioplanner.ui.workspace.Page;

/** The paper's algorithm, the default and the exact solver on the open portfolio, in one table and on one chart. */
public final class MethodsPage implements Page {
    private static final int[] COLOURS = {0xE69F00, 0x0072B2, 0x009E73};

    private final Job job = new Job();
    private final JobBar bar;
    private final LineChart chart = new LineChart("methods-chart", "Seconds", "Best value", true);
    private final Map<Method, XYSeries> curves = new EnumMap<>(Method.class);
    private final ResultTable<MethodComparison.Entry> table =
            new ResultTable<>("methods", "The results appear here once all three have run. Your plan is not changed.");
    private final VBox view;

    public MethodsPage(Desk desk, Supplier<Settings> runSettings) {
        MethodsController controller = new MethodsController(desk, job, new Watcher());
        bar = new JobBar("compare-methods", "Compare methods", job, () -> controller.start(runSettings.get()));
        MethodComparison.METHODS.forEach(
                method -> curves.put(method, chart.addLine(method.label(), COLOURS[curves.size()], false)));
        table.text("Method", 260, entry -> entry.method().label())
                .money("Value", 120, entry -> entry.outcome().value())
                .figure(
                        "Behind the best",
                        130,
                        entry -> entry.shortfall(table.node().getItems()),
                        share -> Figures.fixed(100 * share.doubleValue(), 3) + "%")
                .figure("Found after", 110, MethodComparison.Entry::secondsToBest, MethodsPage::seconds)
                .figure("Ran for", 90, entry -> entry.outcome().seconds(), MethodsPage::seconds)
                .text("How good", 260, entry -> entry.outcome().verdict());
        view = Widgets.page(
                "Compare methods",
                "The three search methods on this portfolio, each from scratch and with the same time limit.",
                bar.node(),
                table.node(),
                Widgets.growing(chart.node()));
        clear();
        desk.workspace().onOpen(this::clear);
    }

    private static String seconds(double seconds) {
        return Figures.fixed(seconds, 2) + " s";
    }

    private void clear() {
        chart.clear();
        chart.node().setVisible(false);
        table.showWhole(List.of());
        bar.show(0, "");
    }

    @Override
    public Node view() {
        return view;
    }

    /** A comparison is a record of the runs it made, and stays until the next. */
    @Override
    public void refresh() {}

    private final class Watcher implements MethodsController.Watcher {
        @Override
        public void started() {
            clear();
            chart.node().setVisible(true);
        }

        @Override
        public void progressed(Method method, Progress progress, double fractionDone) {
            LineChart.extend(requireNonNull(curves.get(method)), progress.seconds(), progress.best());
            bar.show(fractionDone, method.label());
        }

        @Override
        public void finished(List<MethodComparison.Entry> entries) {
            table.showWhole(entries);
            bar.show(1, "");
        }
    }
}
