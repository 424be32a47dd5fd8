package org.portfolioplanner.solver;

import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;

/** The course of a search, for a chart. A quick proof is over between two looks at it, so each change is noted as it happens. */
@API(status = API.Status.INTERNAL)
public final class Trace {
    /** Changes that follow each other more closely than this share of the time so far are noted as one. */
    private static final double RESOLUTION = 0.002;

    /** At a reading of {@link System#nanoTime}. A figure that is not there yet is not finite. */
    public record Moment(long nanos, double best, double mean, double bound) {}

    private final long began = System.nanoTime();
    private final List<Moment> unread = new ArrayList<>();

    Trace() {}

    synchronized void note(double best, double mean, double bound) {
        long now = System.nanoTime();
        int last = unread.size() - 1;
        if (last > 0
                && Double.isFinite(unread.get(last - 1).best)
                && (double) (now - unread.get(last - 1).nanos) < RESOLUTION * (double) (now - began)) {
            unread.remove(last);
        }
        unread.add(new Moment(now, best, mean, bound));
    }

    /** Those since the last call. */
    public synchronized List<Moment> take() {
        List<Moment> moments = List.copyOf(unread);
        unread.clear();
        return moments;
    }
}
