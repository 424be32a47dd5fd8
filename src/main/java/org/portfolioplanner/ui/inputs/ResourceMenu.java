package org.portfolioplanner.ui.inputs;

import java.util.List;
import java.util.function.BiConsumer;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.Region;
import org.portfolioplanner.document.Draft;
import org.portfolioplanner.document.RefusedEditException;
import org.portfolioplanner.model.Resource;
import org.portfolioplanner.ui.common.Widgets;
import org.portfolioplanner.ui.workspace.Desk;

/** The menu on the Budgets page that adds, renames and deletes resources. */
final class ResourceMenu {
    private final Desk desk;
    private final MenuButton button = new MenuButton("Resources");

    ResourceMenu(Desk desk) {
        this.desk = desk;
        button.setId("resources");
        button.setMinWidth(Region.USE_PREF_SIZE);
        Widgets.explained(button, "Anything besides the budget that is limited, such as staff or a second fund.");
        list();
        desk.workspace().onChange(this::list);
    }

    Node node() {
        return button;
    }

    private void list() {
        button.getItems()
                .setAll(List.of(Widgets.item(
                        "Add a resource...", () -> name("Name the new resource", "", Draft::addResource))));
        List<Resource> resources = desk.workspace().portfolio().resources();
        for (int index = 0; index < resources.size(); index++) {
            int position = index;
            String name = resources.get(index).name();
            button.getItems()
                    .addAll(
                            new SeparatorMenuItem(),
                            Widgets.item(
                                    "Rename " + name + "...",
                                    () -> name(
                                            "Rename " + name,
                                            name,
                                            (draft, given) -> draft.renameResource(position, given))),
                            Widgets.item(
                                    "Delete " + name,
                                    () -> desk.editWithConsent(
                                            "Delete",
                                            "Delete " + name + "?",
                                            draft -> draft.deleteResource(position))));
        }
    }

    private void name(String question, String present, BiConsumer<Draft, String> edit) {
        String name = desk.dialogs().askText(question, present);
        if (name != null && !name.equals(present)) {
            try {
                desk.workspace().edit("resource", draft -> edit.accept(draft, name));
                desk.status()
                        .accept("Enter the capacity of " + name + " here, and each project's use of it on Projects.");
            } catch (RefusedEditException refusal) {
                desk.dialogs().tell("Nothing was changed", List.of(String.valueOf(refusal.getMessage())));
            }
        }
    }
}
