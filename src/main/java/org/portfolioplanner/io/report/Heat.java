package org.portfolioplanner.io.report;

import org.apiguardian.api.API;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.rules.ResourceLoad;

/** The colours of a heat map: one hue that darkens as a resource fills, and red for more than it has. */
@API(status = API.Status.INTERNAL)
public enum Heat {
    IDLE("Idle", 0xF6F8FA),
    NO_LIMIT("No limit", 0xD5D9DE),
    LIGHT("Under 50%", 0xDCECF7),
    BUSY("Under 80%", 0xA9D0EA),
    NEARLY_FULL("Nearly full", 0x5BA7D6),
    FULL("Full", 0x005A8F),
    OVER("Over", 0xB42318);

    private final String label;
    private final int colour;

    Heat(String label, int colour) {
        this.label = label;
        this.colour = colour;
    }

    public static Heat of(ResourceLoad load, int period) {
        double share = load.utilisation(period);
        return load.isOver(period)
                ? OVER
                : load.use().get(period).signum() <= 0
                        ? IDLE
                        : load.capacity().get(period) == null
                                ? NO_LIMIT
                                : share < 0.5 ? LIGHT : share < 0.8 ? BUSY : share < 1 ? NEARLY_FULL : FULL;
    }

    /** Whether the exports have a heat map. A yearly plan's few capacities are among its other limits. */
    public static boolean isMappedFor(Portfolio portfolio) {
        return !portfolio.calendar().isYearly() && !portfolio.resources().isEmpty();
    }

    public String label() {
        return label;
    }

    public int colour() {
        return colour;
    }
}
