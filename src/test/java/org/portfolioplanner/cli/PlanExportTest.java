package org.portfolioplanner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.poi.xslf.usermodel.XMLSlideShow;
import org.apache.poi.xslf.usermodel.XSLFSlide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.io.PortfolioFiles;
import org.portfolioplanner.io.file.ReadLog;
import org.portfolioplanner.io.sheet.Grid;
import org.portfolioplanner.io.sheet.WorkbookGrids;
import org.portfolioplanner.model.PartFunding;
import org.portfolioplanner.model.PlanCalendar;
import org.portfolioplanner.model.Resource;
import org.portfolioplanner.model.Ways;
import org.portfolioplanner.testing.Backstage;
import org.portfolioplanner.testing.Fixtures;

class PlanExportTest {
    @TempDir
    Path folder;

    private byte[] export(String name, String option) throws Exception {
        Path file = folder.resolve("work.portfolio");
        PortfolioFiles.save(Document.of(Backstage.twoYears()), file);
        assertThat(Run.run("solve", file, option, "-o", folder.resolve(name)).code())
                .isZero();
        return Files.readAllBytes(folder.resolve(name));
    }

    private List<String> workbook(String option) throws Exception {
        return WorkbookGrids.read(export("plan.xlsx", option), sheet -> 99, new ReadLog("")).stream()
                .flatMap(Grid::texts)
                .toList();
    }

    @Test
    void theWorkbookHasReasonsWhenAskedAndOtherwiseSaysThatItHasNone() throws Exception {
        assertThat(workbook("--reasons")).anyMatch(text -> text.startsWith("Forcing it in loses 24"));
        assertThat(workbook("--json")).anyMatch(text -> text.contains("1 reason was not worked out"));
    }

    @Test
    void slidesHaveThemToo() throws Exception {
        try (XMLSlideShow show = new XMLSlideShow(new ByteArrayInputStream(export("plan.pptx", "--reasons")))) {
            assertThat(show.getSlides()).extracting(XSLFSlide::getTitle).contains("What is left out, and why");
        }
    }

    @Test
    void aYearlyPlanGoesToMicrosoftProject() throws Exception {
        assertThat(new String(export("plan.xml", "--json"), StandardCharsets.UTF_8))
                .contains("<Start>2027-01-01T08:00:00</Start>", "<Finish>2028-12-29T17:00:00</Finish>");
    }

    @Test
    void reasonsCoverOtherWaysAndHiring() throws Exception {
        Path file = folder.resolve("quarters.portfolio");
        Path plan = folder.resolve("plan.xlsx");
        PortfolioFiles.save(
                Document.of(Fixtures.portfolio(
                                Fixtures.numbers(100),
                                Fixtures.project("Roof", 40, 10, 10, 10, 10)
                                        .uses(Map.of("Fitters", Fixtures.numbers(2, 2, 2, 2)))
                                        .ways(Ways.ONE.withPartFunding(
                                                new PartFunding(Fixtures.number("0.5"), Fixtures.number("0.5")))))
                        .calendar(new PlanCalendar(4, 0))
                        .resources(List.of(new Resource("Fitters", Fixtures.numbers(1, 1, 1, 1))))
                        .build()),
                file);

        assertThat(Run.run("solve", file, "--reasons", "--time-limit", "60", "-o", plan)
                        .code())
                .isZero();

        assertThat(WorkbookGrids.read(Files.readAllBytes(plan), sheet -> 99, new ReadLog("")).stream()
                        .flatMap(Grid::texts))
                .anyMatch(text -> text.startsWith("The rest would cost 20."))
                .anyMatch(text -> text.startsWith("One more") && text.contains("adds 20"));
    }
}
