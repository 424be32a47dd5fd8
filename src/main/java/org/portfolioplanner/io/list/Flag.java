package org.portfolioplanner.io.list;

import java.util.List;
import java.util.Locale;
import org.apiguardian.api.API;

/** A way to say how a list is read. The command line, the wizard, the candidates and a saved recipe all speak in these. */
@API(status = API.Status.INTERNAL)
public enum Flag {
    ENCODING(Takes.TEXT),
    SHEET(Takes.TEXT),
    ALL_SHEETS(Takes.NOTHING),
    HEADER_ROW(Takes.TEXT),
    RANGE(Takes.TEXT),
    IN_ROWS(Takes.NOTHING),
    IN_COLUMNS(Takes.NOTHING),
    NAME(Takes.COLUMN),
    ID(Takes.COLUMN),
    CATEGORY(Takes.COLUMN),
    MERGE_BY(Takes.COLUMNS),
    NO_MERGE(Takes.NOTHING),
    REPEATS(Takes.TEXT),
    LATEST(Takes.COLUMN),
    VARIANTS(Takes.COLUMN),
    ROWS(Takes.TEXT),
    ONLY_WITH(Takes.COLUMN),
    SKIP_HIDDEN(Takes.NOTHING),
    SKIP_ROWS(Takes.TEXT),
    KEEP_ROWS(Takes.TEXT),
    COSTS(Takes.COLUMNS),
    YEARS(Takes.PAIR),
    SPENT(Takes.COLUMN),
    EFFORT(Takes.PAIR),
    WORKING_DAYS(Takes.TEXT),
    FUND_LIMITS(Takes.NOTHING),
    WHEN(Takes.PAIRS),
    PERIODS(Takes.TEXT),
    YEAR_BEGINS(Takes.TEXT),
    FIRST_YEAR(Takes.TEXT),
    PAST(Takes.TEXT),
    DATES(Takes.TEXT),
    FIXED_DATES(Takes.NOTHING),
    STATUS(Takes.COLUMNS),
    STATUS_AS(Takes.TEXT),
    VALUE(Takes.COLUMN),
    BENEFIT(Takes.COLUMN),
    POINTS(Takes.COLUMN),
    RATE(Takes.TEXT),
    KEEP_BENEFITS(Takes.NOTHING),
    RANK(Takes.COLUMN),
    SCORE(Takes.COLUMNS),
    EQUAL_VALUE(Takes.NOTHING),
    ROLE(Takes.PAIR),
    DECIMAL(Takes.TEXT);

    /** The shape of the argument. A pair is COL=VALUE, and commas separate several. */
    public enum Takes {
        NOTHING,
        TEXT,
        COLUMN,
        COLUMNS,
        PAIR,
        PAIRS
    }

    private static final List<List<Flag>> EXCLUSIVE = List.of(
            List.of(IN_ROWS, IN_COLUMNS),
            List.of(MERGE_BY, NO_MERGE),
            List.of(REPEATS, LATEST, VARIANTS),
            List.of(DATES, FIXED_DATES),
            List.of(VALUE, BENEFIT, POINTS, RATE, RANK, SCORE, EQUAL_VALUE));

    public final Takes takes;

    Flag(Takes takes) {
        this.takes = takes;
    }

    public String spelling() {
        return "--" + name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Whether it may be given once for each column or status. */
    public boolean repeats() {
        return takes == Takes.PAIR || this == STATUS_AS;
    }

    /** Those of which only one may be given, itself included. */
    public List<Flag> rivals() {
        return EXCLUSIVE.stream()
                .filter(group -> group.contains(this))
                .findFirst()
                .orElse(List.of(this));
    }
}
