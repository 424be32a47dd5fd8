package org.portfolioplanner.ui.inputs;

import java.util.Collections;
import java.util.List;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.rules.Place;
import org.portfolioplanner.rules.TimeWording;
import org.portfolioplanner.ui.common.Widgets;
import org.portfolioplanner.ui.grid.GridPage;
import org.portfolioplanner.ui.grid.GridSheet;
import org.portfolioplanner.ui.workspace.Desk;
import org.portfolioplanner.ui.workspace.Page;

/** The table of years and, in a plan of shorter periods, that of roles beside it. */
final class BudgetsPage implements Page {
    private static final double ROLES_WIDTH = 700;

    private final Desk desk;
    private final GridPage years;
    private final GridSheet roles;
    private final Button byPeriod = Widgets.button("capacity-by-period", "", this::editByPeriod);
    private final VBox side;

    BudgetsPage(Desk desk) {
        this.desk = desk;
        years = new GridPage(
                desk,
                new BudgetsModel(),
                "Budgets",
                "What each year can afford, beside what the proposals ask for. An empty budget means no limit.",
                new ResourceMenu(desk).node());
        roles = new GridSheet(desk, new RolesModel(), "roles-table");
        side = new VBox(
                8,
                Widgets.growing(roles.node()),
                Widgets.row(
                        Widgets.paragraph(
                                "Type a capacity once. To change it from a date, type \"6 from July\".", "text-muted"),
                        Widgets.spacer(),
                        byPeriod));
        side.setMinWidth(ROLES_WIDTH);
        roles.hideSelectionWhenLeft();
        years.putBeside(side);
    }

    private void editByPeriod() {
        desk.workspace().flush();
        Portfolio portfolio = desk.workspace().portfolio();
        Portfolio edited = SheetDialog.edit(
                desk,
                "Capacity by " + TimeWording.unit(portfolio.calendar()),
                "Empty means no limit.",
                new CapacitiesModel(),
                portfolio.toBuilder().projects(List.of()).build());
        if (edited != null) {
            desk.workspace().edit("capacities", draft -> Collections.copy(draft.resources(), edited.resources()));
        }
    }

    @Override
    public Node view() {
        return years.view();
    }

    @Override
    public void refresh() {
        Portfolio portfolio = desk.workspace().portfolio();
        years.refresh();
        Widgets.show(side, !portfolio.calendar().isYearly());
        if (side.isVisible()) {
            roles.refresh();
            byPeriod.setText("By " + TimeWording.unit(portfolio.calendar()) + "...");
            byPeriod.setDisable(portfolio.resources().isEmpty());
        }
    }

    @Override
    public void leave() {
        years.leave();
    }

    @Override
    public void reveal(Place place) {
        if (place.section() == Place.Section.RESOURCES && side.isVisible()) {
            roles.select(place.index(), place.field().equals("name") ? 0 : 1);
            // Later, since the table of years takes the focus as the page opens.
            Platform.runLater(roles.table()::requestFocus);
        } else {
            years.reveal(place);
        }
    }
}
