package org.portfolioplanner.format;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** The program's version, as the build stamped it. */
public final class Version {
    private Version() {}

    public static String number() {
        try (InputStream in = requireNonNull(Version.class.getResourceAsStream("/org/portfolioplanner/version.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
