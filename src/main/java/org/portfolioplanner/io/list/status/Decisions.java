package org.portfolioplanner.io.list.status;

import java.util.Locale;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.io.list.text.Vocabulary;
import org.portfolioplanner.model.Decision;

/** Reads a column that says which projects must be done, or must not. */
@API(status = API.Status.INTERNAL)
public final class Decisions {
    private Decisions() {}

    /** Yes means mandatory, and no means optional. Null for words that are not known. */
    public static @Nullable Decision in(String text) {
        Boolean mandatory = Words.yesOrNo(text);
        return mandatory != null
                ? (mandatory ? Decision.INCLUDE : Decision.OPTIONAL)
                : Stream.of(Decision.values())
                        .filter(decision ->
                                Vocabulary.is(decision.name().toLowerCase(Locale.ROOT), Vocabulary.normal(text)))
                        .findFirst()
                        .orElse(null);
    }
}
