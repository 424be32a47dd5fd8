package org.portfolioplanner.io.list.text;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;
import org.portfolioplanner.io.file.FileProblemException;
import org.portfolioplanner.io.file.ReadLog;
import org.portfolioplanner.io.sheet.TextOddity;

/** Turns a text file's bytes into characters, working out the encoding where the file does not mark it. */
@API(status = API.Status.INTERNAL)
public final class TextDecoder {
    /** An encoding to offer, with its name in plain words. */
    @API(status = API.Status.INTERNAL)
    public record Encoding(String label, Charset charset) {}

    public record Decoded(String text, Charset charset) {}

    public static final List<Encoding> COMMON = List.of(
            new Encoding("Unicode (UTF-8)", StandardCharsets.UTF_8),
            new Encoding("Western European", named("windows-1252")),
            new Encoding("Central European", named("windows-1250")),
            new Encoding("Cyrillic", named("windows-1251")),
            new Encoding("Japanese", named("Shift_JIS")),
            new Encoding("Chinese, simplified", named("GBK")),
            new Encoding("Chinese, traditional", named("Big5")),
            new Encoding("Korean", named("EUC-KR")));

    private static final int SAMPLE_BYTES = 1 << 16;
    private static final int REPLACEMENT = 0xFFFD;

    private TextDecoder() {}

    /** An East Asian name means its Windows code page, which is what Excel writes and holds more characters. */
    public static Charset named(String name) {
        String key = name.toLowerCase(Locale.ROOT).replaceAll("^(x-)?(cp|cs|ms|windows)?|[-_ ]", "");
        try {
            return Charset.forName(
                    switch (key) {
                        case "932", "shiftjis", "sjis", "kanji" -> "windows-31j";
                        case "936", "gb2312", "gbk", "euccn" -> "x-mswin-936";
                        case "949", "euckr", "uhc", "ksc5601", "ksc56011987", "5601" -> "x-windows-949";
                        case "950", "big5" -> "x-windows-950";
                        default -> name.strip();
                    });
        } catch (IllegalArgumentException unknown) {
            String remedy = "Give one such as UTF-8, windows-1252, Shift_JIS, GBK, Big5 or EUC-KR.";
            throw new IllegalArgumentException(ReadLog.quote(name) + " is not a known encoding. " + remedy, unknown);
        }
    }

    public static Decoded decode(byte[] bytes, @Nullable Charset stated, ReadLog log) throws FileProblemException {
        Charset charset = stated != null ? named(stated.name()) : byMark(bytes);
        if (charset == null) {
            charset = StandardCharsets.UTF_8;
            if (!Arrays.equals(bytes, new String(bytes, charset).getBytes(charset))) {
                charset = guess(bytes);
                log.warning(
                        "",
                        "The file does not say how its text is encoded, and was read as " + charset.name()
                                + ". If names look garbled, choose another encoding (--encoding) or save it as UTF-8.");
            }
        }
        String text = new String(bytes, charset);
        // Old DOS programs end a file with Ctrl-Z, and some exports pad it with zeros.
        int end = text.length();
        while (end > 0 && (text.charAt(end - 1) == 0 || text.charAt(end - 1) == 0x1A)) {
            end--;
        }
        if (text.substring(0, end).indexOf(0) >= 0 || text.startsWith("%PDF")) {
            throw log.fatal(
                    "", "This is not a table that can be read. Choose an Excel workbook, or a CSV or TSV file.");
        }
        return new Decoded(text.substring(text.startsWith("\uFEFF") ? 1 : 0, end), charset);
    }

    private static @Nullable Charset byMark(byte[] bytes) {
        if (bytes.length < 4) {
            return null;
        }
        int start = ByteBuffer.wrap(bytes).getInt();
        if (start == 0xFFFE0000 || start == 0x0000FEFF) {
            return Charset.forName(start == 0x0000FEFF ? "UTF-32BE" : "UTF-32LE");
        }
        // Without a mark, UTF-16 shows by the zero beside each ASCII letter.
        if (start >>> 16 == 0xFFFE || (bytes[0] != 0 && bytes[1] == 0 && bytes[2] != 0 && bytes[3] == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        return start >>> 16 == 0xFEFF || (bytes[0] == 0 && bytes[1] != 0 && bytes[2] == 0)
                ? StandardCharsets.UTF_16BE
                : null;
    }

    /** The detector needs more text than a short list has, so its answer must beat the common encodings. */
    private static Charset guess(byte[] bytes) {
        int first = IntStream.range(0, bytes.length)
                .filter(at -> bytes[at] < 0)
                .findFirst()
                .orElse(0);
        int start = Math.max(0, first - SAMPLE_BYTES / 8);
        byte[] sample = Arrays.copyOfRange(bytes, start, Math.min(bytes.length, start + SAMPLE_BYTES));
        // Other encodings hardly ever form valid UTF-8 by chance, so this is UTF-8 with a few stray bytes.
        String lenient = new String(bytes, StandardCharsets.UTF_8);
        long stray = lenient.chars().filter(letter -> letter == REPLACEMENT).count();
        if (lenient.chars().filter(letter -> letter > 127).count() > 3 * stray) {
            return StandardCharsets.UTF_8;
        }
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(sample);
        detector.dataEnd();
        String name = detector.getDetectedCharset();
        return TextOddity.likeliest(sample, named(name != null && Charset.isSupported(name) ? name : "windows-1252"));
    }
}
