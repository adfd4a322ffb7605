package io.regimewatch.files.internal.formats;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import io.regimewatch.files.UnreadableFileException;
import io.regimewatch.files.internal.cells.Origin;
import java.io.Reader;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.XMLInputFactory2;

/** Opens XML as a stream. No document type is read, so no entity is expanded and nothing is fetched. */
final class XmlInput {
    private XmlInput() {}

    static XMLStreamReader open(Reader text) throws XMLStreamException {
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
        return factory.createXMLStreamReader(text);
    }

    static UnreadableFileException invalid(String file, XMLStreamException wrong) {
        String reason = String.valueOf(wrong.getMessage()).lines().findFirst().orElse("");
        return new UnreadableFileException(
                wrong.getLocation() == null
                        ? file
                        : Origin.lines(file).place(wrong.getLocation().getLineNumber()),
                reason.contains("ENTITY") || reason.contains("entity")
                        ? "it uses an entity, and only those of XML itself, such as &amp;, are read; write the text out"
                        : "not valid XML: " + reason,
                wrong);
    }
}
