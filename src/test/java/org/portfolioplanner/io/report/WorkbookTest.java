package org.portfolioplanner.io.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.portfolioplanner.testing.Fixtures.fields;
import static org.portfolioplanner.testing.Fixtures.number;
import static org.portfolioplanner.testing.Fixtures.numbers;
import static org.portfolioplanner.testing.Fixtures.portfolio;
import static org.portfolioplanner.testing.Fixtures.project;
import static org.portfolioplanner.testing.Fixtures.withSortedLinks;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.xmlbeans.XmlError;
import org.apache.xmlbeans.XmlOptions;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.portfolioplanner.analysis.UsualPractice;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.io.PortfolioFiles;
import org.portfolioplanner.io.Sample;
import org.portfolioplanner.io.file.FileProblemException;
import org.portfolioplanner.io.file.ReadLog;
import org.portfolioplanner.io.sheet.Looks;
import org.portfolioplanner.io.sheet.WorkbookGrids;
import org.portfolioplanner.model.Category;
import org.portfolioplanner.model.Link;
import org.portfolioplanner.model.LinkKind;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Range;
import org.portfolioplanner.model.Resource;
import org.portfolioplanner.model.ShareBase;
import org.portfolioplanner.model.SpendLimit;
import org.portfolioplanner.model.Uncertainty;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.testing.Enumeration;
import org.portfolioplanner.testing.Fixtures;
import org.portfolioplanner.testing.RandomFields;
import org.portfolioplanner.testing.TinyPortfolios;

class WorkbookTest {
    @TempDir
    Path folder;

    private static Portfolio exportAndOpen(Report report, Path file) throws FileProblemException {
        report.write(file);
        return withSortedLinks(PortfolioFiles.open(file).document().portfolio());
    }

    private Path edited(Consumer<XSSFWorkbook> edit) throws Exception {
        Path file = folder.resolve("edited.xlsx");
        new Report(Sample.STARTER.load().portfolio()).write(file);
        try (XSSFWorkbook workbook = new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(file)));
                OutputStream out = Files.newOutputStream(file)) {
            edit.accept(workbook);
            workbook.write(out);
        }
        return file;
    }

    private static Cell cell(Workbook workbook, String address) {
        CellReference reference = new CellReference(address);
        return CellUtil.getCell(
                CellUtil.getRow(reference.getRow(), workbook.getSheet(reference.getSheetName())), reference.getCol());
    }

    @Property(seed = "6", tries = 60)
    void exportThenImportChangesNothing(@ForAll long seed) throws Exception {
        Portfolio portfolio = RandomFields.addedTo(TinyPortfolios.of(seed), seed);
        Report report = new Report(portfolio);
        Enumeration.feasiblePlans(portfolio).stream().findFirst().ifPresent(plan -> report.withPlan(plan, "Some plan"));
        Path file = Files.createTempFile("export", ".xlsx");
        try {
            assertThat(exportAndOpen(report, file)).isEqualTo(withSortedLinks(portfolio));
        } finally {
            Files.delete(file);
        }
    }

    @Test
    void awkwardTextAndFiguresComeBackAsTheyWere() throws Exception {
        Portfolio portfolio = portfolio(
                        numbers("12345678901234567.89", null, 0),
                        project("007", "0.30000000000000004", 0, null, 0)
                                .name("=SUM(A1:A9)")
                                .category("+1"),
                        project("a;\"b\"", null, (Object) null)
                                .name("研發\u0007 _x0041_\nline")
                                .uses(Map.of("Cost", numbers(1), "Budget", numbers(0, 2))))
                .resources(List.of(
                        new Resource("Cost", numbers(1, 2, null)), new Resource("Budget", numbers(null, null, null))))
                .categories(List.of(new Category(
                        "+1", SpendLimit.share(number("0.12345")), SpendLimit.amount(number("0.5")), null)))
                .sharesOf(ShareBase.SPEND)
                .links(List.of(
                        Link.after("007", "a;\"b\"", 0), Link.group(LinkKind.ALL_OR_NONE, List.of("a;\"b\"", "007"))))
                .build();
        assertThat(exportAndOpen(new Report(portfolio), folder.resolve("odd.xlsx")))
                .isEqualTo(withSortedLinks(portfolio));
    }

    @Test
    void theReportHasChartsAndFormulasThatAgreeWithThePlan() throws Exception {
        Portfolio portfolio = Sample.RESEARCH.load().portfolio();
        Plan plan = UsualPractice.plan(portfolio);
        Path file = folder.resolve("plan.xlsx");
        new Report(portfolio)
                .withPlan(plan, "Proven best")
                .withReasons(Map.of("C8", "Too dear"))
                .write(file);
        try (XSSFWorkbook workbook = new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(file)))) {
            assertThat(workbook)
                    .extracting(Sheet::getSheetName)
                    .containsExactly(
                            "Summary",
                            "Gantt",
                            "Selected",
                            "Not selected",
                            "Projects",
                            "Budgets",
                            "Categories",
                            "Links",
                            "Settings");
            assertThat(workbook.getSheet("Summary").getDrawingPatriarch().getCharts())
                    .hasSize(2)
                    .allMatch(chart -> chart.getAxes().get(1).getMinimum() == 0);
            assertThat(workbook.getSheet("Not selected"))
                    .anyMatch(row -> String.valueOf(row.getCell(6)).equals("Too dear"));
            Cell total = workbook.getSheet("Selected")
                    .getRow(workbook.getSheet("Selected").getLastRowNum())
                    .getCell(6);
            assertThat(workbook.getCreationHelper()
                            .createFormulaEvaluator()
                            .evaluate(total)
                            .getNumberValue())
                    .isEqualTo(total.getNumericCellValue())
                    .isEqualTo(new PlanTotals(portfolio, plan).spend().total().doubleValue());
        }
    }

    @Test
    void riskAndSpendByGroupAreValidAndOnlyTheReportPrints() throws Exception {
        Portfolio portfolio = portfolio(
                        numbers(100, 100),
                        project("A", 50, 60, 10).fields(fields("Ward", "North")),
                        project("B", 9, 30).fields(fields("Ward", "North")),
                        project("C", 5, 7))
                .uncertainty(new Uncertainty(
                        new Range(number("0.8"), number("1.3")), Range.CERTAIN, number("0.3"), null, false))
                .build();
        Path file = folder.resolve("plan.xlsx");
        new Report(portfolio)
                .withPlan(new Plan(Map.of("A", 2027, "B", 2028, "C", 2027)), "Proven best")
                .withSpendBy("Ward")
                .withoutScenarios(2)
                .write(file);
        try (XSSFWorkbook workbook = new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(file)))) {
            assertThat((Iterable<Cell>) workbook.getSheet("Spend by year").getRow(4))
                    .extracting(Cell::toString)
                    .containsExactly("North", "2.0", "SUM(D5:E5)", "60.0", "40.0");
            assertThat(cell(workbook, "'Spend by year'!A6").toString()).isEqualTo("No Ward");
            assertThat(workbook.getSheet("Summary"))
                    .anyMatch(row ->
                            String.valueOf(row.getCell(0)).contains("2 saved scenarios stay in the .portfolio file"));
            assertThat(workbook.getSheet("Risk").getDrawingPatriarch().getCharts())
                    .hasSize(2);
            assertThat(workbook.getPrintArea(workbook.getSheetIndex("Gantt"))).isNull();
            assertThat(workbook.getPrintArea(workbook.getSheetIndex("Projects")))
                    .isEqualTo("Projects!$A$6:$A$6");
            assertValid(workbook);
        }
    }

    private static void assertValid(XSSFWorkbook workbook) {
        List<XmlError> errors = new ArrayList<>();
        XmlOptions options = new XmlOptions().setErrorListener(errors);
        workbook.getCTWorkbook().validate(options);
        workbook.getStylesSource().getCTStylesheet().validate(options);
        for (Sheet sheet : workbook) {
            ((XSSFSheet) sheet).getCTWorksheet().validate(options);
            Optional.ofNullable(((XSSFSheet) sheet).getDrawingPatriarch())
                    .ifPresent(drawing -> drawing.getCharts()
                            .forEach(chart -> chart.getCTChartSpace().validate(options)));
        }
        assertThat(errors).isEmpty();
    }

    @Test
    void aPlanInQuartersShowsItsWaysSharesRisenCostsDeadlinesAndLoad() throws Exception {
        Document document = Fixtures.savedVersionThree();
        Path file = folder.resolve("plan.xlsx");
        new Report(document.portfolio())
                .withPlan(document.plan(), "Proven best")
                .write(file);

        try (XSSFWorkbook workbook = new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(file)))) {
            assertValid(workbook);
            assertThat(workbook)
                    .extracting(Sheet::getSheetName)
                    .startsWith(
                            "Summary",
                            "Cash flow",
                            "Cash flow by project",
                            "Gantt",
                            "Costs by quarter",
                            "Heat map",
                            "Selected");
            // 80% of 90 and 90, a year later at 4%.
            assertThat((Iterable<Cell>) workbook.getSheet("Selected").getRow(7))
                    .extracting(Cell::toString)
                    .startsWith("SOL", "Solar roof", "80%", "Energy", "Q4 2028", "Q1 2029")
                    .endsWith("74.88", "74.88");
            assertThat((Iterable<Cell>) workbook.getSheet("Gantt").getRow(5))
                    .extracting(Cell::toString)
                    .contains("Second-hand", "Mandatory, Due Q2 2028");
            assertThat(Stream.of("K4", "L5", "L6")
                            .map(address -> cell(workbook, "Gantt!" + address).toString()))
                    .containsExactly("2028", "Q2", "◆");
            XSSFCell full = (XSSFCell) cell(workbook, "'Heat map'!E6");
            assertThat(full.getNumericCellValue()).isEqualTo(5);
            assertThat(full.getCellStyle().getFillForegroundColorColor().getRGB())
                    .isEqualTo(Looks.bytes(Heat.FULL.colour()));
            assertThat(workbook.getSheet("Summary"))
                    .map(row -> String.valueOf(row.getCell(0)))
                    .contains("By IRR", "By payback");
        }
    }

    @Test
    void aPlanThatBreaksARuleIsMarkedWhateverItsVerdict() throws Exception {
        Path file = folder.resolve("broken.xlsx");
        new Report(Sample.STARTER.load().portfolio())
                .withPlan(new Plan(Map.of()), "Proven best")
                .write(file);
        assertThat(WorkbookGrids.read(Files.readAllBytes(file), sheet -> 99, new ReadLog(""))
                        .get(0)
                        .texts())
                .contains("This plan breaks 2 rules:")
                .doesNotContain("Proven best");
    }

    @Test
    void badCellsAreAllNamedByAddress() throws Exception {
        Path file = edited(workbook -> {
            cell(workbook, "Projects!D2").setCellValue("soon");
            cell(workbook, "Projects!A3").setCellValue("P1");
            cell(workbook, "Projects!K4").setCellValue("1,200");
            cell(workbook, "Budgets!B3").setBlank();
            cell(workbook, "Budgets!B3").setCellFormula("WEBSERVICE(1)");
        });
        assertThatThrownBy(() -> PortfolioFiles.open(file))
                .hasMessageContainingAll(
                        "Projects!D2: \"soon\" is not a number",
                        "Projects!A3: Duplicate ID",
                        "Projects!K4: \"1,200\" is stored as text",
                        "Budgets!B3: The formula",
                        "Projects!J4: The link");
    }

    @Test
    void aFormulaWithNoStoredResultIsWorkedOut() throws Exception {
        Path file = edited(workbook -> {
            cell(workbook, "Projects!D2").setBlank();
            cell(workbook, "Projects!D2").setCellFormula("K2*3");
        });
        assertThat(PortfolioFiles.open(file)
                        .solvable()
                        .portfolio()
                        .projects()
                        .get(0)
                        .npv())
                .isEqualByComparingTo("600");
    }

    @Test
    void theTemplateOpensAndOffersChoices() throws Exception {
        Path file = folder.resolve("template.xlsx");
        assertThat(exportAndOpen(Report.template(2030), file).firstYear()).isEqualTo(2030);
        try (XSSFWorkbook workbook = new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(file)))) {
            assertThat(workbook.getSheet("Projects").getDataValidations()).hasSize(2);
            assertThat(workbook.getSheet("Help").getLastRowNum()).isGreaterThan(10);
        }
    }

    @Test
    void encryptedStrictDamagedAndOversizedWorkbooksEachHaveAMessage() throws Exception {
        byte[] good = Files.readAllBytes(edited(workbook -> {}));
        assertThat(refusal(Arrays.copyOf(good, good.length / 2))).contains("damaged or cut short");
        assertThat(refusal(rezipped(
                        good,
                        text -> text.replace(
                                "http://schemas.openxmlformats.org/officeDocument/2006/relationships/officeDocument",
                                "http://purl.oclc.org/ooxml/officeDocument/relationships/officeDocument"),
                        0)))
                .contains("Strict Open XML");
        assertThat(refusal(rezipped(good, text -> text, 501))).contains("500 MB");
        try (POIFSFileSystem container = new POIFSFileSystem();
                ByteArrayOutputStream out = new ByteArrayOutputStream()) {
            container.createDocument(new ByteArrayInputStream(good), "EncryptedPackage");
            container.writeFilesystem(out);
            assertThat(refusal(out.toByteArray())).contains("encrypted");
        }
    }

    private String refusal(byte[] bytes) throws IOException {
        Path file = Files.write(folder.resolve("refused.xlsx"), bytes);
        return Assertions.catchThrowableOfType(FileProblemException.class, () -> PortfolioFiles.open(file))
                .getMessage();
    }

    private static byte[] rezipped(byte[] zip, UnaryOperator<String> change, int paddingMegabytes) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(zip));
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            out.setLevel(1);
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(change.apply(new String(in.readAllBytes(), StandardCharsets.UTF_8))
                        .getBytes(StandardCharsets.UTF_8));
            }
            out.putNextEntry(new ZipEntry("padding.xml"));
            for (int megabyte = 0; megabyte < paddingMegabytes; megabyte++) {
                out.write(new byte[1 << 20]);
            }
        }
        return bytes.toByteArray();
    }
}
