package org.portfolioplanner.ui.tuning;

import atlantafx.base.theme.Styles;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import org.portfolioplanner.tuning.Design;
import org.portfolioplanner.tuning.OrthogonalArray;
import org.portfolioplanner.ui.common.Figures;
import org.portfolioplanner.ui.common.Widgets;

/** The three levels of each of an experiment's five factors, open to editing. */
final class LevelsForm {
    private final GridPane form = new GridPane();
    private final List<List<TextField>> fields = new ArrayList<>();
    private Design base = Design.PAPER;

    LevelsForm() {
        form.setHgap(6);
        form.setVgap(4);
        show(base);
    }

    Node node() {
        return form;
    }

    void show(Design design) {
        base = design;
        fields.clear();
        form.getChildren().clear();
        for (int level = 0; level < OrthogonalArray.LEVELS; level++) {
            form.add(Widgets.label("Level " + (level + 1), "text-muted", Styles.TEXT_SMALL), level + 1, 0);
        }
        for (Design.Factor factor : design.factors()) {
            String letter = OrthogonalArray.letter(fields.size());
            List<TextField> row = new ArrayList<>();
            for (double level : factor.levels()) {
                TextField field = Widgets.styled(new TextField(Figures.plain(BigDecimal.valueOf(level))), Styles.SMALL);
                field.setId("level-" + letter + (row.size() + 1));
                field.setAccessibleText(factor.name() + ", level " + (row.size() + 1));
                field.setAlignment(Pos.CENTER_RIGHT);
                field.setPrefWidth(54);
                row.add(field);
                form.add(field, row.size(), fields.size() + 1);
            }
            form.add(Widgets.caption(letter + ": " + factor.name(), row.get(0)), 0, fields.size() + 1);
            fields.add(row);
        }
    }

    /** Throws {@link RefusedEditException} for a level that is not a number. */
    Design design() {
        return new Design(
                base.method(),
                IntStream.range(0, fields.size())
                        .mapToObj(factor -> new Design.Factor(
                                base.factors().get(factor).name(),
                                fields.get(factor).stream()
                                        .map(field -> Figures.parseRequired(field.getText())
                                                .doubleValue())
                                        .toList()))
                        .toList());
    }
}
