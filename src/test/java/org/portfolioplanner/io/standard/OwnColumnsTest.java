package org.portfolioplanner.io.standard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.portfolioplanner.testing.Fixtures.fields;
import static org.portfolioplanner.testing.Fixtures.number;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.portfolioplanner.io.file.ReadLog;
import org.portfolioplanner.io.sheet.Grid;
import org.portfolioplanner.io.sheet.GridCell;
import org.portfolioplanner.model.Project;

class OwnColumnsTest {
    private final ReadLog log = new ReadLog("book.xlsx");

    /** One project, with these titles and cells after the standard ones. */
    private ProjectsSheet sheet(List<String> titles, GridCell... cells) {
        Grid grid = new Grid("Projects");
        List<String> all = Stream.concat(Stream.of("ID", "NPV", "Cost year 1"), titles.stream())
                .toList();
        for (int column = 0; column < all.size(); column++) {
            grid.put(0, column, GridCell.ofText(all.get(column)));
            grid.put(1, column, column >= 3 && column - 3 < cells.length ? cells[column - 3] : figure("1", 1));
        }
        return new ProjectsSheet(grid, Edition.EARLIER, List.of(), log);
    }

    private static GridCell figure(String shown, int value) {
        return new GridCell(GridCell.Kind.NUMBER, shown, number(value));
    }

    @Test
    void otherColumnsAreReadWithoutAWarningAndANumberShownAsACodeIsText() {
        ProjectsSheet sheet = sheet(
                List.of("Code", "Ref", "Score", "Ward", "Due", "Notes"),
                figure("007", 7),
                figure("P-120", 120),
                figure("7", 7),
                GridCell.ofText("12"),
                new GridCell(GridCell.Kind.DATE, "2027-01-31", null),
                GridCell.EMPTY);
        assertThat(sheet.projects(Project::builder).get(0).fields())
                .isEqualTo(fields("Code", "007", "Ref", "P-120", "Score", 7, "Ward", "12", "Due", "2027-01-31"));
        assertThat(sheet.ownColumns()).endsWith("Notes");
        assertThat(log.warnings()).isEmpty();
        assertThat(log.errors()).isEmpty();
    }

    @Test
    void yearlyTitlesAreAResourceOnlyIfTheyCouldBeOne() {
        ProjectsSheet sheet = sheet(List.of("Goal year 1", "Review year 3", "Staff year 1"), GridCell.ofText("Open"));
        assertThat(sheet.ownColumns()).containsExactly("Goal year 1", "Review year 3");
        assertThat(sheet.resources()).containsExactly("Staff");
        assertThat(log.errors()).isEmpty();
    }

    @Test
    void aRepeatedTitleAndABrokenCellAreOnlyWarnings() {
        ProjectsSheet sheet = sheet(List.of("Note", "Note"), new GridCell(GridCell.Kind.ERROR, "#N/A", null));
        assertThat(sheet.projects(Project::builder).get(0).fields()).isEqualTo(fields("Note 2", 1));
        assertThat(String.join("\n", log.warnings())).contains("Projects!E1", "Projects!D2");
        assertThat(log.errors()).isEmpty();
    }

    @Test
    void tooManyColumnsAreRefusedAtTheFirstOneOver() {
        sheet(IntStream.range(0, 201).mapToObj(index -> "c" + index).toList());
        assertThat(log.errors()).singleElement().asString().contains("Projects!GV1", "limit of 200");
    }
}
