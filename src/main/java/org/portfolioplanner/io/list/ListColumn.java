package org.portfolioplanner.io.list;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.io.file.ReadLog;
import org.portfolioplanner.io.sheet.GridCell;

/** One column of a list: its title, and what a sample of its cells looks like. */
public final class ListColumn {
    private static final int SAMPLE = 400;
    private static final Pattern CODE = Pattern.compile("\\S*\\d\\S*");

    private final int index;
    private final String key;
    private final List<String> parts;
    private final String title;
    private final List<GridCell> sample;
    private final Map<String, Double> scores = new HashMap<>();
    private final String normalTitle;
    private final double fill;
    private final double numeric;

    ListColumn(Lines lines, int index, List<String> parts, List<Integer> rows) {
        this.index = index;
        this.parts = parts;
        key = lines.columnKey(index);
        title = String.join(" ", parts);
        normalTitle = Vocabulary.normal(title);
        List<GridCell> filled = rows.stream()
                .map(row -> lines.cell(row, index))
                .filter(cell -> !cell.isEmpty())
                .toList();
        int stride = 1 + filled.size() / SAMPLE;
        sample = IntStream.iterate(0, position -> position < filled.size(), position -> position + stride)
                .mapToObj(filled::get)
                .toList();
        fill = (double) filled.size() / Math.max(1, rows.size());
        numeric = share(cell -> Lines.isNumber(cell) || cell.fault() != null);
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

    /** The calendar year in its title, the lowest of several rows first. */
    public @Nullable Integer year() {
        return IntStream.range(0, parts.size())
                .mapToObj(part -> Years.inTitle(parts.get(parts.size() - 1 - part)))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    /** The project year in its title. */
    @Nullable
    Integer ordinal() {
        return year() == null ? Years.ordinalInTitle(title) : null;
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
