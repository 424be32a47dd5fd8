package org.portfolioplanner.format;

import java.util.LinkedHashMap;
import java.util.Map;
import org.portfolioplanner.model.Portfolio;

/** Gives each category of a portfolio one colour, as 0xRRGGBB, for the window and the workbook alike. */
public final class Palette {
    /** Okabe and Ito's colour-blind-safe set, then some of Paul Tol's. Red is kept for broken limits. */
    private static final int[] COLOURS = {
        0x0072B2, 0xE69F00, 0x009E73, 0xCC79A7, 0x56B4E9, 0x7B68B5, 0xDDCC77, 0x882255, 0x999933, 0x44AA99, 0x8C6D4F,
        0x8A94A0
    };

    private final Map<String, Integer> colours = new LinkedHashMap<>();

    public Palette(Portfolio portfolio) {
        portfolio.categoryNames().forEach(name -> colours.put(name, COLOURS[colours.size() % COLOURS.length]));
    }

    public int colourOf(String category) {
        return colours.getOrDefault(category, COLOURS[COLOURS.length - 1]);
    }

    /** Whether white text reads better than black on this colour. */
    public static boolean isDark(int colour) {
        return 0.299 * (colour >> 16) + 0.587 * ((colour >> 8) & 0xFF) + 0.114 * (colour & 0xFF) < 135;
    }

    /** The name to show for a category, which may be none. */
    public static String labelOf(String category) {
        return category.isEmpty() ? "No category" : category;
    }
}
