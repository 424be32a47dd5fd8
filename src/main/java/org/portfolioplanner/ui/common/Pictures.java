package org.portfolioplanner.ui.common;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Map;
import javafx.embed.swing.SwingFXUtils;
import javafx.scene.Node;
import javafx.scene.SnapshotParameters;
import javafx.scene.control.ContextMenu;
import javafx.scene.image.Image;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.transform.Transform;
import javax.imageio.ImageIO;
import org.portfolioplanner.io.file.FileProblemException;
import org.portfolioplanner.io.file.SafeFile;

/** Copies a chart to the clipboard, or saves it as a PNG file. */
public final class Pictures {
    /** Twice the screen's detail stays sharp on a slide. */
    private static final double SCALE = 2;

    private Pictures() {}

    /** Adds both actions to a chart's right-click menu. */
    public static void offer(Node chart) {
        ContextMenu menu = new ContextMenu(
                Widgets.item("Copy picture", () -> copy(chart)),
                Widgets.item(
                        "Save picture...",
                        () -> save(chart, new SystemFilePicker(chart.getScene().getWindow()), "Chart")));
        chart.setOnContextMenuRequested(
                event -> menu.show(chart.getScene().getWindow(), event.getScreenX(), event.getScreenY()));
    }

    public static void copy(Node chart) {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.IMAGE, snapshot(chart)));
    }

    public static void save(Node chart, FilePicker picker, String suggestedStem) {
        Path target = picker.pickToSave("Save picture", FilePicker.Kind.PICTURE, suggestedStem);
        if (target != null) {
            try {
                BufferedImage image = SwingFXUtils.fromFXImage(snapshot(chart), null);
                SafeFile.write(target, out -> ImageIO.write(image, "png", out));
            } catch (FileProblemException problem) {
                new Dialogs(chart.getScene().getWindow()).tell("The picture was not saved", problem.problems());
            }
        }
    }

    private static Image snapshot(Node chart) {
        SnapshotParameters parameters = new SnapshotParameters();
        parameters.setTransform(Transform.scale(SCALE, SCALE));
        parameters.setFill(Theme.colour(Theme.current().background()));
        return chart.snapshot(parameters, null);
    }
}
