package org.portfolioplanner.ui.inputs;

import java.util.stream.Stream;
import org.portfolioplanner.ui.grid.GridPage;
import org.portfolioplanner.ui.limits.LimitCommands;
import org.portfolioplanner.ui.workspace.Desk;
import org.portfolioplanner.ui.workspace.Page;

/** Makes the pages under Inputs. */
public final class InputPages {
    private InputPages() {}

    public static Page projects(Desk desk) {
        GridPage page = new GridPage(
                desk,
                new ProjectsModel(),
                "Projects",
                "Every proposal, with its value and its cost in each of its own years. Type in a cell, or paste from Excel.");
        OwnColumnMenu ownColumns = new OwnColumnMenu(desk, page);
        page.offerInColumnMenu(
                () -> Stream.concat(ownColumns.items().stream(), Stream.of(OutlookColumns.menuItem(page)))
                        .toList());
        page.offerForRows("Limit these projects...", new LimitCommands(desk)::addForProjects);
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
        return new GridPage(
                desk,
                new BudgetsModel(),
                "Budgets",
                "What each year can afford, beside what the proposals ask for. An empty budget means no limit.",
                new ResourceMenu(desk).node());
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
