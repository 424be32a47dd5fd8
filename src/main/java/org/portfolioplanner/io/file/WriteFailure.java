package org.portfolioplanner.io.file;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Puts a failed write into plain words. */
final class WriteFailure {
    /** As Linux, macOS and Windows say it in English. */
    private static final Pattern FULL = Pattern.compile("(?i)no space|not enough space|dis[ck] (is )?full|quota");

    private WriteFailure() {}

    static FileProblemException explain(Path target, IOException failure) {
        String reason = reason(failure);
        if (FULL.matcher(reason).find()) {
            return diskFull(target);
        }
        return new FileProblemException(
                target,
                "The file could not be written (" + reason + "), so nothing was changed."
                        + " If it is open in Excel or another program, close it there; otherwise choose another name or folder.");
    }

    static FileProblemException diskFull(Path target) {
        return new FileProblemException(
                target, "The disk is full, so nothing was changed. Free some space, or choose another drive.");
    }

    static boolean isReadOnly(IOException failure) {
        return failure instanceof AccessDeniedException || reason(failure).startsWith("Read-only");
    }

    static String reason(IOException failure) {
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return reason != null
                ? reason
                : failure instanceof NoSuchFileException ? "the folder does not take new files" : "access was refused";
    }
}
