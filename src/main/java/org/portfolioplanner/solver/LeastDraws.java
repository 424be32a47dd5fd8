package org.portfolioplanner.solver;

/** The least that one project can draw from each limit: a draw that it cannot avoid, or any giving back that it might do. */
final class LeastDraws {
    private final Domains domains;
    private final double[] least;
    /** By limit, how many of the open options draw from it. */
    private final int[] drawing;

    private final int[] touched;
    private int touchedCount;
    private int openCount;

    LeastDraws(Domains domains) {
        this.domains = domains;
        least = new double[domains.problem().limits().count()];
        drawing = new int[least.length];
        touched = new int[least.length];
    }

    /** Replaces what was found for the last project. */
    LeastDraws find(int project) {
        while (touchedCount > 0) {
            drawing[touched[--touchedCount]] = 0;
        }
        boolean isOptional = domains.allows(project, Problem.OUT);
        int[] open = domains.picks(project);
        openCount = open.length;
        for (int pick : open) {
            Draws draws = domains.problem().limits().of(project, pick);
            if (!isOptional || draws.givesBack()) {
                count(draws);
            }
        }
        return this;
    }

    private void count(Draws draws) {
        for (int entry = 0; entry < draws.size(); entry++) {
            int limit = draws.limit(entry);
            if (drawing[limit]++ == 0) {
                touched[touchedCount++] = limit;
                least[limit] = Double.POSITIVE_INFINITY;
            }
            least[limit] = Math.min(least[limit], draws.amount(entry));
        }
    }

    void addTo(double[] use, int sign) {
        for (int index = 0; index < touchedCount; index++) {
            int limit = touched[index];
            use[limit] += sign * (drawing[limit] == openCount ? least[limit] : Math.min(0, least[limit]));
        }
    }
}
