package org.portfolioplanner.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Opens the window, which the command line knows nothing else about. */
@FunctionalInterface
public interface Desktop {
    /** Returns when the window has closed, or at once with false where there is no display. */
    boolean open(@Nullable Path file);
}
