package org.portfolioplanner.model;

import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** When a project may start, and by when it must finish. A year stands for all its periods, and null for no limit. */
@API(status = API.Status.INTERNAL)
public record TimeWindow(
        @Nullable When earliestStart,
        @Nullable When latestStart,
        @Nullable When latestFinish) {
    public static final TimeWindow OPEN = new TimeWindow(null, null, null);

    public TimeWindow withEarliestStart(@Nullable When when) {
        return new TimeWindow(when, latestStart, latestFinish);
    }

    public TimeWindow withLatestStart(@Nullable When when) {
        return new TimeWindow(earliestStart, when, latestFinish);
    }

    public TimeWindow withLatestFinish(@Nullable When when) {
        return new TimeWindow(earliestStart, latestStart, when);
    }

    /** With just this start. The deadline stays. */
    public TimeWindow startingIn(When when) {
        return new TimeWindow(when, when, latestFinish);
    }

    public boolean fixesStart() {
        return earliestStart != null && earliestStart.equals(latestStart);
    }
}
