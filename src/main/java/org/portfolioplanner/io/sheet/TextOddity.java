package org.portfolioplanner.io.sheet;

import java.lang.Character.UnicodeScript;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.mozilla.universalchardet.prober.distributionanalysis.Big5DistributionAnalysis;
import org.mozilla.universalchardet.prober.distributionanalysis.CharDistributionAnalysis;
import org.mozilla.universalchardet.prober.distributionanalysis.EUCJPDistributionAnalysis;
import org.mozilla.universalchardet.prober.distributionanalysis.EUCKRDistributionAnalysis;
import org.mozilla.universalchardet.prober.distributionanalysis.GB2312DistributionAnalysis;

/**
 * How odd bytes look when read in one encoding: roughly the negative log-likelihood of their characters, so that
 * readings with one and with two bytes a character can be compared.
 */
@API(status = API.Status.INTERNAL)
public final class TextOddity {
    private static final Charset WESTERN = Charset.forName("windows-1252");

    /** A tie goes to the earlier. */
    private static final List<Charset> RIVALS = Stream.of(
                    "windows-1252",
                    "windows-1250",
                    "windows-1251",
                    "windows-31j",
                    "x-windows-949",
                    "x-mswin-936",
                    "x-windows-950",
                    "GB18030")
            .map(Charset::forName)
            .toList();

    private static final double UNREADABLE = 30;
    private static final String USUAL_SIGNS = "\u00A0‘’“”„«»–—…•€£¥°§©®™±²³µ×·¿¡№";
    private static final String USUAL_CYRILLIC = "оеаинтсрвлкмдпу";

    private TextOddity() {}

    /** A national character set, whose common characters lie in one range of its codes. */
    private record Repertoire(Charset charset, int first, int last, CharDistributionAnalysis frequencies) {
        Repertoire(String charset, int first, int last, CharDistributionAnalysis frequencies) {
            this(Charset.forName(charset), first, last, frequencies);
        }

        double oddity(int letter) {
            byte[] bytes = Character.toString(letter).getBytes(charset);
            int code = bytes.length == 2 ? (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF) : 0;
            boolean isJapanese = charset.name().equals("EUC-JP");
            boolean isKana = (letter >= 'ぁ' && letter <= 'ー') || (letter >= 'ｦ' && letter <= 'ﾟ');
            if (isJapanese && isKana) {
                return 5.5;
            }
            if (code < first || code > last) {
                // Punctuation and full-width forms come first in every set.
                return code >= 0xA100 && code < 0xA400 ? 10 : 14;
            }
            // Korean makes far less use than the others of what lies beyond its most frequent characters.
            return isFrequent(bytes) ? 6.5 : charset.name().equals("EUC-KR") ? 11.5 : 9.5;
        }

        /** Whether it is among the detector's 512 most frequent, which it tells only after several characters. */
        private boolean isFrequent(byte[] letter) {
            frequencies.reset();
            for (int count = 0; count <= CharDistributionAnalysis.MINIMUM_DATA_THRESHOLD; count++) {
                frequencies.handleOneChar(letter, 0, 2);
            }
            return frequencies.getConfidence() > 0.5;
        }
    }

    /** The least odd of the common encodings and the one that a detector proposes. */
    public static Charset likeliest(byte[] bytes, Charset detected) {
        Charset best = Stream.concat(RIVALS.stream(), Stream.of(detected))
                .map(charset -> Map.entry(charset, of(bytes, charset)))
                .min(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
        if (!isAlphabet(best)) {
            return best;
        }
        // Accented Latin letters stand alone among ASCII; other scripts come in runs.
        long high = IntStream.range(0, bytes.length).filter(at -> bytes[at] < 0).count();
        long runs = IntStream.range(1, bytes.length)
                .filter(at -> bytes[at] < 0 && bytes[at - 1] < 0)
                .count();
        // Single letters cannot tell Central from Western European.
        if (3 * runs <= high || best.equals(WESTERN) || best.name().equals("windows-1250")) {
            return WESTERN;
        }
        // Only the detector knows Greek, Hebrew and Thai, whose bytes make passable Cyrillic.
        boolean isOtherAlphabet = isAlphabet(detected)
                && !detected.equals(WESTERN)
                && !detected.newEncoder().canEncode('я');
        return isOtherAlphabet ? detected : best;
    }

    private static boolean isAlphabet(Charset charset) {
        return charset.canEncode() && charset.newEncoder().maxBytesPerChar() == 1;
    }

    private static double of(byte[] bytes, Charset charset) {
        // JIS level 1 kanji, GB2312 level 1, the Hangul of KS X 1001, and Big5's common characters.
        Repertoire repertoire = switch (charset.name()) {
            case "windows-31j", "EUC-JP" -> new Repertoire("EUC-JP", 0xB0A1, 0xCFD3, new EUCJPDistributionAnalysis());
            case "x-mswin-936", "GB18030" -> new Repertoire("GB2312", 0xB0A1, 0xD7F9, new GB2312DistributionAnalysis());
            case "x-windows-949" -> new Repertoire("EUC-KR", 0xB0A1, 0xC8FE, new EUCKRDistributionAnalysis());
            case "x-windows-950" -> new Repertoire("Big5", 0xA440, 0xC67E, new Big5DistributionAnalysis());
            default -> null;
        };
        Map<Integer, Double> known = new HashMap<>(Map.of(0xFFFD, UNREADABLE));
        double sum = 0;
        int previous = ' ';
        for (int letter : new String(bytes, charset).codePoints().toArray()) {
            sum += known.computeIfAbsent(
                    letter, each -> repertoire == null || each < 128 ? alone(each) : repertoire.oddity(each));
            sum += together(previous, letter);
            previous = letter;
        }
        return sum;
    }

    private static double alone(int letter) {
        if (letter < 128) {
            return "@[\\]^`{|}~".indexOf(letter) >= 0 ? 7 : 3;
        }
        if (!isLetter(letter) || USUAL_SIGNS.indexOf(letter) >= 0) {
            return USUAL_SIGNS.indexOf(letter) >= 0 ? 6 : 9;
        }
        int small = Character.toLowerCase(letter);
        double capital = small == letter ? 0 : 0.7;
        if (UnicodeScript.of(letter) == UnicodeScript.CYRILLIC) {
            return capital + (USUAL_CYRILLIC.indexOf(small) >= 0 ? 3 : small <= 'я' || small == 'і' ? 4.5 : 6);
        }
        return capital + (UnicodeScript.of(letter) == UnicodeScript.LATIN ? 4.5 : 4);
    }

    private static boolean isLetter(int letter) {
        return Character.isLetter(letter) || Character.getType(letter) == Character.NON_SPACING_MARK;
    }

    /** A word keeps to one script and has no capital after a small letter; accented Latin letters seldom touch. */
    private static double together(int previous, int letter) {
        if (previous >= 0x3000 && letter >= 'a' && letter <= 'z') {
            return 6;
        }
        if (!isLetter(previous) || !isLetter(letter)) {
            return previous > 127 && letter > 127 && letter < 0x3000 && previous < 0x3000 ? 2 : 0;
        }
        double capital = Character.isLowerCase(previous) && previous != 'ß' && Character.isUpperCase(letter) ? 5 : 0;
        boolean wasLatin = UnicodeScript.of(previous) == UnicodeScript.LATIN;
        boolean isLatin = UnicodeScript.of(letter) == UnicodeScript.LATIN;
        if (wasLatin != isLatin) {
            // East Asian text has no spaces to set an abbreviation apart.
            return Math.max(previous, letter) >= 0x3000 && Character.isUpperCase(Math.min(previous, letter)) ? 3 : 6;
        }
        return capital + (isLatin && previous > 127 && letter > 127 ? 2 : 0);
    }
}
