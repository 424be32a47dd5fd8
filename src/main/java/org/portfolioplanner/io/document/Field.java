package org.portfolioplanner.io.document;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.io.file.ReadLog;
import org.portfolioplanner.model.When;
import org.portfolioplanner.rules.Limits;

/** A position in the parsed file. Asking for the wrong type logs an error and gives a harmless stand-in. */
final class Field {
    static final String TIME =
            "a year such as 2027, a quarter from \"2027Q1\" to \"2027Q4\", or a month from \"2027M01\" to \"2027M12\"";

    private final @Nullable Json json;
    private final @Nullable Field parent;
    private final Object step;
    private final ReadLog log;

    Field(Json root, ReadLog log) {
        this(root, null, "", log);
    }

    private Field(@Nullable Json json, @Nullable Field parent, Object step, ReadLog log) {
        this.json = json;
        this.parent = parent;
        this.step = step;
        this.log = log;
    }

    Field get(String name) {
        return new Field(members().get(name), this, name, log);
    }

    Field item(int index) {
        return new Field(
                content() instanceof Json[] items && index < items.length ? items[index] : null, this, index, log);
    }

    /** A field that must be there, though it may be null. */
    Field present(String name) {
        Field field = get(name);
        if (field.json == null) {
            field.error("The field \"" + name + "\" is missing. Add it.");
        }
        return field;
    }

    /** A field that must be there with a value. */
    Field required(String name) {
        Field field = present(name);
        if (field.json != null && field.isNull()) {
            field.error("The field \"" + name + "\" cannot be null. Give it a value.");
        }
        return field;
    }

    boolean isNull() {
        return content() == null;
    }

    @Nullable
    Object content() {
        return json == null ? null : json.content;
    }

    Set<String> names() {
        return members().keySet();
    }

    private Map<String, Json> members() {
        return content() instanceof Json.Members members ? members.byName() : Map.of();
    }

    /** Whether this is an object; logs an error if it is anything else. */
    boolean expectObject() {
        if (content() instanceof Json.Members) {
            return true;
        }
        wrongType("an object in { }");
        return false;
    }

    /** A misspelt rule must not vanish in silence. */
    void warnOfFieldsBeyond(Set<String> known) {
        for (String name : names()) {
            if (!known.contains(name)) {
                log.warning(
                        get(name).place(),
                        "The field " + ReadLog.quote(name)
                                + " is not known. It is ignored and will not be saved; check its spelling.");
            }
        }
    }

    <T extends @Nullable Object> List<T> list(Function<Field, T> reader) {
        List<T> list = new ArrayList<>();
        if (content() instanceof Json[] items) {
            for (int index = 0; index < items.length; index++) {
                list.add(reader.apply(item(index)));
            }
        } else if (!isNull()) {
            wrongType("a list in [ ]");
        }
        return list;
    }

    /** Reads a list of objects; {@code standIn} keeps the place of an item that is not one. */
    <T> List<T> objects(Function<Field, T> reader, IntFunction<T> standIn) {
        return list(item -> item.expectObject() ? reader.apply(item) : standIn.apply((Integer) item.step));
    }

    String text(String fallback) {
        if (content() instanceof String text) {
            return text;
        }
        if (!isNull()) {
            wrongType("text in quotes");
        }
        return fallback;
    }

    @Nullable
    Boolean flag() {
        if (content() instanceof Boolean flag) {
            return flag;
        }
        if (!isNull()) {
            wrongType("true or false");
        }
        return null;
    }

    @Nullable
    BigDecimal number() {
        if (content() instanceof BigDecimal number) {
            if (Limits.allows(number)) {
                return number;
            }
            error(Limits.numberRefusal());
        } else if (isNull()) {
            return null;
        } else {
            wrongType("a number without quotes");
        }
        return BigDecimal.ZERO;
    }

    BigDecimal number(BigDecimal fallback) {
        return requireNonNullElse(number(), fallback);
    }

    /** A year, or a period such as "2027Q2". */
    @Nullable
    When when() {
        if (!(content() instanceof String text)) {
            return When.ofNullable(years());
        }
        When when = When.parse(text);
        if (when == null) {
            wrongType(TIME);
        }
        return when;
    }

    /** A year, or a number of years or periods. */
    @Nullable
    Integer years() {
        if (content() instanceof BigDecimal number && Limits.allows(number) && Limits.isYears(number)) {
            return number.intValue();
        }
        if (!isNull()) {
            wrongType("a whole number of at most four digits");
        }
        return null;
    }

    <E extends Enum<E>> @Nullable E constant(Class<E> type) {
        E constant = content() instanceof String text ? Words.constant(type, text) : null;
        if (constant == null && !isNull()) {
            wrongType("one of "
                    + Arrays.stream(type.getEnumConstants())
                            .map(each -> '"' + DocumentWriter.spelling(each) + '"')
                            .collect(Collectors.joining(", ")));
        }
        return constant;
    }

    void wrongType(String expected) {
        Object content = content();
        String found = content instanceof String text
                ? "the text " + ReadLog.quote(text)
                : content instanceof Json[]
                        ? "a list"
                        : content instanceof Json.Members ? "an object" : String.valueOf(content);
        error("Found " + found + ". Write " + expected + ".");
    }

    void error(String message) {
        log.error(place(), message);
    }

    /** Such as "line 12, projects[3].npv (P4)". */
    String place() {
        String path = path();
        String owner = owner();
        return "line " + line() + (path.isEmpty() ? "" : ", " + path) + (owner.isEmpty() ? "" : " (" + owner + ")");
    }

    private int line() {
        return json != null ? json.line : requireNonNull(parent).line();
    }

    private String path() {
        if (parent == null) {
            return "";
        }
        String above = parent.path();
        return step instanceof Integer
                ? above + "[" + step + "]"
                : above.isEmpty() ? step.toString() : above + "." + step;
    }

    private String owner() {
        if (parent == null) {
            return "";
        }
        return get("id").content() instanceof String id ? id : parent.owner();
    }
}
