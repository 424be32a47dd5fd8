package org.portfolioplanner.ui.explore;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ListView;
import javafx.scene.control.cell.TextFieldListCell;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.analysis.Comparison;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.document.Scenario;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.ui.common.ResultTable;
import org.portfolioplanner.ui.common.Widgets;
import org.portfolioplanner.ui.workspace.Desk;
import org.portfolioplanner.ui.workspace.Page;

/** Saved what-ifs, and any two of them side by side. */
public final class ScenariosPage implements Page {

    private final Desk desk;
    private final ScenariosController scenarios;
    private final ListView<Scenario> saved = new ListView<>();
    private final ComboBox<Scenario> first = Widgets.choice("first-scenario", List.of(), Scenario::name);
    private final ComboBox<Scenario> second = Widgets.choice("second-scenario", List.of(), Scenario::name);
    private final ResultTable<Comparison.Line> table = new ResultTable<>(
            "comparison", "Save a scenario, change a budget or a decision, optimise, and compare the two here.");
    private final Button approve;
    private final VBox view;
    private boolean listing;

    public ScenariosPage(Desk desk) {
        this.desk = desk;
        scenarios = new ScenariosController(desk);
        saved.setId("scenarios");
        saved.setAccessibleText("Saved scenarios");
        saved.getStyleClass().add(Styles.DENSE);
        saved.setPlaceholder(Widgets.label("None saved yet", "text-muted"));
        saved.setCellFactory(TextFieldListCell.forListView(
                Widgets.names(scenario -> desk.workspace().state().titleOf(scenario))));
        table.text("Topic", 85, Comparison.Line::topic)
                .text("Subject", 290, Comparison.Line::subject)
                .figure("First", 190, Comparison.Line::first, text -> text)
                .figure("Second", 190, Comparison.Line::second, text -> text);
        table.node().getColumns().forEach(column -> column.setSortable(false));
        for (ComboBox<Scenario> box : List.of(first, second)) {
            box.setPrefWidth(240);
            box.setOnAction(event -> compare());
        }
        HBox onSelected = Widgets.row(
                Widgets.explained(
                        Widgets.button("open-scenario", "Open", () -> scenarios.open(selected())),
                        "Makes this scenario the inputs and plan that you work on."),
                Widgets.button("rename-scenario", "Rename", this::rename),
                Widgets.button("delete-scenario", "Delete", () -> scenarios.delete(selected())));
        onSelected
                .disableProperty()
                .bind(saved.getSelectionModel().selectedItemProperty().isNull());
        Button save = Widgets.button("save-scenario", "Save current work as a scenario...", this::save);
        save.setMaxWidth(Double.MAX_VALUE);
        approve = Widgets.explained(
                Widgets.button("approve-scenario", "", () -> scenarios.toggleApproval(selected())),
                "The Plan page, the slides and re-planning set the plan against the approved one.");
        approve.setMaxWidth(Double.MAX_VALUE);
        saved.getSelectionModel().selectedItemProperty().addListener((property, old, now) -> showApprove());
        VBox left = new VBox(8, save, Widgets.growing(saved), onSelected, approve);
        left.setMinWidth(Region.USE_PREF_SIZE);
        VBox right = Widgets.growing(new VBox(
                8,
                Widgets.row(Widgets.caption("Compare", first), first, Widgets.caption("with", second), second),
                table.node()));
        view = Widgets.page(
                "Scenarios",
                "Named copies of the inputs with their plan, saved in the portfolio file.",
                Widgets.growing(new HBox(16, left, right)));
    }

    private Document document() {
        return desk.workspace().document();
    }

    private Scenario selected() {
        return saved.getSelectionModel().getSelectedItem();
    }

    @Override
    public Node view() {
        return view;
    }

    @Override
    public void refresh() {
        Document document = document();
        List<Scenario> all = new ArrayList<>(document.scenarios());
        boolean firstIsSaved = first.getValue() != null
                && first.getSelectionModel().getSelectedIndex()
                        < first.getItems().size() - 1;
        all.add(Scenario.current(document));
        listing = true;
        if (!saved.getItems().equals(document.scenarios())) {
            saved.getItems().setAll(document.scenarios());
            saved.getSelectionModel().selectLast();
        }
        saved.refresh();
        showApprove();
        relist(first, all, Math.max(0, all.indexOf(document.approved())), all.size() > 1 && firstIsSaved);
        relist(second, all, all.size() - 1, second.getValue() != null);
        listing = false;
        compare();
    }

    private void showApprove() {
        Scenario scenario = selected();
        approve.setDisable(scenario == null || scenario.plan() == null);
        approve.setText(
                scenario != null && scenarios.isApproved(scenario) ? "Withdraw the approval" : "Mark as approved");
    }

    private static void relist(ComboBox<Scenario> box, List<Scenario> all, int usual, boolean keepChoice) {
        int position = keepChoice
                ? all.stream()
                        .map(Scenario::name)
                        .toList()
                        .indexOf(box.getValue().name())
                : -1;
        box.getItems().setAll(all);
        box.setValue(all.get(position < 0 ? usual : position));
    }

    private void compare() {
        if (listing) {
            return;
        }
        table.show(scenarios.compare(first.getValue(), second.getValue()));
        table.node().getColumns().get(2).setText(first.getValue().name());
        table.node().getColumns().get(3).setText(second.getValue().name());
    }

    private void save() {
        String name =
                askName(Words.unusedName(saved.getItems().isEmpty() ? "Baseline" : "Scenario", scenarios.names()));
        if (name != null) {
            scenarios.saveCurrent(name);
        }
    }

    private void rename() {
        Scenario old = selected();
        String name = askName(old.name());
        if (name != null) {
            scenarios.rename(old, name);
        }
    }

    private @Nullable String askName(String suggestion) {
        String name = desk.dialogs().askText("Name the scenario", suggestion);
        boolean taken =
                name != null && !name.equals(suggestion) && scenarios.names().contains(name);
        return !taken
                        || desk.dialogs()
                                .confirm(
                                        "Replace the scenario \"" + name + "\"?",
                                        List.of("Undo brings the old one back."),
                                        "Replace")
                ? name
                : null;
    }
}
