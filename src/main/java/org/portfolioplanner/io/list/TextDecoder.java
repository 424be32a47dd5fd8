package org.portfolioplanner.io.list;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;
import org.portfolioplanner.io.file.FileProblemException;
import org.portfolioplanner.io.file.ReadLog;

/** Turns a text file's bytes into characters, working out the encoding where the file does not mark it. */
final class TextDecoder {
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final int SAMPLE_BYTES = 1 << 16;
    private static final int SAMPLE_LINES = 12;

    private static final int REPLACEMENT = 0xFFFD;

    private TextDecoder() {}

    static String decode(byte[] bytes, @Nullable Charset stated, ReadLog log) throws FileProblemException {
        Charset marked = stated != null ? stated : byMark(bytes);
        String text = marked != null ? new String(bytes, marked) : strictly(bytes, StandardCharsets.UTF_8);
        if (text == null) {
            Charset guessed = guess(bytes);
            log.warning(
                    "",
                    "The file does not say how its text is encoded, and was read as " + guessed.name()
                            + ". If names look garbled, save it as UTF-8.");
            text = new String(bytes, guessed);
        }
        // Old DOS programs end a file with Ctrl-Z, and some exports pad it with zeros.
        int end = text.length();
        while (end > 0 && (text.charAt(end - 1) == 0 || text.charAt(end - 1) == 0x1A)) {
            end--;
        }
        if (text.substring(0, end).indexOf(0) >= 0 || text.startsWith("%PDF")) {
            throw log.fatal(
                    "", "This is not a table that can be read. Choose an Excel workbook, or a CSV or TSV file.");
        }
        return text.substring(text.startsWith("\uFEFF") ? 1 : 0, end);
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

    /** Short Chinese files fool the detector, so an encoding that yields known titles wins first. */
    private static Charset guess(byte[] bytes) {
        // Other encodings hardly ever form valid UTF-8 by chance, so this is UTF-8 with a few stray bytes.
        String lenient = new String(bytes, StandardCharsets.UTF_8);
        if (lenient.chars()
                        .filter(letter -> letter > 127 && letter != REPLACEMENT)
                        .count()
                > 2 * lenient.chars().filter(letter -> letter == REPLACEMENT).count()) {
            return StandardCharsets.UTF_8;
        }
        for (String name : List.of("GB18030", "x-windows-950")) {
            String text = strictly(bytes, Charset.forName(name));
            if (text != null
                    && text.lines()
                            .limit(SAMPLE_LINES)
                            .map(line -> line.replaceAll("[\\x00-\\x7F]", " "))
                            .anyMatch(line -> Stream.of("name", "cost", "npv", "id")
                                    .anyMatch(list -> Vocabulary.mentions(list, line)))) {
                return Charset.forName(name);
            }
        }
        int length = Math.min(bytes.length, SAMPLE_BYTES);
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(bytes, 0, length);
        detector.dataEnd();
        String detected = detector.getDetectedCharset();
        // Accented Latin letters stand alone among ASCII; other scripts come in runs.
        long high = IntStream.range(0, length).filter(index -> bytes[index] < 0).count();
        boolean foreign = 3
                        * IntStream.range(1, length)
                                .filter(index -> bytes[index] < 0 && bytes[index - 1] < 0)
                                .count()
                > high;
        return foreign && detected != null && Charset.isSupported(detected) ? Charset.forName(detected) : WESTERN;
    }

    private static @Nullable String strictly(byte[] bytes, Charset charset) {
        try {
            return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException otherEncoding) {
            return null;
        }
    }
}
