package org.portfolioplanner.ui.inputs;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.ProjectColumn;
import org.portfolioplanner.model.Variant;
import org.portfolioplanner.model.Ways;
import org.portfolioplanner.rules.TimeWording;
import org.portfolioplanner.ui.common.Figures;
import org.portfolioplanner.ui.common.Widgets;
import org.portfolioplanner.ui.grid.GridModel;
import org.portfolioplanner.ui.grid.GridPage;
import org.portfolioplanner.ui.limits.LimitCommands;
import org.portfolioplanner.ui.workspace.Desk;
import org.portfolioplanner.ui.workspace.PageId;

/** The Projects page's More menu, which leads to whatever has no column until it is used.  */
final class ProjectMenu {
    private final Desk desk;
    private final ProjectsModel model;
    private final GridPage page;

    ProjectMenu(Desk desk, ProjectsModel model, GridPage page) {
        this.desk = desk;
        this.model = model;
        this.page = page;
    }

    /** Those that bring columns into view, then {@link #forRows}. */
    List<MenuItem> all() {
        List<MenuItem> items = new ArrayList<>();
        items.add(Widgets.item("Yearly benefits in place of an NPV", this::showBenefits));
        if (!rows().lack(Project::benefits)) {
            items.add(Widgets.item(
                    "IRR and payback",
                    () -> reveal(Appraisals.Figure.DISCOUNTED_PAYBACK.name(), Appraisals.Figure.IRR.name())));
            items.add(Widgets.item(
                    "When benefits begin and end", () -> reveal(BenefitColumns.UNTIL, BenefitColumns.FROM)));
        }
        items.add(Widgets.item(
                "Dates and deadline",
                () -> reveal(ProjectColumn.EARLIEST_START.field(), ProjectColumn.LATEST_FINISH.field())));
        if (!rows().portfolio.calendar().isYearly()) {
            items.add(Widgets.item(
                    "Add a role on the Budgets page", () -> desk.navigator().accept(PageId.BUDGETS)));
        }
        items.add(new SeparatorMenuItem());
        items.addAll(forRows());
        return items;
    }

    /** Those that take the selected rows. */
    List<MenuItem> forRows() {
        desk.workspace().flush();
        ProjectRows rows = rows();
        List<MenuItem> items = new ArrayList<>();
        items.add(forRow(
                (rows.portfolio.resources().isEmpty() ? "Costs" : "Costs and people") + " by "
                        + TimeWording.unit(rows.portfolio.calendar()) + "...",
                this::editPeriods));
        items.add(forRow("Benefits by year...", this::editBenefits));
        items.add(forRow("Add another way", this::addWay));
        page.selectedRows().stream()
                .limit(1)
                .map(row -> rows.projectOf(row).ways())
                .filter(ways -> !ways.variants().isEmpty())
                .forEach(ways -> {
                    items.add(forRow("Allow only this way", row -> fixWay(row, true)));
                    if (ways.fixedVariant() != null) {
                        items.add(forRow("Allow any way", row -> fixWay(row, false)));
                    }
                });
        items.add(forRow("May be part-funded", this::allowParts));
        items.add(forRow("Limit these projects...", row -> new LimitCommands(desk).addForProjects(selectedProjects())));
        return items;
    }

    private ProjectRows rows() {
        return model.rows(desk.workspace().portfolio());
    }

    private Set<Integer> selectedProjects() {
        return page.selectedRows().stream()
                .map(row -> rows().get(row).project())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** For the first of the selected rows. */
    private MenuItem forRow(String text, IntConsumer command) {
        MenuItem item = Widgets.item(
                text, () -> page.selectedRows().stream().findFirst().ifPresent(command::accept));
        item.setDisable(page.selectedRows().isEmpty());
        return item;
    }

    /** The cursor ends in the last. */
    private void reveal(String... fields) {
        Stream.of(fields).forEach(page::revealColumn);
    }

    private void showBenefits() {
        reveal(BenefitColumns.YEARS, BenefitColumns.AMOUNT);
        desk.status()
                .accept(
                        "Type what it brings in a year, and for how many years. Its NPV follows, at the discount rate in Settings, now "
                                + Figures.percent(rows().portfolio.discountRate()) + ".");
    }

    private void addWay(int row) {
        int project = rows().get(row).project();
        desk.workspace()
                .edit("another way", draft -> ProjectsModel.addWay(draft, project, Variant.named(""), "Another way"));
        page.revealCell(
                rows().rowOf(project)
                        + desk.workspace()
                                .portfolio()
                                .projects()
                                .get(project)
                                .ways()
                                .variants()
                                .size(),
                ProjectColumn.NAME.field());
        desk.status()
                .accept(
                        "Name this way, and type over what differs. Grey cells follow the project. A plan takes one of its ways at most.");
    }

    private void fixWay(int row, boolean only) {
        desk.workspace().edit("choice of way", draft -> DecisionColumn.fixWay(rows(), draft, row, only));
    }

    private void allowParts(int row) {
        Set<Integer> projects = selectedProjects();
        desk.workspace()
                .edit(
                        "part funding",
                        draft -> projects.forEach(index -> {
                            Ways ways = draft.projects().get(index).ways();
                            draft.changeProject(
                                    index,
                                    project -> project.ways(ways.withPartFunding(
                                            requireNonNullElse(ways.partFunding(), FundingColumns.USUAL))));
                        }));
        reveal(FundingColumns.STEP);
        page.revealCell(rows().rowOf(rows().get(row).project()), FundingColumns.LEAST);
        desk.status().accept("Change the least share and the step here. Clear the least share for all or nothing.");
    }

    private void editPeriods(int row) {
        String unit = TimeWording.unit(rows().portfolio.calendar());
        edit(
                row,
                "figures by " + unit,
                "Its " + unit + "s count from its own start, whenever that is. Its last cost ends the project.",
                new ProjectPeriodsModel());
    }

    private void editBenefits(int row) {
        edit(
                row,
                "benefits by year",
                "Years count from when the benefits begin. Type in the last row to add one.",
                new BenefitYearsModel());
    }

    private void edit(int row, String what, String help, GridModel sheet) {
        ProjectRows rows = rows();
        Project figures = rows.get(row).figures();
        Variant variant = rows.variantOf(row);
        Portfolio edited = SheetDialog.edit(
                desk,
                figures.title() + (variant == null ? "" : " (" + variant.name() + ")") + ": " + what,
                help,
                sheet,
                rows.portfolio.toBuilder().projects(List.of(figures)).build());
        if (edited != null) {
            desk.workspace()
                    .edit(
                            what,
                            draft -> rows.change(
                                    draft, row, old -> edited.projects().get(0)));
        }
    }
}
