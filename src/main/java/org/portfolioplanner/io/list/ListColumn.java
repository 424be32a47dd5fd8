package org.portfolioplanner.io.list;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.format.DecimalMark;
import org.portfolioplanner.format.NumberText;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.io.file.ReadLog;
import org.portfolioplanner.io.sheet.GridCell;
import org.portfolioplanner.rules.Limits;

/** One column of a list: its title, and what a sample of its cells looks like. */
public final class ListColumn {
    private static final int SAMPLE = 400;
    private static final Pattern CODE = Pattern.compile("\\S*\\d\\S*");

    private static final Pattern CURRENCY = Pattern.compile("\\p{Sc}");

    private final int index;
    private final String key;
    private final List<String> parts;
    private final String title;
    private final List<GridCell> sample;
    private final Map<String, Double> scores = new HashMap<>();
    private final String normalTitle;
    private final double fill;
    private final double numeric;
    private final TableCells cells;
    private final boolean hidden;
    private final @Nullable Period period;
    private final DecimalMark mark;

    ListColumn(TableCells cells, int index, @Nullable Period period, boolean hidden, char separator) {
        this.cells = cells;
        this.index = index;
        this.hidden = hidden;
        parts = cells.titles().get(index);
        key = cells.columnKey(index);
        title = String.join(" ", parts);
        normalTitle = Vocabulary.normal(title);
        this.period = period;
        List<Integer> rows = cells.rows();
        List<GridCell> filled = rows.stream()
                .map(row -> cells.shown(row, index))
                .filter(cell -> !cell.isEmpty())
                .toList();
        sample = Sampling.atMost(SAMPLE, filled);
        fill = (double) filled.size() / Math.max(1, rows.size());
        numeric = share(cell -> Lines.isNumber(cell) || cell.fault() != null);
        mark = requireNonNullElse(
                numeric == 0
                        ? null
                        : DecimalMark.shownBy(sample.stream()
                                .filter(cell -> cell.kind() == GridCell.Kind.TEXT)
                                .map(GridCell::text)),
                separator == ';' ? DecimalMark.COMMA : DecimalMark.POINT);
    }

    public int index() {
        return index;
    }

    /** Its letter, or its row number in a list laid out in columns. */
    public String key() {
        return key;
    }

    public String title() {
        return title;
    }

    /** As messages name it: K "Total cost". */
    public String label() {
        return key + (title.isEmpty() ? "" : " " + ReadLog.quote(title));
    }

    /** The one calendar year in its title. */
    public @Nullable Integer year() {
        return period != null && period.isCalendar() && period.length() == 1 ? period.first() : null;
    }

    /** The year or years in its title. */
    @Nullable
    Period period() {
        return period;
    }

    /** Its title without years, quarters and months: what the columns of one series share. */
    String wording() {
        return Words.tidy(Years.withoutPartOfYear(title).replaceAll("[\\d一二三四五六七八九十]+", ""));
    }

    /** Whether it holds money that has gone: actuals, or all up to some date. */
    boolean isPast() {
        return !mentions("remaining") && (mentions("past") || (year() != null && precedesYear("until")));
    }

    /** Whether it holds all that comes after some year. */
    boolean isLater() {
        return mentions("later") || (period != null && (title.endsWith("+") || precedesYear("after")));
    }

    private boolean precedesYear(String list) {
        String before =
                Years.withoutPartOfYear(title).replaceFirst("(?: (?:end|of|the|fy|al|au|de|zum|ende))* \\d.*", "");
        return Vocabulary.is(list, before.substring(before.lastIndexOf(' ') + 1));
    }

    boolean isHidden() {
        return hidden;
    }

    /** Null unless the cell is a number. For guessing and for own columns: {@link Amounts} reads the figures that are planned with. */
    @Nullable
    BigDecimal number(GridCell cell) {
        NumberText text = cell.kind() == GridCell.Kind.TEXT ? NumberText.parse(cell.text()) : null;
        BigDecimal number = text == null ? cell.number() : text.preferring(mark);
        return number != null && Limits.allows(number) ? number : null;
    }

    BigDecimal figure(int row) {
        return requireNonNullElse(number(cells.cell(row, index)), BigDecimal.ZERO);
    }

    /** Whether its title or its cells have a currency sign. */
    boolean showsMoney() {
        return CURRENCY.matcher(title).find()
                || share(cell -> CURRENCY.matcher(cell.text()).find()) > 0.5;
    }

    /** By its title, if its figures are places too. "Score rank" is a rank, but "Priority score" is not. */
    boolean holdsRanks() {
        boolean titled = score("rank") > 0
                && (!mentions("score")
                        || Vocabulary.is("rank", normalTitle.substring(normalTitle.lastIndexOf(' ') + 1)));
        return titled
                && sample.stream()
                        .map(this::number)
                        .filter(Objects::nonNull)
                        .allMatch(place -> place.compareTo(BigDecimal.ONE) >= 0
                                && place.stripTrailingZeros().scale() <= 0);
    }

    boolean holdsYears() {
        return share(cell -> Years.inCell(cell) != null) > 0.6;
    }

    double score(String list) {
        return scores.computeIfAbsent(list, this::scoreAfresh);
    }

    private double scoreAfresh(String list) {
        return Stream.concat(Stream.of(title), parts.stream().skip(parts.size() > 1 ? 0 : 1))
                .mapToDouble(text -> Vocabulary.score(list, text))
                .max()
                .orElse(0);
    }

    boolean mentions(String list) {
        return Vocabulary.mentions(list, normalTitle);
    }

    /** Of its filled cells. */
    double share(Predicate<GridCell> test) {
        return sample.isEmpty() ? 0 : (double) sample.stream().filter(test).count() / sample.size();
    }

    /** The share of rows in which it is filled. */
    double fill() {
        return fill;
    }

    /** Real lists have prose among their amounts, so a good part is enough. */
    boolean isNumeric() {
        return numeric >= 0.4;
    }

    boolean isText() {
        return fill > 0 && numeric < 0.5;
    }

    boolean isPercentage() {
        return title.contains("%")
                || share(cell -> cell.kind() == GridCell.Kind.PERCENTAGE
                                || cell.text().endsWith("%"))
                        > 0.5;
    }

    boolean isCodes() {
        return share(cell -> CODE.matcher(cell.text()).matches()) > 0.9;
    }

    double distinctShare() {
        return sample.isEmpty()
                ? 0
                : (double) sample.stream().map(GridCell::text).distinct().count() / sample.size();
    }
}
