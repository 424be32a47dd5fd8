package org.portfolioplanner.ui.importing;

import static java.util.Objects.requireNonNullElse;

import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableMap;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.document.Recipe;
import org.portfolioplanner.io.file.FileProblemException;
import org.portfolioplanner.io.list.Choices;
import org.portfolioplanner.io.list.Flag;
import org.portfolioplanner.io.list.choice.Topic;
import org.portfolioplanner.io.list.layout.Sheets;
import org.portfolioplanner.io.list.layout.Table;
import org.portfolioplanner.io.list.reading.ListReader;
import org.portfolioplanner.io.list.reading.ListReader.Alternative;
import org.portfolioplanner.io.list.reading.ListReading;
import org.portfolioplanner.io.list.reading.Recipes;
import org.portfolioplanner.io.list.status.Standing;
import org.portfolioplanner.io.list.text.TextDecoder;
import org.portfolioplanner.io.list.when.Periods;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.ui.common.Job;

/** Reads the list anew, off the UI thread, whenever the user picks something. */
final class WizardController {
    /** Where the earlier work is cut off, fewer candidates than this share of the projects mean that the list is an old one. */
    private static final double FEWEST_CANDIDATES = 0.1;

    /**
     * A reading as the wizard shows it.
     *
     * @param doubts the decisions to put as questions
     * @param changes how the layout differs from the last import's; empty if it does not
     * @param isReplay whether it follows the choices of an earlier import
     */
    record Shown(ListReading reading, Set<Topic> doubts, String changes, boolean isReplay) {}

    final ObjectProperty<@Nullable Shown> shown = new SimpleObjectProperty<>();
    final ObservableMap<Topic, List<Alternative>> alternatives =
            FXCollections.observableMap(new EnumMap<>(Topic.class));
    final BooleanProperty busy = new SimpleBooleanProperty();
    final StringProperty refusal = new SimpleStringProperty("");

    private final Sheets sheets;
    private final int thisYear;
    private final Job job;
    private final Set<Topic> accepted = EnumSet.noneOf(Topic.class);
    private Choices given = Choices.NONE;
    /** What a newer list is merged into, and so takes its periods from; null for a new import. */
    private volatile @Nullable Portfolio target;

    /** Only jobs touch it, one at a time: an abandoned one may still be running. */
    private ListReader reader;

    private @Nullable String encoding;

    WizardController(Sheets sheets, int thisYear, Job job) {
        this.thisYear = thisYear;
        this.sheets = sheets;
        this.job = job;
        reader = new ListReader(sheets, thisYear);
    }

    Sheets sheets() {
        return sheets;
    }

    /** {@code recipes} gives the earlier choices for a table, if there are any. */
    void start(Function<Table, Recipe> recipes, int firstYear) {
        run(() -> {
            Recipe recipe = recipes.apply(reader.places().get(0).table());
            decode(Choices.parse(recipe.options()));
            Recipes.Replay replay = Recipes.replay(recipe, firstYear, reader);
            boolean isReplay = !recipe.columns().isEmpty();
            Set<Topic> settled =
                    isReplay && replay.changes().isEmpty() ? EnumSet.complementOf(EnumSet.of(Topic.STATUS)) : Set.of();
            return read(replay.choices(), settled, isReplay ? replay.changes() : "", isReplay, firstYear);
        });
    }

    void startUpdate(Document open) {
        target = open.portfolio();
        start(table -> open.recipe(), open.portfolio().firstYear());
    }

    void pick(Topic topic, Choices choices) {
        if (topic == Topic.TABLE) {
            accepted.clear();
        }
        if (topic != Topic.STATUS) {
            accepted.add(topic);
        }
        change(old -> topic.picking(old, choices));
    }

    /** The answer that the reading is right as it is. */
    void accept(Topic topic) {
        accepted.add(topic);
        change(UnaryOperator.identity());
    }

    void setStanding(String status, Standing standing) {
        change(old -> old.with(Flag.STATUS_AS, status + "=" + standing.word()));
    }

    void chooseRow(int row, boolean isProject) {
        change(old -> {
            Choices changed = old;
            for (Flag flag : List.of(Flag.KEEP_ROWS, Flag.SKIP_ROWS)) {
                Set<String> rows = new LinkedHashSet<>(
                        List.of(requireNonNullElse(old.get(flag), "").split(",", -1)));
                rows.removeAll(List.of("", String.valueOf(row + 1)));
                if (isProject == (flag == Flag.KEEP_ROWS)) {
                    rows.add(String.valueOf(row + 1));
                }
                changed = rows.isEmpty() ? changed.without(flag) : changed.with(flag, String.join(",", rows));
            }
            return changed;
        });
    }

    void change(UnaryOperator<Choices> edit) {
        given = edit.apply(given);
        Choices wanted = given;
        Set<Topic> settled = Set.copyOf(accepted);
        Shown last = shown.get();

        run(() -> read(
                wanted,
                settled,
                last == null ? "" : last.changes(),
                false,
                settled.contains(Topic.START) ? 0 : thisYear + 1));
    }

    void cancel() {
        job.abandon();
    }

    private void run(Callable<Shown> reading) {
        busy.set(true);
        job.start(
                control -> {
                    synchronized (this) {
                        if (!control.isStopped()) {
                            Shown result = reading.call();
                            control.publish(() -> show(result));
                            offerAlternatives(result, control);
                        }
                        return true;
                    }
                },
                done -> {},
                this::refuse);
    }

    private void show(Shown result) {
        given = result.reading().guess().given();
        if (result.isReplay() && result.changes().isEmpty()) {
            accepted.addAll(EnumSet.complementOf(EnumSet.of(Topic.STATUS)));
        }
        alternatives.clear();
        refusal.set("");
        shown.set(result);
        busy.set(false);
    }

    /** The last good reading stays. */
    private void refuse(Throwable failure) {
        Shown last = shown.get();
        given = last == null ? Choices.NONE : last.reading().guess().given();
        busy.set(false);
        if (failure instanceof IllegalArgumentException || failure instanceof FileProblemException) {
            refusal.set(
                    failure instanceof FileProblemException problem
                            ? problem.gist()
                            : String.valueOf(failure.getMessage()).replaceFirst("^--\\S+ ", ""));
        } else {
            Job.rethrow(failure);
        }
    }

    /** A plan that would begin in the past begins in {@code firstYear}, unless that is zero. */
    private Shown read(Choices wanted, Set<Topic> settled, String changes, boolean isReplay, int firstYear)
            throws FileProblemException {
        Portfolio merged = target;
        Choices choices = merged == null ? wanted : Periods.into(merged, wanted);
        decode(choices);
        ListReading reading = reader.read(choices);
        if (firstYear > 0
                && !Topic.START.isSettledBy(choices)
                && reading.guess().shortlists().containsKey(Topic.START)) {
            Choices begun = choices.with(Flag.FIRST_YEAR, String.valueOf(firstYear));
            ListReading cut = reader.read(begun.with(Flag.PAST, "cut"));
            reading = candidates(cut) > FEWEST_CANDIDATES * candidates(reading) && candidates(cut) > 1
                    ? cut
                    : reader.read(begun.with(Flag.PAST, "move"));
        }
        reading = merged == null ? withProposals(reading) : reading;
        Set<Topic> doubts = EnumSet.noneOf(Topic.class);
        if (merged == null
                && !settled.contains(Topic.DATES)
                && !Topic.DATES.isSettledBy(choices)
                && reading.guess().shortlists().containsKey(Topic.DATES)) {
            doubts.add(Topic.DATES);
        }
        for (Topic topic : Topic.values()) {
            if (!settled.contains(topic) && reader.isInDoubt(reading, topic)) {
                doubts.add(topic);
            }
        }
        return new Shown(reading, doubts, changes, isReplay);
    }

    /** With the list's finer periods, its people and its yearly returns, unless the user has spoken of them. */
    private ListReading withProposals(ListReading reading) {
        Choices chosen = reading.guess().given();
        Choices more = reading.proposed().only(flag -> !chosen.has(flag));
        ListReading richer = more.all().isEmpty() ? reading : reader.read(chosen.with(more));
        return richer.result() == null ? reading : richer;
    }

    private static long candidates(ListReading reading) {
        return reading.projects().stream()
                .filter(project -> project.decision() == Decision.OPTIONAL
                        && project.totalCost().signum() > 0)
                .count();
    }

    private void decode(Choices choices) throws FileProblemException {
        String wanted = choices.get(Flag.ENCODING);
        if (wanted != null && !wanted.equals(encoding)) {
            reader = new ListReader(sheets.decodedAs(TextDecoder.named(wanted)), thisYear);
            encoding = wanted;
        }
    }

    /** The questions' come first, since they are wanted soonest, unless the last step is waiting for the value's. */
    private void offerAlternatives(Shown result, Job.Control control) {
        Choices choices = result.reading().guess().given();
        for (Topic topic : Stream.of(
                        Topic.VALUE.isSettledBy(choices) ? Set.of(Topic.VALUE) : result.doubts(),
                        List.of(Topic.VALUE),
                        List.of(Topic.values()))
                .flatMap(Collection::stream)
                .distinct()
                .toList()) {
            List<Alternative> found = reader.alternatives(
                    result.reading(), topic, pick -> control.isStopped() ? null : topic.picking(choices, pick));
            control.publish(() -> alternatives.put(topic, found));
        }
    }
}
