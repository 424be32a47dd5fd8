package org.portfolioplanner.ui.inputs;

import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.ui.common.Widgets;
import org.portfolioplanner.ui.grid.GridModel;
import org.portfolioplanner.ui.grid.GridSheet;
import org.portfolioplanner.ui.workspace.Desk;
import org.portfolioplanner.ui.workspace.Workspace;

/** A table in a dialog. It edits a copy, so that the caller can make all of it one undo step, or nothing. */
final class SheetDialog {
    private static final double LEAST_WIDTH = 460;
    private static final double MOST_WIDTH = 1000;
    private static final double HEIGHT = 460;

    private SheetDialog() {}

    /** Null if the user backs out. */
    static @Nullable Portfolio edit(Desk desk, String headline, String help, GridModel model, Portfolio start) {
        Workspace copy = new Workspace();
        copy.open(Document.of(start), true);
        GridSheet sheet = new GridSheet(
                new Desk(copy, desk.dialogs(), desk.files(), desk.folder(), desk.navigator(), desk.status()),
                model,
                "sheet");
        copy.onChange(sheet::refresh);
        sheet.refresh();
        sheet.select(0, 1);
        VBox form = new VBox(8, Widgets.paragraph(help, "text-muted"), Widgets.growing(sheet.node()));
        double width = model.columns(start).stream()
                .mapToDouble(column -> Math.max(column.width(), Widgets.headerWidth(column.title())))
                .sum();
        form.setPrefSize(Math.max(LEAST_WIDTH, Math.min(MOST_WIDTH, width + 60)), HEIGHT);
        form.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.isShortcutDown()
                    && !event.isAltDown()
                    && (event.getCode() == KeyCode.Z || event.getCode() == KeyCode.Y)) {
                Runnable step = event.getCode() == KeyCode.Y || event.isShiftDown() ? copy::redo : copy::undo;
                step.run();
                event.consume();
            }
        });
        boolean agreed = desk.dialogs().fillIn(headline, form, sheet.table(), "OK");
        copy.flush();
        return agreed ? copy.portfolio() : null;
    }
}
