package org.portfolioplanner.io.file;

import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** Remembers a failed write, which a library above it may disguise or swallow. Closing leaves the file open. */
final class WatchedStream extends OutputStream {
    private final OutputStream file;
    private @Nullable IOException failure;

    WatchedStream(OutputStream file) {
        this.file = file;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
            file.write(bytes, offset, length);
        } catch (IOException failed) {
            failure = failed;
            throw failed;
        }
    }

    void throwIfFailed() throws IOException {
        if (failure != null) {
            throw failure;
        }
    }
}
