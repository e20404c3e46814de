package org.thalweg.model.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.thalweg.model.SewerPackage;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * A first pass over a file, before EMF sees it. It finds the format version, and refuses whatever
 * could make the loader look outside the file.
 */
@NonNullByDefault({})
final class SewerHeader extends DefaultHandler {
  static final String NO_DOCTYPE = "http://apache.org/xml/features/disallow-doctype-decl";
  private static final int DEEPEST_NESTING = 50;

  private int version;
  private int depth;

  private SewerHeader() {}

  /** The format version of a well-formed Thalweg file. */
  static int formatVersion(byte[] file) throws SAXException, IOException {
    SewerHeader header = new SewerHeader();
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setNamespaceAware(true);
      factory.setFeature(NO_DOCTYPE, true);
      factory.newSAXParser().parse(new ByteArrayInputStream(file), header);
    } catch (ParserConfigurationException fault) {
      throw new IllegalStateException(fault);
    }
    return header.version;
  }

  @Override
  public void startElement(String namespace, String name, String prefixed, Attributes attributes)
      throws SAXException {
    if (depth++ == 0) {
      if (!SewerPackage.eNS_URI.equals(namespace) || !name.equals("Site")) {
        throw new SAXException("its root is <" + prefixed + ">, not a Thalweg site");
      }
      String stated = attributes.getValue("formatVersion");
      if (stated == null || !stated.matches("[1-9][0-9]{0,8}")) {
        throw new SAXException("it states no format version");
      }
      version = Integer.parseInt(stated);
    }
    if (depth > DEEPEST_NESTING) {
      throw new SAXException("its elements are nested too deeply");
    }
  }

  @Override
  public void endElement(String namespace, String name, String prefixed) {
    depth--;
  }

  @Override
  public void fatalError(SAXParseException fault) throws SAXException {
    throw fault;
  }
}
