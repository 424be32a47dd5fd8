package org.portfolioplanner.io.list.choice;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.io.list.Choices;
import org.portfolioplanner.io.list.Flag;
import org.portfolioplanner.io.list.Mapping;
import org.portfolioplanner.io.list.Role;
import org.portfolioplanner.io.list.choice.Shortlist.Candidate;
import org.portfolioplanner.io.list.layout.Column;
import org.portfolioplanner.io.list.layout.Table;

/** A mapping in the making. Each decision ranks its candidates here, and the best is applied unless the user has said otherwise. */
@API(status = API.Status.INTERNAL)
public final class Guess {
    public final Table table;
    private final Mapping mapping;
    private final Choices given;
    private final Map<Topic, Shortlist> shortlists = new EnumMap<>(Topic.class);

    public Guess(Table table, Mapping mapping, Choices given) {
        this.table = table;
        this.mapping = mapping;
        this.given = given;
    }

    public Mapping mapping() {
        return mapping;
    }

    public Choices given() {
        return given;
    }

    public Map<Topic, Shortlist> shortlists() {
        return shortlists;
    }

    public void decide(Topic topic, List<Candidate> candidates, boolean isShaky) {
        Shortlist shortlist = new Shortlist(topic, candidates, isShaky);
        shortlists.put(topic, shortlist);
        apply(shortlist.best(given));
    }

    /** For a preference: the first is what holds unless the user picks another. */
    public void offer(Topic topic, List<Choices> choices) {
        shortlists.put(
                topic,
                new Shortlist(
                        topic,
                        choices.stream().map(each -> new Candidate(each, 0)).toList(),
                        false));
    }

    /** For a doubt that only shows once the list is read. */
    public void doubt(Topic topic) {
        shortlists.computeIfPresent(topic, (each, list) -> new Shortlist(topic, list.candidates(), true));
    }

    public void apply(Choices choices) {
        new Effects(table, mapping).apply(choices);
    }

    /** The evidence for the decision's best candidate; zero if it has none. */
    public double evidence(Topic topic) {
        Shortlist shortlist = shortlists.get(topic);
        return shortlist == null || shortlist.candidates().isEmpty()
                ? 0
                : shortlist.candidates().get(0).evidence();
    }

    /** The columns that have no role yet, or one of these. */
    public List<Column> free(Role... own) {
        return table.columns().stream()
                .filter(column -> mapping.roleOf(column.index()) == Role.IGNORED
                        || List.of(own).contains(mapping.roleOf(column.index())))
                .toList();
    }

    public @Nullable Column column(Role role) {
        return mapping.has(role) ? table.column(mapping.column(role)) : null;
    }

    /** The column that tells projects apart, or -1. */
    public int label() {
        return mapping.column(mapping.has(Role.ID) ? Role.ID : Role.NAME);
    }

    public Choices choice(Flag option, Column... columns) {
        return Choices.of(option, columns.length == 0 ? Choices.NO_COLUMN : table.references(List.of(columns)));
    }

    /** For a role that is no decision of its own: gives it to the free column whose title fits best, if nothing has it yet. */
    public boolean pick(Role role, String words, Predicate<Column> fits) {
        if (!mapping.has(role)) {
            best(column -> column.score(words) > 0 && fits.test(column) ? column.score(words) : 0)
                    .ifPresent(column -> mapping.assign(column.index(), role));
        }
        return mapping.has(role);
    }

    /** The free column with the most evidence above zero; of equals, the first. */
    public Optional<Column> best(ToDoubleFunction<Column> evidence) {
        return free().stream()
                .filter(column -> evidence.applyAsDouble(column) > 0)
                .max(Comparator.comparingDouble(evidence));
    }
}
