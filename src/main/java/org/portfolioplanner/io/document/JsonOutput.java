package org.portfolioplanner.io.document;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.When;

/** Writes maps, lists, text and numbers as JSON. Each item of a list of objects gets one line, which suits diffs. */
public final class JsonOutput {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build();

    private JsonOutput() {}

    /** Writes UTF-8, and leaves the stream open. */
    public static void write(Object value, OutputStream out) throws IOException {
        try (JsonGenerator json = FACTORY.createGenerator(out)) {
            json.setPrettyPrinter(new Layout());
            write(value, json);
            json.writeRaw('\n');
        }
    }

    private static void write(@Nullable Object value, JsonGenerator json) throws IOException {
        if (value instanceof Map<?, ?> map) {
            json.writeStartObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                json.writeFieldName(String.valueOf(entry.getKey()));
                write(entry.getValue(), json);
            }
            json.writeEndObject();
        } else if (value instanceof List<?> list) {
            json.writeStartArray();
            if (!list.isEmpty() && list.get(0) instanceof Map) {
                json.assignCurrentValue(Layout.ONE_ITEM_A_LINE);
            }
            for (Object item : list) {
                write(item, json);
            }
            json.writeEndArray();
        } else {
            json.writeObject(value instanceof When when ? when.json() : value);
        }
    }

    private static final class Layout extends MinimalPrettyPrinter {
        private static final long serialVersionUID = 1;
        static final String ONE_ITEM_A_LINE = "one item a line";

        @Override
        public void beforeObjectEntries(JsonGenerator json) throws IOException {
            breakOr(json, "", 0);
        }

        @Override
        public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
            json.writeRaw(": ");
        }

        @Override
        public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
            json.writeRaw(',');
            breakOr(json, " ", 0);
        }

        @Override
        public void writeEndObject(JsonGenerator json, int entries) throws IOException {
            breakOr(json, "", 1);
            json.writeRaw('}');
        }

        @Override
        public void beforeArrayValues(JsonGenerator json) throws IOException {
            breakOr(json, "", 0);
        }

        @Override
        public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
            json.writeRaw(',');
            breakOr(json, " ", 0);
        }

        @Override
        public void writeEndArray(JsonGenerator json, int values) throws IOException {
            breakOr(json, "", 1);
            json.writeRaw(']');
        }

        private static void breakOr(JsonGenerator json, String otherwise, int outdent) throws IOException {
            JsonStreamContext context = json.getOutputContext();
            int depth = context.getNestingDepth();
            boolean breaks = (depth == 1 && context.inObject()) || ONE_ITEM_A_LINE.equals(context.getCurrentValue());
            json.writeRaw(breaks ? "\n" + "  ".repeat(depth - outdent) : otherwise);
        }
    }
}
