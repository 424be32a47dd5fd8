package org.portfolioplanner.io.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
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
        return WorkbookGrids.read(out.toByteArray(), sheet -> 99, new ReadLog("book")).get(0);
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
