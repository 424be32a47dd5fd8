package org.portfolioplanner.io.list;

import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.io.file.ReadLog;

/** One column of a list. */
public class ListColumn {
    private final int index;
    private final String key;
    private final String title;
    private final @Nullable Integer year;

    @API(status = API.Status.INTERNAL)
    protected ListColumn(int index, String key, String title, @Nullable Integer year) {
        this.index = index;
        this.key = key;
        this.title = title;
        this.year = year;
    }

    public int index() {
        return index;
    }

    /** Its letter, or its row number in a list laid out in columns. */
    public String key() {
        return key;
    }

    public String title() {
        return title;
    }

    /** As messages name it: K "Total cost". */
    public String label() {
        return key + (title.isEmpty() ? "" : " " + ReadLog.quote(title));
    }

    /** The one calendar year in its title. */
    public @Nullable Integer year() {
        return year;
    }
}
