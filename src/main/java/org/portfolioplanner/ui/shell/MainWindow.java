package org.portfolioplanner.ui.shell;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.input.DragEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.stage.Stage;
import org.controlsfx.control.StatusBar;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.ui.common.AppFolder;
import org.portfolioplanner.ui.common.Dialogs;
import org.portfolioplanner.ui.common.FilePicker;
import org.portfolioplanner.ui.common.Job;
import org.portfolioplanner.ui.common.Theme;
import org.portfolioplanner.ui.plan.RunController;
import org.portfolioplanner.ui.workspace.Desk;
import org.portfolioplanner.ui.workspace.PageId;
import org.portfolioplanner.ui.workspace.Workspace;

/** Puts the window together and connects its parts. */
public final class MainWindow {
    private static final String PRODUCT = "Portfolio Planner";

    private final Stage stage;
    private final Workspace workspace;
    private final StatusBar statusBar = new StatusBar();
    private final BorderPane root = new BorderPane();
    private final Desk desk;
    private final RunController runs;
    private final Recovery recovery;
    private final SaveController saving;
    private final OpenController files;
    private final WorkArea work;
    private final WelcomeView welcome;
    private final Faults faults;
    private final BooleanProperty working = new SimpleBooleanProperty();

    public MainWindow(Stage stage, AppFolder folder, FilePicker picker) {
        this(stage, folder, picker, new Workspace(), new Job());
    }

    /** {@code run} is the job behind Optimise. */
    MainWindow(Stage stage, AppFolder folder, FilePicker picker, Workspace workspace, Job run) {
        this.stage = stage;
        this.workspace = workspace;
        (folder.preference("theme", "").equals(Theme.DARK.name()) ? Theme.DARK : Theme.LIGHT).apply();
        desk = new Desk(workspace, new Dialogs(stage), picker, folder, this::navigate, statusBar::setText);
        faults = new Faults(desk);
        runs = new RunController(desk, run, new Job());
        recovery = new Recovery(workspace, folder);
        saving = new SaveController(desk, recovery);
        files = new OpenController(desk, recovery, saving);
        work = new WorkArea(desk, runs);
        welcome = new WelcomeView(files, () -> new Help(desk).showGuide());
        statusBar.setId("status");
        statusBar.setText("");
        statusBar
                .progressProperty()
                .bind(Bindings.when(runs.runningProperty())
                        .then(Bindings.min(1, runs.timeUsedProperty()))
                        .otherwise(0));
        root.setTop(
                new Menus(desk, new MenuGuard(root, desk.dialogs()), files, saving, runs, working, this::close).bar());
        root.setCenter(welcome.node());
        root.setBottom(statusBar);
        root.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        root.setOnDragDropped(this::drop);
        workspace.onOpen(() -> {
            working.set(true);
            root.setCenter(work.node());
        });
        // A message is about the moment that it was written in.
        workspace.onChange(() -> statusBar.setText(""));
        workspace.onChange(() -> stage.setTitle(
                workspace.portfolio().name() + (workspace.hasUnsavedChanges() ? " *" : "") + " - " + PRODUCT));
    }

    /** Shows the window, with this file in it or else the first screen. */
    public void show(@Nullable Path file) {
        WindowSize.restore(stage, root, desk.folder());
        stage.getScene().getStylesheets().add(Theme.stylesheet());
        stage.setTitle(PRODUCT);
        Stream.of(32, 256).map(WelcomeView::icon).forEach(stage.getIcons()::add);

        stage.setOnCloseRequest(event -> {
            event.consume();
            // Quit in the macOS application menu gets here even during a dialog.
            if (!desk.dialogs().isWaiting()) {
                close();
            }
        });
        stage.setOnHidden(event -> recovery.close());
        stage.show();
        Platform.runLater(() -> {
            if (!files.offerRecovery() && file != null) {
                files.open(file);
            }
        });
        if (System.getProperty("os.name").startsWith("Mac")) {
            FinderEvents.listen(this::openFromOutside);
        }
    }

    public Workspace workspace() {
        return workspace;
    }

    /** For an error that nothing else caught, on any thread. */
    public void reportFault(Throwable failure) {
        faults.report(failure);
    }

    private void navigate(PageId page) {
        work.show(page);
    }

    private void drop(DragEvent event) {
        List<File> dropped = event.getDragboard().getFiles();
        event.setDropCompleted(!dropped.isEmpty());
        dropped.stream().findFirst().ifPresent(this::openFromOutside);
    }

    /** Returns at once, so that the program the file came from is not kept waiting by a dialog. */
    void openFromOutside(File file) {
        desk.dialogs()
                .whenAnswered(
                        () -> Optional.ofNullable(desk.dialogs().pathOf(file)).ifPresent(files::open));
    }

    private void close() {
        if (saving.mayDiscard()) {
            WindowSize.remember(stage, desk.folder());
            stage.close();
        }
    }
}
