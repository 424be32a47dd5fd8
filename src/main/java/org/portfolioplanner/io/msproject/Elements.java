package org.portfolioplanner.io.msproject;

import java.io.BufferedWriter;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.portfolioplanner.format.Words;

/** Writes nested elements, one to a line, with values as Project spells them. */
final class Elements {
    private static final String NAMESPACE = "http://schemas.microsoft.com/project";
    private static final Pattern NOT_FOR_XML = Pattern.compile("[\\x00-\\x09\\x0B-\\x1F\\p{Cs}\\uFFFE\\uFFFF]");
    private static final int LONGEST_NAME = 255;

    private final XMLStreamWriter xml;

    Elements(OutputStream out, String root) throws XMLStreamException {
        xml = XMLOutputFactory.newDefaultFactory()
                .createXMLStreamWriter(new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8)));
        xml.writeStartDocument("UTF-8", "1.0");
        xml.writeCharacters("\n");
        xml.writeStartElement(root);
        xml.writeDefaultNamespace(NAMESPACE);
    }

    Elements open(String name) throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement(name);
        return this;
    }

    Elements close() throws XMLStreamException {
        xml.writeEndElement();
        return this;
    }

    /** An empty text is left out. */
    Elements text(String name, String text) throws XMLStreamException {
        if (text.isEmpty()) {
            return this;
        }
        open(name);
        xml.writeCharacters(NOT_FOR_XML.matcher(text).replaceAll(" "));
        return close();
    }

    /** On one line, and no longer than Project keeps. */
    Elements name(String name, String text) throws XMLStreamException {
        String line = Words.tidy(text);
        return text(name, line.substring(0, Math.min(LONGEST_NAME, line.length())));
    }

    Elements number(String name, long number) throws XMLStreamException {
        return text(name, String.valueOf(number));
    }

    Elements number(String name, BigDecimal number) throws XMLStreamException {
        return text(name, number.stripTrailingZeros().toPlainString());
    }

    /** Project counts money in hundredths. */
    Elements money(String name, BigDecimal amount) throws XMLStreamException {
        return number(name, amount.movePointRight(2));
    }

    Elements time(String name, LocalDateTime time) throws XMLStreamException {
        return text(name, DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time));
    }

    Elements duration(String name, Duration length) throws XMLStreamException {
        return text(name, "PT" + length.toHours() + "H" + length.toMinutesPart() + "M" + length.toSecondsPart() + "S");
    }

    void finish() throws XMLStreamException {
        xml.writeEndDocument();
        xml.flush();
    }
}
