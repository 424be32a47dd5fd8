package org.portfolioplanner.format;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A number as a person writes it: "1,200", "1.200,50", "$3k", "(40)", "20%". It may have a reading for each decimal mark. */
public final class NumberText {
    private static final int LONGEST = 100;
    private static final String CURRENCY =
            "(?:[A-Z]{0,3}\\p{Sc}|USD|EUR|GBP|CHF|JPY|CNY|RMB|TWD|NTD|CAD|AUD|NZD|HKD|SGD|INR|ZAR|SEK|NOK|DKK|PLN|CZK|BRL|MXN|R|kr\\.?|Fr\\.?|zł|元|円)";
    private static final Pattern SHAPE = Pattern.compile("(?<sign>[-+]?) ?" + CURRENCY + "? ?(?<innerSign>-?) ?"
            + "(?<digits>[.,]?\\d(?:[\\d.,' ]*\\d)?[.,]?)(?<exponent>[eE][-+]?\\d{1,3})? ?"
            + "(?<suffix>%|(?i:k|m|mn|mio\\.?|million|b|bn|mrd\\.?|billion))? ?" + CURRENCY + "?(?<lateSign>-?)");
    private static final Pattern DASH = Pattern.compile(CURRENCY + "? ?--? ?" + CURRENCY + "?|(?i:nil|zero)");
    private static final Pattern BRACKETS = Pattern.compile(CURRENCY + "? ?\\( ?(.*?) ?\\) ?" + CURRENCY + "?");
    private static final Pattern DASHES = Pattern.compile("[\\u2010-\\u2015\\u2212]");
    private static final int LONGEST_WITHOUT_DIGITS = 7;

    /** Marks of an estimate or a footnote, which leave the figure as it is. */
    private static final Pattern ESTIMATE =
            Pattern.compile("^[~≈] ?(?=\\d)|(?i)(?<=\\d) ?(\\((e|est\\.?)\\)|est\\.?|\\*+)$");

    /** The common case, which needs none of the rest: digits that cannot be a group of thousands. */
    private static final Pattern SIMPLE = Pattern.compile("-?\\d+(?:\\.(?:\\d{1,2}|\\d{4,}))?");

    private static final Pattern PLAIN = Pattern.compile("\\d*");

    /** Thousands, or Indian lakhs and crores. A leading zero rules grouping out. */
    private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}(?:_\\d{3})+|[1-9]\\d?(?:_\\d{2})+_\\d{3}");

    private final @Nullable BigDecimal withPoint;
    private final @Nullable BigDecimal withComma;
    private final String suffix;

    private NumberText(@Nullable BigDecimal withPoint, @Nullable BigDecimal withComma, String suffix) {
        this.withPoint = withPoint;
        this.withComma = withComma;
        this.suffix = suffix;
    }

    /** Null when the text is no number with either mark. A lone dash is zero, and so is "nil". */
    public static @Nullable NumberText parse(String raw) {
        if (raw.length() > LONGEST) {
            return null;
        }
        if (SIMPLE.matcher(raw).matches()) {
            BigDecimal number = new BigDecimal(raw);
            return new NumberText(number, raw.indexOf('.') < 0 ? number : null, "");
        }
        if (raw.length() > LONGEST_WITHOUT_DIGITS && raw.chars().noneMatch(Character::isDigit)) {
            return null;
        }
        String text = DASHES.matcher(ESTIMATE.matcher(Words.tidy(Normalizer.normalize(raw, Normalizer.Form.NFKC)))
                        .replaceFirst(""))
                .replaceAll("-")
                .replace('’', '\'');
        if (DASH.matcher(text).matches()) {
            return new NumberText(BigDecimal.ZERO, BigDecimal.ZERO, "");
        }
        Matcher brackets = BRACKETS.matcher(text);
        boolean bracketed = brackets.matches();
        Matcher shape = SHAPE.matcher(bracketed ? brackets.group(1) : text);
        if (!shape.matches()) {
            return null;
        }
        String signs =
                (bracketed ? "-" : "") + shape.group("sign") + shape.group("innerSign") + shape.group("lateSign");
        if (signs.length() > 1) {
            return null;
        }
        String suffix = requireNonNullElse(shape.group("suffix"), "").toLowerCase(Locale.ROOT);
        String exponent = shape.group("exponent");
        int power = powerOf(suffix) + (exponent == null ? 0 : Integer.parseInt(exponent.substring(1)));
        boolean mayGroup = !suffix.equals("%") && exponent == null;
        BigDecimal point = read(signs, shape.group("digits"), DecimalMark.POINT, mayGroup, power);
        BigDecimal comma = read(signs, shape.group("digits"), DecimalMark.COMMA, mayGroup, power);
        return point == null && comma == null ? null : new NumberText(point, comma, suffix);
    }

    private static int powerOf(String suffix) {
        return switch (suffix) {
            case "" -> 0;
            case "%" -> -2;
            case "k" -> 3;
            case "b", "bn", "billion", "mrd", "mrd." -> 9;
            default -> 6;
        };
    }

    private static @Nullable BigDecimal read(
            String sign, String digits, DecimalMark mark, boolean mayGroup, int power) {
        int position = digits.indexOf(mark.mark);
        String whole = position < 0 ? digits : digits.substring(0, position);
        String decimals = position < 0 ? "" : digits.substring(position + 1);
        String grouped = whole.replace(mark.grouping, '_').replace(' ', '_').replace('\'', '_');
        boolean oneSeparator = whole.chars()
                        .filter(letter -> !Character.isDigit(letter))
                        .distinct()
                        .count()
                == 1;
        boolean wellFormed = PLAIN.matcher(whole).matches()
                || (mayGroup && oneSeparator && GROUPED.matcher(grouped).matches());
        if (!wellFormed || !PLAIN.matcher(decimals).matches()) {
            return null;
        }
        return new BigDecimal(sign + "0" + grouped.replace("_", "") + "." + decimals).scaleByPowerOfTen(power);
    }

    /** The value if the text is written with this mark; null if it cannot be. */
    public @Nullable BigDecimal with(DecimalMark mark) {
        return mark == DecimalMark.POINT ? withPoint : withComma;
    }

    /** The value with this mark where that is possible, else with the other. */
    public BigDecimal preferring(DecimalMark mark) {
        BigDecimal value = with(mark);
        return value != null ? value : requireNonNull(mark == DecimalMark.POINT ? withComma : withPoint);
    }

    /** Whether the two marks give different values, as for "1,200". */
    public boolean isAmbiguous() {
        return withPoint != null && withComma != null && withPoint.compareTo(withComma) != 0;
    }

    public boolean isPercentage() {
        return suffix.equals("%");
    }

    /** Whether it ends in a word for thousands or more, such as the "k" of "3k". */
    public boolean hasMultiplier() {
        return !suffix.isEmpty() && !isPercentage();
    }
}
