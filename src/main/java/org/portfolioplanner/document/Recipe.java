package org.portfolioplanner.document;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;

/**
 * How a portfolio's list was read, so that the next of its layout needs no questions.
 *
 * @param columns each column's title, by the letter that the options call it
 * @param options the words of the import command
 */
@API(status = API.Status.INTERNAL)
public record Recipe(Map<String, String> columns, List<String> options) {
    public static final Recipe NONE = new Recipe(Map.of(), List.of());

    public Recipe {
        columns = Collections.unmodifiableMap(new LinkedHashMap<>(columns));
        options = List.copyOf(options);
    }
}
