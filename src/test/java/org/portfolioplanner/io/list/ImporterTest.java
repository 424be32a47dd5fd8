package org.portfolioplanner.io.list;

import static org.assertj.core.api.Assertions.assertThat;
import static org.portfolioplanner.testing.Fixtures.number;
import static org.portfolioplanner.testing.Fixtures.numbers;

import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Sheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.portfolioplanner.format.DecimalMark;
import org.portfolioplanner.io.Sample;
import org.portfolioplanner.io.file.FileProblemException;
import org.portfolioplanner.model.FieldValue;
import org.portfolioplanner.model.Link;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;

class ImporterTest {
    @TempDir
    Path folder;

    private static Imported read(ProjectList list, Consumer<Mapping> corrections) throws FileProblemException {
        ListTable table = list.table(null, null, null);
        Mapping mapping = table.guess();
        corrections.accept(mapping);
        return Importer.run(table, mapping);
    }

    private static Imported read(String text) throws FileProblemException {
        return read(ProjectList.ofText("list", text), mapping -> {});
    }

    /** Each project as "name npv costs @earliest". */
    private static List<String> gist(Imported imported) {
        return imported.portfolio().projects().stream()
                .map(project -> project.title() + " " + project.npv() + " " + project.costs()
                        + (project.earliestStart() == null ? "" : " @" + project.earliestStart()))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "UTF-8 | , | Project,NPV,Cost year 1,Cost year 2 | Café | '\"1,200.50\"'",
                        "UTF-16 | ; | Projekt;Kapitalwert;Kosten Jahr 1;Kosten Jahr 2 | Tür | 1.200,50 €",
                "windows-1252 | ; | Projet;VAN;Coût année 1;Coût année 2 | Été | 1 200,50",
                        "UTF-16LE | '\t' | PROYECTO\tVAN\tCOSTE AÑO 1\tCOSTE AÑO 2 | Señal | $1,200.50",
                "Big5 | , | 專案名稱,淨現值,第1年成本,第2年成本 | 機器人 | 1200.5", "GB18030 | , | 项目名称,净现值,第一年投资,第二年投资 | 机器人 | 1200.5"
            })
    void readsAnyLanguageEncodingSeparatorAndNumberSpelling(
            String encoding, String separator, String titles, String name, String amount) throws Exception {
        String text = "A title\r\n\r\n" + titles + "\r\n" + String.join(separator, name, "(40)", amount, "7")
                + "\r\n\r\n" + String.join(separator, "Other", "9", "-", "3") + "\r\n";
        Path file = Files.write(folder.resolve("list.csv"), text.getBytes(Charset.forName(encoding)));
        assertThat(gist(read(ProjectList.read(file), mapping -> {})))
                .containsExactly(name + " -40 [1200.5, 7]", "Other 9 [0, 3]");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2027,2028,2029",
                "FY27,FY28,FY29",
                "2027/28,2028/29,2029/30",
                "Importe 2027,Importe 2028,Importe 2029",
                "116年,117年,118年"
            })
    void calendarCostsRunFromFirstToLastSpend(String years) throws Exception {
        Imported imported = read(
                "Name," + years + ",Total\nA,0,5,6,11\nB,1,,2,3\nC,0,0,0,0\nTotal,1,5,8,14\n* Figures are estimates\n");
        assertThat(gist(imported)).containsExactly("A null [5, 6] @2028", "B null [1, 0, 2] @2027", "C null [0]");
        assertThat(imported.leftOut()).containsOnlyKeys(4, 5);
        assertThat(imported.portfolio().lastYear()).isEqualTo(2029);
    }

    @Test
    void aHeaderOfTwoRowsSpreadsItsGroupTitles() throws Exception {
        assertThat(gist(read("sep=;\nProject;Benefits;;Costs;\n;2027;2028;2027;2028\nA;90;91;1;2\nB;92;93;3;4\n")))
                .containsExactly("A null [1, 2] @2027", "B null [3, 4] @2027");
    }

    @Test
    void aTotalIsSpreadOverItsDurationOrDatesWithoutLosingACent() throws Exception {
        assertThat(gist(read("Name,Total cost,Duration (months)\nA,100,30\n")))
                .containsExactly("A null [40.06, 40.06, 19.88]");
        assertThat(gist(read("Name,Cost,Start date,End date\nA,10,30.06.27,\"March 1, 2028\"\n")))
                .containsExactly("A null [7.52, 2.48] @2027");
        assertThat(gist(read("Name,Cost,Start date,End date\nA,10,30-Jun-27,1st March 2028\nB,10,Jul 2027,Mar 2028\n")))
                .containsExactly("A null [7.52, 2.48] @2027", "B null [6.69, 3.31] @2027");
    }

    @Test
    void aRowOfUnitsIsNotAProjectAndADateMayBeExcelsDayCount() throws Exception {
        assertThat(gist(read("Name,Cost,Start,End,Floors\n,$,,,-\nA,10,46447,47087,3\n")))
                .containsExactly("A null [4.77, 5.23] @2027");
    }

    @Test
    void readsARowForEachYearAndProjectsInColumns() throws Exception {
        assertThat(gist(read("Project,Total cost,Year,Amount\nA,9,2027,4\nB,2,2028,2\nA,9,2029,5\nB,2,2029,0\n")))
                .containsExactly("A null [4, 0, 5] @2027", "B null [2] @2028");
        assertThat(gist(read("Project name,Kiln,Roof,Vans\nNPV,5,6,7\nCost,1,2,3\n")))
                .containsExactly("Kiln 5 [1]", "Roof 6 [2]", "Vans 7 [3]");
    }

    @Test
    void anUnreadableAmountIsUnknownAndReportedByAddress() throws Exception {
        Imported imported = read("Name,NPV,Cost\nA,1,tbc\nB,2,5\nC,3,6\nD,1,200,7\n");
        assertThat(gist(imported)).containsExactly("A 1 [null]", "B 2 [5]", "C 3 [6]", "D null [null]");
        assertThat(imported.warnings())
                .anyMatch(line -> line.contains("C2: \"tbc\""))
                .anyMatch(line -> line.contains("C5: This row has more cells"));
    }

    @Test
    void anAmbiguousColumnIsSaidSoAndCanBeDecided() throws Exception {
        String text = "Name;Cost\nA;1.200\nB;3.400\n";
        assertThat(read(text).warnings()).singleElement().asString().contains("ambiguous", "1200", "1.200");
        assertThat(gist(read(ProjectList.ofText("list", text), mapping -> mapping.setDecimalMark(DecimalMark.POINT))))
                .startsWith("A null [1.2]");
    }

    @Test
    void aCodeInTheCostsTitleIsTheCurrency() throws Exception {
        assertThat(read("Name,Cost (kEUR)\nKiln,5\n").portfolio().currency()).isEqualTo("kEUR");
        assertThat(read("Name,Cost (EUR) millions\nKiln,5\n").portfolio().currency())
                .isEmpty();
    }

    @Test
    void aProjectNamedTotalIsStillAProject() throws Exception {
        assertThat(gist(read("Name,Cost\nKiln,5\nTotal quality programme,9\nSubtotal plant,14\n")))
                .containsExactly("Kiln null [5]", "Total quality programme null [9]");
    }

    @Test
    void readsRiskInWordsAndPredecessorsByIdOrName() throws Exception {
        Portfolio portfolio =
                read("ID,Name,Cost,Risk,Depends on\n1,Kiln,5,High,\n2,Roof,5,Amber/Green,kiln\n3,Vans,5,yes,1; Roof\n")
                        .portfolio();
        assertThat(portfolio.projects()).map(portfolio::isHighRisk).containsExactly(true, false, true);
        assertThat(portfolio.links())
                .containsExactly(Link.after("2", "1", 0), Link.after("3", "1", 0), Link.after("3", "2", 0));
    }

    @ParameterizedTest
    @CsvSource({"LATER,", "EQUAL,1", "BENEFIT,300", "BENEFIT_LESS_COST,200", "INFLOWS,100"})
    void eachSourceOfValueIsWorkedOut(Valuation source, BigDecimal expected) throws Exception {
        Imported imported = read(
                ProjectList.ofText("list", "Name,Initial cost,Benefit,Year 1 CF,Year 2 CF\nA,100,300,110,121\n"),
                mapping -> {
                    mapping.setValuation(source);
                    mapping.setRate(number("0.1"));
                });
        assertThat(imported.portfolio().projects().get(0).npv()).isEqualTo(expected);
    }

    @Test
    void readsAnOldWorkbookWithSubtotalFormulasOnItsSecondSheet() throws Exception {
        Path file = folder.resolve("old.xls");
        try (HSSFWorkbook workbook = new HSSFWorkbook();
                OutputStream out = Files.newOutputStream(file)) {
            workbook.createSheet("Notes").createRow(0).createCell(0).setCellValue("Read me");
            Sheet sheet = workbook.createSheet("List");
            List<String> names = List.of("Project", "Northern district", "Kiln", "Roof");
            names.forEach(
                    name -> sheet.createRow(names.indexOf(name)).createCell(0).setCellValue(name));
            sheet.getRow(0).createCell(1).setCellValue("Cost");
            sheet.getRow(1).createCell(1).setCellFormula("SUM(B3:B4)");
            sheet.getRow(2).createCell(1).setCellValue(4.5);
            sheet.getRow(3).createCell(1).setCellValue("6");
            workbook.write(out);
        }
        assertThat(gist(read(ProjectList.read(file), mapping -> {})))
                .containsExactly("Kiln null [4.5]", "Roof null [6]");
    }

    @Test
    void aNewerListUpdatesProjectsAndKeepsBudgetsLinksAndEnteredValues() throws Exception {
        Portfolio current = Sample.STARTER.load().portfolio();
        ListTable table = ProjectList.ofText("list", "Name,Cost\nweb shop,95\nBoiler,40\n")
                .table(null, null, null);
        ListUpdate update = ListUpdate.of(current, Importer.run(table, table.guess()), table.guess());
        assertThat(update.updated().projects().get(1))
                .isEqualTo(current.projects().get(1).toBuilder()
                        .name("web shop")
                        .costs(numbers(95))
                        .build());
        assertThat(update.added()).map(Project::label).containsExactly("Boiler (P9)");
        assertThat(update.missing()).hasSize(7);
        assertThat(update.updated().toBuilder().projects(current.projects()).build())
                .isEqualTo(current);
    }

    @Test
    void ownColumnsFollowAnUpdateAndThoseThatTheListLacksStay() throws Exception {
        Portfolio current = read("Name,Cost,Owner,Note\nKiln,5,Ann,Urgent\n").portfolio();
        ListTable table = ProjectList.ofText("list", "Name,Cost,Owner,Ward\nKiln,5,Bo,East\n")
                .table(null, null, null);
        assertThat(ListUpdate.of(current, Importer.run(table, table.guess()), table.guess())
                        .updated()
                        .projects()
                        .get(0)
                        .fields())
                .isEqualTo(Map.of(
                        "Owner", FieldValue.of("Bo"), "Note", FieldValue.of("Urgent"), "Ward", FieldValue.of("East")));
    }

    @Test
    void aMappingIsRestoredFromItsText() {
        Mapping mapping = new Mapping();
        mapping.assign(3, Role.YEARLY_COST);
        mapping.setDatesFixed(true);
        mapping.setValuation(Valuation.EQUAL);
        Mapping restored = new Mapping();
        assertThat(restored.restore(mapping.toText())).isTrue();
        assertThat(restored.restore("LATER 0.1 false 3=NONSENSE")).isFalse();
        assertThat(restored).usingRecursiveComparison().isEqualTo(mapping);
        assertThat(restored.restore("LATER 0.08 false 2=NAME years3=2-5 merge=-1"))
                .isTrue();
        assertThat(restored.roleOf(2)).isEqualTo(Role.NAME);
    }
}
