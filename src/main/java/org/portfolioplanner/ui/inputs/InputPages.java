package org.portfolioplanner.ui.inputs;

import java.util.stream.Stream;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.Region;
import org.portfolioplanner.ui.common.Widgets;
import org.portfolioplanner.ui.grid.GridPage;
import org.portfolioplanner.ui.workspace.Desk;
import org.portfolioplanner.ui.workspace.Page;

/** Makes the pages under Inputs. */
public final class InputPages {
    private InputPages() {}

    public static Page projects(Desk desk) {
        ProjectsModel model = new ProjectsModel();
        MenuButton more = new MenuButton("More");
        GridPage page = new GridPage(
                desk,
                model,
                "Projects",
                "Every proposal, with what it costs and what it is worth. Type in a cell, or paste from Excel.",
                more);
        OwnColumnMenu ownColumns = new OwnColumnMenu(desk, page);
        page.offerInColumnMenu(
                () -> Stream.concat(ownColumns.items().stream(), Stream.of(OutlookColumns.menuItem(page)))
                        .toList());
        ProjectMenu commands = new ProjectMenu(desk, model, page);
        page.offerInRowMenu(commands::forRows);
        more.setId("project-more");
        more.setMinWidth(Region.USE_PREF_SIZE);
        Widgets.explained(more, "Yearly benefits, deadlines, other ways to do a project, and part funding.");
        more.setOnShowing(event -> more.getItems().setAll(commands.all()));
        // A menu with no items does not open.
        more.getItems().add(new MenuItem());
        return page;
    }

    public static Page categories(Desk desk) {
        return new GridPage(
                desk,
                new CategoriesModel(),
                "Categories",
                "Keep the plan balanced: the least and the most to spend on each category, as an amount or a share such as 20%.");
    }

    public static Page budgets(Desk desk) {
        return new BudgetsPage(desk);
    }

    public static Page links(Desk desk) {
        return new GridPage(
                desk,
                new LinksModel(),
                "Links",
                "Which projects wait for, need or rule out others. Type part of a project's name to find it.");
    }

    public static Page settings(Desk desk) {
        return new SettingsPage(desk);
    }
}
