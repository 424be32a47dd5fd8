package org.portfolioplanner.ui.common;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Properties;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.portfolioplanner.io.file.FileProblemException;
import org.portfolioplanner.io.file.SafeFile;

/** The folder where the program keeps its own things: preferences, recovery copies and the log. */
public final class AppFolder {
    private static final Logger LOG = Logger.getLogger(AppFolder.class.getName());

    private final Path folder;
    private final Properties preferences = new Properties();

    public AppFolder(Path folder) {
        this.folder = folder;
        try (InputStream in = Files.newInputStream(preferencesFile())) {
            preferences.load(in);
        } catch (IOException | IllegalArgumentException none) {
            LOG.log(Level.FINE, "Starting with the default preferences", none);
        }
    }

    /** The system's usual place, unless the property portfolio.home names another. */
    public static AppFolder standard() {
        String chosen = System.getProperty("portfolio.home");
        if (chosen != null) {
            return new AppFolder(Path.of(chosen));
        }
        Path home = Path.of(System.getProperty("user.home"));
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        if (system.startsWith("mac")) {
            return new AppFolder(home.resolve("Library/Application Support/Portfolio Planner"));
        }
        String base = System.getenv(system.startsWith("windows") ? "APPDATA" : "XDG_STATE_HOME");
        return new AppFolder((base == null || base.isBlank() ? home.resolve(".local/state") : Path.of(base))
                .resolve("portfolio-planner"));
    }

    public Path resolve(String name) {
        return folder.resolve(name);
    }

    public String preference(String key, String fallback) {
        return preferences.getProperty(key, fallback);
    }

    /** Preferences are a convenience: failing to store them must not get in the user's way. */
    public void setPreference(String key, String value) {
        preferences.setProperty(key, value);
        try {
            Files.createDirectories(folder);
            SafeFile.write(preferencesFile(), out -> preferences.store(out, null));
        } catch (IOException | FileProblemException unwritable) {
            LOG.log(Level.FINE, "Preferences were not stored", unwritable);
        }
    }

    private Path preferencesFile() {
        return folder.resolve("preferences.properties");
    }
}
