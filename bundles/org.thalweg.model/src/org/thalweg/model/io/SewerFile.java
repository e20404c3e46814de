package org.thalweg.model.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.IllegalValueException;
import org.eclipse.emf.ecore.xmi.XMIException;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.thalweg.model.SewerPackage;
import org.thalweg.model.Site;
import org.thalweg.model.files.FileFaults;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/** Opens and saves {@code .sewer} files. Opening never changes a file. */
public final class SewerFile {
  /** The format that this release writes, and the newest that it opens. */
  private static final int FORMAT_VERSION = 1;

  private static final int LONGEST_REASON = 200;

  private static final Map<String, Object> LOAD_OPTIONS =
      Map.of(
          XMLResource.OPTION_DEFER_IDREF_RESOLUTION, true,
          XMLResource.OPTION_USE_PACKAGE_NS_URI_AS_LOCATION, false,
          XMLResource.OPTION_PARSER_FEATURES, Map.of(SewerHeader.NO_DOCTYPE, true));

  private static final Map<String, Object> SAVE_OPTIONS =
      Map.of(
          XMLResource.OPTION_ENCODING, "UTF-8",
          XMLResource.OPTION_SKIP_ESCAPE_URI, false,
          Resource.OPTION_LINE_DELIMITER, "\n");

  private SewerFile() {}

  /**
   * Reads a site, which belongs to no EMF resource.
   *
   * @throws InputException if the file is unreadable, damaged, or from a newer release
   */
  public static Site load(Path file) throws InputException {
    try {
      return parse(file, read(file));
    } catch (OutOfMemoryError full) {
      throw new InputException(
          "%s: does not fit in the %s MB of memory that Thalweg has. Check that it is a plan, or give Thalweg more."
              .formatted(file, Runtime.getRuntime().maxMemory() >> 20),
          full);
    }
  }

  private static Site parse(Path file, byte[] bytes) throws InputException {
    requireKnownVersion(file, bytes);
    SewerPackage.eINSTANCE.getNsURI(); // Registers the package where no extension registry runs.
    SewerResource resource = new SewerResource();
    try {
      resource.load(new ByteArrayInputStream(bytes), LOAD_OPTIONS);
    } catch (IOException | RuntimeException fault) {
      throw damaged(file, reason(fault));
    }
    Site site = (Site) resource.getContents().remove(0);
    Optional<String> fault = SiteIntegrity.firstFault(site);
    if (fault.isPresent()) {
      throw damaged(file, fault.get());
    }
    return site;
  }

  /** Writes a site, which is left as it is. If this throws, any old file is whole. */
  public static void save(Site site, Path file) throws IOException {
    Optional<String> fault = SiteIntegrity.firstFault(site);
    if (fault.isPresent()) {
      throw new IOException("The plan would not open again: " + fault.get());
    }
    Site copy = EcoreUtil.copy(site);
    copy.setFormatVersion(FORMAT_VERSION);
    SewerResource resource = new SewerResource();
    resource.getContents().add(copy);
    AtomicFile.write(
        file,
        out -> {
          try {
            resource.save(out, SAVE_OPTIONS);
          } catch (RuntimeException refusal) {
            // EMF refuses control characters, which XML cannot hold, in this way.
            throw new IOException(refusal.getMessage(), refusal);
          }
        });
  }

  private static byte[] read(Path file) throws InputException {
    try {
      byte[] bytes = Files.readAllBytes(file);
      if (bytes.length == 0) {
        throw damaged(file, "it is empty");
      }
      return bytes;
    } catch (IOException fault) {
      throw new InputException(
          file + ": cannot be read: " + FileFaults.describe(fault) + ". Check the path.", fault);
    }
  }

  private static void requireKnownVersion(Path file, byte[] bytes) throws InputException {
    int version;
    try {
      version = SewerHeader.formatVersion(bytes);
    } catch (SAXException | IOException fault) {
      throw damaged(file, reason(fault));
    }
    if (version > FORMAT_VERSION) {
      throw new InputException(
          "%s: was saved by a newer Thalweg (format %s; this one reads up to %s). Update Thalweg to open it."
              .formatted(file, version, FORMAT_VERSION));
    }
  }

  private static String reason(Exception fault) {
    if (fault instanceof SAXParseException parse) {
      String cause = String.valueOf(parse.getMessage());
      return "line "
          + parse.getLineNumber()
          + ": "
          + (cause.contains(SewerHeader.NO_DOCTYPE) ? "a DOCTYPE is not allowed" : brief(cause));
    }
    if (fault.getCause() instanceof IllegalValueException value) {
      return "line "
          + value.getLine()
          + ": '"
          + value.getFeature().getName()
          + "' has an impossible value";
    }
    if (fault.getCause() instanceof XMIException xmi) {
      String cause = String.valueOf(xmi.getMessage()).replaceFirst("\\s*\\(site\\.sewer, .*", "");
      return "line " + xmi.getLine() + ": " + brief(cause);
    }
    return brief(String.valueOf(fault.getMessage()));
  }

  private static String brief(String cause) {
    String cut = cause.length() > LONGEST_REASON ? cause.substring(0, LONGEST_REASON) : cause;
    return cut.replaceFirst("\\.$", "");
  }

  private static InputException damaged(Path file, String reason) {
    return new InputException(
        file
            + ": is damaged, or is no Thalweg plan: "
            + reason
            + ". The file is unchanged; open a backup, or plan the site again.");
  }
}
