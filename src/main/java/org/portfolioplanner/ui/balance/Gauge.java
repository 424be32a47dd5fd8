package org.portfolioplanner.ui.balance;

import java.math.BigDecimal;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.ui.common.Theme;
import org.portfolioplanner.ui.common.Widgets;

/** A bar on a track, with the allowed band marked. Positions are fractions of the track. */
final class Gauge extends Pane {
    private static final double HEIGHT = 22;

    private final Region track = Widgets.styled(new Region(), "gauge-track");
    private final Region band = Widgets.styled(new Region(), "gauge-band");
    private final Region bar = new Region();
    private final double used;
    private final double from;
    private final double to;

    /** The band is left out when both its ends are null. */
    Gauge(BigDecimal used, @Nullable BigDecimal min, @Nullable BigDecimal max, double full, int colour) {
        this.used = fraction(used, full);
        from = min == null ? 0 : fraction(min, full);
        to = max == null ? 1 : fraction(max, full);
        band.setVisible(min != null || max != null);
        band.setStyle("-fx-border-width: 0 " + (max == null ? 0 : 2) + " 0 " + (min == null ? 0 : 2));
        bar.setStyle("-fx-background-radius: 2; -fx-background-color: " + Theme.css(colour));
        getChildren().addAll(track, band, bar);
        setMinSize(160, HEIGHT);
        setPrefSize(160, HEIGHT);
        setMaxHeight(HEIGHT);
    }

    private static double fraction(BigDecimal amount, double full) {
        return full <= 0 ? 0 : Math.max(0, Math.min(1, amount.doubleValue() / full));
    }

    @Override
    protected void layoutChildren() {
        track.resizeRelocate(0, 2, getWidth(), HEIGHT - 4);
        band.resizeRelocate(Math.rint(from * getWidth()), 0, Math.rint(Math.max(2, (to - from) * getWidth())), HEIGHT);
        bar.resizeRelocate(0, 6, Math.rint(used * getWidth()), HEIGHT - 12);
    }
}
