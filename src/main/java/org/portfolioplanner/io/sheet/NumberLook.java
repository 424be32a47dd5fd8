package org.portfolioplanner.io.sheet;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.format.NumberText;
import org.portfolioplanner.format.Words;

/**
 * What a cell's number format says of its number.
 *
 * @param scale the power of ten by which the number is shown smaller than it is
 * @param code the text around and between its digits, with {@link #DIGIT} for each; null unless it is shown as a code
 */
record NumberLook(GridCell.Kind kind, int scale, @Nullable String code) {
    static final NumberLook PLAIN = new NumberLook(GridCell.Kind.NUMBER, 0, null);
    static final NumberLook PERCENTAGE = new NumberLook(GridCell.Kind.PERCENTAGE, 0, null);
    static final NumberLook DATE = new NumberLook(GridCell.Kind.DATE, 0, null);

    private static final char DIGIT = '\uE000';
    private static final Pattern TOKEN = Pattern.compile("(?s)\"([^\"]*)\"|\\\\(.)|[_*].|\\[[^\\]]*]|(?i:general)|.");
    private static final Pattern SCALING = Pattern.compile("[0#](,+)(?![,0#?])");

    /** POI's own test takes "FY"0 for a date, and misses the built-in East Asian dates. */
    static NumberLook of(int formatIndex, @Nullable String format) {
        if ((formatIndex >= 27 && formatIndex <= 36) || (formatIndex >= 50 && formatIndex <= 58)) {
            return format == null || format.startsWith("reserved") ? DATE : of(0, format);
        }
        StringBuilder symbols = new StringBuilder();
        StringBuilder code = new StringBuilder();
        Matcher token = TOKEN.matcher(requireNonNullElse(format, ""));
        while (token.find() && !token.group().equals(";")) {
            String literal = token.group(1) != null ? token.group(1) : token.group(2);
            if (literal != null) {
                code.append(literal);
            } else if (token.group().length() == 1 || token.group().equalsIgnoreCase("general")) {
                String symbol = token.group().length() == 1 ? token.group() : "0";
                symbols.append(symbol);
                code.append(symbol.replace('0', DIGIT));
            }
        }
        return ofSymbols(symbols.toString(), code.toString());
    }

    private static NumberLook ofSymbols(String symbols, String code) {
        if (symbols.matches("(?is)[^0#?]*[ymdh][^0#?]*(\\.0+)?")) {
            return DATE;
        }
        if (symbols.contains("%")) {
            return PERCENTAGE;
        }
        Matcher scaling = SCALING.matcher(symbols);
        int scale = scaling.find() ? 3 * scaling.group(1).length() : 0;
        int first = code.indexOf(DIGIT);
        boolean isCode = first >= 0
                && symbols.matches("[^.,#?Ee]*")
                && (code.lastIndexOf(DIGIT) > first || NumberText.parse(code.substring(0, first) + "1") == null);
        return new NumberLook(GridCell.Kind.NUMBER, scale, isCode ? code : null);
    }

    /** A code such as P-007 or FY2027 as Excel shows it; any other number in plain digits. */
    String text(BigDecimal number) {
        String digits = number.toPlainString();
        if (code == null || number.signum() < 0 || number.scale() > 0) {
            return digits;
        }
        StringBuilder shown = new StringBuilder(code);
        int left = digits.length();
        for (int place = code.lastIndexOf(DIGIT); place >= 0; place = code.lastIndexOf(DIGIT, place - 1)) {
            shown.setCharAt(place, left > 0 ? digits.charAt(--left) : '0');
        }
        return Words.trim(
                shown.insert(code.indexOf(DIGIT), digits.substring(0, left)).toString());
    }
}
