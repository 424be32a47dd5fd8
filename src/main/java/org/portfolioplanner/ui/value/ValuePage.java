package org.portfolioplanner.ui.value;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Scoring;
import org.portfolioplanner.rules.Place;
import org.portfolioplanner.rules.Wording;
import org.portfolioplanner.scoring.Pairwise;
import org.portfolioplanner.scoring.Proposals;
import org.portfolioplanner.scoring.Ranking;
import org.portfolioplanner.ui.common.Figures;
import org.portfolioplanner.ui.common.ResultTable;
import org.portfolioplanner.ui.common.Widgets;
import org.portfolioplanner.ui.workspace.Desk;
import org.portfolioplanner.ui.workspace.Page;
import org.portfolioplanner.ui.workspace.PageId;

/** The Value page: NPV until the user asks for a score, and then its criteria beside the ranking that they give. */
@API(status = API.Status.INTERNAL)
public final class ValuePage implements Page {
    private static final double CRITERIA_WIDTH = 560;

    private final Desk desk;
    private final ScoreEdits edits;
    private final List<CriterionCard> cards = new ArrayList<>();
    private final VBox cardBox = new VBox(6);
    private final MenuButton add = new MenuButton("Add a criterion");
    private final Button pairs = Widgets.explained(
            Widgets.button("compare-pairs", "Weights from pairs...", this::comparePairs),
            "Works out the weights from which of each two criteria matters more to you (AHP). For 2 to "
                    + Pairwise.MOST_CRITERIA + " criteria.");
    private final CheckBox timesCost = new CheckBox("Score times cost");
    private final Label costless = Widgets.paragraph("", "text-muted");
    private final Label refusal = Widgets.paragraph("", "banner", "danger-banner");
    private final ResultTable<Ranking.Entry> table = new ResultTable<>("ranking", "There are no projects yet.");
    private final FirmnessView firmness;
    private final Node byNpv;
    private final Node byScore;
    private final VBox view;
    private @Nullable Ranking ranking;

    public ValuePage(Desk desk, Runnable optimise) {
        this.desk = desk;
        edits = new ScoreEdits(desk.workspace());
        firmness = new FirmnessView(desk.workspace(), optimise);
        Label byStart = Widgets.paragraph(
                "Do you know yearly savings instead? On the Projects page, More has \"Yearly benefits in place of an NPV\". For an NPV that depends on the start, Columns has \"NPV if started\".",
                "text-muted",
                Styles.TEXT_SMALL);
        byNpv = Widgets.emptyState(
                "A project's value is its NPV",
                "If your projects have no NPV, or money is not all that counts, score them instead: choose columns such as safety, class or rank, and say how much each matters.",
                Widgets.button("use-score", "Use a score", this::useScore, Styles.ACCENT),
                byStart);
        byScore = Widgets.growing(new HBox(16, criteriaSide(), resultSide()));
        refusal.setMaxWidth(Double.MAX_VALUE);
        view = Widgets.page("Value", "What the plan makes as large as it can.", byNpv, byScore, refusal);
        desk.workspace().onFlush(() -> List.copyOf(cards).forEach(CriterionCard::commit));
    }

    private Node criteriaSide() {
        add.setId("add-criterion");
        add.setOnShowing(event -> listCandidates());
        // A menu with no items does not open.
        add.getItems().add(new MenuItem());
        timesCost.setId("times-cost");
        timesCost.setOnAction(event ->
                edits.replace("score times cost", new Scoring(edits.scoring().criteria(), timesCost.isSelected())));
        VBox side = new VBox(
                8,
                Widgets.row(
                        add,
                        pairs,
                        Widgets.spacer(),
                        Widgets.explained(
                                Widgets.button(
                                        "use-npv",
                                        "Remove the score",
                                        () -> edits.replace("removing the score", null),
                                        Styles.FLAT),
                                "Goes back to NPV. Undo brings the score back.")),
                Widgets.scrolling(cardBox),
                timesCost,
                Widgets.paragraph(
                        "Adding up scores favours many small projects, while score times cost sends the money to the highest scores, whatever their size.",
                        "text-muted"),
                costless);
        side.setMinWidth(CRITERIA_WIDTH);
        side.setPrefWidth(CRITERIA_WIDTH);
        return side;
    }

    private Node resultSide() {
        table.figure("Rank", 58, Ranking.Entry::place, place -> Figures.count(place))
                .text("Project", 260, entry -> entry.project().title())
                .figure("Score", 66, Ranking.Entry::score, score -> Figures.fixed(score, 1))
                .figure(
                        "Cost",
                        70,
                        entry -> !entry.project().hasKnownCosts()
                                ? null
                                : entry.project().totalCost(),
                        Figures::brief);
        TabPane tabs = Widgets.styled(
                new TabPane(new Tab("Ranking", table.node()), new Tab("How firm is the plan?", firmness.node())),
                Styles.DENSE);
        tabs.getTabs().get(1).setId("firmness-tab");
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        tabs.setMinWidth(0);
        tabs.setPrefWidth(0);
        return Widgets.growing(tabs);
    }

    private void useScore() {
        Scoring proposed = Proposals.first(desk.workspace().portfolio());
        if (proposed == null) {
            desk.dialogs()
                    .tell(
                            "There is no column to score by yet",
                            List.of(
                                    "On the Projects page, choose Columns > Add your own column, and fill it with figures, or with levels such as High and Low."));
        } else {
            edits.replace("the score", proposed);
        }
    }

    private void listCandidates() {
        List<MenuItem> items =
                new ArrayList<>(Proposals.candidates(desk.workspace().portfolio()).stream()
                        .filter(candidate ->
                                edits.scoring().criteria().stream().noneMatch(candidate::readsSameColumnAs))
                        .map(candidate -> Widgets.item(candidate.title(), () -> edits.add(candidate)))
                        .toList());
        items.add(Widgets.item(
                "Add a column on the Projects page", () -> desk.navigator().accept(PageId.PROJECTS)));
        add.getItems().setAll(items);
    }

    private void comparePairs() {
        Scoring weighted = new PairsDialog(edits.scoring()).ask(desk.dialogs());
        if (weighted != null) {
            edits.replace("the weights", weighted);
        }
    }

    @Override
    public Node view() {
        return view;
    }

    @Override
    public void refresh() {
        Portfolio portfolio = desk.workspace().portfolio();
        Scoring scoring = portfolio.scoring();
        int count = scoring == null ? 0 : scoring.criteria().size();
        Widgets.show(byNpv, scoring == null);
        Widgets.show(byScore, scoring != null);
        showRefusal("");
        while (cards.size() > count) {
            cardBox.getChildren().remove(cards.remove(cards.size() - 1).node());
        }
        while (cards.size() < count) {
            cards.add(new CriterionCard(edits, cards.size(), this::showWeights, this::showRefusal));
            cardBox.getChildren().add(cards.get(cards.size() - 1).node());
        }
        if (scoring != null) {
            cards.forEach(card -> card.show(scoring));
            timesCost.setSelected(scoring.timesCost());
            long free = portfolio.projects().stream()
                    .filter(project -> project.decision() == Decision.OPTIONAL
                            && project.hasKnownCosts()
                            && project.totalCost().signum() <= 0)
                    .count();
            costless.setText("It gives no value to the " + Wording.count(free, "project")
                    + " with a cost of zero or less. To keep one, set its Decision to Include.");
            Widgets.show(costless, scoring.timesCost() && free > 0);
            pairs.setDisable(count < 2 || count > Pairwise.MOST_CRITERIA);
            ranking = new Ranking(portfolio, scoring.criteria());
            showWeights(scoring);
            firmness.refresh();
        }
    }

    private void showWeights(Scoring scoring) {
        cards.forEach(card -> card.showWeight(scoring));
        table.show(requireNonNull(ranking).by(scoring));
    }

    private void showRefusal(String reason) {
        refusal.setText(reason);
        Widgets.show(refusal, !reason.isEmpty());
    }

    @Override
    public void leave() {
        desk.workspace().flush();
    }

    @Override
    public void reveal(Place place) {
        if (place.index() >= 0 && place.index() < cards.size()) {
            cards.get(place.index()).focus();
        }
    }
}
