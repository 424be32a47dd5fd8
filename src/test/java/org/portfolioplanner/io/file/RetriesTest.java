package org.portfolioplanner.io.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class RetriesTest {
    private int calls;

    private void failTimes(int times, IOException failure) throws IOException {
        new Retries(4, Duration.ZERO).run(() -> {
            if (++calls <= times) {
                throw failure;
            }
        });
    }

    @Test
    void outlastsAScannerThatHoldsTheFile() throws IOException {
        failTimes(2, new AccessDeniedException("plan.xlsx"));
        assertThat(calls).isEqualTo(3);
    }

    @Test
    void givesUpOnAFileThatStaysHeld() {
        assertThatThrownBy(() -> failTimes(9, new AccessDeniedException("plan.xlsx")))
                .isInstanceOf(AccessDeniedException.class);
        assertThat(calls).isEqualTo(4);
    }

    @Test
    void doesNotWaitForAMissingFile() {
        assertThatThrownBy(() -> failTimes(9, new NoSuchFileException("plan.xlsx")))
                .isInstanceOf(NoSuchFileException.class);
        assertThat(calls).isOne();
    }
}
