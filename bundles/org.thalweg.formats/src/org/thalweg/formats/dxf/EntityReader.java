package org.thalweg.formats.dxf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.thalweg.formats.text.Words;
import org.thalweg.model.io.InputException;

/** Splits a DXF file into records, checking the numbers that geometry is made from. */
final class EntityReader {
  /** Numbers are parsed in these records alone, so oddities elsewhere do no harm. */
  private static final Set<String> NUMERIC =
      Set.of(
          "POINT",
          "LINE",
          "ARC",
          "CIRCLE",
          "ELLIPSE",
          "SPLINE",
          "LWPOLYLINE",
          "POLYLINE",
          "VERTEX",
          "3DFACE",
          "MESH",
          "INSERT",
          "BLOCK",
          "GEODATA");

  private static final Set<String> PARTS = Set.of("VERTEX", "ATTRIB", "SEQEND");
  private static final int MOST_NUMBERS = 6_000_000;
  private static final int LONGEST_DEFINITION = 100_000;
  private static final int MOST_NAMES = 100_000;
  private static final int LONGEST_NAME = 1000;
  private static final int DEFINITION_END = 301;
  private static final int DEFINITION_PART = 303;

  private final Groups groups;

  /** Each name as it is written, and as it is read: so that entities share their names. */
  private final Map<String, String> names = new HashMap<>();

  private final StringBuilder definition = new StringBuilder();
  private short[] codes = new short[64];
  private double[] numbers = new double[64];
  private @Nullable String nextType = "";
  private String unitCode = "0";

  EntityReader(Groups groups) throws IOException, InputException {
    this.groups = groups;
    record();
  }

  /** Whether the EOF record is next. */
  boolean isAtEnd() {
    return "EOF".equals(nextType);
  }

  /** Whether the file has ended without an EOF record. */
  boolean isCutShort() {
    return nextType == null;
  }

  /** Whether the current section goes on. Some programs leave out its ENDSEC. */
  boolean isInSection() {
    return !isAtEnd() && !"ENDSEC".equals(nextType) && !"SECTION".equals(nextType);
  }

  /** The next record, with the records that belong to it. */
  Entity next() throws IOException, InputException {
    Entity entity = record();
    List<Entity> vertices = new ArrayList<>();
    int size = 0;
    while (PARTS.contains(String.valueOf(nextType))) {
      Entity part = record();
      if (part.type().equals("VERTEX")) {
        vertices.add(part);
        size += part.size();
        requireModest(size, entity.place());
      }
    }
    return vertices.isEmpty() ? entity : entity.withVertices(vertices);
  }

  /** The value of $INSUNITS, once the header has been read. */
  String unitCode() {
    return unitCode;
  }

  /** The text that defines the coordinate system of the last GEODATA record. */
  String definition() {
    return definition.toString();
  }

  private Entity record() throws IOException, InputException {
    String type = nextType;
    if (type == null) {
      throw groups.fault(
          groups.place(), "the file ends too soon, as if it was cut short." + Groups.DAMAGED);
    }
    int place = groups.place();
    boolean numeric = NUMERIC.contains(type);
    boolean geodata = type.equals("GEODATA");
    definition.setLength(geodata ? 0 : definition.length());
    String layer = "0";
    String name = "";
    int count = 0;
    while (nextGroup()) {
      int code = groups.code();
      if (code == Entity.LAYER) {
        layer = groups.text().isEmpty() ? "0" : name();
      } else if (code == Entity.NAME && name.isEmpty() && (numeric || type.equals("SECTION"))) {
        name = name();
      } else if (numeric
          ? isNumeric(code)
          : code == Entity.PAPER_SPACE && groups.text().equals("1")) {
        requireModest(count, place);
        keep(count++);
      } else if (!readSetting(geodata)) {
        break;
      }
    }
    return new Entity(
        type,
        place,
        layer,
        name,
        Arrays.copyOf(codes, count),
        Arrays.copyOf(numbers, count),
        List.of());
  }

  /** Notes the unit or the coordinate system. False if that ended the record. */
  private boolean readSetting(boolean geodata) throws IOException, InputException {
    int code = groups.code();
    if (code == Entity.VARIABLE && groups.text().equalsIgnoreCase("$INSUNITS")) {
      if (!nextGroup()) {
        return false;
      }
      unitCode = groups.text();
    } else if (geodata
        && (code == DEFINITION_PART || code == DEFINITION_END)
        && definition.length() < LONGEST_DEFINITION) {
      definition.append(groups.text());
    }
    return true;
  }

  /** Moves to the record's next group. False at its end. */
  private boolean nextGroup() throws IOException, InputException {
    if (!groups.next()) {
      nextType = null;
      return false;
    }
    if (groups.code() == 0) {
      nextType = name().toUpperCase(Locale.ROOT);
    }
    return groups.code() != 0;
  }

  private void keep(int index) throws InputException {
    if (index == codes.length) {
      codes = Arrays.copyOf(codes, 2 * index);
      numbers = Arrays.copyOf(numbers, 2 * index);
    }
    codes[index] = (short) groups.code();
    numbers[index] = groups.number();
  }

  private String name() throws InputException {
    String written = groups.text();
    if (names.size() > MOST_NAMES || written.length() > LONGEST_NAME) {
      throw groups.fault(
          groups.place(),
          "has more than the limit of %s, or one of over %s. Purge the drawing, and export it again."
              .formatted(Words.count(MOST_NAMES, "name"), Words.count(LONGEST_NAME, "character")));
    }
    return names.computeIfAbsent(written, CodePages::unescape);
  }

  private void requireModest(int size, int place) throws InputException {
    if (size > MOST_NUMBERS) {
      throw groups.fault(
          place,
          "one entity has more than the limit of "
              + Words.count(MOST_NUMBERS, "number")
              + ". Clip it to the site.");
    }
  }

  private static boolean isNumeric(int code) {
    return code >= 10 && code <= 99 || code >= 210 && code <= 239;
  }
}
