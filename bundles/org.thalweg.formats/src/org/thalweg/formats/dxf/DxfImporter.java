package org.thalweg.formats.dxf;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.thalweg.formats.Arcs;
import org.thalweg.formats.Feature;
import org.thalweg.formats.ImportRequest;
import org.thalweg.formats.Importer;
import org.thalweg.formats.LengthUnit;
import org.thalweg.formats.SourceData;
import org.thalweg.formats.text.Lines;
import org.thalweg.formats.text.Words;
import org.thalweg.model.io.InputException;
import org.thalweg.model.io.TextFile;

/** Reads the points, lines, arcs, circles and polylines in the model space of a text DXF file. */
public final class DxfImporter implements Importer {
  private static final GeometryFactory GEOMETRY = new GeometryFactory();
  private static final Pattern CODE_PAGE =
      Pattern.compile("(?i)\\$DWGCODEPAGE\\s+3\\s+(?:ANSI_|DOS)(\\d+)");
  private static final Map<String, LengthUnit> UNITS =
      Map.of(
          "1",
          LengthUnit.INCH,
          "2",
          LengthUnit.FOOT,
          "4",
          LengthUnit.MILLIMETRE,
          "5",
          LengthUnit.CENTIMETRE,
          "6",
          LengthUnit.METRE,
          "7",
          LengthUnit.KILOMETRE,
          "10",
          LengthUnit.YARD,
          "14",
          LengthUnit.DECIMETRE,
          "21",
          LengthUnit.US_SURVEY_FOOT);

  @Override
  public SourceData read(ImportRequest request) throws IOException, InputException {
    Path file = request.file();
    Optional<LengthUnit> unit = request.unit();
    String head = TextFile.head(file);
    if (head.startsWith("AutoCAD Binary DXF")) {
      throw new InputException(file + ": is a binary DXF file. Save it as ASCII DXF.");
    }
    SourceData data = new SourceData();
    try (Lines lines = new Lines(file, codePage(head))) {
      EntityReader reader = new EntityReader(lines, Shapes.TYPES);
      for (Entity entity = reader.next(); !entity.type().equals("EOF"); entity = reader.next()) {
        String section = entity.type().equals("SECTION") ? entity.text(Entity.NAME, "") : "";
        if (section.equalsIgnoreCase("HEADER")) {
          readUnit(entity, data);
        } else if (section.equalsIgnoreCase("ENTITIES")) {
          Arcs arcs = Arcs.drawnIn(unit.or(data::unit).orElse(LengthUnit.METRE));
          readEntities(reader, new Shapes(arcs, lines), data);
          break;
        }
      }
    }
    return data;
  }

  private static Charset codePage(String head) {
    Matcher page = CODE_PAGE.matcher(head);
    if (!page.find()) {
      return TextFile.WESTERN;
    }
    return Stream.of("windows-" + page.group(1), "cp" + page.group(1))
        .filter(Charset::isSupported)
        .findFirst()
        .map(Charset::forName)
        .orElse(TextFile.WESTERN);
  }

  private static void readUnit(Entity header, SourceData data) {
    List<Entity.Group> groups = header.groups();
    for (int i = 1; i < groups.size(); i++) {
      if (groups.get(i - 1).text().equalsIgnoreCase("$INSUNITS")) {
        String code = groups.get(i).text();
        if (UNITS.containsKey(code)) {
          data.setUnit(UNITS.get(code));
        } else if (!code.equals("0")) {
          data.warn(
              "$INSUNITS is "
                  + Words.quote(code)
                  + ", which is no unit for a site plan, and is ignored.");
        }
      }
    }
  }

  private static void readEntities(EntityReader reader, Shapes shapes, SourceData data)
      throws IOException, InputException {
    Entity next = reader.next();
    while (!next.type().equals("ENDSEC") && !next.type().equals("EOF")) {
      Entity entity = next;
      List<Entity> parts = new ArrayList<>();
      for (next = reader.next(); isPart(next); next = reader.next()) {
        if (next.type().equals("VERTEX")) {
          parts.add(next);
        }
      }
      if (!entity.text(Entity.PAPER_SPACE, "0").equals("1")) {
        add(entity, shapes.of(entity, parts), data);
      }
    }
  }

  private static boolean isPart(Entity entity) {
    return entity.type().equals("VERTEX")
        || entity.type().equals("ATTRIB")
        || entity.type().equals("SEQEND");
  }

  private static void add(Entity entity, Coordinate[] vertices, SourceData data) {
    if (vertices.length == 0) {
      data.skip(entity.layer(), entity.type());
    } else {
      Geometry shape =
          vertices.length == 1
              ? GEOMETRY.createPoint(vertices[0])
              : GEOMETRY.createLineString(vertices);
      data.add(new Feature(shape, entity.layer(), Map.of()));
    }
  }
}
