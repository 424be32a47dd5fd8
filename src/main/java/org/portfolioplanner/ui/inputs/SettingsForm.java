package org.portfolioplanner.ui.inputs;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.GridPane;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.document.Draft;
import org.portfolioplanner.document.RefusedEditException;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.ShareBase;
import org.portfolioplanner.rules.Finding;
import org.portfolioplanner.rules.Place;
import org.portfolioplanner.ui.common.Figures;
import org.portfolioplanner.ui.common.Widgets;
import org.portfolioplanner.ui.workspace.Desk;
import org.portfolioplanner.ui.workspace.Page;

/** The form for everything that applies to the portfolio as a whole. */
final class SettingsPage implements Page {
    private static final PseudoClass DANGER = PseudoClass.getPseudoClass("danger");

    private final Desk desk;
    private final GridPane form = new GridPane();
    private final Map<String, Control> controls = new HashMap<>();
    private final List<Consumer<Portfolio>> displays = new ArrayList<>();
    private final Node view;

    SettingsPage(Desk desk) {
        this.desk = desk;
        form.setHgap(14);
        form.setVgap(10);
        addText(
                "name",
                "Name",
                "Shown in the title bar and on exports.",
                Portfolio::name,
                (draft, text) -> draft.settings().name(text));
        addText(
                "currency",
                "Currency",
                "A label such as kEUR. All amounts must be in this one unit.",
                Portfolio::currency,
                (draft, text) -> draft.settings().currency(text));
        addText(
                "firstYear",
                "First year",
                "The calendar year in which the plan begins.",
                portfolio -> String.valueOf(portfolio.firstYear()),
                (draft, text) -> draft.settings().firstYear(required(Figures.parseYears(text))));
        addText(
                "horizon",
                "Horizon in years",
                "Every selected project must finish within it.",
                portfolio -> String.valueOf(portfolio.horizon()),
                (draft, text) -> draft.setHorizon(required(Figures.parseYears(text))));
        addText(
                "totalBudget",
                "Total budget",
                "A cap on all years together. Empty means only the annual budgets apply.",
                portfolio -> Optional.ofNullable(portfolio.totalBudget())
                        .map(Figures::exact)
                        .orElse(""),
                (draft, text) -> draft.settings().totalBudget(Figures.parse(text)));
        addCarryOver();
        addText(
                "discountRate",
                "Discount rate",
                "How much value a project loses for each year that its start is delayed.",
                portfolio -> Figures.percent(portfolio.discountRate()),
                (draft, text) ->
                        draft.settings().discountRate(requireNonNullElse(Figures.parseShare(text), BigDecimal.ZERO)));
        addText(
                "highRiskThreshold",
                "High-risk threshold",
                "A project whose risk score is above this is high risk.",
                portfolio -> Figures.exact(portfolio.highRiskThreshold()),
                (draft, text) -> draft.settings()
                        .highRiskThreshold(
                                requireNonNullElse(Figures.parse(text), Portfolio.DEFAULT_HIGH_RISK_THRESHOLD)));
        addText(
                "maxHighRiskShare",
                "High-risk cap",
                "The largest share of the plan's spend for high-risk projects. Empty means no cap.",
                portfolio -> Figures.percent(portfolio.maxHighRiskShare()),
                (draft, text) -> draft.settings().maxHighRiskShare(Figures.parseShare(text)));
        addSharesOf();
        view = Widgets.page("Settings", "What applies to the portfolio as a whole.", Widgets.scrolling(form));
    }

    private static int required(@Nullable Integer number) {
        if (number == null) {
            throw new RefusedEditException("This cannot be empty. Enter a whole number.");
        }
        return number;
    }

    private void addText(
            String field,
            String title,
            String help,
            Function<Portfolio, String> reader,
            BiConsumer<Draft, String> writer) {
        TextField input = new TextField();
        Label note = add(field, title, help, input);
        // Set only by typing, so that a change from elsewhere, such as undo, is never mistaken for an edit.
        AtomicBoolean edited = new AtomicBoolean();
        Runnable revert = () -> {
            String text = reader.apply(desk.workspace().portfolio());
            // Setting the same text would lose the selection whenever a plan arrives.
            if (!text.equals(input.getText())) {
                input.setText(text);
            }
            edited.set(false);
        };
        Runnable commit = () -> {
            if (edited.getAndSet(false)) {
                String text = Words.trim(input.getText());
                try {
                    desk.editWithConsent(
                            "Change",
                            "Change the " + title.toLowerCase(Locale.ROOT) + "?",
                            draft -> writer.accept(draft, text));
                    revert.run();
                    showNote(input, note, help, null);
                } catch (RefusedEditException refusal) {
                    revert.run();
                    showNote(input, note, help, refusal.getMessage());
                }
            }
        };
        input.textProperty().addListener((property, old, text) -> edited.set(true));
        input.setOnAction(event -> commit.run());
        input.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                revert.run();
            }
        });
        // Later, because the commit may ask a question, which cannot be done in the middle of a focus change.
        input.focusedProperty().addListener((property, old, focused) -> Platform.runLater(focused ? () -> {} : commit));
        desk.workspace().onFlush(commit);
        displays.add(portfolio -> {
            if (!edited.get()) {
                revert.run();
            }
            showNote(
                    input,
                    note,
                    help,
                    desk.workspace().state().findings().stream()
                            .filter(finding -> finding.place().equals(Place.setting(field)))
                            .map(Finding::message)
                            .findFirst()
                            .orElse(null));
        });
    }

    private static void showNote(Control input, Label note, String help, @Nullable String problem) {
        note.setText(requireNonNullElse(problem, help));
        note.pseudoClassStateChanged(DANGER, problem != null);
        input.pseudoClassStateChanged(DANGER, problem != null);
    }

    private void addCarryOver() {
        CheckBox box = new CheckBox("Pass it on to later years");
        add("carryOver", "Unspent money", "Otherwise what a year does not spend is lost.", box);
        box.setOnAction(event ->
                desk.workspace().edit("carry-over", draft -> draft.settings().carryOver(box.isSelected())));
        displays.add(portfolio -> box.setSelected(portfolio.carryOver()));
    }

    private void addSharesOf() {
        ComboBox<ShareBase> box = Widgets.choice(
                "sharesOf",
                List.of(ShareBase.values()),
                base -> base == ShareBase.BUDGET ? "The total budget" : "The plan's own spend");
        add("sharesOf", "Category shares are of", "What a category limit such as 20% is a share of.", box);
        box.setOnAction(event ->
                desk.workspace().edit("shares", draft -> draft.settings().sharesOf(box.getValue())));
        displays.add(portfolio -> box.setValue(portfolio.sharesOf()));
    }

    private Label add(String field, String title, String help, Control input) {
        Label note = Widgets.paragraph(help, "field-note");
        input.setId(field);
        input.setMinWidth(260);
        input.setMaxWidth(260);
        controls.put(field, Widgets.explained(input, help));
        form.addRow(form.getRowCount(), Widgets.caption(title, input), input, note);
        return note;
    }

    @Override
    public Node view() {
        return view;
    }

    @Override
    public void refresh() {
        displays.forEach(display -> display.accept(desk.workspace().portfolio()));
    }

    @Override
    public void leave() {
        desk.workspace().flush();
    }

    @Override
    public void reveal(Place place) {
        Optional.ofNullable(controls.get(place.field())).ifPresent(Node::requestFocus);
    }
}
