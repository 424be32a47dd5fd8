package org.portfolioplanner.io.document;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Builds an object for {@link JsonOutput}, keeping its fields in order. */
public final class JsonObject {
    private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();

    public JsonObject put(String name, @Nullable Object value) {
        fields.put(name, value);
        return this;
    }

    /** Leaves the field out when it has the value that a reader assumes anyway. */
    JsonObject putUnless(String name, @Nullable Object value, @Nullable Object usual) {
        return Objects.equals(value, usual) ? this : put(name, value);
    }

    JsonObject putIfSet(String name, @Nullable Object value) {
        return putUnless(name, value, null);
    }

    public Map<String, @Nullable Object> build() {
        return fields;
    }
}
