package org.portfolioplanner.ui.importing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.VBox;
import org.portfolioplanner.analysis.Comparison;
import org.portfolioplanner.document.Recipe;
import org.portfolioplanner.io.list.ListUpdate;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.rules.Wording;
import org.portfolioplanner.ui.common.Figures;
import org.portfolioplanner.ui.common.ResultTable;
import org.portfolioplanner.ui.common.Widgets;
import org.portfolioplanner.ui.workspace.Desk;
import org.portfolioplanner.ui.workspace.PageId;

/** Shows what a newer list would change, and makes the change if the user agrees. */
final class UpdateReview {
    private UpdateReview() {}

    static void offer(Desk desk, ListUpdate update, Recipe recipe, List<String> warnings) {
        Portfolio current = desk.workspace().portfolio();
        Portfolio updated = update.updated();
        Portfolio withoutAdded = updated.toBuilder()
                .projects(updated.projects().subList(0, current.projects().size()))
                .build();
        List<Comparison.Line> lines = new ArrayList<>();
        warnings.forEach(warning -> lines.add(new Comparison.Line("Warning", warning, "", "")));
        update.added()
                .forEach(project -> lines.add(new Comparison.Line(
                        "New", project.label(), "", "Cost " + Figures.rounded(project.totalCost()))));
        Comparison.inputChanges(current, withoutAdded)
                .forEach(
                        line -> lines.add(new Comparison.Line("Changed", line.subject(), line.first(), line.second())));
        update.missing().forEach(project -> lines.add(new Comparison.Line("Not in the list", project.label(), "", "")));
        ResultTable<Comparison.Line> table = new ResultTable<>("update-changes", "The list changes nothing.");
        table.text("What", 120, Comparison.Line::topic)
                .text("Subject", 380, Comparison.Line::subject)
                .text("Now", 170, Comparison.Line::first)
                .text("After", 170, Comparison.Line::second)
                .show(lines);
        table.node().setPrefSize(860, 340);
        CheckBox exclude = new CheckBox(
                "Exclude the " + Wording.count(update.missing().size(), "project") + " that the list no longer has");
        Widgets.show(exclude, !update.missing().isEmpty());
        if (desk.dialogs()
                .fillIn(
                        "The list would make these changes. Budgets and links stay.",
                        new VBox(10, table.node(), exclude),
                        table.node(),
                        "Update")) {
            Set<Project> excluded = exclude.isSelected() ? new HashSet<>(update.missing()) : Set.of();
            Portfolio result = updated.toBuilder()
                    .projects(updated.projects().stream()
                            .map(project -> excluded.contains(project)
                                    ? project.toBuilder()
                                            .decision(Decision.EXCLUDE)
                                            .build()
                                    : project)
                            .toList())
                    .build();
            desk.workspace()
                    .change(
                            "the update",
                            desk.workspace().document().withPortfolio(result).withRecipe(recipe));
            desk.navigator().accept(PageId.PROJECTS);
        }
    }
}
