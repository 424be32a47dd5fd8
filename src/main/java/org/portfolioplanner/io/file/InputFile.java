package org.portfolioplanner.io.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import org.portfolioplanner.rules.Limits;

/** Reads a user's file, with a plain reason when that is not possible. */
public final class InputFile {
    private InputFile() {}

    public static byte[] read(Path path) throws FileProblemException {
        if (Files.isDirectory(path)) {
            throw new FileProblemException(path, "This is a folder. Choose a file in it.");
        }
        byte[] bytes;
        try (InputStream in = Files.newInputStream(path)) {
            bytes = in.readNBytes((int) Limits.FILE_BYTES + 1);
        } catch (NoSuchFileException missing) {
            throw new FileProblemException(path, "There is no such file. Check the name and the folder.");
        } catch (AccessDeniedException denied) {
            throw new FileProblemException(
                    path, "You do not have permission to read this file. Ask for access, or use a copy.");
        } catch (IOException failure) {
            throw new FileProblemException(
                    path,
                    "The file cannot be read (" + WriteFailure.reason(failure)
                            + "). If another program has it locked, close it there and try again.");
        }
        if (bytes.length > Limits.FILE_BYTES) {
            throw new FileProblemException(
                    path,
                    "The file is past the limit of " + (Limits.FILE_BYTES >> 20)
                            + " MB. Remove what is not needed, or split it.");
        }
        if (bytes.length == 0) {
            throw new FileProblemException(path, "The file is empty. Choose another, or restore it from a copy.");
        }
        if (String.valueOf(path.getFileName()).startsWith("~$")) {
            throw new FileProblemException(
                    path,
                    "This is the lock file that Excel keeps beside an open workbook. Choose the file without \"~$\" in its name.");
        }
        return bytes;
    }

    /** The file's name without its extension. */
    public static String stem(Path path) {
        String name = String.valueOf(path.getFileName());
        return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
    }

    /** The extension is given in lower case, with its dot. */
    public static boolean hasExtension(Path path, String extension) {
        return path.toString().toLowerCase(Locale.ROOT).endsWith(extension);
    }
}
