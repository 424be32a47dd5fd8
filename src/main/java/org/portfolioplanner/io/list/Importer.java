package org.portfolioplanner.io.list;

import org.portfolioplanner.io.file.FileProblemException;
import org.portfolioplanner.io.list.choice.Guess;
import org.portfolioplanner.io.list.reading.ListReading;

/** Makes a portfolio from a table and a mapping. */
public final class Importer {
    private Importer() {}

    /** Refuses a table with no costs or no projects, or one past a limit. */
    public static Imported run(ListTable table, Mapping mapping) throws FileProblemException {
        return new ListReading(table.list.sheets(), new Guess(table.table, mapping.copy(), Choices.NONE)).imported();
    }
}
