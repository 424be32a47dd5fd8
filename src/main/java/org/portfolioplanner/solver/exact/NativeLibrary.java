package org.portfolioplanner.solver.exact;

import com.google.ortools.Loader;
import com.google.ortools.init.OrToolsVersion;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apiguardian.api.API;

/** Loads OR-Tools' native code once, and remembers if that failed. */
public final class NativeLibrary {
    private static final Optional<String> HAZARD = CppRuntime.problem();

    static final String MISSING = "The exact solver will not load on this computer, so the genetic algorithm ran alone."
            + HAZARD.map(problem -> " " + problem).orElse("");

    private static final Logger LOG = Logger.getLogger(NativeLibrary.class.getName());

    private NativeLibrary() {}

    /** The first call takes about half a second, so keep it off the UI thread. */
    public static boolean isAvailable() {
        return HAZARD.isEmpty() && Holder.LOADED;
    }

    /** Where loading would crash the program, and so is not tried: the note for the user. */
    @API(status = API.Status.INTERNAL)
    public static Optional<String> hazardNote() {
        return HAZARD.map(problem -> MISSING);
    }

    private static final class Holder {
        static final boolean LOADED = load();

        private static boolean load() {
            try {
                // An exit halfway through unpacking would leave the files in the temporary folder, so it waits.
                Runtime.getRuntime().addShutdownHook(new Thread(NativeLibrary::isAvailable));
                Loader.loadNativeLibraries();
                // The loader can fail silently; only a native call tells.
                return OrToolsVersion.getMajorNumber() > 0;
            } catch (LinkageError | RuntimeException failure) {
                LOG.log(Level.FINE, "OR-Tools did not load", failure);
                return false;
            }
        }
    }
}
