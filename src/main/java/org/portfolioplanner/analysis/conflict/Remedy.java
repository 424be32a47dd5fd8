package org.portfolioplanner.analysis.conflict;

import java.util.List;

/** The sorts of repair, in the order in which they are offered. */
enum Remedy {
    PEOPLE,
    DEADLINES,
    BUDGETS,
    BALANCE,
    DECISIONS,
    OTHER;

    List<Rule> among(List<Rule> rules) {
        return rules.stream().filter(rule -> of(rule) == this).toList();
    }

    private static Remedy of(Rule rule) {
        return rule instanceof SeriesRule
                ? PEOPLE
                : rule instanceof DeadlineRule
                        ? DEADLINES
                        : switch (rule.kind()) {
                            case BUDGET -> BUDGETS;
                            case BALANCE -> BALANCE;
                            case MANDATORY -> DECISIONS;
                            case OTHER -> OTHER;
                        };
    }

    /** The fewest extra people and the nearest dates are asked for even where other repairs exist, and even if it takes several rules. */
    boolean isAlwaysWanted() {
        return this == PEOPLE || this == DEADLINES;
    }

    /** How many repairs of one rule each are sought, which leaves room for other sorts. */
    int mostSingles() {
        return isAlwaysWanted() ? 2 : 3;
    }
}
