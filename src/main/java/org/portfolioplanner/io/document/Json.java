package org.portfolioplanner.io.document;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.io.file.FileProblemException;
import org.portfolioplanner.io.file.ReadLog;
import org.portfolioplanner.rules.Limits;
import org.portfolioplanner.rules.Wording;

/** A parsed JSON value that remembers its line, which the usual tree models forget. */
final class Json {
    /** Room for the largest allowed portfolio, while a 50 MB file of tiny values cannot fill the heap. */
    private static final long MOST_TOKENS = 8_000_000;

    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxTokenCount(MOST_TOKENS)
                    .maxNestingDepth(64)
                    .build())
            .build();

    final int line;

    /** A String, BigDecimal, Boolean, Json[] for a list, Members for an object, or null. */
    final @Nullable Object content;

    /** An object's fields, in the file's order. */
    record Members(Map<String, Json> byName) {}

    private Json(int line, @Nullable Object content) {
        this.line = line;
        this.content = content;
    }

    static Json parse(byte[] bytes, ReadLog log) throws FileProblemException {
        try (JsonParser parser = FACTORY.createParser(bytes)) {
            try {
                return parseRoot(parser, log);
            } catch (StreamConstraintsException | NumberFormatException tooLarge) {
                throw log.fatal(
                        place(parser),
                        "The file is past the limit of " + Wording.count(MOST_TOKENS)
                                + " values (enough for the limit of " + Wording.count(Limits.PROJECTS)
                                + " projects), or has a value too long or too deeply nested. Remove what is not needed.");
            } catch (JsonProcessingException malformed) {
                throw log.fatal(place(parser), describe(malformed));
            }
        } catch (IOException undecodable) {
            throw log.fatal("", "The file is not UTF-8 text. Save it again as UTF-8.");
        }
    }

    private static Json parseRoot(JsonParser parser, ReadLog log) throws IOException, FileProblemException {
        if (parser.nextToken() == null) {
            throw log.fatal("", "The file is empty. Choose another, or restore it from a copy.");
        }
        Json root = read(parser);
        if (parser.nextToken() != null) {
            throw log.fatal(place(parser), "There is more text after the portfolio's closing brace. Remove it.");
        }
        return root;
    }

    private static String describe(JsonProcessingException malformed) {
        String detail = malformed.getOriginalMessage();
        if (detail.contains("end-of-input")) {
            return "The file is cut short. Restore it from a copy, or complete it.";
        }
        if (detail.contains("UTF-8")) {
            return "The file is not UTF-8 text. Save it again as UTF-8.";
        }
        // The rest of Jackson's message is advice for programmers.
        String gist = detail.replaceFirst("(?s)(: |\\s*\\(for |\\s*\\(start marker).*", "");
        return "This is not valid JSON (" + gist + "). Correct it there, or restore the file from a copy.";
    }

    private static String place(JsonParser parser) {
        return "line " + parser.currentLocation().getLineNr() + ", column "
                + parser.currentLocation().getColumnNr();
    }

    private static Json read(JsonParser parser) throws IOException {
        int line = parser.currentTokenLocation().getLineNr();
        return switch (parser.currentToken()) {
            case START_OBJECT -> {
                Map<String, Json> members = new LinkedHashMap<>();
                for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
                    parser.nextToken();
                    members.put(name, read(parser));
                }
                yield new Json(line, new Members(members));
            }
            case START_ARRAY -> {
                List<Json> items = new ArrayList<>();
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    items.add(read(parser));
                }
                yield new Json(line, items.toArray(Json[]::new));
            }
            case VALUE_STRING -> new Json(line, parser.getText());
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> new Json(line, parser.getDecimalValue());
            case VALUE_TRUE, VALUE_FALSE -> new Json(line, parser.getBooleanValue());
            default -> new Json(line, null);
        };
    }
}
