package org.portfolioplanner.ui.shell;

import atlantafx.base.theme.Styles;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.SplitMenuButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.rules.Place;
import org.portfolioplanner.ui.balance.BalancePage;
import org.portfolioplanner.ui.common.Widgets;
import org.portfolioplanner.ui.explain.BottlenecksPage;
import org.portfolioplanner.ui.explain.NotSelectedPage;
import org.portfolioplanner.ui.explore.FrontierPage;
import org.portfolioplanner.ui.explore.ScenariosPage;
import org.portfolioplanner.ui.inputs.InputPages;
import org.portfolioplanner.ui.limits.LimitsPage;
import org.portfolioplanner.ui.plan.AdvancedSettings;
import org.portfolioplanner.ui.plan.LiveSwitch;
import org.portfolioplanner.ui.plan.PlanPage;
import org.portfolioplanner.ui.plan.RunController;
import org.portfolioplanner.ui.risk.RiskPage;
import org.portfolioplanner.ui.tuning.MethodsPage;
import org.portfolioplanner.ui.tuning.TuningPage;
import org.portfolioplanner.ui.value.ValuePage;
import org.portfolioplanner.ui.workspace.Desk;
import org.portfolioplanner.ui.workspace.Export;
import org.portfolioplanner.ui.workspace.Page;
import org.portfolioplanner.ui.workspace.PageId;

/** The side bar, the bar with Optimise, and the page in view. Pages are made when first opened. */
final class WorkArea {
    private final Desk desk;
    private final RunController runs;
    private final Map<PageId, Page> pages = new EnumMap<>(PageId.class);
    private final SideBar sideBar = new SideBar(this::show);
    private final Label name = Widgets.label("", "portfolio-name");
    private final Button optimise;
    private final ProblemList problems;
    private final BorderPane pageArea = new BorderPane();
    private final BorderPane view = new BorderPane();
    private @Nullable PageId current;

    WorkArea(Desk desk, RunController runs) {
        this.desk = desk;
        this.runs = runs;
        problems = new ProblemList(this::reveal);
        optimise = Widgets.explained(
                Widgets.button("optimise", "Optimise", runs::toggle, Styles.ACCENT, "optimise"),
                "Finds the projects and start years with the greatest value (F5).");
        Button advanced = Widgets.explained(
                Widgets.button("advanced", "Advanced", () -> {}, Styles.FLAT),
                "The search's method, time limit and other settings.");
        advanced.setOnAction(event -> new AdvancedSettings(desk, runs).show(advanced));
        SplitMenuButton export = new SplitMenuButton(Widgets.item("Export slides...", () -> new Export(desk).slides()));
        export.setId("export");
        export.setText("Export to Excel...");
        export.setMinWidth(Region.USE_PREF_SIZE);
        export.setOnAction(event -> new Export(desk).plan());
        pageArea.setTop(Widgets.styled(
                Widgets.row(name, Widgets.spacer(), new LiveSwitch(runs).node(), advanced, export, optimise),
                "top-bar"));
        pageArea.setBottom(problems.node());
        view.setLeft(sideBar.node());
        view.setCenter(pageArea);
        desk.workspace().onChange(this::refresh);
        runs.runningProperty().addListener((property, old, running) -> showOptimise());
    }

    Node node() {
        return view;
    }

    void show(PageId id) {
        if (current != null && current != id) {
            page(current).leave();
        }
        current = id;
        sideBar.mark(id);
        Node content = page(id).view();
        if (content instanceof Region region) {
            region.setMinSize(0, 0);
        }
        pageArea.setCenter(content);
        refresh();
    }

    private void reveal(Place place) {
        show(PageId.showing(place));
        page(PageId.showing(place)).reveal(place);
    }

    private Page page(PageId id) {
        return pages.computeIfAbsent(id, this::create);
    }

    private Page create(PageId id) {
        return switch (id) {
            case PROJECTS -> InputPages.projects(desk);
            case CATEGORIES -> InputPages.categories(desk);
            case BUDGETS -> InputPages.budgets(desk);
            case LINKS -> InputPages.links(desk);
            case LIMITS -> new LimitsPage(desk);
            case VALUE -> new ValuePage(desk, runs::optimise);
            case SETTINGS -> InputPages.settings(desk);
            case PLAN -> new PlanPage(desk, runs, this::reveal);
            case BALANCE -> new BalancePage(desk, runs::optimise);
            case NOT_SELECTED -> new NotSelectedPage(desk, runs::optimise);
            case BOTTLENECKS -> new BottlenecksPage(desk, runs::optimise);
            case RISK -> new RiskPage(desk, runs::optimise);
            case SCENARIOS -> new ScenariosPage(desk);
            case FRONTIER -> new FrontierPage(desk);
            case TUNING -> new TuningPage(desk, runs.settingsProperty());
            case METHODS -> new MethodsPage(desk, runs.settingsProperty()::get);
        };
    }

    private void refresh() {
        name.setText(desk.workspace().portfolio().name());
        showOptimise();
        if (current != null) {
            page(current).refresh();
            // An empty table explains itself.
            problems.show(
                    current.isInput()
                                    && !desk.workspace().portfolio().projects().isEmpty()
                            ? desk.workspace().state().findings()
                            : List.of(),
                    current.isInput() && desk.workspace().state().canRun());
        }
    }

    private void showOptimise() {
        boolean running = runs.runningProperty().get();
        optimise.setText(
                running ? "Stop" : desk.workspace().document().pins().isEmpty() ? "Optimise" : "Optimise the rest");
        optimise.getStyleClass().removeAll(Styles.ACCENT, Styles.DANGER);
        optimise.getStyleClass().add(running ? Styles.DANGER : Styles.ACCENT);
    }
}
