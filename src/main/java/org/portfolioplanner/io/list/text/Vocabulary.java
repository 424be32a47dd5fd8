package org.portfolioplanner.io.list.text;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Matches titles and cell values against the word lists in words.properties. */
@API(status = API.Status.INTERNAL)
public final class Vocabulary {
    private static final Pattern BRACKETED = Pattern.compile("[(\\[（][^()\\[\\]（）]*[)\\]）]");
    private static final int LONGEST_TITLE = 300;
    private static final Map<String, List<Phrase>> LISTS = load();
    private static final Map<String, Set<String>> WHOLE = new ConcurrentHashMap<>();

    /** A phrase that {@code endsWords} is also found at the end of a compound, as "kosten" in "Baukosten". */
    private record Phrase(String words, String joined, boolean mustBeWhole, boolean endsWords) {
        static Phrase of(String entry) {
            String words = normal(entry);
            return new Phrase(words, words.replace(" ", ""), entry.startsWith("="), entry.startsWith("*"));
        }

        boolean isIn(String text) {
            if (mustBeWhole) {
                return text.equals(words);
            }
            return standsIn(text, words) || (joined.length() < words.length() && standsIn(text, joined));
        }

        /** Chinese, Japanese and Korean run their words together, so those may stand anywhere. */
        private boolean standsIn(String text, String sought) {
            for (int at = text.indexOf(sought); at >= 0; at = text.indexOf(sought, at + 1)) {
                int end = at + sought.length();
                if (sought.charAt(0) >= 0x1100
                        || ((endsWords || at == 0 || text.charAt(at - 1) == ' ')
                                && (end == text.length() || text.charAt(end) == ' '))) {
                    return true;
                }
            }
            return false;
        }
    }

    private Vocabulary() {}

    private static Map<String, List<Phrase>> load() {
        Properties lists = new Properties();
        try (Reader in = new InputStreamReader(
                requireNonNull(Vocabulary.class.getResourceAsStream("words.properties")), StandardCharsets.UTF_8)) {
            lists.load(in);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
        return lists.stringPropertyNames().stream()
                .collect(Collectors.toMap(
                        name -> name,
                        name -> Stream.of(lists.getProperty(name).split(",", -1))
                                .map(phrase -> Phrase.of(phrase.strip()))
                                .toList()));
    }

    /** Lower-case words with single spaces: "totalBudget" and "Total_budget" both become "total budget". */
    public static String normal(String text) {
        String decomposed =
                Normalizer.normalize(text.substring(0, Math.min(text.length(), LONGEST_TITLE)), Normalizer.Form.NFKD);
        decomposed = decomposed.endsWith("#") ? decomposed + " number" : decomposed;
        StringBuilder words = new StringBuilder();
        char previous = ' ';
        for (int index = 0; index < decomposed.length(); index++) {
            char letter = decomposed.charAt(index);
            if (Character.isLetterOrDigit(letter)) {
                boolean begins = !Character.isLetterOrDigit(previous)
                        || Character.isDigit(previous) != Character.isDigit(letter)
                        || (Character.isLowerCase(previous) && Character.isUpperCase(letter));
                words.append(begins && !words.isEmpty() ? " " : "")
                        .append(letter == 'ß' ? "ss" : Character.toLowerCase(letter));
            }
            previous = Character.getType(letter) == Character.NON_SPACING_MARK ? previous : letter;
        }
        return words.toString();
    }

    /** Whether normalised text holds a phrase of the list. */
    public static boolean mentions(String list, String normalText) {
        for (Phrase phrase : LISTS.getOrDefault(list, List.of())) {
            if (phrase.isIn(normalText)) {
                return true;
            }
        }
        return false;
    }

    /** The length of the longest phrase of the list that normalised text holds; zero for none. */
    public static int longest(String list, String normalText) {
        return LISTS.getOrDefault(list, List.of()).stream()
                .filter(phrase -> phrase.isIn(normalText))
                .mapToInt(phrase -> phrase.words().length())
                .max()
                .orElse(0);
    }

    /** Whether normalised text is exactly a phrase of the list. */
    public static boolean is(String list, String normalText) {
        return WHOLE.computeIfAbsent(
                        list,
                        each -> LISTS.getOrDefault(list, List.of()).stream()
                                .map(Phrase::words)
                                .collect(Collectors.toSet()))
                .contains(normalText);
    }

    /** How surely a title means this; zero for not at all. Notes in brackets, such as units, count only when nothing else does. */
    public static double score(String list, String title) {
        String bare = normal(BRACKETED.matcher(title).replaceAll(" "));
        if (mentions("not." + list, bare)) {
            return 0;
        }
        double score = scoreOf(list, bare);
        return score > 0 ? score : scoreOf(list, normal(title)) / 4;
    }

    private static double scoreOf(String list, String text) {
        List<Phrase> phrases = LISTS.getOrDefault(list, List.of());
        double best = 0;
        for (int rank = 0; rank < phrases.size(); rank++) {
            Phrase phrase = phrases.get(rank);
            if (phrase.isIn(text)) {
                int extraLetters = text.length() - phrase.words().length();
                best = Math.max(
                        best,
                        Math.max(
                                5,
                                100
                                        - Math.min(0.5 * rank, 30 + 0.05 * rank)
                                        - (extraLetters == 0 ? 0 : 12 + 0.3 * extraLetters)));
            }
        }
        return best;
    }
}
