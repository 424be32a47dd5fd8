package org.portfolioplanner.io.list.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.portfolioplanner.io.file.ReadLog;

class TextDecoderTest {
    private final ReadLog log = new ReadLog("list.csv");

    private static String listWith(String name) {
        return "Project,Cost\nWeir,70\n" + name + ",30\n";
    }

    @ParameterizedTest
    @CsvSource({
        "windows-31j,橋梁",
        "windows-31j,トンネル",
        "windows-31j,第②工場",
        "windows-31j,山﨑の浄水場",
        "x-mswin-936,桥梁",
        "x-mswin-936,污水处理",
        "GB18030,𠮷祥路改造工程",
        "x-windows-950,圖書館",
        "x-windows-950,隧道",
        "x-windows-949,학교",
        "x-windows-949,똠방 도서관",
        "windows-1252,Mayor’s office",
        "windows-1252,Seitengröße",
        "windows-1252,INSTALAÇÃO",
        "windows-1252,Pääkaupunki",
        "windows-1251,Мост",
        "windows-1251,Школа",
        "KOI8-R,Ремонт библиотеки",
        "windows-1255,שיפוץ בית הספר"
    })
    void aWordOrTwoTellsTheEncoding(String encoding, String name) throws Exception {
        Charset charset = Charset.forName(encoding);
        assertThat(TextDecoder.decode(listWith(name).getBytes(charset), null, log))
                .isEqualTo(new TextDecoder.Decoded(listWith(name), charset));
        assertThat(log.warnings()).singleElement().asString().contains(encoding, "--encoding");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Łódź", "Łącznik", "Część", "Křižovatka", "Fűtés"})
    void centralEuropeanIsNotTakenForAnotherScript(String name) throws Exception {
        byte[] bytes = listWith(name).getBytes(Charset.forName("windows-1250"));
        assertThat(TextDecoder.decode(bytes, null, log).charset().name()).isIn("windows-1250", "windows-1252");
    }

    @Test
    void theEvidenceMayComeLate() throws Exception {
        String text = "Weir,70\n".repeat(20_000) + "図書館,30\n";
        assertThat(TextDecoder.decode(text.getBytes(TextDecoder.named("CP932")), null, log)
                        .text())
                .endsWith("図書館,30\n");
    }

    @Test
    void utf8NeedsNoWarning() throws Exception {
        byte[] bytes = listWith("図書館").getBytes(StandardCharsets.UTF_8);
        assertThat(TextDecoder.decode(bytes, null, log).charset()).isEqualTo(StandardCharsets.UTF_8);
        assertThat(log.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "windows-31j,CP932 MS932 Shift_JIS sjis x-sjis MS_Kanji csShiftJIS windows-31j",
        "x-windows-949,CP949 MS949 EUC-KR ks_c_5601-1987 windows-949 csEUCKR",
        "x-mswin-936,CP936 GB2312 gbk EUC-CN x-EUC-CN",
        "x-windows-950,CP950 Big5 big-5 csBig5",
        "GB18030,gb18030",
        "Big5-HKSCS,big5-hkscs",
        "windows-1250,cp1250",
        "UTF-8,utf8"
    })
    void anEastAsianNameMeansItsWindowsCodePage(String expected, String names) {
        assertThat(names.split(" "))
                .allSatisfy(name -> assertThat(TextDecoder.named(name).name()).isEqualTo(expected));
    }

    @Test
    void aStatedEncodingIsWidenedToo() throws Exception {
        byte[] bytes = listWith("第②工場").getBytes(Charset.forName("windows-31j"));
        assertThat(TextDecoder.decode(bytes, Charset.forName("Shift_JIS"), log).text())
                .contains("第②工場");
        assertThat(log.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"klingon", "", "not a name!"})
    void anUnknownNameComesWithARemedy(String name) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> TextDecoder.named(name))
                .withMessageContaining("UTF-8");
    }
}
