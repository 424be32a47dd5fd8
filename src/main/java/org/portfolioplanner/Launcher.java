package org.portfolioplanner;

import java.util.concurrent.atomic.AtomicBoolean;
import org.portfolioplanner.cli.Cli;
import org.portfolioplanner.io.file.XmlLimits;
import org.portfolioplanner.ui.PlannerApplication;

/** The entry point. It is not the JavaFX application, so that commands never need a display. */
public final class Launcher {
    private Launcher() {}

    public static void main(String[] arguments) {
        // Charts and workbooks use Java 2D for measuring only; JavaFX does all the drawing.
        System.setProperty("java.awt.headless", "true");
        XmlLimits.lift();
        AtomicBoolean windowShown = new AtomicBoolean();
        int code = Cli.run(arguments, System.out, System.err, file -> {
            windowShown.set(PlannerApplication.open(file));
            return windowShown.get();
        });
        // After the window, the process ends by itself once any export still being written is whole.
        if (!windowShown.get() || code != 0) {
            System.exit(code);
        }
    }
}
