package org.portfolioplanner.benchmark;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.portfolioplanner.io.file.FileProblemException;
import org.portfolioplanner.io.list.Choices;
import org.portfolioplanner.io.list.ProjectList;
import org.portfolioplanner.io.list.Role;
import org.portfolioplanner.io.list.choice.Topic;
import org.portfolioplanner.io.list.layout.Column;
import org.portfolioplanner.io.list.reading.ListReader;
import org.portfolioplanner.io.list.reading.ListReading;
import org.portfolioplanner.io.list.reading.ReadingWording;
import org.portfolioplanner.testing.Fixtures;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Scores the import on folders of lists whose right answers are known. */
@Command(
        name = "lists",
        description =
                "Scores the import of each folder's lists against its answers.csv: file, projects, cost and the letter of the name column. A ; separates answers that are equally right.")
final class ListsBenchmark implements Callable<Integer> {
    private static final int MOST_PICKS = 2;

    @Parameters(paramLabel = "FOLDER", arity = "1..*")
    List<Path> folders;

    @Option(
            names = "--detail",
            description = "Also print each decision's candidates for the lists that were not right at once.")
    boolean detail;

    /** With no {@code nameColumns}, any name will do. */
    record Answer(int projects, List<Double> costs, List<String> nameColumns) {
        boolean isMetBy(ListReading reading) {
            double cost = reading.cost().doubleValue();
            Column name = reading.guess().column(reading.guess().mapping().has(Role.NAME) ? Role.NAME : Role.ID);
            return reading.projects().size() == projects
                    && costs.stream().anyMatch(right -> Math.abs(cost - right) <= 1e-5 * Math.abs(right))
                    && (nameColumns.isEmpty()
                            || (name != null
                                    && nameColumns.contains(
                                            reading.guess().table.reference(name))));
        }
    }

    /** {@code picks} are the decisions that must be retaken; null if two picks will not do. */
    record Score(ListReading first, List<Topic> doubts, List<Topic> picks) {
        static Score of(ListReader reader, Answer answer) {
            ListReading first = reader.read(Choices.NONE);
            List<Topic> picks = null;
            for (int allowed = 0; allowed <= MOST_PICKS && picks == null; allowed++) {
                picks = mend(reader, first, answer, allowed);
            }
            return new Score(
                    first,
                    Stream.of(Topic.values())
                            .filter(topic -> reader.isInDoubt(first, topic))
                            .toList(),
                    picks);
        }

        boolean isRightAtOnce() {
            return picks != null && picks.isEmpty();
        }

        /** A refusal is no silent mistake, and neither is a question about a decision that could be at fault. */
        boolean isSilentlyWrong() {
            return !isRightAtOnce()
                    && first.result() != null
                    && doubts.stream()
                            .noneMatch(
                                    topic -> picks != null ? picks.contains(topic) : topic.compareTo(Topic.COST) <= 0);
        }

        long needlessQuestions() {
            return picks == null
                    ? 0
                    : doubts.stream().filter(topic -> !picks.contains(topic)).count();
        }
    }

    /** Only among the candidates that the wizard lists, not its menus of every sheet and column. */
    private static List<Topic> mend(ListReader reader, ListReading reading, Answer answer, int allowed) {
        if (allowed == 0) {
            return answer.isMetBy(reading) ? List.of() : null;
        }
        // A user answers the questions before looking further.
        for (Topic topic : EnumSet.range(Topic.TABLE, Topic.WHEN).stream()
                .sorted(Comparator.comparing(each -> !reader.isInDoubt(reading, each)))
                .toList()) {
            for (ListReader.Alternative other : alternatives(reader, reading, topic)) {
                List<Topic> rest = other.chosen() ? null : mend(reader, other.reading(), answer, allowed - 1);
                if (rest != null) {
                    return Stream.concat(Stream.of(topic), rest.stream()).toList();
                }
            }
        }
        return null;
    }

    private static List<ListReader.Alternative> alternatives(ListReader reader, ListReading reading, Topic topic) {
        return reader.alternatives(
                reading, topic, pick -> topic.picking(reading.guess().given(), pick));
    }

    @Override
    public Integer call() throws IOException, FileProblemException {
        for (Path folder : folders) {
            Benchmark.header(List.of("List", "Projects", "Cost", "Picks needed", "Questions"));
            List<Score> scores = new ArrayList<>();
            try (Reader in = Files.newBufferedReader(folder.resolve("answers.csv"))) {
                for (CSVRecord row :
                        CSVFormat.DEFAULT.builder().setHeader().get().parse(in)) {
                    scores.add(score(folder, row));
                }
            }
            System.out.printf(
                    "%nOf %d lists: %d right at once, %d right within two picks, %d wrong with no doubt raised; %d needless questions.%n%n",
                    scores.size(),
                    scores.stream().filter(Score::isRightAtOnce).count(),
                    scores.stream().filter(score -> score.picks() != null).count(),
                    scores.stream().filter(Score::isSilentlyWrong).count(),
                    scores.stream().mapToLong(Score::needlessQuestions).sum());
        }
        return 0;
    }

    private Score score(Path folder, CSVRecord row) throws FileProblemException {
        Answer answer = new Answer(
                Integer.parseInt(row.get("projects")),
                Stream.of(row.get("cost").split(";", -1)).map(Double::valueOf).toList(),
                row.isMapped("name") && !row.get("name").isEmpty()
                        ? List.of(row.get("name").split(";", -1))
                        : List.of());
        ListReader reader =
                new ListReader(ProjectList.read(folder.resolve(row.get("file"))).sheets(), Fixtures.THIS_YEAR);
        Score score = Score.of(reader, answer);
        Benchmark.row(List.of(
                row.get("file"),
                String.valueOf(score.first().projects().size()),
                score.first().cost().toPlainString(),
                Objects.toString(score.picks(), "more than two"),
                score.doubts().toString()));
        if (detail && (!score.isRightAtOnce() || !score.doubts().isEmpty())) {
            System.out.println("  Right: " + answer);
            score.first().guess().shortlists().forEach((topic, shortlist) -> {
                if (shortlist.candidates().size() > 1
                        && (!score.isRightAtOnce() || score.doubts().contains(topic))) {
                    System.out.println("  " + ReadingWording.question(topic, score.first()) + " "
                            + ReadingWording.label(topic, score.first()) + " "
                            + shortlist.candidates().stream()
                                    .limit(4)
                                    .map(each -> String.join(" ", each.choices().words())
                                            + " %.1f".formatted(each.evidence()))
                                    .toList());
                }
            });
        }
        return score;
    }
}
