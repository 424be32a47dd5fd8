package org.portfolioplanner.analysis.conflict;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.analysis.Inquiry;
import org.portfolioplanner.analysis.Rule.Kind;
import org.portfolioplanner.analysis.Variants;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.optimise.Status;

/** A few rules that cannot all hold, even with every other rule lifted. */
@API(status = API.Status.INTERNAL)
public final class Conflict {
    /** The rules of a longer sum are taken as they are: a few less would be no clearer. */
    private static final int LONGEST_SUM_TO_SHORTEN = 6;

    /** No one check may use up the time: a hard one is passed over, and its rules stay in the conflict. */
    private static final double SHARE_FOR_A_CHECK = 0.25;

    private final Portfolio portfolio;
    private final List<Rule> all;
    private final @Nullable Shortfall shortfall;
    private List<Rule> kept;
    private boolean cutShort;

    private Conflict(Portfolio infeasible) {
        portfolio = Variants.withSharesAsAmounts(infeasible);
        all = Rules.of(infeasible);
        shortfall = Shortfall.in(portfolio, all).orElse(null);
        kept = shortfall == null ? all : shortfall.rules();
    }

    /**
     * Lifts rules in ever smaller batches for as long as the rest stay provably infeasible. Given the time, no rule of
     * the result can be spared; cut short, the result is larger but still true.
     */
    public static Conflict in(Portfolio infeasible, Inquiry inquiry) {
        Conflict conflict = new Conflict(infeasible);
        if (conflict.isJustASum()) {
            return conflict;
        }
        List<Kind> kinds = new ArrayList<>(List.of(Kind.values()));
        Collections.reverse(kinds);
        for (Kind kind : kinds) {
            conflict.tryWithout(
                    conflict.kept.stream().filter(rule -> rule.kind() == kind).toList(), inquiry);
        }
        for (int batch = conflict.kept.size(); batch > 1 && !inquiry.isOver(); ) {
            batch = (batch + 1) / 2;
            for (int end = conflict.kept.size(); end > 0 && !inquiry.isOver(); end -= batch) {
                conflict.tryWithout(conflict.kept.subList(Math.max(0, end - batch), end), inquiry);
            }
        }
        conflict.cutShort |= inquiry.isOver() && conflict.kept.size() > 1;
        return conflict;
    }

    boolean isJustASum() {
        return shortfall != null && shortfall.rules().size() > LONGEST_SUM_TO_SHORTEN;
    }

    private void tryWithout(List<Rule> batch, Inquiry inquiry) {
        if (batch.isEmpty() || inquiry.isOver()) {
            return;
        }
        List<Rule> rest = except(kept, batch);
        Status status = inquiry.findAnyPlan(Rule.lifted(portfolio, except(all, rest)), SHARE_FOR_A_CHECK)
                .status();
        if (status == Status.INFEASIBLE) {
            kept = rest;
        }
        // An open question about a batch is asked again of its rules, one by one.
        cutShort |= status == Status.UNKNOWN && batch.size() == 1;
    }

    private static List<Rule> except(List<Rule> rules, List<Rule> unwanted) {
        Set<Rule> skipped = Collections.newSetFromMap(new IdentityHashMap<>());
        skipped.addAll(unwanted);
        return rules.stream().filter(rule -> !skipped.contains(rule)).toList();
    }

    List<Rule> rules() {
        return kept;
    }

    List<Rule> allRules() {
        return all;
    }

    /** The portfolio with only these rules. */
    Portfolio alone() {
        return Rule.lifted(portfolio, except(all, kept));
    }

    @Nullable
    Shortfall shortfall() {
        return shortfall;
    }

    /** Whether the time ran out before every rule was shown to be needed. */
    boolean wasCutShort() {
        return cutShort;
    }

    public List<String> sentences() {
        return new ConflictWording(this).sentences(null);
    }
}
