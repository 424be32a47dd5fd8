package org.portfolioplanner.analysis.conflict;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.analysis.Rule.Kind;
import org.portfolioplanner.model.LinkKind;
import org.portfolioplanner.model.Options;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.rules.Figure;
import org.portfolioplanner.rules.LimitKind;
import org.portfolioplanner.rules.RuleWording;
import org.portfolioplanner.rules.Wording;

/** A conflict in a few sentences: any sum first, then one for each rule, with long runs of like rules joined. */
@API(status = API.Status.INTERNAL)
public final class ConflictWording {
    private static final int MOST_LIKE_LIMITS = 4;
    private static final int MOST_LIKE_RULES = 8;
    private static final int MOST_COSTS_LISTED = 4;

    private final Conflict conflict;
    private final Portfolio alone;

    public ConflictWording(Conflict conflict) {
        this.conflict = conflict;
        alone = conflict.alone();
    }

    /** The decision on the project in question is left out, since it is the question and not a rule. */
    public List<String> sentences(@Nullable Project inQuestion) {
        String questionId = inQuestion == null ? null : inQuestion.id();
        Map<Boolean, List<Rule>> isQuestion = conflict.rules().stream()
                .collect(Collectors.partitioningBy(
                        rule -> questionId != null && questionId.equals(rule.decidedProject())));
        List<Rule> rules = isQuestion.getOrDefault(false, List.of());
        List<String> sentences = new ArrayList<>();
        Shortfall shortfall = conflict.shortfall();
        if (shortfall != null) {
            sentences.add((inQuestion == null ? "" : "Suppose that it were mandatory. ") + sentence(shortfall));
        }
        for (LimitKind kind : LimitKind.values()) {
            sentences.addAll(limits(LimitRule.among(rules, kind)));
        }
        if (inQuestion != null
                && isQuestion.getOrDefault(true, List.of()).stream().anyMatch(rule -> rule.kind() == Kind.MANDATORY)) {
            sentences.add(needs(inQuestion) + ".");
        }
        sentences.addAll(mandatory(ofKind(rules, Kind.MANDATORY)));
        sentences.addAll(others(ofKind(rules, Kind.OTHER)));
        // The horizon is never lifted, but it is what a chain of precedences runs into.
        if (alone.links().stream().anyMatch(link -> link.kind() == LinkKind.AFTER)) {
            sentences.add("Every project must finish by the end of " + alone.lastYear() + ".");
        }
        if (conflict.wasCutShort()) {
            sentences.add("The search for a shorter list was cut short, so some of these rules may play no part.");
        }
        return sentences;
    }

    private static List<Rule> ofKind(List<Rule> rules, Kind kind) {
        return rules.stream().filter(rule -> rule.kind() == kind).toList();
    }

    private List<String> limits(List<LimitRule> limits) {
        if (limits.size() > MOST_LIKE_LIMITS
                && limits.get(0).limit().id().kind().isOwn()) {
            return List.of(ownLimits(limits));
        }
        return limits.size() <= MOST_LIKE_LIMITS
                ? oneEach(limits)
                : List.of(Wording.sentenceCase(Wording.list(
                                limits.stream().map(ConflictWording::figure).toList()))
                        + ".");
    }

    /** Their names are long, so a few stand for all. */
    private static String ownLimits(List<LimitRule> limits) {
        return Wording.count(limits.size()) + " of your "
                + (limits.get(0).limit().isMinimum() ? "minimums" : "maximums") + " play a part: "
                + limits.stream()
                        .limit(MOST_LIKE_LIMITS)
                        .map(ConflictWording::figure)
                        .collect(Collectors.joining("; "))
                + "; and " + Wording.count(limits.size() - MOST_LIKE_LIMITS) + " more.";
    }

    private List<String> mandatory(List<Rule> rules) {
        if (rules.size() <= MOST_LIKE_RULES) {
            return oneEach(rules);
        }
        Set<@Nullable String> ids = rules.stream().map(Rule::decidedProject).collect(Collectors.toSet());
        return List.of(Wording.count(rules.size(), "project") + " must be in the plan: "
                + Wording.list(alone.projects().stream()
                        .filter(project -> ids.contains(project.id()))
                        .map(Project::label)
                        .toList())
                + ".");
    }

    private List<String> others(List<Rule> rules) {
        if (rules.size() <= 2 * MOST_LIKE_RULES) {
            return oneEach(rules);
        }
        List<String> sentences = new ArrayList<>(oneEach(rules.subList(0, MOST_LIKE_RULES)));
        sentences.add("There are " + Wording.count(rules.size() - MOST_LIKE_RULES)
                + " more links, start windows and exclusions, which are not listed.");
        return sentences;
    }

    private List<String> oneEach(List<? extends Rule> rules) {
        return rules.stream().map(rule -> statement(rule) + ".").toList();
    }

    private static String figure(LimitRule limit) {
        return "the " + RuleWording.name(limit.limit().id()) + " is "
                + RuleWording.text(new Figure(limit.figure(), limit.isShare()));
    }

    /** Without its full stop. */
    private String statement(Rule rule) {
        if (rule instanceof LimitRule limit) {
            BigDecimal carried = limit.limit().carryOver();
            return Wording.sentenceCase(figure(limit))
                    + (carried == null || carried.signum() == 0 ? "" : ", plus anything carried over");
        }
        if (rule instanceof DecisionRule decision) {
            return decision.project().label()
                    + (decision.isMandatory() ? " must be in the plan. " + needs(decision.project()) : " is excluded");
        }
        if (rule instanceof LinkRule link) {
            return link(link)
                    + (!link.link.kind().isGroup()
                            ? ""
                            : link.link.kind() == LinkKind.AT_MOST_ONE ? " may be chosen" : " must be chosen");
        }
        Project project = ((WindowRule) rule).project();
        Integer earliest = project.earliestStart();
        Integer latest = project.latestStart();
        return project.label() + " must start "
                + (earliest == null
                        ? "by " + latest
                        : latest == null
                                ? "in " + earliest + " or later"
                                : earliest.equals(latest) ? "in " + earliest : "from " + earliest + " to " + latest);
    }

    static String link(LinkRule rule) {
        return Wording.link(
                rule.link, id -> requireNonNull(rule.projects.get(id)).label());
    }

    /** What a project asks of the plan. Its own dates count, even where they play no part in the conflict. */
    private String needs(Project project) {
        if (new Options(alone).earliest(project).finishYear() > alone.lastYear()) {
            return "Its " + Wording.count(project.duration(), "year") + " would run past " + alone.lastYear();
        }
        return "It costs "
                + (project.duration() > MOST_COSTS_LISTED
                        ? Wording.exact(project.totalCost()) + " over " + project.duration() + " years"
                        : project.knownCosts().map(Wording::exact).collect(Collectors.joining(", then ")));
    }

    private static String sentence(Shortfall sum) {
        return switch (sum.need()) {
                    case MINIMUMS -> "The category minimums total ";
                    case MANDATORY_PROJECTS -> "The mandatory projects cost ";
                }
                + Wording.exact(sum.needed())
                + switch (sum.room()) {
                    case ANNUAL_BUDGETS -> ", but the budgets total ";
                    case TOTAL_BUDGET -> ", but the total budget is ";
                }
                + Wording.exact(sum.available()) + ".";
    }
}
