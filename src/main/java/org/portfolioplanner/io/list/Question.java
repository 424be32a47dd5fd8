package org.portfolioplanner.io.list;

import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Something that the import is unsure of, and what the answer yes would change.
 *
 * @param option gives that answer on the command line
 * @param table the table to read then; null to keep this one
 * @param change what changes in this table's mapping
 */
@API(status = API.Status.INTERNAL)
public record Question(String text, String option, @Nullable TableChoice table, Consumer<Mapping> change) {

    static Question of(String text, String option, Consumer<Mapping> change) {
        return new Question(text, option, null, change);
    }

    static Question ofTable(String text, String option, TableChoice table) {
        return new Question(text, option, table, mapping -> {});
    }

    /** Quoted if a shell would split it. */
    static String word(String text) {
        return text.matches("[\\p{L}\\p{N}_.-]+") ? text : '"' + text + '"';
    }
}
