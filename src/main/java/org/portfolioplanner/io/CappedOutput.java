package org.portfolioplanner.io;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** A stream that takes only so many bytes. */
final class CappedOutput extends FilterOutputStream {
    /** Unchecked, so that it is not reported as a fault of the disk. */
    static final class Full extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private long room;

    CappedOutput(OutputStream out, long room) {
        super(out);
        this.room = room;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        room -= length;
        if (room < 0) {
            throw new Full();
        }
        out.write(bytes, offset, length);
    }
}
