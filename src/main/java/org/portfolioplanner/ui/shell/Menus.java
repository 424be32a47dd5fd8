package org.portfolioplanner.ui.shell;

import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableBooleanValue;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.io.Sample;
import org.portfolioplanner.ui.common.Theme;
import org.portfolioplanner.ui.plan.RunController;
import org.portfolioplanner.ui.workspace.Desk;
import org.portfolioplanner.ui.workspace.Export;
import org.portfolioplanner.ui.workspace.PageId;
import org.portfolioplanner.ui.workspace.Workspace;

/** The menu bar, which also carries the keyboard shortcuts. */
final class Menus {
    private static final int PAGES_WITH_SHORTCUTS = 9;

    private final Desk desk;
    private final MenuGuard guard;
    private final ObservableBooleanValue working;
    private final MenuBar bar = new MenuBar();

    /** {@code working} is false on the first screen, where no portfolio is open. */
    Menus(
            Desk desk,
            MenuGuard guard,
            OpenController files,
            SaveController saving,
            RunController runs,
            ObservableBooleanValue working,
            Runnable quit) {
        this.desk = desk;
        this.guard = guard;
        this.working = working;
        Help help = new Help(desk);
        bar.setUseSystemMenuBar(true);
        bar.getMenus()
                .addAll(
                        fileMenu(files, saving, quit),
                        editMenu(runs),
                        viewMenu(),
                        new Menu(
                                "_Help",
                                null,
                                item("User guide", "F1", help::showGuide),
                                guard.item("About Portfolio Planner", help::showAbout)));
    }

    MenuBar bar() {
        return bar;
    }

    private Menu fileMenu(OpenController files, SaveController saving, Runnable quit) {
        Menu recent = new Menu("Open recent");
        Menu samples = new Menu("Open a sample");
        Stream.concat(
                        Stream.of(Sample.RESEARCH, Sample.TOWN, Sample.IT, Sample.FACTORY, Sample.STARTER),
                        Sample.PAPER_SIZES.stream())
                .forEach(sample -> samples.getItems().add(guard.item(sample.title(), () -> files.openSample(sample))));
        Menu menu = new Menu(
                "_File",
                null,
                item("New", "Shortcut+N", files::createNew),
                item("Open...", "Shortcut+O", files::open),
                recent,
                samples,
                new SeparatorMenuItem(),
                item("Import a list...", "Shortcut+I", files::importList),
                item("Import from the clipboard...", "Shortcut+Shift+I", files::importClipboard),
                whenWorking(guard.item("Update from a newer list...", files::updateFromList)),
                whenWorking(guard.item("Start next year's plan...", new NextYearController(desk)::start)),
                new SeparatorMenuItem(),
                whenWorking(item("Save", "Shortcut+S", saving::save)),
                whenWorking(item("Save as...", "Shortcut+Shift+S", saving::saveAs)),
                new SeparatorMenuItem(),
                whenWorking(item("Export to Excel...", "Shortcut+E", () -> new Export(desk).plan())),
                whenWorking(item("Export slides...", "Shortcut+Shift+E", () -> new Export(desk).slides())),
                whenWorking(guard.item("Export to Microsoft Project...", () -> new Export(desk).microsoftProject())),
                guard.item("Save an empty Excel template...", () -> new Export(desk).template()),
                new SeparatorMenuItem(),
                item("Quit", "Shortcut+Q", quit));
        menu.setOnShowing(event -> {
            recent.getItems()
                    .setAll(files.recent().stream()
                            .map(path -> guard.item(path.toString(), () -> files.open(path)))
                            .toList());
            recent.setDisable(recent.getItems().isEmpty());
        });
        return menu;
    }

    private Menu editMenu(RunController runs) {
        Workspace workspace = desk.workspace();
        MenuItem undo = item("Undo", "Shortcut+Z", workspace::undo);
        MenuItem redo = item(
                "Redo",
                System.getProperty("os.name").startsWith("Mac") ? "Shortcut+Shift+Z" : "Shortcut+Y",
                workspace::redo);
        Runnable describe = () -> {
            describe(undo, "Undo", workspace.undoName());
            describe(redo, "Redo", workspace.redoName());
        };
        describe.run();
        workspace.onChange(describe);
        return new Menu(
                "_Edit",
                null,
                undo,
                redo,
                new SeparatorMenuItem(),
                whenWorking(item("Find in the table", "Shortcut+F", this::find)),
                new SeparatorMenuItem(),
                whenWorking(item("Optimise or stop", "F5", runs::toggle)));
    }

    private static void describe(MenuItem item, String verb, @Nullable String step) {
        item.setText(step == null ? verb : verb + " " + Character.toLowerCase(step.charAt(0)) + step.substring(1));
        item.setDisable(step == null);
    }

    private void find() {
        if (bar.getScene().lookup("#search") == null) {
            desk.navigator().accept(PageId.PROJECTS);
        }
        Platform.runLater(() -> bar.getScene().lookup("#search").requestFocus());
    }

    private Menu viewMenu() {
        Menu menu = new Menu("_View");
        for (PageId page : PageId.values()) {
            MenuItem item =
                    whenWorking(guard.item(page.title(), () -> desk.navigator().accept(page)));
            if (menu.getItems().size() < PAGES_WITH_SHORTCUTS) {
                item.setAccelerator(
                        KeyCombination.valueOf("Shortcut+" + (menu.getItems().size() + 1)));
            }
            menu.getItems().add(item);
        }
        CheckMenuItem dark = new CheckMenuItem("Dark theme");
        dark.setSelected(Theme.current() == Theme.DARK);
        dark.setAccelerator(KeyCombination.valueOf("Shortcut+Shift+T"));
        dark.setOnAction(event -> {
            (dark.isSelected() ? Theme.DARK : Theme.LIGHT).apply();
            desk.folder().setPreference("theme", Theme.current().name());
        });
        menu.getItems().addAll(new SeparatorMenuItem(), dark);
        return menu;
    }

    private MenuItem item(String text, String shortcut, Runnable action) {
        MenuItem item = guard.item(text, action);
        item.setAccelerator(KeyCombination.valueOf(shortcut));
        return item;
    }

    private MenuItem whenWorking(MenuItem item) {
        item.disableProperty().bind(Bindings.not(working));
        return item;
    }
}
