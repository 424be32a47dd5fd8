package org.portfolioplanner.document;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Criterion;
import org.portfolioplanner.model.Link;
import org.portfolioplanner.model.LinkKind;
import org.portfolioplanner.model.OwnLimit;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Scoring;
import org.portfolioplanner.model.Timeline;
import org.portfolioplanner.rules.OwnLimitWording;
import org.portfolioplanner.rules.Wording;

/** What a deletion or a change of years does to the links, the limits and the score. */
final class RuleConsequences {
    private static final int MOST_QUOTED = 4;

    private final Portfolio before;
    private final Portfolio after;
    private final List<String> sentences = new ArrayList<>();

    private RuleConsequences(Portfolio before, Portfolio after) {
        this.before = before;
        this.after = after;
    }

    static List<String> of(Portfolio before, Portfolio after) {
        RuleConsequences consequences = new RuleConsequences(before, after);
        if (after.projects().size() < before.projects().size()) {
            consequences.addLinks();
        }
        consequences.addLimits();
        consequences.addScore();
        return consequences.sentences;
    }

    private void addLinks() {
        List<Link> lost = onlyIn(before.links(), after.links());
        if (!lost.isEmpty()) {
            sentences.add(Wording.count(lost.size(), "link") + " will be removed or shortened: "
                    + Wording.list(lost.stream()
                            .map(link -> Wording.link(link, id -> id, before.calendar()))
                            .toList()) + ".");
        }
        Set<String> ids = after.projectsById().keySet();
        addNames(
                lost.stream()
                        .filter(link -> link.kind() == LinkKind.REQUIRES_ANY
                                && ids.contains(link.project())
                                && link.others().stream().noneMatch(ids::contains))
                        .map(Link::project),
                " can then be selected with nothing to rely on.");
        addNames(
                onlyIn(after.links(), before.links()).stream()
                        .filter(link -> link.projects().size() == 1)
                        .map(Link::project),
                " must then be selected, as the last of a group that needs one.");
    }

    private void addNames(Stream<String> ids, String fate) {
        List<String> names = ids.distinct().toList();
        if (!names.isEmpty()) {
            sentences.add(Wording.list(names) + fate);
        }
    }

    private void addLimits() {
        List<OwnLimit> shortened = onlyIn(after.limits(), before.limits());
        addQuoted(
                onlyIn(before.limits(), after.limits()).stream()
                        .filter(old -> shortened.stream().noneMatch(now -> isShortened(old, now))),
                "will be removed");
        addQuoted(shortened.stream(), "will cover fewer projects, and read");
        Set<OwnLimit> old = new HashSet<>(before.limits());
        if (after.projects().size() < before.projects().size()) {
            addQuoted(
                    after.limits().stream()
                            .filter(limit ->
                                    old.contains(limit) && !matchesAny(limit, after) && matchesAny(limit, before)),
                    "will match no project");
        } else if (uncategorised(after) > uncategorised(before)) {
            addQuoted(
                    after.limits().stream()
                            .filter(limit -> requireNonNullElse(limit.scope().categories(), List.of())
                                    .contains("")),
                    "will also cover the projects that lose their category");
        }
        addQuoted(
                after.limits().stream()
                        .filter(limit -> old.contains(limit) && fitsYears(limit, before) && !fitsYears(limit, after)),
                "will name years outside " + after.firstYear() + " to " + after.lastYear()
                        + ", to be corrected on the Limits page");
    }

    private static boolean isShortened(OwnLimit old, OwnLimit now) {
        return now.withScope(old.scope()).equals(old)
                && now.scope().where().equals(old.scope().where())
                && isPartOf(now.scope().projects(), old.scope().projects())
                && isPartOf(now.scope().categories(), old.scope().categories());
    }

    private static boolean isPartOf(@Nullable List<String> part, @Nullable List<String> whole) {
        if (part == null || whole == null) {
            return part == null && whole == null;
        }
        return new HashSet<>(whole).containsAll(part);
    }

    private static boolean matchesAny(OwnLimit limit, Portfolio portfolio) {
        return portfolio.projects().stream().anyMatch(limit.scope().matcher());
    }

    private static long uncategorised(Portfolio portfolio) {
        return portfolio.projects().stream()
                .filter(project -> project.category().isEmpty())
                .count();
    }

    private static boolean fitsYears(OwnLimit limit, Portfolio portfolio) {
        Timeline timeline = portfolio.timeline();
        return IntStream.of(limit.firstPeriod(timeline), limit.lastPeriod(timeline))
                .allMatch(period -> period >= 0 && period < timeline.periods());
    }

    private void addQuoted(Stream<OwnLimit> affected, String fate) {
        List<OwnLimit> limits = affected.toList();
        if (!limits.isEmpty()) {
            sentences.add(Wording.count(limits.size(), "limit") + " " + fate + ": "
                    + limits.stream()
                            .limit(MOST_QUOTED)
                            .map(limit -> '"' + OwnLimitWording.sentence(limit, before.calendar()) + '"')
                            .collect(Collectors.joining("; "))
                    + (limits.size() > MOST_QUOTED
                            ? " and " + Wording.count(limits.size() - MOST_QUOTED) + " more."
                            : "."));
        }
    }

    private void addScore() {
        Scoring old = before.scoring();
        Scoring now = after.scoring();
        if (old != null && now == null) {
            sentences.add("The score will lose its last criterion, so projects will be valued by their NPV.");
        } else if (old != null
                && now != null
                && now.criteria().size() < old.criteria().size()) {
            sentences.add("The score will no longer count "
                    + Wording.list(onlyIn(old.criteria(), now.criteria()).stream()
                            .map(Criterion::title)
                            .distinct()
                            .toList())
                    + ".");
        }
    }

    private static <T> List<T> onlyIn(List<T> these, List<T> those) {
        Set<T> others = new HashSet<>(those);
        return these.stream().filter(each -> !others.contains(each)).toList();
    }
}
