package org.portfolioplanner.ui.common;

import java.util.List;
import java.util.function.Function;
import javafx.collections.FXCollections;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tab;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;
import javafx.scene.text.TextAlignment;
import javafx.util.Duration;
import javafx.util.StringConverter;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Makes the controls and boxes that pages are built from. */
public final class Widgets {
    private Widgets() {}

    public static Label label(String text, String... styles) {
        return styled(new Label(text), styles);
    }

    /** A label that wraps instead of being cut short. */
    public static Label paragraph(String text, String... styles) {
        Label label = label(text, styles);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    public static Button button(String id, String text, Runnable action, String... styles) {
        Button button = styled(new Button(text), styles);
        button.setId(id);
        button.setMnemonicParsing(false);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        return button;
    }

    public static MenuItem item(String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }

    /** One of a menu's alternatives, ticked if it is the present one. */
    @API(status = API.Status.INTERNAL)
    public static MenuItem option(String text, boolean chosen, Runnable action) {
        RadioMenuItem item = new RadioMenuItem(text);
        item.setMnemonicParsing(false);
        item.setSelected(chosen);
        item.setOnAction(event -> action.run());
        return item;
    }

    /** Gives a control a tooltip, which screen readers also get. */
    public static <C extends Control> C explained(C control, String help) {
        control.setTooltip(tooltip(help));
        control.setAccessibleHelp(help);
        return control;
    }

    public static Tooltip tooltip(String text) {
        Tooltip tooltip = new Tooltip(text);
        tooltip.setWrapText(true);
        tooltip.setMaxWidth(380);
        tooltip.setShowDelay(Duration.millis(400));
        tooltip.setShowDuration(Duration.seconds(30));
        return tooltip;
    }

    /** A drop-down that shows each value by the given name. */
    public static <T> ComboBox<T> choice(String id, List<T> values, Function<T, String> name) {
        ComboBox<T> box = new ComboBox<>(FXCollections.observableArrayList(values));
        box.setId(id);
        box.setConverter(names(name));
        box.getSelectionModel().selectFirst();
        return box;
    }

    public static <T> StringConverter<T> names(Function<T, String> name) {
        return new StringConverter<>() {
            @Override
            public String toString(@Nullable T value) {
                return value == null ? "" : name.apply(value);
            }

            @Override
            public @Nullable T fromString(String text) {
                return null;
            }
        };
    }

    /** A label that names a control, for screen readers too. */
    public static Label caption(String text, Node control) {
        Label label = new Label(text);
        label.setLabelFor(control);
        label.setMinWidth(Region.USE_PREF_SIZE);
        return label;
    }

    public static HBox row(Node... children) {
        HBox row = new HBox(8, children);
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }

    public static Region spacer() {
        return growing(new Region());
    }

    /** Takes the spare room in a row or a column. */
    public static <N extends Node> N growing(N node) {
        HBox.setHgrow(node, Priority.ALWAYS);
        VBox.setVgrow(node, Priority.ALWAYS);
        return node;
    }

    public static <N extends Node> N styled(N node, String... styles) {
        node.getStyleClass().addAll(styles);
        return node;
    }

    /** A hidden node also gives up its room. */
    public static void show(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    public static VBox page(String title, String purpose, Node... content) {
        VBox page =
                styled(new VBox(10, new VBox(2, label(title, "page-title"), paragraph(purpose, "text-muted"))), "page");
        page.getChildren().addAll(content);
        return page;
    }

    public static ScrollPane scrolling(Node content) {
        ScrollPane pane = new ScrollPane(content);
        pane.setFitToWidth(true);
        return growing(pane);
    }

    /** What a view shows when it has nothing else: why, and what to do next. */
    public static VBox emptyState(String title, String advice, Node... actions) {
        Label text = paragraph(advice, "text-muted");
        text.setMaxWidth(520);
        text.setTextAlignment(TextAlignment.CENTER);
        text.setAlignment(Pos.CENTER);
        VBox box = styled(new VBox(10, label(title, "page-title"), text), "empty-state");
        box.getChildren().addAll(actions);
        box.setAlignment(Pos.CENTER);
        return growing(box);
    }

    public static Region swatch(int colour) {
        Region swatch = styled(new Region(), "swatch");
        swatch.setStyle("-fx-background-color: " + Theme.css(colour));
        return swatch;
    }

    /** The width that a table column needs for its title, which depends on the system's font. */
    public static double headerWidth(String title) {
        Text text = new Text(title);
        text.setFont(Font.font(Font.getDefault().getFamily(), FontWeight.BOLD, 13));
        return Math.ceil(text.getLayoutBounds().getWidth()) + 22;
    }

    @API(status = API.Status.INTERNAL)
    public static Tab tab(String id, String title, Node content) {
        Tab tab = new Tab(title, styled(new StackPane(content), "tab-body"));
        tab.setId(id);
        tab.setClosable(false);
        return tab;
    }
}
