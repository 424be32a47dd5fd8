package org.portfolioplanner.io.list.layout;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.format.DecimalMark;
import org.portfolioplanner.format.NumberText;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.io.list.ListColumn;
import org.portfolioplanner.io.list.text.Band;
import org.portfolioplanner.io.list.text.Period;
import org.portfolioplanner.io.list.text.Vocabulary;
import org.portfolioplanner.io.list.text.Years;
import org.portfolioplanner.io.sheet.GridCell;
import org.portfolioplanner.rules.Limits;

/** What a column's title says and what its cells look like: the evidence that decisions weigh. */
@API(status = API.Status.INTERNAL)
public final class Column extends ListColumn {
    private static final Pattern CODE = Pattern.compile("\\S*\\d\\S*");
    private static final Pattern CURRENCY = Pattern.compile("\\p{Sc}");

    private final TableCells cells;
    private final List<String> parts;
    private final String normalTitle;
    private final @Nullable Period period;
    private final List<Integer> sampleRows;
    private final List<GridCell> sample;
    private final double fill;
    private final int variety;
    private final double numeric;
    private final DecimalMark mark;
    private final Map<String, Double> measured = new ConcurrentHashMap<>();
    private final Map<String, Boolean> mentioned = new ConcurrentHashMap<>();
    private double @Nullable [] figures;

    Column(TableCells cells, int index, @Nullable Period period, List<Integer> sampleRows, char separator) {
        super(
                index,
                cells.columnKey(index),
                String.join(" ", cells.titles().get(index)),
                period == null ? null : period.calendarYear());
        this.cells = cells;
        this.period = period;
        this.sampleRows = sampleRows;
        parts = cells.titles().get(index);
        normalTitle = Vocabulary.normal(title());
        List<GridCell> filled = cells.rows().stream()
                .map(row -> cells.shown(row, index))
                .filter(cell -> !cell.isEmpty())
                .toList();
        sample = Table.sample(filled);
        variety =
                filled.stream().map(GridCell::text).collect(Collectors.toSet()).size();
        fill = (double) filled.size() / Math.max(1, cells.rows().size());
        boolean takesBands = fill > 0 && mentions("cost");
        numeric = share(
                cell -> Lines.isNumber(cell) || cell.fault() != null || (takesBands && Band.in(cell.text()) != null));
        Stream<String> texts = sample.stream()
                .filter(cell -> numeric > 0 && cell.kind() == GridCell.Kind.TEXT)
                .map(GridCell::text);
        mark = requireNonNullElse(DecimalMark.shownBy(texts), separator == ';' ? DecimalMark.COMMA : DecimalMark.POINT);
    }

    /** The year or years in its title. */
    public @Nullable Period period() {
        return period;
    }

    /** Its title without years, quarters and months: what the columns of one series share. */
    public String wording() {
        return Words.tidy(Years.withoutPartOfYear(title()).replaceAll("[\\d一二三四五六七八九十]+", ""));
    }

    /** From 0 to 1, how surely its title means what the word list is about. */
    public double score(String list) {
        return measured.computeIfAbsent(
                list,
                each -> Stream.concat(Stream.of(title()), parts.stream())
                        .distinct()
                        .mapToDouble(text -> Vocabulary.score(list, text) / 100)
                        .max()
                        .orElse(0));
    }

    public boolean mentions(String... lists) {
        for (String list : lists) {
            if (mentioned.computeIfAbsent(list, each -> Vocabulary.mentions(list, normalTitle))) {
                return true;
            }
        }
        return false;
    }

    /** Whether it holds money that has gone: actuals, or all up to some date. */
    public boolean isPast() {
        return !mentions("remaining") && (mentions("past") || (year() != null && precedesYear("until")));
    }

    /** Whether it holds all that comes after some year. */
    public boolean isLater() {
        return mentions("later") || (period != null && (title().endsWith("+") || precedesYear("after")));
    }

    private boolean precedesYear(String list) {
        String before =
                Years.withoutPartOfYear(title()).replaceFirst("(?: (?:end|of|the|fy|al|au|de|zum|ende))* \\d.*", "");
        return Vocabulary.is(list, before.substring(before.lastIndexOf(' ') + 1));
    }

    /** The power of ten of the unit that its title states, as "£000" does; null if it states none. */
    public @Nullable Integer unit() {
        boolean signed = CURRENCY.matcher(title()).find();
        return mentions("thousands")
                ? Integer.valueOf(3)
                : mentions("millions")
                        ? Integer.valueOf(6)
                        : signed && !mentions("multiple") ? Integer.valueOf(0) : null;
    }

    /** Whether its title or its cells have a currency sign. */
    public boolean showsMoney() {
        return CURRENCY.matcher(title()).find()
                || share(cell -> CURRENCY.matcher(cell.text()).find()) > 0.5;
    }

    /** By its title, if its figures are places too. "Score rank" is a rank, but "Priority score" is not. */
    public boolean holdsRanks() {
        String last = normalTitle.substring(normalTitle.lastIndexOf(' ') + 1);
        return score("rank") > 0
                && (!mentions("score") || Vocabulary.is("rank", last))
                && numbers().allMatch(place -> place >= 1 && place % 1 == 0);
    }

    /** Years or dates, however they are written. An amount may look like Excel's count of days. */
    public boolean holdsYears() {
        return measured.computeIfAbsent("holds years", each -> share(cell -> Years.inCell(cell) != null)) > 0.6;
    }

    /** Null unless the cell is a number. For guessing and for own columns: the figures that are planned with are read more strictly. */
    public @Nullable BigDecimal number(GridCell cell) {
        NumberText text = cell.kind() == GridCell.Kind.TEXT ? NumberText.parse(cell.text()) : null;
        BigDecimal number = text == null ? cell.number() : text.preferring(mark);
        return number != null && Limits.allows(number) ? number : null;
    }

    /** Those among a sample of its filled cells. */
    public DoubleStream numbers() {
        return sample.stream().map(this::number).filter(Objects::nonNull).mapToDouble(BigDecimal::doubleValue);
    }

    public double figure(int row) {
        GridCell cell = cells.cell(row, index());
        BigDecimal number = number(cell);
        Band band = number == null && isNumeric() ? Band.in(cell.text()) : null;
        return band != null ? band.middle().doubleValue() : number == null ? 0 : number.doubleValue();
    }

    /** In a sample of rows that all the table's columns share. Not to be changed. */
    public double[] figures() {
        if (figures == null) {
            figures = sampleRows.stream().mapToDouble(this::figure).toArray();
        }
        return figures;
    }

    /** Of its filled cells. */
    public double share(Predicate<GridCell> test) {
        return sample.isEmpty() ? 0 : (double) sample.stream().filter(test).count() / sample.size();
    }

    /** The share of its filled cells that are exactly a phrase of the word list. */
    public double shareAmong(String list) {
        return measured.computeIfAbsent(
                "among " + list,
                each -> share(
                        cell -> cell.text().length() < 40 && Vocabulary.is(list, Vocabulary.normal(cell.text()))));
    }

    /** The share of rows in which it is filled. */
    public double fill() {
        return fill;
    }

    /** The number of different texts in its cells. */
    public int variety() {
        return variety;
    }

    public double distinctShare() {
        return variety / Math.max(1, fill * cells.rows().size());
    }

    /** Real lists have prose among their amounts, so a good part is enough. */
    public boolean isNumeric() {
        return numeric >= 0.4;
    }

    /** Whether it has figures below zero and none above, as outflows do in a cash flow. */
    public boolean isNegative() {
        return numbers().noneMatch(figure -> figure > 0) && numbers().anyMatch(figure -> figure < 0);
    }

    public boolean isText() {
        return fill > 0 && numeric < 0.5;
    }

    public boolean isPercentage() {
        return title().contains("%")
                || share(cell -> cell.kind() == GridCell.Kind.PERCENTAGE
                                || cell.text().endsWith("%"))
                        > 0.5;
    }

    public boolean isCodes() {
        return share(cell -> CODE.matcher(cell.text()).matches()) > 0.9;
    }

    /** Contract and parcel numbers have one length and are seldom round, where amounts spread and often are. */
    public boolean holdsSerials() {
        double[] sorted = numbers().sorted().toArray();
        return sorted.length >= 8
                && sorted[sorted.length / 10] >= 1e4
                && (int) Math.log10(sorted[sorted.length / 10]) == (int) Math.log10(sorted[9 * sorted.length / 10])
                && 2
                                * numbers()
                                        .filter(number -> number % 1 == 0 && number % 10 != 0)
                                        .count()
                        > sorted.length;
    }

    /** Whether it names each row's source of money. */
    public boolean listsFunds() {
        return isText() && (score("funding") > 0 || shareAmong("fund") > 0.5);
    }

    /** Whether it names funds, tasks or phases, which are parts of a project. */
    public boolean listsParts() {
        return listsFunds()
                || (isText()
                        && (score("part") > 0 || shareAmong("phase") + shareAmong("fund") + shareAmong("total") > 0.6));
    }
}
