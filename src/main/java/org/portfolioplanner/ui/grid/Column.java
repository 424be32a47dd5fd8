package org.portfolioplanner.ui.grid;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.document.Draft;
import org.portfolioplanner.model.FieldValue;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.SpendLimit;
import org.portfolioplanner.ui.common.Figures;

/**
 * One column of a grid.
 *
 * @param field the name by which findings point at it
 * @param reader gives text, a number, a {@link SpendLimit}, a {@link FieldValue}, a {@link Worded}, an {@link Implied} or null for a row
 * @param writer takes what the user typed; null for a column that is only shown
 * @param choices what to suggest while typing
 */
public record Column(
        String title,
        String field,
        String help,
        Kind kind,
        double width,
        boolean rarelyUsed,
        Reader reader,
        @Nullable Writer writer,
        Function<Portfolio, List<Suggestion>> choices) {

    /** What a reader gives for a figure that is not known yet. */
    @API(status = API.Status.INTERNAL)
    public enum Gap {
        UNKNOWN;

        @Override
        public String toString() {
            return "?";
        }
    }

    /** What a reader gives for a figure that is shown in words, such as a date. It sorts by the number. */
    @API(status = API.Status.INTERNAL)
    public record Worded(String text, @Nullable BigDecimal number) {
        @Override
        public String toString() {
            return text;
        }
    }

    /** What a reader gives for a value that follows from other cells until it is typed over. It is shown in grey. */
    @API(status = API.Status.INTERNAL)
    public record Implied(@Nullable Object value) {}

    /** What a column holds. */
    public enum Kind {
        TEXT,
        /** Several items, separated by semicolons. */
        LIST,
        NUMBER,
        /** Numbers that are worth totalling. */
        AMOUNT,
        /** One of the user's own columns, where each cell is a text or a number. */
        @API(status = API.Status.INTERNAL)
        OWN
    }

    /** Reads a cell. */
    @FunctionalInterface
    public interface Reader {
        @Nullable
        Object read(Portfolio portfolio, int row);
    }

    /** Writes a cell, or throws {@link RefusedEditException}. */
    @FunctionalInterface
    public interface Writer {
        void write(Draft draft, int row, String text);
    }

    /** Text to enter, with a longer label to show and search by. */
    public record Suggestion(String text, String label) {
        public static List<Suggestion> of(Stream<String> texts) {
            return texts.map(text -> new Suggestion(text, text)).toList();
        }
    }

    public static Column of(
            String title, String field, Kind kind, double width, Reader reader, @Nullable Writer writer) {
        return new Column(title, field, "", kind, width, false, reader, writer, portfolio -> List.of());
    }

    public Column explained(String text) {
        return new Column(title, field, text, kind, width, rarelyUsed, reader, writer, choices);
    }

    /** Hides the column until the user wants it. */
    public Column hiddenIf(boolean unused) {
        return new Column(title, field, help, kind, width, unused, reader, writer, choices);
    }

    public Column suggesting(Function<Portfolio, List<Suggestion>> source) {
        return new Column(title, field, help, kind, width, rarelyUsed, reader, writer, source);
    }

    private @Nullable Object value(Portfolio portfolio, int row) {
        Object value = reader.read(portfolio, row);
        while (value instanceof Implied implied) {
            value = implied.value();
        }
        return value;
    }

    boolean isImpliedIn(Portfolio portfolio, int row) {
        return reader.read(portfolio, row) instanceof Implied;
    }

    boolean isUnknownIn(Portfolio portfolio, int row) {
        return value(portfolio, row) == Gap.UNKNOWN;
    }

    boolean isNumeric() {
        return kind == Kind.NUMBER || kind == Kind.AMOUNT;
    }

    /** In an own column, the side tells the number 12 from the text, as in a spreadsheet. */
    boolean alignsRight(Portfolio portfolio, int row) {
        return kind == Kind.OWN ? number(portfolio, row) != null : isNumeric();
    }

    /** The title stands over the first value. */
    boolean titleAlignsRight(Portfolio portfolio, int rows) {
        return kind != Kind.OWN
                ? isNumeric()
                : IntStream.range(0, rows)
                        .filter(row -> value(portfolio, row) != null)
                        .limit(1)
                        .anyMatch(row -> alignsRight(portfolio, row));
    }

    /** For the eye, with separators. */
    String shownText(Portfolio portfolio, int row) {
        return text(value(portfolio, row), Figures::exact);
    }

    /** For the editor and the clipboard. */
    String plainText(Portfolio portfolio, int row) {
        return text(value(portfolio, row), Figures::plain);
    }

    private static String text(@Nullable Object value, Function<BigDecimal, String> amounts) {
        if (value instanceof FieldValue own) {
            return Figures.of(own);
        }
        if (value instanceof SpendLimit limit) {
            return limit.isShare() ? Figures.percent(limit.value()) : amounts.apply(limit.value());
        }
        return value instanceof BigDecimal amount ? amounts.apply(amount) : value == null ? "" : value.toString();
    }

    /** The cell's number, if it holds one. */
    @Nullable
    BigDecimal number(Portfolio portfolio, int row) {
        Object value = value(portfolio, row);
        if (value instanceof FieldValue own) {
            return own.number();
        }
        if (value instanceof Worded worded) {
            return worded.number();
        }
        return value instanceof BigDecimal amount
                ? amount
                : value instanceof Integer whole
                        ? BigDecimal.valueOf(whole)
                        : value instanceof SpendLimit limit ? limit.value() : null;
    }
}
