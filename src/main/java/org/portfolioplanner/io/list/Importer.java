package org.portfolioplanner.io.list;

import java.time.Year;
import java.time.ZoneId;
import org.portfolioplanner.io.file.FileProblemException;
import org.portfolioplanner.io.list.choice.Guess;
import org.portfolioplanner.io.list.reading.ListReading;

/** Makes a portfolio from a table and a mapping. */
public final class Importer {
    private Importer() {}

    /** Refuses a table with no costs or no projects, or one past a limit. */
    public static Imported run(ListTable table, Mapping mapping) throws FileProblemException {
        Guess guess = new Guess(table.table, mapping.copy(), Choices.NONE);
        return new ListReading(
                        table.list.sheets(),
                        guess,
                        Year.now(ZoneId.systemDefault()).getValue())
                .imported();
    }
}
