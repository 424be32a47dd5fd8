package org.portfolioplanner.io.list;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.portfolioplanner.io.list.choice.Topic;
import org.portfolioplanner.io.list.reading.ListReader;
import org.portfolioplanner.io.list.reading.ListReading;
import org.portfolioplanner.testing.Fixtures;

class ListLayoutsTest {

    /** An unrelated question would not do: at most three answers must put the reading right. */
    @Property(tries = 300, seed = "14", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void aListReadsBackRightOrAsksWhatPutsItRight(@ForAll long seed) throws Exception {
        ListLayouts layout = new ListLayouts(seed);
        Path file = Files.write(Files.createTempFile("list", ".xlsx"), layout.write());
        ProjectList list = ProjectList.read(file);
        Files.delete(file);
        List<String> expected = layout.projects.stream()
                .map(project -> project.name() + " " + project.npv() + " " + ListLayouts.FIRST_YEAR
                        + IntStream.range(0, 4).mapToObj(project::in).toList())
                .toList();

        ListReader reader = new ListReader(list.sheets(), Fixtures.THIS_YEAR);
        ListReading first = reader.read(Choices.NONE);
        assertThat(canBecome(expected, reader, first, 3))
                .as("%s: %s %s", layout, first.guess().shortlists(), gist(first))
                .isTrue();
    }

    private static boolean canBecome(List<String> expected, ListReader reader, ListReading reading, int answersLeft) {
        return gist(reading).equals(expected)
                || (answersLeft > 0
                        && Stream.of(Topic.values())
                                .filter(topic -> reader.isInDoubt(reading, topic))
                                .flatMap(topic -> reader
                                        .alternatives(
                                                reading,
                                                topic,
                                                pick -> topic.picking(
                                                        reading.guess().given(), pick))
                                        .stream())
                                .anyMatch(other -> !other.chosen()
                                        && canBecome(expected, reader, other.reading(), answersLeft - 1)));
    }

    private static List<String> gist(ListReading reading) {
        return reading.projects().stream()
                .map(project -> project.name() + " " + project.npv() + " " + project.earliestStart() + project.costs())
                .toList();
    }
}
