package org.portfolioplanner.ui.shell;

import javafx.scene.Node;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.ui.common.Dialogs;
import org.portfolioplanner.ui.common.Widgets;

/**
 * Makes menu items that behave on macOS as they do elsewhere. Its menu bar stays live during a dialog, and gets a shortcut
 * even after a text field has used it (JDK-8087863).
 */
final class MenuGuard {
    private final Dialogs dialogs;

    /** A key that is down, and that went into the window without coming back out. */
    private @Nullable KeyEvent used;

    MenuGuard(Node root, Dialogs dialogs) {
        this.dialogs = dialogs;
        root.addEventFilter(KeyEvent.KEY_PRESSED, event -> used = event);
        root.addEventHandler(KeyEvent.KEY_PRESSED, event -> used = null);
        root.addEventFilter(KeyEvent.KEY_RELEASED, event -> used = null);
    }

    MenuItem item(String text, Runnable action) {
        MenuItem item = Widgets.item(text, action);
        item.setOnAction(event -> {
            KeyCombination shortcut = item.getAccelerator();
            boolean echo = used != null && shortcut != null && shortcut.match(used);
            used = null;
            if (!echo && !dialogs.isWaiting()) {
                action.run();
            }
        });
        return item;
    }
}
