package org.portfolioplanner.ui.value;

import atlantafx.base.theme.Styles;
import java.math.BigDecimal;
import java.util.function.Consumer;
import javafx.geometry.Pos;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.document.RefusedEditException;
import org.portfolioplanner.ui.common.Figures;
import org.portfolioplanner.ui.common.Widgets;

/** A field for one number of the score. What is typed counts on Enter, on leaving, and before the document is used as a whole. */
final class NumberField {
    private final TextField field = Widgets.styled(new TextField(), Styles.SMALL);
    private final Consumer<BigDecimal> onEntered;
    private final Consumer<String> onRefused;
    private String shown = "";

    /** {@code onEntered} may throw {@link RefusedEditException}. */
    NumberField(String id, String name, Consumer<BigDecimal> onEntered, Consumer<String> onRefused) {
        this.onEntered = onEntered;
        this.onRefused = onRefused;
        field.setId(id);
        field.setAccessibleText(name);
        field.setAlignment(Pos.CENTER_RIGHT);
        field.setPrefWidth(56);
        field.setMinWidth(Region.USE_PREF_SIZE);
        field.setOnAction(event -> commit());
        field.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                field.setText(shown);
            }
        });
        field.focusedProperty().addListener((property, old, focused) -> commit());
    }

    TextField node() {
        return field;
    }

    /** Null is a figure that is still wanted. Typing in progress stays unless the figure has changed. */
    void show(@Nullable BigDecimal number) {
        String text = number == null ? "" : Figures.plain(number);
        if (!text.equals(shown)) {
            shown = text;
            field.setText(text);
        }
        field.setPrefWidth(Math.max(56, Math.min(120, 20 + 7.5 * text.length())));
        field.pseudoClassStateChanged(Styles.STATE_DANGER, number == null);
    }

    void commit() {
        String typed = field.getText();
        if (!typed.equals(shown)) {
            field.setText(shown);
            try {
                // A rating is in points already, so "60%" means 60.
                onEntered.accept(Figures.parseRequired(typed.replace("%", "")));
            } catch (RefusedEditException refusal) {
                onRefused.accept(String.valueOf(refusal.getMessage()));
            }
        }
    }
}
