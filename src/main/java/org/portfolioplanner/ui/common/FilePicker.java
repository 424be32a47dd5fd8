package org.portfolioplanner.ui.common;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Asks the user for a file. The system's own dialogs cannot be driven by tests, so those stand in for them here. */
public interface FilePicker {
    /** A kind of file to offer, with extensions such as "xlsx". */
    record Kind(String description, List<String> extensions) {
        public static final Kind PORTFOLIO = new Kind("Portfolio", List.of("portfolio"));
        public static final Kind WORKBOOK = new Kind("Excel workbook", List.of("xlsx"));
        public static final Kind PICTURE = new Kind("PNG picture", List.of("png"));
    }

    /** Null if the user backs out. */
    @Nullable
    Path pickToOpen(String title, Kind kind);

    /** Null if the user backs out. The user has agreed to replace the file if it exists. */
    @Nullable
    Path pickToSave(String title, Kind kind, String suggestedStem);
}
