package org.portfolioplanner.solver;

/** At most one of the members is selected; exactly one if the choice is required. */
public final class Choice {
    private final int[] members;
    private final boolean required;

    Choice(int[] members, boolean required) {
        this.members = members;
        this.required = required;
    }

    /** The members' indices, not to be changed. */
    public int[] members() {
        return members;
    }

    public boolean isRequired() {
        return required;
    }

    public boolean holds(int[] picks) {
        int chosen = 0;
        for (int member : members) {
            if (picks[member] != Problem.OUT) {
                chosen++;
            }
        }
        return chosen == 1 || (chosen == 0 && !required);
    }
}
