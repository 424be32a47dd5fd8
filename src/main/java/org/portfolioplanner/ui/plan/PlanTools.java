package org.portfolioplanner.ui.plan;

import atlantafx.base.theme.Styles;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.portfolioplanner.optimise.Outcome;
import org.portfolioplanner.optimise.Status;
import org.portfolioplanner.ui.common.Pictures;
import org.portfolioplanner.ui.common.Widgets;
import org.portfolioplanner.ui.plan.edit.PlanEdits;
import org.portfolioplanner.ui.plan.edit.ReplanDialog;
import org.portfolioplanner.ui.workspace.Desk;
import org.portfolioplanner.ui.workspace.ShownPlan;
import org.portfolioplanner.ui.workspace.Workspace;

/** The actions on the plan as a whole, and on its picture. */
final class PlanTools {
    private final Workspace workspace;
    private final Button unpinAll;
    private final Button keepSearching;
    private final MenuItem showSearch;
    private final HBox row;

    PlanTools(Desk desk, RunController runs, PlanEdits edits, Node picture, Runnable addProject, Runnable showChart) {
        workspace = desk.workspace();
        unpinAll = Widgets.button("unpin-all", "Unpin all", edits::unpinAll, Styles.SMALL);
        keepSearching = Widgets.explained(
                Widgets.button(
                        "keep-searching",
                        "Keep searching",
                        runs::keepSearching,
                        Styles.SMALL,
                        Styles.ACCENT,
                        Styles.BUTTON_OUTLINED),
                "Searches on from this plan, for longer. The result is never worse.");
        showSearch = Widgets.item("Show the search", showChart);
        MenuButton more = Widgets.styled(
                new MenuButton(
                        "More",
                        null,
                        Widgets.item("Add a project...", addProject),
                        Widgets.item("Re-plan with few changes...", new ReplanDialog(desk)::show),
                        showSearch,
                        new SeparatorMenuItem(),
                        Widgets.item("Copy picture", () -> Pictures.copy(picture)),
                        Widgets.item(
                                "Save picture...",
                                () -> Pictures.save(
                                        picture,
                                        desk.files(),
                                        workspace.portfolio().name()))),
                Styles.SMALL);
        more.setId("plan-more");
        more.setMinWidth(Region.USE_PREF_SIZE);
        row = Widgets.row(keepSearching, unpinAll, more);
        row.setSpacing(6);
        row.disableProperty().bind(runs.runningProperty());
    }

    Node node() {
        return row;
    }

    void show(ShownPlan plan, boolean searching, boolean hasSearched) {
        Outcome outcome = plan.outcome();
        int pins = workspace.document().pins().size();
        Widgets.show(keepSearching, !searching && outcome != null && outcome.status() == Status.FEASIBLE);
        Widgets.show(unpinAll, pins > 0);
        unpinAll.setText("Unpin all (" + pins + ")");
        showSearch.setDisable(!hasSearched);
    }
}
