package org.portfolioplanner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.xslf.usermodel.XMLSlideShow;
import org.apache.poi.xslf.usermodel.XSLFSlide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.io.PortfolioFiles;
import org.portfolioplanner.io.file.ReadLog;
import org.portfolioplanner.io.sheet.Grid;
import org.portfolioplanner.io.sheet.WorkbookGrids;
import org.portfolioplanner.testing.Backstage;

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
}
