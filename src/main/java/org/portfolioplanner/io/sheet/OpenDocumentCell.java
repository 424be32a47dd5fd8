package org.portfolioplanner.io.sheet;

import static java.util.Objects.requireNonNullElse;
import static org.portfolioplanner.io.sheet.OpenDocumentXml.attribute;

import java.util.Locale;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * A cell as an .ods file stores it.
 *
 * @param calcType the type by LibreOffice's extension, which alone can say "error"; empty from most other writers
 * @param value empty if none is stored
 * @param shown null if the cell has no paragraph, not even an empty one
 * @param formula in OpenFormula; empty if there is none
 */
record OpenDocumentCell(
        String type,
        String calcType,
        String value,
        @Nullable String shown,
        String formula) {
    private static final String OFFICE = "urn:oasis:names:tc:opendocument:xmlns:office:1.0";
    private static final String CALC = "urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0";
    private static final Pattern ERROR = Pattern.compile("#[\\p{Lu}/0]+[!?]|#N/A|Err:\\d+");

    /** Reads from the cell's start to its end. */
    static OpenDocumentCell read(XMLStreamReader xml) throws XMLStreamException {
        String type = requireNonNullElse(xml.getAttributeValue(OFFICE, "value-type"), "");
        String calcType = requireNonNullElse(xml.getAttributeValue(CALC, "value-type"), "");
        String value = attribute(
                xml,
                switch (type) {
                    case "float", "currency", "percentage" -> "value";
                    case "date", "time", "boolean" -> type + "-value";
                    default -> "string-value";
                });
        String formula = attribute(xml, "formula");
        return new OpenDocumentCell(type, calcType, value, readText(xml), formula);
    }

    GridCell content() {
        String text = requireNonNullElse(shown, "");
        if (type.equals("error")
                || calcType.equals("error")
                || (!formula.isEmpty() && ERROR.matcher(text).matches())) {
            return GridCell.ofError(text.isEmpty() ? "#VALUE!" : text);
        }
        if (lacksResult()) {
            return GridCell.ofFormula(OpenDocumentFormulas.inExcelSyntax(formula));
        }
        if (value.isBlank()) {
            return GridCell.ofText(text);
        }
        return switch (type) {
            case "float", "currency" -> {
                GridCell number = GridCell.ofNumber(Double.parseDouble(value), NumberLook.PLAIN, false);
                boolean isCode = text.matches("0\\d+|\\p{L}+[- ]?\\d+") && type.equals("float");
                yield isCode ? new GridCell(number.kind(), text, number.number()) : number;
            }
            case "percentage" -> GridCell.ofNumber(Double.parseDouble(value), NumberLook.PERCENTAGE, false);
            case "date" -> new GridCell(GridCell.Kind.DATE, value.substring(0, Math.min(10, value.length())), null);
            case "boolean" -> GridCell.ofText(text.isEmpty() ? value.toUpperCase(Locale.ROOT) : text);
            default -> GridCell.ofText(text.isEmpty() ? value : text);
        };
    }

    /** Whether its formula's result is a 0 that may only hold the place of one. */
    boolean hasDoubtfulZero() {
        return !formula.isEmpty() && calcType.isEmpty() && isNumeric() && value.matches("0(\\.0*)?");
    }

    /** A program that works formulas out writes what it shows too, if only as an empty paragraph. */
    private boolean lacksResult() {
        if (formula.isEmpty() || (shown != null && !shown.isEmpty())) {
            return false;
        }
        return hasDoubtfulZero() || (value.isBlank() && (isNumeric() || (shown == null && calcType.isEmpty())));
    }

    private boolean isNumeric() {
        return type.equals("float") || type.equals("currency") || type.equals("percentage");
    }

    /** The cell's paragraphs, without its comment or any drawing. */
    private static @Nullable String readText(XMLStreamReader xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        boolean inParagraph = false;
        for (int depth = 1; depth > 0; ) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                inParagraph = ++depth == 2 ? xml.getLocalName().equals("p") : inParagraph;
                text.append(
                        !inParagraph
                                ? ""
                                : depth == 2 ? "\n" : xml.getLocalName().matches("s|tab|line-break") ? " " : "");
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
            } else if (xml.isCharacters() && inParagraph && depth > 1) {
                text.append(xml.getText());
            }
        }
        return text.isEmpty() ? null : text.toString().strip();
    }
}
