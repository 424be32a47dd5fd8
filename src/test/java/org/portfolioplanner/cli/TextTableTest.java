package org.portfolioplanner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

class TextTableTest {
    @Test
    void wideLettersKeepTheColumnsInLine() {
        TextTable table = new TextTable(1, List.of("Name", "Cost"));
        table.add(List.of("新建桥梁", "5"));
        table.add(List.of("Cafe\u0301", "70"));
        table.add(List.of("桥".repeat(30), "9"));
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        table.print(new PrintStream(printed, true, StandardCharsets.UTF_8));
        assertThat(printed.toString(StandardCharsets.UTF_8).strip().lines())
                .map(line -> line.replaceAll("\\p{IsHan}", "##")
                        .replace("\u0301", "")
                        .length())
                .containsExactly(49, 49, 49, 49);
    }
}
