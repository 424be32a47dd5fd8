package org.portfolioplanner.ui.shell;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.portfolioplanner.io.Sample;
import org.portfolioplanner.ui.common.Widgets;

/** The first screen. */
final class WelcomeView {
    private static final double CARD_WIDTH = 250;
    private static final int MOST_RECENT_SHOWN = 5;

    private final VBox view;

    WelcomeView(OpenController files, Runnable showGuide) {
        ImageView logo = new ImageView(icon(256));
        logo.setFitWidth(72);
        logo.setFitHeight(72);
        HBox cards = new HBox(
                14,
                card(
                        "import-list",
                        "Import a list",
                        "Start from the Excel or CSV list of projects that you already have.",
                        files::importList),
                card(
                        "open-sample",
                        "Open a sample",
                        "Try it on " + Sample.RESEARCH.description() + ".",
                        () -> files.openSample(Sample.RESEARCH)),
                card(
                        "new-portfolio",
                        "New portfolio",
                        "Type or paste projects and budgets into empty tables.",
                        files::createNew));
        cards.setAlignment(Pos.CENTER);
        HBox samples = centred(
                Widgets.label("More samples:", "text-muted"),
                sample("open-starter", "Just eight projects", Sample.STARTER, files),
                sample("open-town", "A town with no NPV", Sample.TOWN, files),
                sample("open-it", "IT in months, with people", Sample.IT, files),
                sample("open-factory", "A factory with yearly savings", Sample.FACTORY, files));
        VBox links = new VBox(
                6,
                samples,
                centred(link("open-file", "Open a file...", files::open), link("open-guide", "User guide", showGuide)));
        VBox recent = new VBox(2);
        recent.setAlignment(Pos.CENTER);
        files.recent().stream()
                .limit(MOST_RECENT_SHOWN)
                .forEach(path -> recent.getChildren()
                        .add(Widgets.explained(
                                link("recent-file", String.valueOf(path.getFileName()), () -> files.open(path)),
                                path.toString())));
        if (!recent.getChildren().isEmpty()) {
            recent.getChildren().add(0, Widgets.label("RECENT FILES", "side-heading"));
        }
        view = new VBox(
                18,
                logo,
                Widgets.label("Portfolio Planner", Styles.TITLE_1),
                Widgets.label(
                        "More projects than money? Find which to fund, and when, for the greatest value.",
                        "text-muted"),
                cards,
                links,
                recent);
        view.setAlignment(Pos.CENTER);
    }

    static Image icon(int size) {
        return new Image(
                requireNonNull(WelcomeView.class.getResource("/org/portfolioplanner/icons/icon-" + size + ".png"))
                        .toExternalForm());
    }

    Node node() {
        return view;
    }

    private static Button card(String id, String title, String text, Runnable action) {
        VBox content = new VBox(6, Widgets.label(title, "page-title"), Widgets.paragraph(text, "text-muted"));
        Button card = Widgets.button(id, "", action, "welcome-card");
        card.setGraphic(content);
        card.setAccessibleText(title + ". " + text);
        card.setPrefSize(CARD_WIDTH, 124);
        card.setMaxHeight(Region.USE_PREF_SIZE);
        card.setMinHeight(Region.USE_PREF_SIZE);
        return card;
    }

    private static HBox centred(Node... children) {
        HBox row = new HBox(24, children);
        row.setAlignment(Pos.CENTER);
        return row;
    }

    private static Hyperlink sample(String id, String text, Sample sample, OpenController files) {
        return Widgets.explained(link(id, text, () -> files.openSample(sample)), sample.description());
    }

    private static Hyperlink link(String id, String text, Runnable action) {
        Hyperlink link = new Hyperlink(text);
        link.setId(id);
        link.setMnemonicParsing(false);
        link.setOnAction(event -> {
            link.setVisited(false);
            action.run();
        });
        return link;
    }
}
