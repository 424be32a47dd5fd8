package org.portfolioplanner.io.list.status;

import java.util.Comparator;
import java.util.Locale;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.io.list.text.Vocabulary;

/** What a status means for the plan. */
@API(status = API.Status.INTERNAL)
public enum Standing {
    CANDIDATE,
    UNDER_WAY,
    FINISHED,
    STOPPED;

    /** As options spell it, and the name of its word list. */
    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public boolean isOut() {
        return this == FINISHED || this == STOPPED;
    }

    /** Null for words that are not known. The longest phrase counts, so "not started" is not "started". */
    static @Nullable Standing of(String status) {
        String normal = Vocabulary.normal(status);
        return Stream.of(values())
                .filter(standing -> Vocabulary.longest(standing.word(), normal) > 0)
                .max(Comparator.comparingInt(standing -> Vocabulary.longest(standing.word(), normal)))
                .orElse(null);
    }
}
