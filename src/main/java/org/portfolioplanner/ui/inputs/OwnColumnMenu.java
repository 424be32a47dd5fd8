package org.portfolioplanner.ui.inputs;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import org.portfolioplanner.document.Draft;
import org.portfolioplanner.document.OwnColumnEdits;
import org.portfolioplanner.document.RefusedEditException;
import org.portfolioplanner.ui.common.Widgets;
import org.portfolioplanner.ui.grid.GridPage;
import org.portfolioplanner.ui.workspace.Desk;

/** The commands in the Projects page's Columns menu that add, rename and delete the user's own columns. */
final class OwnColumnMenu {
    private final Desk desk;
    private final GridPage page;

    OwnColumnMenu(Desk desk, GridPage page) {
        this.desk = desk;
        this.page = page;
    }

    List<MenuItem> items() {
        MenuItem add = Widgets.item(
                "Add your own column...",
                () -> name("Name the new column, such as Owner or Notes", "", "new column", OwnColumnEdits::add));
        return desk.workspace().portfolio().ownColumns().isEmpty()
                ? List.of(add)
                : List.of(
                        add,
                        forEachColumn("Rename own column", this::rename),
                        forEachColumn("Delete own column", this::delete));
    }

    private Menu forEachColumn(String name, Consumer<String> action) {
        Menu menu = new Menu(name);
        desk.workspace()
                .portfolio()
                .ownColumns()
                .forEach(title -> menu.getItems().add(Widgets.item(title, () -> action.accept(title))));
        return menu;
    }

    private void rename(String title) {
        name(
                "Rename the column " + title,
                title,
                "renaming",
                (draft, given) -> OwnColumnEdits.rename(draft, title, given));
    }

    private void delete(String title) {
        desk.editWithConsent(
                "Delete", "Delete the column " + title + "?", draft -> OwnColumnEdits.delete(draft, title));
    }

    private void name(String question, String present, String step, BiConsumer<Draft, String> edit) {
        String title = desk.dialogs().askText(question, present);
        if (title != null && !title.equals(present)) {
            try {
                desk.workspace().edit(step, draft -> edit.accept(draft, title));
                page.revealColumn(OwnColumn.field(title));
            } catch (RefusedEditException refusal) {
                desk.dialogs().tell("Nothing was changed", List.of(String.valueOf(refusal.getMessage())));
            }
        }
    }
}
