package org.portfolioplanner.io.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.portfolioplanner.io.file.ReadLog;

class OpenDocumentTest {
    private static final String DOCUMENT = """
        <o:document xmlns:o="urn:oasis:names:tc:opendocument:xmlns:office:1.0"
        xmlns:c="urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0">%s</o:document>
        """;

    private static Grid read(String styles, String content) throws Exception {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            zip.putNextEntry(new ZipEntry("styles.xml"));
            zip.write(DOCUMENT.replace("%s", styles).getBytes(StandardCharsets.UTF_8));
            zip.putNextEntry(new ZipEntry("content.xml"));
            zip.write(DOCUMENT.replace("%s", content).getBytes(StandardCharsets.UTF_8));
        }
        return WorkbookGrids.read(out.toByteArray(), sheet -> 99, new ReadLog("book"))
                .get(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        o:value-type="string" o:string-value="Weir"> | TEXT Weir
        o:value-type="boolean" o:boolean-value="true"> | TEXT TRUE
        o:value-type="float"> | EMPTY
        formula="of:=1/0" o:value-type="float" o:value="0" c:value-type="error"><p>#DIV/0!</p> | ERROR #DIV/0!
        formula="of:=1/0" o:value-type="string" o:string-value="" c:value-type="error"><p>#DIV/0!</p> | ERROR #DIV/0!
        formula="of:=SQRT(-1)" o:value-type="float" o:value="0"><p>Err:502</p> | ERROR Err:502
        formula="of:=[.A1]+5"> | NUMBER 75
        formula="of:=[.A1]+5" o:value-type="float"> | NUMBER 75
        formula="of:=[.A1]+5" o:value-type="float" o:value="0"> | NUMBER 75
        formula="of:=[.A1]+5" o:value-type="float" o:value="0"><p>0</p> | NUMBER 75
        formula="of:=[.A1]+5" o:value-type="float" o:value="9"> | NUMBER 9
        formula="of:=SUM([.A1:.$A$1];[$'Q1. rates'.A1:.B1])"> | NUMBER 76
        formula="of:=[.A1]&amp;&quot;;[.A1]&quot;"> | TEXT 70;[.A1]
        formula="of:=DATE(2031;2;3)" o:value-type="date"> | DATE 2031-02-03
        formula="of:=ODD.ONE()"><p/> | EMPTY
        formula="of:=ODD.ONE()" o:value-type="float" o:value="0" c:value-type="float"><p/> | NUMBER 0
        formula="of:=ODD.ONE()" o:value-type="float" o:value="0"> | UNCALCULATED =ODD.ONE()
        formula="of:=IFERROR([.C1];0)"> | UNCALCULATED =IFERROR(C1,0)
        formula="of:=[.B1]+1"> | UNCALCULATED =B1+1
        formula="of:=[.A1:.A2]*2" number-matrix-rows-spanned="2"> | UNCALCULATED =A1:A2*2
        """)
    void aCellHoldsOnlyWhatCanBeTrusted(String stored, String expected) throws Exception {
        GridCell cell = read("", """
            <table name="Plan"><table-row><table-cell o:value-type="float" o:value="70"/>
            <table-cell %s</table-cell><table-cell formula="of:=Rate*2"/></table-row></table>
            <table name="Q1. rates"><table-row><table-cell o:value-type="float" o:value="2"/>
            <table-cell formula="of:=[.A1]*2"/></table-row></table>
            """.formatted(stored)).cell(0, 1);
        assertThat((cell.kind() + " " + cell.text()).strip()).isEqualTo(expected);
    }

    @Test
    void aShownZeroStandsBesideOtherResults() throws Exception {
        Grid grid = read("", """
            <table name="Plan"><table-row>
            <table-cell formula="of:=ODD.ONE()" o:value-type="float" o:value="0"><p>0</p></table-cell>
            <table-cell formula="of:=1+1" o:value-type="float" o:value="2"><p>2</p></table-cell></table-row></table>
            """);
        assertThat(grid.cell(0, 0).number()).isZero();
    }

    @Test
    void whatAMergeCoversIsLeftOutOfEveryRepeatedRow() throws Exception {
        Grid grid = read("", """
            <table name="Plan"><table-row number-rows-repeated="2">
            <table-cell number-columns-spanned="2" o:value-type="float" o:value="70"/>
            <covered-table-cell o:value-type="float" o:value="30"/></table-row></table>
            """);
        assertThat(IntStream.range(0, 4)
                        .mapToObj(at -> grid.cell(at / 2, at % 2).text()))
                .containsExactly("70", "", "70", "");
    }

    @Test
    void aScaleIsFoundThroughParentsSectionsAndColumns() throws Exception {
        Grid grid = read("""
            <number-style name="K"><number display-factor="1000"/></number-style>
            <style name="Thousands" family="table-cell" data-style-name="K"/>
            """, """
            <currency-style name="M0"><number display-factor="1000000"/></currency-style>
            <currency-style name="M"><text>-</text><map apply-style-name="M0"/></currency-style>
            <style name="child" family="table-cell" parent-style-name="Thousands"/>
            <style name="millions" family="table-cell" data-style-name="M"/>
            <style name="circle" family="table-cell" parent-style-name="circle"/>
            <table name="Plan"><table-column/><table-column number-columns-repeated="2" default-cell-style-name="millions"/>
            <table-column/><table-row><table-cell style-name="child" o:value-type="float" o:value="7000"/>
            <table-cell style-name="circle" o:value-type="float" o:value="7000"/>
            <table-cell number-columns-repeated="2" o:value-type="float" o:value="7000"/></table-row></table>
            """);
        assertThat(IntStream.range(0, 4).map(grid.appearance()::scaleOfColumn)).containsExactly(3, 0, 6, 0);
        assertThat(grid.cell(0, 0).text()).isEqualTo("7000");
    }
}
