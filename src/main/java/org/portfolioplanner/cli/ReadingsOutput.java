package org.portfolioplanner.cli;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.portfolioplanner.io.document.JsonObject;
import org.portfolioplanner.io.list.Choices;
import org.portfolioplanner.io.list.choice.Shortlist;
import org.portfolioplanner.io.list.choice.Topic;
import org.portfolioplanner.io.list.reading.ListReader;
import org.portfolioplanner.io.list.reading.ListReading;
import org.portfolioplanner.io.list.reading.ReadingWording;
import org.portfolioplanner.rules.Wording;

/** Prints an import's decisions: all of them as JSON, or the doubtful ones as questions. */
record ReadingsOutput(ListReader reader, ListReading reading, Choices typed) {
    private static final int MOST_OFFERED = 2;

    /** Whether this reading gives a portfolio, or one pick would. */
    boolean leadAnywhere() {
        return reading.result() != null
                || Stream.of(Topic.values()).anyMatch(topic -> candidates(topic).size() > 1);
    }

    List<?> json() {
        return Stream.of(Topic.values())
                .filter(topic -> !topic.isPreference())
                .map(topic -> Map.entry(topic, candidates(topic)))
                .filter(decision -> decision.getKey() != Topic.ROWS
                        || decision.getValue().size() > 1
                        || reader.isInDoubt(reading, Topic.ROWS))
                .map(decision -> new JsonObject()
                        .put("about", about(decision.getKey()))
                        .put("question", ReadingWording.question(decision.getKey(), reading))
                        .put("sure", !reader.isInDoubt(reading, decision.getKey()))
                        .put(
                                "candidates",
                                decision.getValue().stream()
                                        .map(ReadingsOutput::json)
                                        .toList())
                        .build())
                .toList();
    }

    private static String about(Topic topic) {
        return topic == Topic.GROUPING || topic == Topic.ROWS
                ? "id"
                : topic.name().toLowerCase(Locale.ROOT);
    }

    private static Object json(ListReader.Alternative candidate) {
        return new JsonObject()
                .put("label", candidate.label())
                .put("options", candidate.choices().words())
                .put("projects", candidate.reading().projects().size())
                .put("cost", candidate.reading().cost().stripTrailingZeros())
                .put("chosen", candidate.chosen())
                .build();
    }

    /** Only those that can be selected by adding options to the typed ones. */
    private List<ListReader.Alternative> candidates(Topic topic) {
        return candidates(topic, any -> true);
    }

    private List<ListReader.Alternative> candidates(Topic topic, Predicate<Choices> isWanted) {
        return reader.alternatives(reading, topic, choices -> {
            boolean clashes = choices.all().stream()
                    .map(Choices.Choice::option)
                    .anyMatch(flag -> !typed.has(flag) && flag.rivals().stream().anyMatch(typed::has));
            return clashes || !isWanted.test(choices)
                    ? null
                    : reading.guess().given().with(choices);
        });
    }

    List<String> questions() {
        return Stream.of(Topic.values())
                .filter(topic -> reader.isInDoubt(reading, topic))
                .map(this::question)
                .toList();
    }

    private String question(Topic topic) {
        String asked = "Question: " + ReadingWording.question(topic, reading);
        if (topic == Topic.STATUS) {
            return asked + " Taken as candidates. Otherwise add --status-as STATUS=under-way, finished or stopped.";
        }
        Shortlist shortlist = requireNonNull(reading.guess().shortlists().get(topic));
        List<Choices> rivals =
                shortlist.rivals().stream().map(Shortlist.Candidate::choices).toList();
        Stream<String> offers = topic == Topic.NAME
                ? (shortlist.isShaky() ? shortlist.offers().stream().skip(1) : rivals.stream())
                        .map(choices -> offer(choices, ReadingWording.names(reading.guess().table, choices)))
                : candidates(topic, choices -> shortlist.isShaky() || rivals.contains(choices)).stream()
                        .filter(other ->
                                !other.chosen() && !other.choices().all().isEmpty())
                        .map(other -> offer(other.choices(), other.label() + outcome(other.reading())));
        return asked + " Taken: " + ReadingWording.label(topic, reading) + "."
                + offers.limit(MOST_OFFERED).collect(Collectors.joining());
    }

    private static String offer(Choices choices, String result) {
        return " Or add " + ReadingOptions.spell(choices) + " for: " + result + ".";
    }

    private String outcome(ListReading other) {
        return other.projects().size() == reading.projects().size()
                        && other.cost().compareTo(reading.cost()) == 0
                ? ""
                : " (" + Wording.count(other.projects().size(), "project") + " costing " + Wording.rounded(other.cost())
                        + ")";
    }
}
