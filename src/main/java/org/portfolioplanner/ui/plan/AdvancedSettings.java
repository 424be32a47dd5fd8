package org.portfolioplanner.ui.plan;

import atlantafx.base.theme.Styles;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Bounds;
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
import javafx.stage.Popup;
import javafx.stage.PopupWindow;
import org.portfolioplanner.document.RefusedEditException;
import org.portfolioplanner.optimise.Method;
import org.portfolioplanner.optimise.Settings;
import org.portfolioplanner.tuning.Design;
import org.portfolioplanner.ui.common.Figures;
import org.portfolioplanner.ui.common.Theme;
import org.portfolioplanner.ui.common.Widgets;
import org.portfolioplanner.ui.workspace.Desk;
import org.portfolioplanner.ui.workspace.Workspace;

/** The pop-up with the search's settings, which most users never need. */
public final class AdvancedSettings {
    private static final List<String> PAPER_TITLES =
            Design.PAPER.factors().stream().map(Design.Factor::name).toList();
    private static final List<String> GENETIC_TITLES =
            Design.MEMETIC.factors().stream().map(Design.Factor::name).toList();

    private final Workspace workspace;
    private final RunController runs;
    private final Popup popup = new Popup();
    private final ComboBox<Method> method = Widgets.choice("method", List.of(Method.values()), Method::label);
    private final TextField timeLimit = new TextField();
    private final TextField seed = new TextField();
    private final List<TextField> parameters = new ArrayList<>();
    private final GridPane form = new GridPane();
    private final Label refusal = Widgets.paragraph("", "danger");

    public AdvancedSettings(Desk desk, RunController runs) {
        workspace = desk.workspace();
        this.runs = runs;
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
        // A plain pop-up, since without a compositor the room round a shaped one is painted white.
        popup.getContent().add(content);
        popup.setAutoHide(true);
        popup.setAnchorLocation(PopupWindow.AnchorLocation.CONTENT_TOP_RIGHT);
        content.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                popup.hide();
            }
        });
    }

    public void show(Node anchor) {
        Settings settings = runs.settingsProperty().get();
        method.setValue(settings.method());
        timeLimit.setText(Figures.plain(BigDecimal.valueOf(settings.timeLimit())));
        seed.setText(String.valueOf(settings.seed()));
        listFields();
        Bounds bounds = anchor.localToScreen(anchor.getLayoutBounds());
        popup.show(anchor.getScene().getWindow(), bounds.getMaxX(), bounds.getMaxY() + 4);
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
            runs.configure(
                    method.getValue(),
                    number(timeLimit),
                    (long) number(seed),
                    parameters.stream().map(AdvancedSettings::number).toList());
            popup.hide();
        } catch (RefusedEditException | IllegalArgumentException wrong) {
            refusal.setText(wrong.getMessage());
            Widgets.show(refusal, true);
        }
    }

    private void reset() {
        runs.useDefaults();
        popup.hide();
    }

    private static double number(TextField field) {
        return Figures.parseRequired(field.getText()).doubleValue();
    }
}
