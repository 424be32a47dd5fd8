package org.portfolioplanner.ui.grid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.Region;
import org.portfolioplanner.ui.common.Widgets;

/** The Columns menu, which knows what the user has chosen to see. */
final class ColumnMenu {
    /** The ID and the name, which say whose row it is. */
    private static final int NAMING_COLUMNS = 2;

    private final MenuButton button = new MenuButton("Columns");
    private final Map<String, Boolean> chosen = new HashMap<>();
    private final Runnable changed;
    private Supplier<List<MenuItem>> commands = List::of;
    private List<Column> all = List.of();

    ColumnMenu(Runnable changed) {
        this.changed = changed;
        button.setId("columns");
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnShowing(event -> list());
    }

    Node node() {
        return button;
    }

    void offer(Supplier<List<MenuItem>> items) {
        commands = items;
    }

    void reset() {
        chosen.clear();
    }

    void show(String title) {
        chosen.put(title, true);
    }

    /** Takes up the model's present columns, and returns those to show. */
    List<Column> pick(List<Column> columns) {
        boolean first = all.isEmpty();
        all = columns;
        // A column that has appeared stays, even if its last value is cleared.
        all.stream().filter(column -> !column.rarelyUsed()).forEach(column -> chosen.putIfAbsent(column.title(), true));
        if (first) {
            list();
        }
        List<Column> shown = all.stream().filter(this::isShown).toList();
        return shown.isEmpty() ? all.subList(0, 1) : shown;
    }

    private boolean isShown(Column column) {
        return chosen.getOrDefault(column.title(), false);
    }

    private void list() {
        List<MenuItem> items = new ArrayList<>(commands.get());
        if (all.stream().anyMatch(ColumnMenu::isOwn)) {
            items.add(new SeparatorMenuItem());
            items.add(Widgets.item(
                    "Show only own columns",
                    () -> choose(column -> isOwn(column) || all.indexOf(column) < NAMING_COLUMNS)));
            items.add(Widgets.item("Show only standard columns", () -> choose(column -> !isOwn(column))));
            items.add(Widgets.item("Show both", () -> choose(column -> true)));
        }
        if (!items.isEmpty()) {
            items.add(new SeparatorMenuItem());
        }
        all.forEach(column -> items.add(tick(column)));
        button.getItems().setAll(items);
    }

    private static boolean isOwn(Column column) {
        return column.kind() == Column.Kind.OWN;
    }

    private void choose(Predicate<Column> wanted) {
        // A column that is not in use yet must still be free to appear.
        chosen.clear();
        all.stream()
                .filter(column -> !column.rarelyUsed())
                .forEach(column -> chosen.put(column.title(), wanted.test(column)));
        changed.run();
    }

    private MenuItem tick(Column column) {
        CheckMenuItem item = new CheckMenuItem(column.title());
        item.setMnemonicParsing(false);
        item.setSelected(isShown(column));
        item.setOnAction(event -> {
            chosen.put(column.title(), item.isSelected());
            changed.run();
        });
        return item;
    }
}
