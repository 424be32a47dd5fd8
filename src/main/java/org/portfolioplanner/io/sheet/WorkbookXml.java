package org.portfolioplanner.io.sheet;

import java.io.InputStream;
import java.util.HashSet;
import java.util.Set;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.util.XMLHelper;

/** What a workbook's own part says of all its sheets. */
record WorkbookXml(boolean countsFrom1904, boolean awaitsCalculation, Set<String> hiddenSheets) {

    static WorkbookXml read(InputStream in) throws XMLStreamException {
        XMLStreamReader xml = XMLHelper.newXMLInputFactory().createXMLStreamReader(in);
        boolean from1904 = false;
        boolean awaits = false;
        Set<String> hidden = new HashSet<>();
        while (xml.hasNext()) {
            if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                from1904 |= isOn(xml, "date1904");
                awaits |= isOn(xml, "fullCalcOnLoad");
                String state = xml.getAttributeValue(null, "state");
                if (xml.getLocalName().equals("sheet") && state != null && !state.equals("visible")) {
                    hidden.add(xml.getAttributeValue(null, "name"));
                }
            }
        }
        return new WorkbookXml(from1904, awaits, hidden);
    }

    static boolean isOn(XMLStreamReader xml, String attribute) {
        String value = xml.getAttributeValue(null, attribute);
        return "1".equals(value) || "true".equals(value);
    }
}
