package org.portfolioplanner.ui.plan;

import atlantafx.base.theme.Styles;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.controlsfx.control.PopOver;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.document.RefusedEditException;
import org.portfolioplanner.optimise.Method;
import org.portfolioplanner.optimise.Settings;
import org.portfolioplanner.solver.genetic.GeneticParameters;
import org.portfolioplanner.solver.paper.PaperParameters;
import org.portfolioplanner.tuning.Design;
import org.portfolioplanner.ui.common.Figures;
import org.portfolioplanner.ui.common.Theme;
import org.portfolioplanner.ui.common.Widgets;
import org.portfolioplanner.ui.workspace.Desk;
import org.portfolioplanner.ui.workspace.Workspace;

/** The pop-over with the search's settings, which most users never need. */
public final class AdvancedSettings {
    private static final List<String> PAPER_TITLES =
            Design.PAPER.factors().stream().map(Design.Factor::name).toList();
    private static final List<String> GENETIC_TITLES =
            Design.MEMETIC.factors().stream().map(Design.Factor::name).toList();

    private final Workspace workspace;
    private final ObjectProperty<Settings> settings;
    private final PopOver popOver = new PopOver();
    private final ComboBox<Method> method = Widgets.choice("method", List.of(Method.values()), Method::label);
    private final TextField timeLimit = new TextField();
    private final TextField seed = new TextField();
    private final List<TextField> parameters = new ArrayList<>();
    private final GridPane form = new GridPane();
    private final Label refusal = Widgets.paragraph("", "danger");

    public AdvancedSettings(Desk desk, RunController runs) {
        workspace = desk.workspace();
        settings = runs.settingsProperty();
        form.setHgap(12);
        form.setVgap(6);
        timeLimit.setId("time-limit");
        seed.setId("seed");
        Widgets.explained(timeLimit, "The search ends sooner if it proves its plan best.");
        Widgets.explained(seed, "Another seed makes other random choices.");
        method.setOnAction(event -> listFields());
        Button apply = Widgets.button("apply-advanced", "Apply", this::apply, Styles.ACCENT);
        apply.setDefaultButton(true);
        VBox content = Widgets.styled(
                new VBox(
                        10,
                        form,
                        refusal,
                        Widgets.row(
                                Widgets.button("reset-advanced", "Use defaults", this::reset),
                                Widgets.spacer(),
                                apply)),
                "advanced");
        content.setPrefWidth(420);
        content.getStylesheets().add(Theme.stylesheet());
        popOver.setContentNode(content);
        popOver.getRoot().getStylesheets().add(Theme.stylesheet());
        popOver.setDetachable(false);
        popOver.setArrowSize(0);
        popOver.setCornerRadius(0);
        content.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                popOver.hide();
            }
        });
        popOver.setAnimated(false);
        popOver.setArrowLocation(PopOver.ArrowLocation.TOP_RIGHT);
    }

    public void show(Node anchor) {
        method.setValue(settings.get().method());
        timeLimit.setText(Figures.plain(BigDecimal.valueOf(settings.get().timeLimit())));
        seed.setText(String.valueOf(settings.get().seed()));
        listFields();
        popOver.show(anchor);
    }

    private void listFields() {
        Widgets.show(refusal, false);
        form.getChildren().clear();
        parameters.clear();
        addRow("Method", method);
        addRow("Time limit in seconds", timeLimit);
        addRow("Seed", seed);
        boolean paper = method.getValue() == Method.PAPER;
        List<Double> values = paper
                ? Design.valuesOf(workspace.document().paper())
                : Design.valuesOf(workspace.document().genetic());
        for (int index = 0; method.getValue() != Method.EXACT && index < values.size(); index++) {
            TextField field = new TextField(Figures.plain(BigDecimal.valueOf(values.get(index))));
            field.setId("parameter-" + index);
            parameters.add(
                    Widgets.explained(field, "Saved with the portfolio. The Tuning page can choose it for you."));
            addRow((paper ? PAPER_TITLES : GENETIC_TITLES).get(index), field);
        }
    }

    private void addRow(String title, Control control) {
        control.setPrefWidth(255);
        form.addRow(form.getChildren().size() / 2, Widgets.caption(title, control), control);
    }

    private void apply() {
        try {
            double seconds = number(timeLimit);
            if (seconds <= 0) {
                throw new RefusedEditException("Give a time limit above zero.");
            }
            Settings chosen = settings.get()
                    .withMethod(method.getValue())
                    .withTimeLimit(seconds)
                    .withSeed((long) number(seed));
            List<Double> values =
                    parameters.stream().map(AdvancedSettings::number).toList();
            if (!values.isEmpty()) {
                Document document = workspace.document();
                workspace.change(
                        "settings",
                        chosen.method() == Method.PAPER
                                ? document.withPaper(Design.paper(values))
                                : document.withGenetic(Design.genetic(values)));
            }
            settings.set(chosen);
            popOver.hide();
        } catch (RefusedEditException | IllegalArgumentException wrong) {
            refusal.setText(wrong.getMessage());
            Widgets.show(refusal, true);
        }
    }

    private void reset() {
        settings.set(Settings.DEFAULT);
        workspace.change(
                "settings",
                workspace.document().withPaper(PaperParameters.DEFAULT).withGenetic(GeneticParameters.DEFAULT));
        popOver.hide();
    }

    private static double number(TextField field) {
        return Figures.parseRequired(field.getText()).doubleValue();
    }
}
