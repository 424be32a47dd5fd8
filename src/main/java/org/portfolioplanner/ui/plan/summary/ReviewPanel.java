package org.portfolioplanner.ui.plan.summary;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.apiguardian.api.API;
import org.portfolioplanner.analysis.review.Note;
import org.portfolioplanner.analysis.review.Review;
import org.portfolioplanner.analysis.review.ReviewWording;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.rules.Place;
import org.portfolioplanner.rules.Wording;
import org.portfolioplanner.ui.common.Widgets;
import org.portfolioplanner.ui.workspace.Desk;

/** The review above the plan's figures: a line for each note, with its remedies. */
@API(status = API.Status.INTERNAL)
public final class ReviewPanel {
    /** More would crowd out the plan in a small window, so the rest wait behind a button. */
    private static final int MOST_LINES = 4;

    private final Remedies remedies;
    private final VBox lines = new VBox(2);
    private final Button more = Widgets.button("review-more", "", this::toggle, Styles.SMALL, Styles.FLAT);
    private final VBox panel = Widgets.styled(new VBox(2, lines, more), "banner", "review");
    private Review shown = Review.NONE;
    private boolean unfolded;

    public ReviewPanel(Desk desk, Consumer<Place> reveal) {
        remedies = new Remedies(desk, reveal);
        panel.setId("review");
        panel.setMinHeight(Region.USE_PREF_SIZE);
        fold();
    }

    public Node node() {
        return panel;
    }

    /** Each state has a review of its own, and drawing the same one again would take the focus from its buttons. */
    @SuppressWarnings("ReferenceEquality")
    public void show(Review review, Portfolio portfolio) {
        if (review != shown) {
            shown = review;
            ReviewWording wording = new ReviewWording(portfolio);
            lines.getChildren()
                    .setAll(review.notes().stream()
                            .map(note -> line(note, wording))
                            .toList());
            fold();
        }
    }

    private Node line(Note note, ReviewWording wording) {
        String text = wording.text(note);
        Label label = Widgets.explained(Widgets.label(text, "review-text"), text + " " + wording.remedy(note));
        label.setMinWidth(0);
        HBox line = Widgets.row(label, Widgets.spacer());
        for (Remedies.Remedy remedy : remedies.of(note)) {
            Button button = Widgets.button(
                    "review-" + note.kind().code() + "-" + remedy.id(), remedy.title(), remedy.action(), Styles.SMALL);
            button.setAccessibleHelp(text);
            line.getChildren().add(button);
        }
        return line;
    }

    private void toggle() {
        unfolded = !unfolded;
        fold();
    }

    private void fold() {
        List<Node> all = lines.getChildren();
        boolean tooMany = all.size() > MOST_LINES;
        int inView = tooMany && !unfolded ? MOST_LINES - 1 : all.size();
        for (int index = 0; index < all.size(); index++) {
            Widgets.show(all.get(index), index < inView);
        }
        more.setText(unfolded ? "Show fewer" : "Show " + Wording.count(all.size() - inView, "more note"));
        Widgets.show(more, tooMany);
        Widgets.show(panel, !all.isEmpty());
    }
}
