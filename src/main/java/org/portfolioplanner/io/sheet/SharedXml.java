package org.portfolioplanner.io.sheet;

import static java.util.Objects.requireNonNullElse;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.util.XMLHelper;
import org.jspecify.annotations.Nullable;

/** Streams the parts that a workbook's sheets share. POI's own readers load its whole XML schema, which takes longer than a large sheet. */
final class SharedXml {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private SharedXml() {}

    /** The shared strings by index, without their phonetic guides. A workbook may have no such part. */
    static List<GridCell> strings(@Nullable InputStream in) throws XMLStreamException {
        List<GridCell> cells = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        boolean phonetic = false;
        for (XMLStreamReader xml = open(in); xml != null && xml.hasNext(); ) {
            xml.next();
            String name = xml.hasName() ? xml.getLocalName() : "";
            if (name.equals("rPh")) {
                phonetic = xml.isStartElement();
            } else if (name.equals("t") && !phonetic) {
                text.append(xml.getElementText());
            } else if (name.equals("si") && xml.isEndElement()) {
                cells.add(text(text.toString()));
                text.setLength(0);
            }
        }
        return cells;
    }

    /** Undoes Excel's escapes, such as _x000D_. */
    static GridCell text(String stored) {
        return GridCell.ofText(ESCAPE.matcher(stored)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16)))));
    }

    /** The number format of each cell style, by index. */
    static List<NumberLook> looks(@Nullable InputStream in) throws XMLStreamException {
        Map<Integer, String> formats = new HashMap<>();
        List<Integer> styles = new ArrayList<>();
        String list = "";
        for (XMLStreamReader xml = open(in); xml != null && xml.hasNext(); ) {
            String name = xml.next() == XMLStreamConstants.START_ELEMENT ? xml.getLocalName() : "";
            if (name.equals("numFmts") || name.endsWith("Xfs") || name.equals("dxfs")) {
                list = name;
            } else if (name.equals("numFmt") && list.equals("numFmts")) {
                formats.put(formatId(xml), xml.getAttributeValue(null, "formatCode"));
            } else if (name.equals("xf") && list.equals("cellXfs")) {
                styles.add(formatId(xml));
            }
        }
        Map<Integer, NumberLook> looks = new HashMap<>();
        return styles.stream()
                .map(id -> looks.computeIfAbsent(
                        id, each -> NumberLook.of(id, formats.getOrDefault(id, BuiltinFormats.getBuiltinFormat(id)))))
                .toList();
    }

    private static int formatId(XMLStreamReader xml) {
        return Integer.parseInt(
                requireNonNullElse(xml.getAttributeValue(null, "numFmtId"), "0").strip());
    }

    private static @Nullable XMLStreamReader open(@Nullable InputStream in) throws XMLStreamException {
        return in == null ? null : XMLHelper.newXMLInputFactory().createXMLStreamReader(in);
    }
}
