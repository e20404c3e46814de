package org.thalweg.formats.xml;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.eclipse.jdt.annotation.Nullable;
import org.thalweg.formats.text.BoundedReader;
import org.thalweg.formats.text.Words;
import org.thalweg.model.files.TextFile;
import org.thalweg.model.io.InputException;

/**
 * Walks an XML file of any size. A visitor is shown each element's start tag, and may then walk its
 * {@link #children}, load it as a {@link #tree}, or do neither and so skip it.
 */
public final class XmlReader {
  /** Is shown a start tag: an element without its text and children. */
  @FunctionalInterface
  public interface Visitor {
    void visit(XmlElement tag) throws InputException;
  }

  /** Reads a document, from the start tag of its root. */
  @FunctionalInterface
  public interface Document<T> {
    T read(XmlReader xml, XmlElement root) throws InputException;
  }

  private static final int DEEPEST = 100;
  private static final int LONGEST_TAG = 1_000_000;
  private static final int MOST_TREE_ELEMENTS = 300_000;
  private static final int MOST_TREE_CHARACTERS = 30_000_000;
  private static final int MOST_NAMES = 10_000;
  private static final Pattern ENCODING =
      Pattern.compile("\\A\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)");

  private final Path file;
  private final BoundedReader text;
  private final XMLStreamReader stream;
  private final int blankLines;

  /** Each name as it is written, and in lower case. */
  private final Map<String, String> names = new HashMap<>();

  private int depth;
  private int treeElements;
  private int treeCharacters;

  private XmlReader(Path file, BufferedReader in) throws IOException, InputException {
    this.file = file;
    blankLines = skipSpace(in);
    text = new BoundedReader(in, LONGEST_TAG, "tag or comment");
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try {
      stream = factory.createXMLStreamReader(text);
    } catch (XMLStreamException fault) {
      throw malformed(fault);
    }
  }

  /** Reads a file to its end, so that one which was cut short is refused. */
  public static <T> T read(Path file, Document<T> document) throws IOException, InputException {
    try (BufferedReader in = TextFile.open(file, declaredCharset(file))) {
      XmlReader xml = new XmlReader(file, in);
      while (xml.depth == 0) {
        xml.next();
      }
      T result = document.read(xml, xml.tag());
      xml.leave(0);
      return result;
    }
  }

  /** Visits the children of the element whose start tag was just shown. */
  public void children(Visitor visitor) throws InputException {
    int parent = depth;
    while (depth >= parent) {
      if (next() == XMLStreamConstants.START_ELEMENT) {
        visitor.visit(tag());
        leave(parent);
      }
    }
  }

  /** Visits those of the children that have a name. */
  public void children(String named, Visitor visitor) throws InputException {
    children(
        tag -> {
          if (tag.is(named)) {
            visitor.visit(tag);
          }
        });
  }

  /** Loads all of the element whose start tag was just shown. */
  public XmlElement tree(XmlElement tag) throws InputException {
    treeElements = 0;
    treeCharacters = 0;
    return load(tag, tag);
  }

  private XmlElement load(XmlElement tag, XmlElement top) throws InputException {
    StringBuilder content = new StringBuilder();
    List<XmlElement> children = new ArrayList<>();
    for (int event = next(); event != XMLStreamConstants.END_ELEMENT; event = next()) {
      if (event == XMLStreamConstants.START_ELEMENT) {
        treeElements++;
        children.add(load(tag(), top));
      } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
        treeCharacters += stream.getTextLength();
        content.append(stream.getTextCharacters(), stream.getTextStart(), stream.getTextLength());
      }
      if (treeElements > MOST_TREE_ELEMENTS || treeCharacters > MOST_TREE_CHARACTERS) {
        throw top.fault(
            "the %s is larger than the limit of %s or %s. Export only what the site needs."
                .formatted(
                    top.name(),
                    Words.count(MOST_TREE_ELEMENTS, "element"),
                    Words.count(MOST_TREE_CHARACTERS, "character")));
      }
    }
    return new XmlElement(tag, content.toString().strip(), children);
  }

  private void leave(int level) throws InputException {
    while (depth > level) {
      next();
    }
  }

  private XmlElement tag() {
    Map<String, String> attributes = new HashMap<>();
    for (int i = 0; i < stream.getAttributeCount(); i++) {
      String value = stream.getAttributeValue(i).strip();
      if (!value.isEmpty()) {
        treeCharacters += value.length();
        attributes.put(lowerCase(stream.getAttributeLocalName(i)), value);
      }
    }
    return new XmlElement(
        file, line(stream.getLocation()), stream.getLocalName(), Map.copyOf(attributes));
  }

  private String lowerCase(String name) {
    return names.computeIfAbsent(name, written -> name.toLowerCase(Locale.ROOT));
  }

  private int next() throws InputException {
    int event;
    try {
      text.nextPiece();
      event = stream.next();
    } catch (XMLStreamException fault) {
      throw malformed(fault);
    } catch (MissingResourceException unworded) {
      // The JDK's parser lacks the message for a bad character in a DOCTYPE.
      event = XMLStreamConstants.DTD;
    }
    if (event == XMLStreamConstants.DTD) {
      throw fault(
          "has a DOCTYPE, which is never read. Remove it, and any entities that it declares.");
    }
    if (event == XMLStreamConstants.END_ELEMENT) {
      depth--;
    } else if (event == XMLStreamConstants.START_ELEMENT) {
      enter();
    }
    return event;
  }

  private void enter() throws InputException {
    if (++depth > DEEPEST) {
      throw fault(
          "elements are nested deeper than the limit of " + DEEPEST + ". Export the file again.");
    }
    // The parser keeps every name that it has met.
    lowerCase(stream.getLocalName());
    for (int i = 0; i < stream.getAttributeCount(); i++) {
      lowerCase(stream.getAttributeLocalName(i));
    }
    if (names.size() > MOST_NAMES) {
      throw fault(
          "has more than the limit of "
              + Words.count(MOST_NAMES, "different name")
              + ". Export the file again.");
    }
  }

  private InputException fault(String causeAndRemedy) {
    return new InputException(
        file + ": line " + line(stream.getLocation()) + ": " + causeAndRemedy);
  }

  private InputException malformed(XMLStreamException fault) {
    String cause =
        String.valueOf(fault.getMessage())
            .replaceFirst("(?s).*Message: ", "")
            .replaceFirst("\\.?\\s*$", "");
    return new InputException(
        "%s: line %s: is not well-formed XML (%s). The file is damaged or cut short: export it again."
            .formatted(file, line(fault.getLocation()), Words.printable(cause)),
        fault);
  }

  private int line(@Nullable Location location) {
    return blankLines + (location == null ? 1 : Math.max(1, location.getLineNumber()));
  }

  /** Passes the blank lines that XML forbids before its declaration, and counts them. */
  private static int skipSpace(BufferedReader in) throws IOException {
    int lines = 0;
    in.mark(1);
    for (int next = in.read(); Character.isWhitespace(next) || next == '\uFEFF'; next = in.read()) {
      lines += next == '\n' ? 1 : 0;
      in.mark(1);
    }
    in.reset();
    return lines;
  }

  /** An editor that saves in another encoding leaves the declaration, so it is only a fallback. */
  private static Charset declaredCharset(Path file) throws IOException {
    Matcher declared = ENCODING.matcher(TextFile.head(file));
    boolean legacy =
        declared.find()
            && !declared.group(1).matches("(?i)utf.*|iso-8859-1|(us-)?ascii")
            && Charset.isSupported(declared.group(1));
    return legacy ? Charset.forName(declared.group(1)) : TextFile.WESTERN;
  }
}
