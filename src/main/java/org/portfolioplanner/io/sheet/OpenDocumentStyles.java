package org.portfolioplanner.io.sheet;

import static org.portfolioplanner.io.sheet.OpenDocumentXml.attribute;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLStreamReader;

/** What the styles of an .ods file say of its sheets and numbers. They are spread over two of its parts. */
final class OpenDocumentStyles {
    /** Ends a chain of parents that runs in a circle. */
    private static final int DEEPEST = 20;

    private final Set<String> hiddenSheets = new HashSet<>();
    private final Map<String, String> parents = new HashMap<>();
    private final Map<String, String> formats = new HashMap<>();
    private final Map<String, NumberLook> lookByFormat = new HashMap<>();
    private String style = "";
    private String format = "";

    /** Takes note of the element that has just begun, if it is part of a style. */
    void note(XMLStreamReader xml) {
        switch (xml.getLocalName()) {
            case "style" -> {
                style = attribute(xml, "name");
                format = "";
                if (attribute(xml, "family").equals("table-cell")) {
                    parents.put(style, attribute(xml, "parent-style-name"));
                    formats.put(style, attribute(xml, "data-style-name"));
                }
            }
            case "table-properties" -> {
                if (attribute(xml, "display").equals("false")) {
                    hiddenSheets.add(style);
                }
            }
            case "number-style", "currency-style", "text-style", "boolean-style" -> begin(xml, NumberLook.PLAIN);
            case "percentage-style" -> begin(xml, NumberLook.PERCENTAGE);
            case "date-style", "time-style" -> begin(xml, NumberLook.DATE);
            case "number" -> {
                String factor = attribute(xml, "display-factor");
                if (factor.matches("1(000)+")) {
                    noteScale(new NumberLook(GridCell.Kind.NUMBER, factor.length() - 1, null));
                }
            }
            // A format with several sections names the one for positive numbers here.
            case "map" -> noteScale(lookByFormat.getOrDefault(attribute(xml, "apply-style-name"), NumberLook.PLAIN));
            default -> {}
        }
    }

    private void begin(XMLStreamReader xml, NumberLook look) {
        format = attribute(xml, "name");
        lookByFormat.put(format, look);
    }

    private void noteScale(NumberLook look) {
        if (look.scale() > 0 && !format.isEmpty()) {
            lookByFormat.put(format, look);
        }
    }

    boolean hidesSheet(String sheetStyle) {
        return hiddenSheets.contains(sheetStyle);
    }

    NumberLook lookOf(String cellStyle) {
        String name = cellStyle;
        for (int depth = 0; depth < DEEPEST && formats.getOrDefault(name, "").isEmpty() && !name.isEmpty(); depth++) {
            name = parents.getOrDefault(name, "");
        }
        return lookByFormat.getOrDefault(formats.getOrDefault(name, ""), NumberLook.PLAIN);
    }
}
