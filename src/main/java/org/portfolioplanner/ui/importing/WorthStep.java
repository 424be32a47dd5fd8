package org.portfolioplanner.ui.importing;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.Separator;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.document.Draft;
import org.portfolioplanner.document.RefusedEditException;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.io.list.Choices;
import org.portfolioplanner.io.list.Flag;
import org.portfolioplanner.io.list.Mapping;
import org.portfolioplanner.io.list.Role;
import org.portfolioplanner.io.list.Valuation;
import org.portfolioplanner.io.list.choice.Topic;
import org.portfolioplanner.io.list.layout.Table;
import org.portfolioplanner.io.list.reading.ListReader.Alternative;
import org.portfolioplanner.io.list.reading.ListReading;
import org.portfolioplanner.model.Criterion;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.scoring.Blanks;
import org.portfolioplanner.scoring.ColumnProfile;
import org.portfolioplanner.scoring.Proposals;
import org.portfolioplanner.ui.common.Figures;
import org.portfolioplanner.ui.common.Widgets;

/** The wizard's last step: what makes a project worth doing. It offers only what the list has. */
final class WorthStep {
    /** With no discount, a plan would as soon put urgent work off to the last year. */
    private static final BigDecimal DELAY_RATE = new BigDecimal("0.03");

    private static final Choices UNVALUED = Choices.of(Flag.VALUE, Choices.NO_COLUMN);
    private static final Choices EQUAL = Choices.NONE.with(Flag.EQUAL_VALUE);

    private final WizardController controller;
    private final ToggleGroup group = new ToggleGroup();
    private final RadioButton score = radio("score", "A score from these columns:");
    private final RadioButton equal =
            radio("equal", "Each counts the same: fund as many as possible, which drops the large ones first");
    private final RadioButton later = radio("later", "Decide later");
    private final ScoreColumns scoreColumns = new ScoreColumns(score::fire);
    private final CheckBox fillsBlanks = new CheckBox("Rate blank cells as the worst");
    private final CheckBox earlyStarts =
            new CheckBox("Prefer early starts: a year's delay costs " + Figures.percent(DELAY_RATE) + " of the value");
    private final TextField rate = new TextField();
    private final Label note = Widgets.paragraph("");
    private final VBox fromColumns = new VBox(10);
    private final VBox view;
    private @Nullable Table proposedFor;

    WorthStep(WizardController controller) {
        this.controller = controller;
        Stream.of(score, later).forEach(button -> button.setOnAction(event -> controller.pick(Topic.VALUE, UNVALUED)));
        equal.setOnAction(event -> controller.pick(Topic.VALUE, EQUAL));
        rate.setId("inflow-rate");
        rate.setPrefWidth(70);
        Typed.onCommit(
                rate,
                text -> controller.pick(
                        Topic.VALUE, Choices.of(Flag.RATE, text.matches("[1-9][\\d.,]*") ? text + "%" : text)));
        Stream.of(fillsBlanks, earlyStarts).forEach(box -> box.setSelected(true));
        fillsBlanks.setId("fill-blanks");
        fillsBlanks.disableProperty().bind(score.selectedProperty().not());
        VBox.setMargin(fillsBlanks, new Insets(0, 0, 0, 24));
        view = new VBox(
                12,
                note,
                fromColumns,
                score,
                scoreColumns.node(),
                fillsBlanks,
                equal,
                later,
                new Separator(),
                earlyStarts);
    }

    private RadioButton radio(String id, String text) {
        RadioButton button = new RadioButton(text);
        button.setId("value-" + id);
        button.setMnemonicParsing(false);
        button.setToggleGroup(group);
        return button;
    }

    Node node() {
        return view;
    }

    /** Needs the alternatives for the value. */
    void show(ListReading reading, List<Alternative> alternatives) {
        Portfolio portfolio = requireNonNull(reading.result()).portfolio();
        Mapping mapping = reading.guess().mapping();
        List<Alternative> offered = alternatives.stream()
                .filter(each ->
                        !each.choices().equals(UNVALUED) && !each.choices().equals(EQUAL))
                .toList();
        fromColumns
                .getChildren()
                .setAll(offered.stream().map(each -> offer(each, mapping)).toList());
        Widgets.show(fromColumns, !offered.isEmpty());
        scoreColumns.show(portfolio);
        Stream.of(score, scoreColumns.node(), fillsBlanks).forEach(node -> Widgets.show(node, !scoreColumns.isEmpty()));
        Widgets.show(
                earlyStarts,
                (!mapping.has(Role.NPV) || !portfolio.calendar().isYearly())
                        && portfolio.discountRate().signum() == 0);
        note.setText(
                mapping.has(Role.NPV)
                        ? "The plan makes the total of this as large as it can."
                        : "What should the plan make as large as it can?");
        if (!reading.guess().table.equals(proposedFor)) {
            proposedFor = reading.guess().table;
            propose(mapping, offered);
        }
    }

    private Node offer(Alternative each, Mapping mapping) {
        Flag flag = each.choices().all().get(0).option();
        long losses = each.reading().projects().stream()
                .map(requireNonNull(each.reading().result()).portfolio()::npvOf)
                .filter(npv -> npv != null && npv.signum() < 0)
                .count();
        RadioButton button = radio(
                Words.key(flag.name()),
                each.label()
                        + (losses == 0
                                ? ""
                                : "  —  " + Figures.count(losses) + " of "
                                        + Figures.count(
                                                each.reading().projects().size()) + " would make a loss"));
        button.setSelected(each.chosen());
        button.setOnAction(event -> controller.pick(Topic.VALUE, each.choices()));
        if (flag != Flag.RATE || !each.chosen()) {
            return button;
        }
        rate.setText(Figures.percent(mapping.rate()));
        return Widgets.row(button, Widgets.caption("Rate", rate), rate);
    }

    /** Money that the list gives comes first, then its likely columns as a score. */
    private void propose(Mapping mapping, List<Alternative> offered) {
        Optional<Alternative> money = offered.stream()
                .filter(each -> each.choices().has(Flag.RATE)
                        || each
                                .reading()
                                .guess()
                                .table
                                .columns(each.reading().guess().mapping().columns(Role.BENEFIT::equals))
                                .stream()
                                .anyMatch(column -> each.choices().has(Flag.POINTS) && column.mentions("benefit")))
                .findFirst();
        if (mapping.has(Role.NPV) || !Set.of(Valuation.LATER, Valuation.BENEFIT).contains(mapping.valuation())) {
            equal.setSelected(!mapping.has(Role.NPV) && mapping.valuation() == Valuation.EQUAL);
        } else if (money.isPresent()) {
            controller.pick(Topic.VALUE, money.get().choices());
        } else if (!scoreColumns.ticked().isEmpty()) {
            score.fire();
        } else if (mapping.valuation() == Valuation.LATER) {
            equal.fire();
        }
    }

    /** Throws if the score has no column. */
    Portfolio applyTo(Portfolio portfolio) {
        Draft draft = new Draft(Document.of(portfolio));
        if (earlyStarts.isVisible()
                && earlyStarts.isSelected()
                && portfolio.timeline().periods() > 1) {
            draft.settings().discountRate(DELAY_RATE);
        }
        if (!score.isSelected()) {
            return draft.build().portfolio();
        }
        List<Criterion> criteria = scoreColumns.ticked();
        if (criteria.isEmpty()) {
            throw new RefusedEditException("Tick at least one column for the score, or choose another value.");
        }
        draft.settings().scoring(Proposals.scoring(portfolio, criteria));
        Document scored = draft.build();
        for (int index = 0; index < criteria.size(); index++) {
            if (fillsBlanks.isSelected()
                    && Blanks.canFill(criteria.get(index))
                    && new ColumnProfile(portfolio, criteria.get(index)).blanks() > 0) {
                Draft filled = new Draft(scored);
                Blanks.fill(filled, requireNonNull(scored.portfolio().scoring()), index);
                scored = filled.build();
            }
        }
        return scored.portfolio();
    }
}
