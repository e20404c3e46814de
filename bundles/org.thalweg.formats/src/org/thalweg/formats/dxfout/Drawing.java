package org.thalweg.formats.dxfout;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.thalweg.formats.LengthUnit;

/**
 * A file in the form of AutoCAD 2000, the oldest that states its unit. Besides the entities it has
 * the tables and objects without which AutoCAD refuses that form.
 */
final class Drawing {
  private static final String MODEL = "*Model_Space";
  private static final String PAPER = "*Paper_Space";
  private static final String SOLID = "Continuous";
  private static final String DASHED = "DASHED";
  private static final int HAS_ATTRIBUTES = 2;

  private final Tags.Handles handles = new Tags.Handles();
  private final Tags body = new Tags(handles);
  private final Set<Layer> layers = new TreeSet<>(Comparator.comparing(Layer::name));
  private final Map<String, String> blockRecords = new LinkedHashMap<>();
  private final String plotStyle = body.nextHandle();
  private final Entities modelSpace;

  Drawing() {
    body.section("BLOCKS");
    block(MODEL, 0, () -> {});
    block(PAPER, 0, () -> {});
    for (Block block : Block.values()) {
      block(
          block.name(),
          block.hasAttributes() ? HAS_ATTRIBUTES : 0,
          () -> block.draw(entitiesOf(block.name())));
    }
    body.endSection();
    body.section("ENTITIES");
    modelSpace = entitiesOf(MODEL);
  }

  Entities modelSpace() {
    return modelSpace;
  }

  /**
   * Ends the drawing.
   *
   * @param millimetre how much of the drawing a millimetre of paper shows
   */
  void write(OutputStream out, LengthUnit unit, Envelope extent, double millimetre)
      throws IOException {
    body.endSection();
    objects();
    body.add(0, "EOF");
    Tags tables = tables(extent);
    out.write(header(unit, extent, millimetre).bytes());
    out.write(tables.bytes());
    out.write(body.bytes());
  }

  private Entities entitiesOf(String block) {
    return new Entities(body, blockRecords.getOrDefault(block, Tags.NO_OWNER), layers);
  }

  private void block(String name, int flags, Runnable content) {
    String owner = body.nextHandle();
    blockRecords.put(name, owner);
    body.object("BLOCK", body.nextHandle(), owner).add(100, "AcDbEntity").add(8, "0");
    body.add(100, "AcDbBlockBegin").add(2, name).add(70, flags);
    body.point(10, new Coordinate(0, 0)).add(3, name).add(1, "");
    content.run();
    body.object("ENDBLK", body.nextHandle(), owner).add(100, "AcDbEntity").add(8, "0");
    body.add(100, "AcDbBlockEnd");
  }

  /** It comes first in the file, but is made last, when the handles are all given out. */
  private Tags header(LengthUnit unit, Envelope extent, double millimetre) {
    Tags tags = new Tags(handles).section("HEADER");
    tags.add(9, "$ACADVER").add(1, "AC1015");
    tags.add(9, "$DWGCODEPAGE").add(3, Tags.CODE_PAGE);
    tags.add(9, "$EXTMIN").point(10, new Coordinate(extent.getMinX(), extent.getMinY()));
    tags.add(9, "$EXTMAX").point(10, new Coordinate(extent.getMaxX(), extent.getMaxY()));
    tags.add(9, "$LTSCALE").real(40, millimetre);
    tags.add(9, "$INSUNITS").add(70, code(unit));
    tags.add(9, "$MEASUREMENT").add(70, unit.symbol().endsWith("m") ? 1 : 0);
    tags.add(9, "$HANDSEED").add(5, tags.nextHandle());
    tags.endSection();
    tags.section("CLASSES").endSection();
    return tags;
  }

  private Tags tables(Envelope extent) {
    Tags tags = new Tags(handles).section("TABLES");
    table(
        tags,
        "VPORT",
        List.of("*Active"),
        (name, table) -> view(record(tags, "VPORT", "Viewport", name, table), extent));
    table(
        tags,
        "LTYPE",
        List.of("ByBlock", "ByLayer", SOLID, DASHED),
        (name, table) -> dashes(record(tags, "LTYPE", "Linetype", name, table), name));
    table(
        tags,
        "LAYER",
        List.copyOf(layers),
        (layer, table) ->
            record(tags, "LAYER", "Layer", layer.name(), table)
                .add(62, layer.colour())
                .add(6, layer.dashed() ? DASHED : SOLID)
                .add(370, layer.weight())
                .add(390, plotStyle));
    table(
        tags,
        "STYLE",
        List.of("Standard"),
        (name, table) ->
            record(tags, "STYLE", "TextStyle", name, table)
                .real(40, 0)
                .real(41, 1)
                .real(50, 0)
                .add(71, 0)
                .real(42, 1)
                .add(3, "arial.ttf")
                .add(4, ""));
    table(tags, "VIEW", List.of(), (name, table) -> {});
    table(tags, "UCS", List.of(), (name, table) -> {});
    table(
        tags,
        "APPID",
        List.of("ACAD"),
        (name, table) -> record(tags, "APPID", "RegApp", name, table));
    table(
        tags,
        "DIMSTYLE",
        List.of("Standard"),
        (name, table) -> record(tags, "DIMSTYLE", "DimStyle", name, table));
    table(
        tags,
        "BLOCK_RECORD",
        List.copyOf(blockRecords.entrySet()),
        (block, table) ->
            tags.object("BLOCK_RECORD", block.getValue(), table)
                .add(100, "AcDbSymbolTableRecord")
                .add(100, "AcDbBlockTableRecord")
                .add(2, block.getKey()));
    tags.endSection();
    return tags;
  }

  private static <T> void table(Tags tags, String type, List<T> rows, BiConsumer<T, String> row) {
    String handle = tags.nextHandle();
    tags.add(0, "TABLE").add(2, type).add(5, handle).add(330, Tags.NO_OWNER);
    tags.add(100, "AcDbSymbolTable").add(70, rows.size());
    if (type.equals("DIMSTYLE")) {
      tags.add(100, "AcDbDimStyleTable");
    }
    rows.forEach(each -> row.accept(each, handle));
    tags.add(0, "ENDTAB");
  }

  private static Tags record(Tags tags, String type, String subclass, String name, String table) {
    tags.object(type, tags.nextHandle(), table).add(100, "AcDbSymbolTableRecord");
    return tags.add(100, "AcDb" + subclass + "TableRecord").add(2, name).add(70, 0);
  }

  /** So that the file opens on the plan, which may lie far from the origin. */
  private static void view(Tags tags, Envelope extent) {
    tags.flat(10, new Coordinate(0, 0)).flat(11, new Coordinate(1, 1)).flat(12, extent.centre());
    tags.point(16, new Coordinate(0, 0, 1)).point(17, new Coordinate(0, 0, 0));
    tags.real(40, extent.getHeight()).real(41, extent.getWidth() / extent.getHeight());
  }

  /** Dashes are in millimetres of paper. */
  private static void dashes(Tags tags, String name) {
    tags.add(3, "").add(72, 'A');
    if (name.equals(DASHED)) {
      tags.add(73, 2).real(40, 4.5).real(49, 3).add(74, 0).real(49, -1.5).add(74, 0);
    } else {
      tags.add(73, 0).real(40, 0);
    }
  }

  private void objects() {
    String root = body.nextHandle();
    String groups = body.nextHandle();
    String styles = body.nextHandle();
    body.section("OBJECTS");
    body.object("DICTIONARY", root, Tags.NO_OWNER).add(100, "AcDbDictionary").add(281, 1);
    body.add(3, "ACAD_GROUP").add(350, groups).add(3, "ACAD_PLOTSTYLENAME").add(350, styles);
    body.object("DICTIONARY", groups, root).add(100, "AcDbDictionary").add(281, 1);
    body.object("ACDBDICTIONARYWDFLT", styles, root).add(100, "AcDbDictionary").add(281, 1);
    body.add(3, "Normal")
        .add(350, plotStyle)
        .add(100, "AcDbDictionaryWithDefault")
        .add(340, plotStyle);
    body.object("ACDBPLACEHOLDER", plotStyle, styles);
    body.endSection();
  }

  private static int code(LengthUnit unit) {
    return switch (unit) {
      case INCH -> 1;
      case FOOT -> 2;
      case MILLIMETRE -> 4;
      case CENTIMETRE -> 5;
      case METRE -> 6;
      case KILOMETRE -> 7;
      case YARD -> 10;
      case DECIMETRE -> 14;
      case US_SURVEY_FOOT -> 21;
    };
  }
}
