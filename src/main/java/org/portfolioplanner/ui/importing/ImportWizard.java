package org.portfolioplanner.ui.importing;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.binding.Bindings;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.collections.MapChangeListener;
import javafx.event.ActionEvent;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Screen;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.document.Recipe;
import org.portfolioplanner.document.RefusedEditException;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.io.list.Choices;
import org.portfolioplanner.io.list.Flag;
import org.portfolioplanner.io.list.Imported;
import org.portfolioplanner.io.list.ListUpdate;
import org.portfolioplanner.io.list.ProjectList;
import org.portfolioplanner.io.list.choice.Topic;
import org.portfolioplanner.io.list.layout.Table;
import org.portfolioplanner.io.list.reading.ListReading;
import org.portfolioplanner.io.list.reading.Recipes;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.ui.common.Dialogs;
import org.portfolioplanner.ui.common.Job;
import org.portfolioplanner.ui.common.Widgets;
import org.portfolioplanner.ui.workspace.Desk;

/** Takes the user from a list to a portfolio: the reading, then how much money there is, then what a project is worth. */
public final class ImportWizard {
    private static final String MEMORY_PREFIX = "import.";
    private static final List<String> TITLES =
            List.of("Is this your list?", "How much money is there?", "What makes a project worth doing?");

    private final Desk desk;
    private final WizardController controller;
    private final MoneyStep money;
    private final WorthStep worth;
    private final List<Node> steps;
    private final IntegerProperty step = new SimpleIntegerProperty();
    private final Dialog<ButtonType> dialog;
    private final ButtonType nextType = new ButtonType("Next", ButtonBar.ButtonData.NEXT_FORWARD);
    private @Nullable Portfolio finished;

    private ImportWizard(Desk desk, ProjectList list, boolean isNew) {
        this.desk = desk;
        controller = new WizardController(list.sheets(), desk.workspace().thisYear(), new Job());
        money = new MoneyStep(controller);
        worth = new WorthStep(controller);
        Node reading = new ReadingStep(controller, !isNew).node();
        steps = isNew ? List.of(reading, money.node(), worth.node()) : List.of(reading);
        dialog = desk.dialogs().prepare(new Dialog<>(), (isNew ? "Import " : "Update from ") + list.name());
        layOut();
        InvalidationListener refresh = observable -> showStep();
        Stream.of(step, controller.shown).forEach(source -> source.addListener(refresh));
        controller.alternatives.addListener((MapChangeListener<Topic, Object>) change -> {
            if (change.wasAdded() && change.getKey() == Topic.VALUE && step.get() == 2) {
                showStep();
            }
        });
    }

    /** Null if the user backs out. */
    public static @Nullable Portfolio create(Desk desk, ProjectList list) {
        Document document = createDocument(desk, list);
        return document == null ? null : document.portfolio();
    }

    /** With the choices that were made, which a list of the same titles starts from. */
    @API(status = API.Status.INTERNAL)
    public static @Nullable Document createDocument(Desk desk, ProjectList list) {
        ImportWizard wizard = new ImportWizard(desk, list, true);
        wizard.controller.start(wizard::remembered, desk.workspace().thisYear() + 1);
        ListReading reading = wizard.run();
        if (reading == null) {
            return null;
        }
        Recipe recipe = Recipes.of(reading);
        desk.folder()
                .setPreference(MEMORY_PREFIX + reading.guess().table.signature(), Words.joinList(recipe.options()));
        return Document.of(requireNonNull(wizard.finished)).withRecipe(recipe);
    }

    /** The first year is left to follow the new list's own dates. */
    private Recipe remembered(Table table) {
        Choices choices =
                Choices.parse(Words.splitList(desk.folder().preference(MEMORY_PREFIX + table.signature(), "")));
        return choices.all().isEmpty()
                ? Recipe.NONE
                : new Recipe(
                        Recipes.titlesOf(table),
                        choices.without(Flag.FIRST_YEAR, Flag.PAST).words());
    }

    /** Merges a newer list into the open portfolio as one undo step, once the user has seen what changes. A list of the same layout skips the wizard. */
    public static void update(Desk desk, ProjectList list) {
        ImportWizard wizard = new ImportWizard(desk, list, false);
        Document open = desk.workspace().document();
        wizard.controller.shown.addListener((property, old, shown) -> {
            if (shown != null
                    && shown.isReplay()
                    && shown.changes().isEmpty()
                    && shown.doubts().isEmpty()
                    && shown.reading().result() != null) {
                wizard.dialog.setResult(wizard.nextType);
            }
        });
        wizard.controller.startUpdate(open);
        ListReading reading = wizard.run();
        if (reading != null) {
            try {
                Imported imported = requireNonNull(reading.result());
                UpdateReview.offer(
                        desk,
                        ListUpdate.of(
                                desk.workspace().portfolio(),
                                imported,
                                reading.guess().mapping()),
                        Recipes.of(reading),
                        imported.warningGists());
            } catch (RefusedEditException refusal) {
                desk.dialogs().tell("Nothing was changed", List.of(String.valueOf(refusal.getMessage())));
            }
        }
    }

    private void layOut() {
        Label title = Widgets.label("", "section-title");
        title.textProperty().bind(Bindings.createStringBinding(this::title, step));
        Label working = Widgets.label("Reading...", "text-muted");
        working.setId("import-busy");
        working.visibleProperty().bind(controller.busy);
        Label refusal = Widgets.paragraph("", "danger");
        refusal.setId("import-refusal");
        refusal.textProperty().bind(controller.refusal);
        refusal.managedProperty().bind(controller.refusal.isNotEmpty());
        StackPane stack = Widgets.growing(new StackPane(steps.toArray(Node[]::new)));
        stack.setMinSize(0, 0);
        IntStream.range(0, steps.size())
                .forEach(index -> steps.get(index).visibleProperty().bind(step.isEqualTo(index)));
        VBox content = new VBox(8, Widgets.row(title, Widgets.spacer(), working), refusal, stack);
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        content.setPrefSize(Math.min(1180, screen.getWidth() - 90), Math.min(680, screen.getHeight() - 130));
        DialogPane pane = dialog.getDialogPane();
        ButtonType backType = new ButtonType("Back", ButtonBar.ButtonData.BACK_PREVIOUS);
        pane.setContent(content);
        pane.getButtonTypes().addAll(backType, nextType, Dialogs.cancel());
        dialog.setResizable(true);
        Button back = (Button) pane.lookupButton(backType);
        back.disableProperty().bind(step.isEqualTo(0));
        back.addEventFilter(ActionEvent.ACTION, event -> {
            event.consume();
            step.set(step.get() - 1);
        });
        Button next = Widgets.styled((Button) pane.lookupButton(nextType), Styles.ACCENT);
        next.setId("wizard-next");
        next.setDefaultButton(false);
        next.textProperty()
                .bind(Bindings.when(step.lessThan(steps.size() - 1))
                        .then("Next")
                        .otherwise("Finish"));
        next.disableProperty()
                .bind(Bindings.createBooleanBinding(
                        this::mustWait, controller.busy, controller.shown, controller.alternatives, step));
        next.addEventFilter(ActionEvent.ACTION, event -> {
            if (!advance()) {
                event.consume();
            }
        });
    }

    private String title() {
        return (steps.size() > 1 ? "Step " + (step.get() + 1) + " of " + steps.size() + ": " : "")
                + (step.get() == 1 && !reading().roles().isEmpty()
                        ? "How much money is there, and how many people?"
                        : TITLES.get(step.get()));
    }

    private boolean mustWait() {
        WizardController.Shown shown = controller.shown.get();
        return controller.busy.get()
                || shown == null
                || shown.reading().result() == null
                || (step.get() == 2 && !controller.alternatives.containsKey(Topic.VALUE));
    }

    /** Says whether the wizard is done. */
    private boolean advance() {
        if (step.get() == steps.size() - 1) {
            try {
                Portfolio read = requireNonNull(reading().result()).portfolio();
                finished = steps.size() == 1 ? read : worth.applyTo(money.applyTo(read));
                return true;
            } catch (RefusedEditException wrong) {
                controller.refusal.set(wrong.getMessage());
            }
        } else if (step.get() == 0 || money.isComplete()) {
            step.set(step.get() + 1);
        }
        return false;
    }

    private void showStep() {
        if (step.get() == 1 && reading().result() != null) {
            money.show(reading());
        } else if (step.get() == 2 && reading().result() != null && controller.alternatives.containsKey(Topic.VALUE)) {
            worth.show(reading(), controller.alternatives.getOrDefault(Topic.VALUE, List.of()));
        }
    }

    private ListReading reading() {
        return requireNonNull(controller.shown.get()).reading();
    }

    private @Nullable ListReading run() {
        boolean done = dialog.showAndWait().filter(nextType::equals).isPresent();
        controller.cancel();
        return done ? reading() : null;
    }
}
