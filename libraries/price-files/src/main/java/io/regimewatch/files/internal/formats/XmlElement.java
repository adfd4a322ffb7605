package io.regimewatch.files.internal.formats;

import io.regimewatch.files.internal.cells.FileLimits;
import io.regimewatch.files.internal.cells.Text;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * An element of an XML file, with its attributes as children.
 *
 * @param text its own text, if it has no elements inside
 */
record XmlElement(String name, int line, String text, List<XmlElement> children) {
    /** Attributes by which {@code <field name="price">} says what it holds. */
    private static final Set<String> FIELD_NAMES = Set.of("name", "key", "field", "column");

    private static final Set<String> UNITS = Set.of("type", "unit", "format", "decimals", "nil", "lang");

    static XmlElement parse(String file, String text) {
        try {
            XMLStreamReader xml = XmlInput.open(new StringReader(text));
            int event = xml.next();
            while (event != XMLStreamConstants.START_ELEMENT) {
                event = xml.next();
            }
            XmlElement root = new Parser(file, xml).element(1);
            while (xml.hasNext()) {
                xml.next();
            }
            return root;
        } catch (XMLStreamException wrong) {
            throw XmlInput.invalid(file, wrong);
        }
    }

    boolean isValue() {
        return children.isEmpty();
    }

    private static final class Parser {
        private final String file;
        private final XMLStreamReader xml;
        private final Map<String, String> shared = new HashMap<>();
        private int count;

        Parser(String file, XMLStreamReader xml) {
            this.file = file;
            this.xml = xml;
        }

        XmlElement element(int depth) throws XMLStreamException {
            if (depth > FileLimits.DEPTH) {
                throw FileLimits.exceeded(file, FileLimits.DEPTH, "levels of nesting");
            }
            String name = xml.getLocalName();
            int line = xml.getLocation().getLineNumber();
            List<XmlElement> children = new ArrayList<>();
            for (int i = 0; i < xml.getAttributeCount(); i++) {
                if (!xml.getAttributeName(i).getNamespaceURI().startsWith("http://www.w3.org/")
                        && !UNITS.contains(xml.getAttributeLocalName(i))) {
                    children.add(of(xml.getAttributeLocalName(i), line, xml.getAttributeValue(i), List.of()));
                }
            }
            int attributes = children.size();
            StringBuilder text = new StringBuilder();
            for (int event = xml.next(); event != XMLStreamConstants.END_ELEMENT; event = xml.next()) {
                if (event == XMLStreamConstants.START_ELEMENT) {
                    children.add(element(depth + 1));
                } else if (children.size() == attributes
                        && (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)) {
                    text.append(xml.getText());
                }
            }
            String value = children.size() == attributes ? Text.trim(text.toString()) : "";
            if (children.size() == 1
                    && attributes == 1
                    && FIELD_NAMES.contains(children.get(0).name())) {
                return of(children.get(0).text(), line, value, List.of());
            }
            if (!children.isEmpty() && !value.isEmpty()) {
                children.add(of(name, line, value, List.of()));
            }
            return of(name, line, children.isEmpty() ? value : "", children);
        }

        private XmlElement of(String name, int line, String text, List<XmlElement> children) {
            if (++count > FileLimits.XML_VALUES) {
                throw FileLimits.exceeded(file, FileLimits.XML_VALUES, "elements and attributes");
            }
            return new XmlElement(name, line, shared(text), List.copyOf(children));
        }

        /** Names and dates repeat from record to record. */
        private String shared(String text) {
            if (shared.size() > FileLimits.INSTRUMENTS) {
                shared.clear();
            }
            return shared.computeIfAbsent(text, unseen -> text);
        }
    }
}
