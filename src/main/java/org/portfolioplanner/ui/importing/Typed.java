package org.portfolioplanner.ui.importing;

import java.util.function.Consumer;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.control.TextField;

/** Text fields whose value counts once the user has finished typing. */
final class Typed {
    private Typed() {}

    /** On Enter, or on leaving the field, if the text has changed since it was entered. */
    static void onCommit(TextField field, Consumer<String> action) {
        StringProperty known = new SimpleStringProperty(field.getText());
        Runnable commit = () -> {
            if (!field.getText().equals(known.get())) {
                known.set(field.getText());
                action.accept(field.getText().strip());
            }
        };
        field.setOnAction(event -> commit.run());
        field.focusedProperty().addListener((property, old, focused) -> {
            if (focused) {
                known.set(field.getText());
            } else {
                commit.run();
            }
        });
    }
}
