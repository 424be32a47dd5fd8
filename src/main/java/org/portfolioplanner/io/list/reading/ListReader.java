package org.portfolioplanner.io.list.reading;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.io.list.Choices;
import org.portfolioplanner.io.list.Flag;
import org.portfolioplanner.io.list.Role;
import org.portfolioplanner.io.list.choice.Guess;
import org.portfolioplanner.io.list.choice.Shortlist;
import org.portfolioplanner.io.list.choice.Shortlist.Candidate;
import org.portfolioplanner.io.list.choice.Topic;
import org.portfolioplanner.io.list.layout.Sheets;
import org.portfolioplanner.io.list.layout.Table;
import org.portfolioplanner.io.list.table.ColumnDecisions;
import org.portfolioplanner.io.list.table.TableDecision;

/** Reads one file under any options, and shows what each candidate of a decision would give. One thread at a time. */
@API(status = API.Status.INTERNAL)
public final class ListReader {

    private static final int MOST_TRIED = 7;

    /** A candidate, with what the whole import then gives. */
    public record Alternative(String label, Choices choices, ListReading reading, boolean chosen) {}

    private final Sheets sheets;
    private final TableDecision tables;
    private final int thisYear;

    /** A rival is read to see whether it is a doubt, again to be offered, and again when it is picked. */
    private final Map<Choices, ListReading> recent = new LinkedHashMap<>();

    public ListReader(Sheets sheets, int thisYear) {
        this.thisYear = thisYear;
        this.sheets = sheets;
        tables = new TableDecision(sheets);
    }

    public Sheets sheets() {
        return sheets;
    }

    /** The candidates for the table, whichever is given. */
    public List<TableDecision.Place> places() {
        return tables.rank(Choices.NONE);
    }

    /** Throws {@link IllegalArgumentException}, with the remedy, for an option that does not fit the file. */
    public ListReading read(Choices given) {
        ListReading reading = recent.computeIfAbsent(given, this::readAfresh);
        if (recent.size() > Shortlist.MOST_OFFERED) {
            recent.remove(recent.keySet().iterator().next());
        }
        return reading;
    }

    private ListReading readAfresh(Choices given) {
        TableDecision.Place place = tables.rank(given).get(0);
        Guess guess = ColumnDecisions.take(
                place.table(),
                Recipes.withColumns(
                        given, name -> place.table().reference(place.table().find(name)), place.table()));
        // The rest of a large workbook is not worth searching once the user has named the sheet.
        List<TableDecision.Place> places = Topic.TABLE.isSettledBy(given) ? List.of(place) : places();
        guess.decide(
                Topic.TABLE,
                places.stream()
                        .map(each -> new Candidate(each.choices(), each.evidence()))
                        .toList(),
                false);
        return new ListReading(sheets, guess, thisYear);
    }

    /** Whether to put the decision as a question. A rival that would change nothing is no doubt. */
    public boolean isInDoubt(ListReading reading, Topic topic) {
        Shortlist shortlist = reading.guess().shortlists().get(topic);
        // Naming the column of statuses does not explain its words.
        if (shortlist == null || (topic.isSettledBy(reading.guess().given()) && topic != Topic.STATUS)) {
            return false;
        }
        return shortlist.isShaky()
                || shortlist.rivals().stream()
                        .limit(Shortlist.MOST_OFFERED - 1L)
                        .anyMatch(rival -> {
                            if (topic == Topic.NAME
                                    && reading.guess().mapping().has(Role.NAME)
                                    && !rival.choices().is(Flag.NAME, Choices.NO_COLUMN)) {
                                return namesOtherwise(reading, rival.choices());
                            }
                            ListReading other = attempt(
                                    topic == Topic.TABLE
                                            ? rival.choices()
                                            : reading.guess().given().with(rival.choices()));
                            return other != null
                                    && shortlist.isClose(rival, stake(reading, other))
                                    && !gist(other).equals(gist(reading));
                        });
    }

    /** The cells show this, which spares a long list a second reading. */
    private static boolean namesOtherwise(ListReading reading, Choices rival) {
        Table table = reading.guess().table;
        int taken = reading.guess().mapping().column(Role.NAME);
        int other = table.find(requireNonNull(rival.get(Flag.NAME))).index();
        return reading.result() != null
                && table.rows().stream().anyMatch(row -> !table.text(row, taken).equals(table.text(row, other)));
    }

    /** From 0 to 1, how far apart two readings are in their number of projects or their cost. */
    private static double stake(ListReading one, ListReading other) {
        return Math.max(
                gap(one.projects().size(), other.projects().size()),
                gap(one.cost().doubleValue(), other.cost().doubleValue()));
    }

    private static double gap(double one, double other) {
        return one == other ? 0 : Math.min(1, Math.abs(one - other) / Math.max(Math.abs(one), Math.abs(other)));
    }

    /** Null if these give no portfolio. */
    private @Nullable ListReading attempt(@Nullable Choices choices) {
        try {
            return Optional.ofNullable(choices)
                    .map(this::read)
                    .filter(reading -> reading.result() != null)
                    .orElse(null);
        } catch (IllegalArgumentException unfit) {
            return null;
        }
    }

    private static List<?> gist(ListReading reading) {
        return reading.projects().stream()
                .map(project -> Arrays.asList(
                        project.title(), project.totalCost().stripTrailingZeros(), project.npv(), project.benefits()))
                .toList();
    }

    /**
     * At most four, the best first, and the present reading among them. Those that would give no portfolio are passed over.
     *
     * @param picking all the options once a candidate's are picked, or null to pass it over
     */
    public List<Alternative> alternatives(
            ListReading reading, Topic topic, Function<Choices, @Nullable Choices> picking) {
        Choices given = reading.guess().given();
        Shortlist shortlist = reading.guess().shortlists().get(topic);
        List<Choices> candidates = topic == Topic.TABLE
                ? places().stream().map(TableDecision.Place::choices).toList()
                : shortlist == null ? List.of() : shortlist.offers();
        String present = ReadingWording.label(topic, reading);
        Map<String, Alternative> byLabel = new LinkedHashMap<>();
        for (Choices choices : candidates.subList(0, Math.min(MOST_TRIED, candidates.size()))) {
            if (byLabel.size() < Shortlist.MOST_OFFERED - (byLabel.containsKey(present) ? 0 : 1)) {
                ListReading other =
                        byLabel.isEmpty() && !topic.isSettledBy(given) ? reading : attempt(picking.apply(choices));
                if (other != null) {
                    String label = ReadingWording.label(topic, other);
                    byLabel.putIfAbsent(
                            label,
                            new Alternative(
                                    label, choices, label.equals(present) ? reading : other, label.equals(present)));
                }
            }
        }
        byLabel.putIfAbsent(
                present,
                new Alternative(present, reading.guess().mapping().choices().only(topic::owns), reading, true));
        return List.copyOf(byLabel.values());
    }
}
