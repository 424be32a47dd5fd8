package org.portfolioplanner.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.LinkKind;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.optimise.Status;
import org.portfolioplanner.rules.Wording;

/** A few rules that cannot all hold, even with every other rule lifted. */
final class Conflict {
    private static final int MOST_MANDATORY_SENTENCES = 12;

    /** No one check may use up the time: a hard one is passed over, and its rules stay in the conflict. */
    private static final double SHARE_FOR_A_CHECK = 0.25;

    private final Portfolio portfolio;
    private final List<Rule> all;
    private List<Rule> kept;

    private Conflict(Portfolio infeasible) {
        portfolio = Variants.withSharesAsAmounts(infeasible);
        all = Rules.of(infeasible);
        kept = all;
    }

    /**
     * Lifts rules in ever smaller batches for as long as the rest stay provably infeasible. Given the time, no rule of
     * the result can be spared; cut short, the result is larger but still true.
     */
    static Conflict in(Portfolio infeasible, Inquiry inquiry) {
        Conflict conflict = new Conflict(infeasible);
        List<Rule.Kind> kinds = new ArrayList<>(List.of(Rule.Kind.values()));
        Collections.reverse(kinds);
        for (Rule.Kind kind : kinds) {
            conflict.tryWithout(
                    conflict.all.stream().filter(rule -> rule.kind() == kind).toList(), inquiry);
        }
        for (int batch = conflict.kept.size(); batch > 1 && !inquiry.isOver(); ) {
            batch = (batch + 1) / 2;
            for (int end = conflict.kept.size(); end > 0 && !inquiry.isOver(); end -= batch) {
                conflict.tryWithout(conflict.kept.subList(Math.max(0, end - batch), end), inquiry);
            }
        }
        return conflict;
    }

    private void tryWithout(List<Rule> batch, Inquiry inquiry) {
        List<Rule> rest = except(kept, batch);
        if (!batch.isEmpty()
                && !inquiry.isOver()
                && inquiry.findAnyPlan(Rule.lifted(portfolio, except(all, rest)), SHARE_FOR_A_CHECK)
                                .status()
                        == Status.INFEASIBLE) {
            kept = rest;
        }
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

    /** One sentence for each rule; a long run of mandatory projects becomes one. */
    List<String> sentences() {
        long mandatory =
                kept.stream().filter(rule -> rule.kind() == Rule.Kind.MANDATORY).count();
        boolean merged = mandatory > MOST_MANDATORY_SENTENCES;
        List<String> sentences = new ArrayList<>();
        kept.stream()
                .filter(rule -> !merged || rule.kind() != Rule.Kind.MANDATORY)
                .forEach(rule -> sentences.add(rule.statement() + "."));
        if (merged) {
            List<String> names = alone().projects().stream()
                    .filter(project -> project.decision() == Decision.INCLUDE)
                    .map(Project::label)
                    .toList();
            sentences.add(Wording.count(mandatory, "project") + " must be in the plan: " + Wording.list(names) + ".");
        }
        // The horizon is never lifted, but it is what a chain of precedences runs into.
        if (alone().links().stream().anyMatch(link -> link.kind() == LinkKind.AFTER)) {
            sentences.add("Every project must finish by the end of " + portfolio.lastYear() + ".");
        }
        return sentences;
    }
}
