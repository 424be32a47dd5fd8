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

        ListTable table = list.table(TableChoice.DETECT);
        Imported first = Importer.run(table, table.guess());
        assertThat(canBecome(expected, list, table, List.of(), 3))
                .as("%s: %s %s %s", layout, first.summary(), first.questions(), gist(first))
                .isTrue();
    }

    private static boolean canBecome(
            List<String> expected, ProjectList list, ListTable table, List<Question> answered, int answersLeft)
            throws Exception {
        Mapping mapping = table.guess();
        answered.forEach(question -> question.change().accept(mapping));
        Imported imported = Importer.run(table, mapping);
        boolean right = gist(imported).equals(expected);
        for (Question question : right || answersLeft == 0 ? List.<Question>of() : imported.questions()) {
            right = right
                    || canBecome(
                            expected,
                            list,
                            question.table() == null ? table : list.table(question.table()),
                            Stream.concat(answered.stream(), Stream.of(question))
                                    .toList(),
                            answersLeft - 1);
        }
        return right;
    }

    private static List<String> gist(Imported imported) {
        return imported.portfolio().projects().stream()
                .map(project -> project.name() + " " + project.npv() + " " + project.earliestStart() + project.costs())
                .toList();
    }
}
