package org.portfolioplanner.ui.shell;

import static java.util.Objects.requireNonNull;

import java.net.URL;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.commonmark.node.BulletList;
import org.commonmark.node.Code;
import org.commonmark.node.Heading;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.parser.Parser;
import org.portfolioplanner.ui.common.Widgets;

/** Shows the guide's Markdown with plain controls, which spares the installer a web engine. It knows headings, lists and pictures. */
final class GuideView {
    private static final double TEXT_WIDTH = 700;

    private final VBox page = new VBox(9);
    private final VBox contents = new VBox(4);
    private final ScrollPane scroller = Widgets.scrolling(page);

    GuideView(String markdown) {
        children(Parser.builder().build().parse(markdown)).forEach(this::addBlock);
        page.setId("guide");
        page.setPadding(new Insets(0, 18, 12, 0));
        scroller.setPrefSize(TEXT_WIDTH + 36, 520);
        contents.setMinWidth(Region.USE_PREF_SIZE);
    }

    Node node() {
        return new HBox(18, contents, scroller);
    }

    private static List<org.commonmark.node.Node> children(org.commonmark.node.Node parent) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, org.commonmark.node.Node::getNext)
                .toList();
    }

    private void addBlock(org.commonmark.node.Node block) {
        if (block instanceof Heading heading) {
            Label label = Widgets.label(
                    children(heading).stream().map(GuideView::literal).collect(Collectors.joining()),
                    heading.getLevel() <= 2 ? "page-title" : "section-title");
            VBox.setMargin(label, new Insets(page.getChildren().isEmpty() ? 0 : 10, 0, 0, 0));
            page.getChildren().add(label);
            if (heading.getLevel() == 2) {
                Hyperlink link = new Hyperlink(label.getText());
                link.setOnAction(event -> scroller.setVvalue(label.getLayoutY()
                        / Math.max(
                                1,
                                page.getHeight() - scroller.getViewportBounds().getHeight())));
                contents.getChildren().add(link);
            }
        } else if (block instanceof ListBlock list) {
            int number = 0;
            for (org.commonmark.node.Node item : children(list)) {
                Label mark = new Label(list instanceof BulletList ? "•" : ++number + ".");
                mark.setMinWidth(20);
                page.getChildren().add(new HBox(mark, flow(item.getFirstChild())));
            }
        } else if (block.getFirstChild() instanceof org.commonmark.node.Image image) {
            URL source = requireNonNull(
                    GuideView.class.getResource("/org/portfolioplanner/guide/" + image.getDestination()),
                    image.getDestination());
            ImageView picture = new ImageView(new Image(source.toExternalForm(), TEXT_WIDTH, 0, true, true));
            picture.setAccessibleText(literal(image));
            page.getChildren().add(picture);
        } else if (block instanceof Paragraph) {
            page.getChildren().add(flow(block));
        }
    }

    private static TextFlow flow(org.commonmark.node.Node paragraph) {
        TextFlow flow = new TextFlow();
        for (org.commonmark.node.Node part : children(paragraph)) {
            flow.getChildren()
                    .add(Widgets.styled(
                            new Text(literal(part)), part instanceof StrongEmphasis ? "guide-strong" : "guide-text"));
        }
        return flow;
    }

    private static String literal(org.commonmark.node.Node node) {
        return node instanceof org.commonmark.node.Text text
                ? text.getLiteral()
                : node instanceof Code code
                        ? code.getLiteral()
                        : node instanceof SoftLineBreak
                                ? " "
                                : children(node).stream()
                                        .map(GuideView::literal)
                                        .collect(Collectors.joining());
    }
}
