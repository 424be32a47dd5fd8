package org.portfolioplanner.ui.limits;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.BooleanSupplier;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.apiguardian.api.API;
import org.portfolioplanner.rules.Place;
import org.portfolioplanner.ui.common.Widgets;
import org.portfolioplanner.ui.grid.GridPage;
import org.portfolioplanner.ui.workspace.Desk;
import org.portfolioplanner.ui.workspace.Page;

/** The user's own limits, each as a sentence. With none, it shows what they could be. */
@API(status = API.Status.INTERNAL)
public final class LimitsPage implements Page {
    private static final String TITLE = "Limits";
    private static final List<String> EXAMPLES = List.of(
            "Spend on Ward = North is at least 5% of all spend in each year",
            "At most 4 of P1, P2, P3, P4 and 5 more are selected",
            "Total Jobs is at least 300 by 2030",
            "At most 6 projects start in each year");

    private final Desk desk;
    private final LimitCommands commands;
    private final GridPage table;
    private final Node empty;
    private final BorderPane view = new BorderPane();

    public LimitsPage(Desk desk) {
        this.desk = desk;
        commands = new LimitCommands(desk);
        table = new GridPage(
                desk,
                new LimitsModel(this::open),
                TITLE,
                "Your own rules for the plan. Type over a figure, or double-click a limit to change the rest of it.",
                Widgets.explained(
                        Widgets.button("change-limit", "Change...", this::changeSelected),
                        "Opens the selected limit in a form."),
                seriesButton());
        VBox examples = Widgets.styled(new VBox(6), "figure-card");
        EXAMPLES.forEach(example -> examples.getChildren().add(new Label(example)));
        examples.setMaxWidth(Region.USE_PREF_SIZE);
        HBox buttons = Widgets.row(
                Widgets.button("add-row", "Add a limit...", () -> add(commands::addOne), Styles.ACCENT),
                seriesButton());
        buttons.setAlignment(Pos.CENTER);
        empty = Widgets.page(
                TITLE,
                "Your own rules for the plan, beyond budgets, categories and links.",
                Widgets.emptyState(
                        "No limits of your own",
                        "A plan needs none. Add one to hold spend, a number of projects or the total of one of your columns within bounds. For example:",
                        examples,
                        buttons,
                        Widgets.label(
                                "Or select rows on Projects, right-click, and choose Limit these projects.",
                                "text-muted")));
    }

    private Button seriesButton() {
        return Widgets.explained(
                Widgets.button("limit-series", "One for each...", () -> add(commands::addSeries)),
                "Adds a limit for every category, or every value of a column, such as a floor for each agency.");
    }

    private void changeSelected() {
        table.selectedRows().stream().findFirst().ifPresent(commands::change);
    }

    private void open(int row) {
        if (row < count()) {
            commands.change(row);
        } else {
            add(commands::addOne);
        }
    }

    private void add(BooleanSupplier command) {
        desk.workspace().flush();
        int first = count();
        if (command.getAsBoolean()) {
            reveal(new Place(Place.Section.LIMITS, first, ""));
        }
    }

    private int count() {
        return desk.workspace().portfolio().limits().size();
    }

    @Override
    public Node view() {
        return view;
    }

    @Override
    public void refresh() {
        view.setCenter(count() == 0 ? empty : table.view());
        table.refresh();
    }

    @Override
    public void leave() {
        table.leave();
    }

    @Override
    public void reveal(Place place) {
        table.reveal(place);
    }
}
