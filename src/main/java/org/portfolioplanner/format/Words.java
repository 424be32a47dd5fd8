package org.portfolioplanner.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Reads words as people type them: in any letter case, with stray spaces, and in lists. */
public final class Words {
    private static final String INVISIBLE = "\u200B\u200E\u200F\u2060\uFEFF";
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
    private static final Pattern NOT_ALPHANUMERIC = Pattern.compile("[^\\p{L}\\p{N}]");
    private static final Set<String> YES =
            Set.of("yes", "y", "true", "1", "x", "ja", "oui", "si", "sí", "是", "wahr", "vrai", "verdadero");
    private static final Set<String> NO =
            Set.of("no", "n", "false", "0", "nein", "non", "否", "falsch", "faux", "falso");

    private Words() {}

    /** Without spaces of any kind, or invisible marks, at either end. */
    public static String trim(String text) {
        int begin = 0;
        int end = text.length();
        while (begin < end && isBlank(text.charAt(begin))) {
            begin++;
        }
        while (end > begin && isBlank(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(begin, end);
    }

    private static boolean isBlank(char letter) {
        return Character.isWhitespace(letter) || Character.isSpaceChar(letter) || INVISIBLE.indexOf(letter) >= 0;
    }

    /** Trimmed, and on one line with single spaces. */
    public static String tidy(String text) {
        String trimmed = trim(text);
        // Most text is tidy already, and a regular expression for each cell would slow a large import.
        for (int index = 1; index < trimmed.length(); index++) {
            char letter = trimmed.charAt(index);
            if (isBlank(letter) && (letter != ' ' || trimmed.charAt(index - 1) == ' ')) {
                return SPACES.matcher(trimmed).replaceAll(" ");
            }
        }
        return trimmed;
    }

    /** Only the letters and digits, in lower case: "High-risk" and "highRisk" share a key. */
    public static String key(String text) {
        return NOT_ALPHANUMERIC.matcher(text.toLowerCase(Locale.ROOT)).replaceAll("");
    }

    /** The constant whose name has the same key as the text. */
    public static <E extends Enum<E>> @Nullable E constant(Class<E> type, String text) {
        String key = key(text);
        return Arrays.stream(type.getEnumConstants())
                .filter(constant -> key(constant.name()).equals(key))
                .findFirst()
                .orElse(null);
    }

    /** "Include" for INCLUDE. */
    public static String capitalised(Enum<?> constant) {
        return constant.name().charAt(0) + constant.name().substring(1).toLowerCase(Locale.ROOT);
    }

    /** Null for anything but a word for yes or no. */
    public static @Nullable Boolean yesOrNo(String text) {
        String word = trim(text).toLowerCase(Locale.ROOT);
        return YES.contains(word) ? Boolean.TRUE : NO.contains(word) ? Boolean.FALSE : null;
    }

    /** Joins with semicolons, quoting any item that holds one. */
    public static String joinList(List<String> items) {
        return items.stream()
                .map(item -> item.contains(";") || item.contains("\"") ? '"' + item.replace("\"", "\"\"") + '"' : item)
                .collect(Collectors.joining("; "));
    }

    /** Undoes {@link #joinList}, skipping empty items. */
    public static List<String> splitList(String text) {
        List<String> items = new ArrayList<>();
        boolean quoted = false;
        int begin = 0;
        for (int index = 0; index <= text.length(); index++) {
            if (index == text.length() || (text.charAt(index) == ';' && !quoted)) {
                String item = trim(text.substring(begin, index));
                boolean inQuotes = item.length() > 1 && item.startsWith("\"") && item.endsWith("\"");
                items.add(inQuotes ? item.substring(1, item.length() - 1).replace("\"\"", "\"") : item);
                begin = index + 1;
            } else if (text.charAt(index) == '"') {
                quoted = !quoted;
            }
        }
        items.removeIf(String::isEmpty);
        return items;
    }

    /** "Name", "Name 2" and so on: the first that is not taken. */
    public static String unusedName(String stem, Collection<String> taken) {
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> number == 1 ? stem : stem + " " + number)
                .filter(name -> !taken.contains(name))
                .findFirst()
                .orElseThrow();
    }

    /** A cell's value that is no number, as tables show it. */
    @API(status = API.Status.INTERNAL)
    public static String of(@Nullable Object value) {
        if (value instanceof Boolean flag) {
            return flag ? "Yes" : "No";
        }
        return value instanceof Enum<?> constant ? capitalised(constant) : Objects.toString(value, "");
    }
}
