package org.portfolioplanner.ui.common;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.util.Locale;
import javafx.application.Application;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.paint.Color;

/** The light and dark looks, with the colours that drawings need outside CSS. */
public enum Theme {
    LIGHT(0x24292F, 0x57606A, 0xE1E5EA, 0xFFFFFF, 0xCF222E, 0x0969DA),
    DARK(0xC9D1D9, 0x8B949E, 0x2A3038, 0x0D1117, 0xF85149, 0x58A6FF);

    private static final ObjectProperty<Theme> CURRENT = new SimpleObjectProperty<>(LIGHT);

    private final int text;
    private final int muted;
    private final int rule;
    private final int background;
    private final int danger;
    private final int accent;

    Theme(int text, int muted, int rule, int background, int danger, int accent) {
        this.text = text;
        this.muted = muted;
        this.rule = rule;
        this.background = background;
        this.danger = danger;
        this.accent = accent;
    }

    /** One for the process, like the JavaFX stylesheet that it sets. */
    public static Theme current() {
        return CURRENT.get();
    }

    public static void whenChanged(Runnable action) {
        CURRENT.addListener(observable -> {
            CURRENT.get();
            action.run();
        });
    }

    public void apply() {
        Application.setUserAgentStylesheet(
                (this == DARK ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet());
        CURRENT.set(this);
    }

    /** The program's own rules, on top of either theme. */
    public static String stylesheet() {
        return requireNonNull(Theme.class.getResource("planner.css")).toExternalForm();
    }

    public static Color colour(int rgb) {
        return Color.rgb(rgb >> 16, (rgb >> 8) & 0xFF, rgb & 0xFF);
    }

    public static String css(int rgb) {
        return String.format(Locale.ROOT, "#%06x", rgb);
    }

    public int text() {
        return text;
    }

    public int muted() {
        return muted;
    }

    public int rule() {
        return rule;
    }

    public int background() {
        return background;
    }

    public int danger() {
        return danger;
    }

    public int accent() {
        return accent;
    }
}
