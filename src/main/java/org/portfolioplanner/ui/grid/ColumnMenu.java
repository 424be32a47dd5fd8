package org.portfolioplanner.ui.grid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.Region;
import org.portfolioplanner.ui.common.Widgets;

/** The Columns menu and the switch to the user's own columns, which together know what the user has chosen to see. */
final class ColumnMenu {
    /** The ID and the name, which say whose row it is. */
    private static final int NAMING_COLUMNS = 2;

    private final MenuButton button = new MenuButton("Columns");
    private final ToggleButton onlyOwn = new ToggleButton();
    private final Map<String, Boolean> chosen = new HashMap<>();
    private final Runnable changed;
    private Supplier<List<MenuItem>> commands = List::of;
    private List<Column> all = List.of();

    ColumnMenu(Runnable changed) {
        this.changed = changed;
        button.setId("columns");
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnShowing(event -> list());
        onlyOwn.setId("own-columns");
        onlyOwn.setMinWidth(Region.USE_PREF_SIZE);
        Widgets.explained(
                onlyOwn,
                "Shows your own columns right beside the names. Otherwise they are at the far end of the table.");
        onlyOwn.setOnAction(event -> {
            if (onlyOwn.isSelected() && own().stream().noneMatch(this::isChosen)) {
                chooseOwn(true);
            } else {
                changed.run();
            }
        });
    }

    Node menu() {
        return button;
    }

    /** Hidden while there are no own columns. */
    Node ownSwitch() {
        return onlyOwn;
    }

    void offer(Supplier<List<MenuItem>> items) {
        commands = items;
    }

    void reset() {
        chosen.clear();
        onlyOwn.setSelected(false);
    }

    void show(String title) {
        chosen.put(title, true);
        if (all.stream()
                .skip(NAMING_COLUMNS)
                .anyMatch(column -> !isOwn(column) && column.title().equals(title))) {
            onlyOwn.setSelected(false);
        }
    }

    /** Takes up the model's present columns, and returns those to show. */
    List<Column> pick(List<Column> columns) {
        all = columns;
        // A column that has appeared stays, even if its last value is cleared.
        all.stream().filter(column -> !column.rarelyUsed()).forEach(column -> chosen.putIfAbsent(column.title(), true));
        List<Column> own = own();
        onlyOwn.setText("Own columns (" + own.size() + ")");
        onlyOwn.setSelected(onlyOwn.isSelected() && own.stream().anyMatch(this::isChosen));
        Widgets.show(onlyOwn, !own.isEmpty());
        // A menu with no items does not open.
        if (button.getItems().isEmpty()) {
            list();
        }
        List<Column> shown = all.stream().filter(this::isShown).toList();
        return shown.isEmpty() ? all.subList(0, 1) : shown;
    }

    private boolean isChosen(Column column) {
        return chosen.getOrDefault(column.title(), false);
    }

    private boolean isShown(Column column) {
        return isChosen(column) && (!onlyOwn.isSelected() || isOwn(column) || all.indexOf(column) < NAMING_COLUMNS);
    }

    private static boolean isOwn(Column column) {
        return column.kind() == Column.Kind.OWN;
    }

    private List<Column> own() {
        return all.stream().filter(ColumnMenu::isOwn).toList();
    }

    private void list() {
        List<MenuItem> items = new ArrayList<>(commands.get());
        if (!own().isEmpty()) {
            Menu own = new Menu(
                    "Show own columns",
                    null,
                    Widgets.item("All", () -> chooseOwn(true)),
                    Widgets.item("None", () -> chooseOwn(false)),
                    new SeparatorMenuItem());
            own().forEach(column -> own.getItems().add(tick(column)));
            items.add(own);
        }
        if (!items.isEmpty()) {
            items.add(new SeparatorMenuItem());
        }
        all.stream().filter(column -> !isOwn(column)).forEach(column -> items.add(tick(column)));
        button.getItems().setAll(items);
    }

    private void chooseOwn(boolean wanted) {
        own().forEach(column -> chosen.put(column.title(), wanted));
        changed.run();
    }

    private MenuItem tick(Column column) {
        CheckMenuItem item = new CheckMenuItem(column.title());
        item.setMnemonicParsing(false);
        item.setSelected(isShown(column));
        item.setOnAction(event -> {
            if (item.isSelected()) {
                show(column.title());
            } else {
                chosen.put(column.title(), false);
            }
            changed.run();
        });
        return item;
    }
}
