package org.portfolioplanner.io.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** A copy of a file that is about to be replaced, beside it: plan.backup.xlsx, then plan.backup-2.xlsx. */
@API(status = API.Status.INTERNAL)
public record Backup(Path original, Path copy) {
    public static Backup of(Path original) throws FileProblemException {
        String stem = InputFile.stem(original);
        String extension = String.valueOf(original.getFileName()).substring(stem.length());
        Path copy = IntStream.iterate(1, number -> number + 1)
                .mapToObj(number ->
                        original.resolveSibling(stem + ".backup" + (number == 1 ? "" : "-" + number) + extension))
                .filter(path -> !Files.exists(path, LinkOption.NOFOLLOW_LINKS))
                .findFirst()
                .orElseThrow();
        try {
            SafeFile.write(copy, out -> Files.copy(original, out), original);
        } catch (FileProblemException failure) {
            throw new FileProblemException(
                    original, "It was not replaced, because no copy of it could be kept. " + failure.getMessage());
        }
        return new Backup(original, copy);
    }

    /** Removes the copy if the original is still the same, and says whether it did. */
    public boolean discardIfNeedless() {
        try {
            return Files.mismatch(original, copy) < 0 && Files.deleteIfExists(copy);
        } catch (IOException unknown) {
            return false;
        }
    }
}
