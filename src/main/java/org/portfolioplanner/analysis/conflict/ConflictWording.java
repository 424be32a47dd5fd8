package org.portfolioplanner.analysis.conflict;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.analysis.Rule.Kind;
import org.portfolioplanner.model.LinkKind;
import org.portfolioplanner.model.Option;
import org.portfolioplanner.model.Options;
import org.portfolioplanner.model.PlanCalendar;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Timeline;
import org.portfolioplanner.model.Ways;
import org.portfolioplanner.model.When;
import org.portfolioplanner.rules.Figure;
import org.portfolioplanner.rules.Limit;
import org.portfolioplanner.rules.LimitId;
import org.portfolioplanner.rules.LimitKind;
import org.portfolioplanner.rules.RuleWording;
import org.portfolioplanner.rules.TimeWording;
import org.portfolioplanner.rules.Wording;

/** A conflict in a few sentences: any sum first, then one for each rule, with long runs of like rules joined. */
@API(status = API.Status.INTERNAL)
public final class ConflictWording {
    private static final int MOST_LIKE_LIMITS = 4;
    private static final int MOST_LIKE_RULES = 8;
    private static final int MOST_COSTS_LISTED = 4;

    private final Conflict conflict;
    private final Portfolio alone;
    private final PlanCalendar calendar;

    public ConflictWording(Conflict conflict) {
        this.conflict = conflict;
        alone = conflict.alone();
        calendar = alone.calendar();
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
        if (!limits.isEmpty()
                && limits.get(0).isOfAPeriod()
                && limits.get(0).limit().id().kind() == LimitKind.CAPACITY) {
            return SeriesRule.gathered(limits, id -> true).stream()
                    .map(role -> capacity(((SeriesRule) role).periods()))
                    .toList();
        }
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

    /** Such as "The capacity of Testers is 2 from Mar 2027 to May 2027, and 3 in Jul 2027." */
    private String capacity(List<LimitRule> periods) {
        Timeline timeline = alone.timeline();
        List<String> runs = new ArrayList<>();
        for (int from = 0, to = 0; from < periods.size(); from = ++to) {
            Limit first = periods.get(from).limit();
            while (to + 1 < periods.size()
                    && periods.get(to + 1).figure().compareTo(first.figure()) == 0
                    && periods.get(to + 1).limit().firstPeriod(timeline)
                            == first.firstPeriod(timeline) + to + 1 - from) {
                to++;
            }
            runs.add(Wording.exact(first.figure())
                    + (from == to ? " in " : " from ")
                    + TimeWording.span(
                            first.id().first(), periods.get(to).limit().id().last(), calendar));
        }
        return "The capacity of " + periods.get(0).limit().id().subject() + " is " + Wording.list(runs) + ".";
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
                + " more links, dates and exclusions, which are not listed.");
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
            return link(link, calendar)
                    + (!link.link.kind().isGroup()
                            ? ""
                            : link.link.kind() == LinkKind.AT_MOST_ONE ? " may be chosen" : " must be chosen");
        }
        if (rule instanceof DeadlineRule deadline) {
            return deadline.project().label() + " must finish by " + TimeWording.label(deadline.due(), calendar);
        }
        if (rule instanceof LastStartRule last) {
            return "No project may start after " + last.year();
        }
        if (rule instanceof WayRule way) {
            Ways ways = way.project().ways();
            return way.project().label() + " must be done "
                    + TimeWording.manner(ways.fixedVariant(), ways.fixedShare());
        }
        Project project = ((WindowRule) rule).project();
        When earliest = project.window().earliestStart();
        When latest = project.window().latestStart();
        return project.label() + " must start "
                + (earliest == null
                        ? "by " + TimeWording.label(requireNonNull(latest), calendar)
                        : latest == null
                                ? "in " + TimeWording.label(earliest, calendar) + " or later"
                                : (earliest.equals(latest) ? "in " : "from ")
                                        + TimeWording.span(earliest, latest, calendar));
    }

    static String link(LinkRule rule, PlanCalendar calendar) {
        return Wording.link(
                rule.link, id -> requireNonNull(rule.projects.get(id)).label(), calendar);
    }

    /** What a project asks of the plan. Its own dates count, even where they play no part in the conflict. */
    private String needs(Project project) {
        Option soonest = new Options(alone).earliest(project);
        Project way = soonest.figures();
        String length = TimeWording.length(way.duration(), calendar);
        String subject =
                project.ways().variantNames().size() > 1 || project.ways().shareCount() > 1 ? "As proposed, it" : "It";
        if (soonest.finishYear() > alone.lastYear()) {
            return subject + "s " + length + " would run past " + alone.lastYear();
        }
        List<String> people = LimitRule.among(conflict.rules(), LimitKind.CAPACITY).stream()
                .filter(LimitRule::isOfAPeriod)
                .map(limit -> limit.limit().id().subject())
                .distinct()
                .filter(way.uses()::containsKey)
                .map(role -> Wording.exact(Collections.max(soonest.use(role).from(soonest.start()))) + " of " + role)
                .toList();
        if (!people.isEmpty()) {
            return subject + " takes " + length + ", with up to " + Wording.list(people);
        }
        return subject + " costs "
                + (way.duration() > MOST_COSTS_LISTED
                        ? Wording.exact(soonest.costs().total()) + " over " + length
                        : soonest.costs().from(soonest.start()).stream()
                                .map(Wording::exact)
                                .collect(Collectors.joining(", then ")));
    }

    private String sentence(Shortfall sum) {
        if (sum.room() == Shortfall.Room.CAPACITY) {
            List<LimitRule> periods = LimitRule.among(sum.rules(), LimitKind.CAPACITY);
            LimitId first = periods.get(0).limit().id();
            return (periods.size() == 1 ? "In " : "From ")
                    + TimeWording.span(
                            first.first(),
                            periods.get(periods.size() - 1).limit().id().last(),
                            calendar) + ", the mandatory projects that must run then need "
                    + Wording.exact(sum.needed()) + " " + TimeWording.unit(calendar) + "s of " + first.subject()
                    + ", but there are " + Wording.exact(sum.available()) + ".";
        }
        return switch (sum.need()) {
                    case MINIMUMS -> "The category minimums total ";
                    case MANDATORY_PROJECTS -> "The mandatory projects cost ";
                }
                + Wording.exact(sum.needed())
                + (sum.room() == Shortfall.Room.TOTAL_BUDGET
                        ? ", but the total budget is "
                        : ", but the budgets total ")
                + Wording.exact(sum.available()) + ".";
    }
}
