package org.thalweg.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;
import org.thalweg.model.files.FileFaults;
import org.thalweg.model.io.InputException;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * A jar that is fit to be offered to the framework. It refuses the mistakes that Equinox would pass
 * over in silence.
 *
 * @param stamp changes when the file does
 */
record PluginJar(Path file, String id, Version version, String stamp) {
  private static final String DECLARATIONS = "plugin.xml";

  /** Reads a jar. The message of a refusal does not name the file. */
  static PluginJar read(Path file) throws InputException {
    try (JarFile jar = new JarFile(file.toFile(), false)) {
      String name = header(jar.getManifest(), Constants.BUNDLE_SYMBOLICNAME);
      if (name.isEmpty()) {
        throw new InputException(
            "It is a plain jar: its manifest has no Bundle-SymbolicName. Ask its author for an OSGi bundle.");
      }
      ZipEntry declarations = jar.getEntry(DECLARATIONS);
      if (declarations != null) {
        requireSingleton(name);
        requireWellFormed(jar, declarations);
      }
      return new PluginJar(
          file,
          name.split(";", 2)[0].strip(),
          version(header(jar.getManifest(), Constants.BUNDLE_VERSION)),
          Files.size(file) + "-" + Files.getLastModifiedTime(file).toMillis());
    } catch (ZipException fault) {
      throw new InputException("It is not a jar, or it is damaged. Copy it again.", fault);
    } catch (IOException fault) {
      throw new InputException("It cannot be read: " + FileFaults.describe(fault) + ".", fault);
    }
  }

  private static String header(@Nullable Manifest manifest, String name) {
    return manifest == null
        ? ""
        : Objects.toString(manifest.getMainAttributes().getValue(name), "").strip();
  }

  private static Version version(String text) throws InputException {
    try {
      return Version.parseVersion(text);
    } catch (IllegalArgumentException fault) {
      throw new InputException(
          "Its Bundle-Version is '" + text + "'. Its author should give one such as 1.0.0.", fault);
    }
  }

  private static void requireSingleton(String name) throws InputException {
    if (!name.matches("(?is).*;\\s*singleton\\s*:=\\s*\"?true.*")) {
      throw new InputException(
          "It has a plugin.xml, so its author must add ';singleton:=true' to its Bundle-SymbolicName.");
    }
  }

  private static void requireWellFormed(JarFile jar, ZipEntry declarations)
      throws IOException, InputException {
    try (InputStream in = jar.getInputStream(declarations)) {
      SAXParserFactory parsers = SAXParserFactory.newDefaultInstance();
      parsers.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      parsers.newSAXParser().parse(in, new DefaultHandler());
    } catch (SAXException | ParserConfigurationException fault) {
      String place = fault instanceof SAXParseException at ? " at line " + at.getLineNumber() : "";
      throw new InputException(
          "Its plugin.xml has a fault" + place + " for its author to mend: " + fault.getMessage(),
          fault);
    }
  }
}
