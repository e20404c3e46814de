package org.thalweg.formats.landxml;

import java.io.OutputStream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.thalweg.formats.text.Words;

/**
 * Writes XML in UTF-8, one element a line. Attributes come in pairs, and empty ones are left out.
 */
final class IndentedXml {
  private final XMLStreamWriter xml;
  private int depth;

  IndentedXml(OutputStream out) throws XMLStreamException {
    xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out, "UTF-8");
    xml.writeStartDocument("UTF-8", "1.0");
  }

  void open(String name, String... attributes) throws XMLStreamException {
    indent();
    xml.writeStartElement(name);
    write(attributes);
    depth++;
  }

  void close() throws XMLStreamException {
    depth--;
    indent();
    xml.writeEndElement();
    if (depth == 0) {
      indent();
      xml.flush();
    }
  }

  void empty(String name, String... attributes) throws XMLStreamException {
    indent();
    xml.writeEmptyElement(name);
    write(attributes);
  }

  void text(String name, String text) throws XMLStreamException {
    indent();
    xml.writeStartElement(name);
    xml.writeCharacters(text);
    xml.writeEndElement();
  }

  private void write(String... attributes) throws XMLStreamException {
    for (int i = 0; i < attributes.length; i += 2) {
      if (!attributes[i + 1].isEmpty()) {
        xml.writeAttribute(attributes[i], Words.printable(attributes[i + 1]));
      }
    }
  }

  private void indent() throws XMLStreamException {
    xml.writeCharacters("\n" + "  ".repeat(depth));
  }
}
