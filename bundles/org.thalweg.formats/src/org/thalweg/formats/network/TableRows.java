package org.thalweg.formats.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.thalweg.formats.LengthUnit;
import org.thalweg.formats.SourceData;
import org.thalweg.formats.SourceNode;
import org.thalweg.formats.SourcePipe;
import org.thalweg.formats.table.Column;
import org.thalweg.formats.table.Header;
import org.thalweg.formats.table.Row;
import org.thalweg.formats.table.Table;
import org.thalweg.formats.text.Words;
import org.thalweg.model.io.InputException;
import org.thalweg.model.query.Arc;

/** Reads the rows of manholes and of pipes, under the titles that people give their columns. */
final class TableRows {
  private static final Column NODE =
      Column.named("id", "manhole", "manhole id", "node", "node id", "structure", "mh", "name");
  private static final Measured X = Measured.length("x", "easting", "east");
  private static final Measured Y = Measured.length("y", "northing", "north");
  private static final Measured RIM =
      Measured.length("ground", "rim", "rim elevation", "cover level", "ground level", "cl");
  private static final Measured FLOOR =
      Measured.length("invert", "invert level", "invert elevation", "sump", "il");
  private static final Measured INFLOW = Measured.flow("inflow", "dwf");
  private static final Column KIND = Column.named("kind", "type");
  private static final Column OUTFALL = Column.named("is outfall");

  private static final Column PIPE = Column.named("id", "pipe", "pipe id", "link", "name");
  private static final Column FROM =
      Column.named("from", "from node", "from manhole", "upstream", "us node", "us mh", "start");
  private static final Column TO =
      Column.named("to", "to node", "to manhole", "downstream", "ds node", "ds mh", "end");
  private static final Measured SIZE = Measured.length("diameter", "size", "dia");
  private static final Measured UP =
      Measured.length("invert up", "upstream invert", "us invert", "start invert", "usil");
  private static final Measured DOWN =
      Measured.length("invert down", "downstream invert", "ds invert", "end invert", "dsil");
  private static final Measured LENGTH = Measured.length("length");
  private static final Measured FLOW = Measured.flow("design flow", "flow");
  private static final Column SHAPE = Column.named("shape", "section");
  private static final Column BULGE = Column.named("bulge");
  private static final Measured RADIUS = Measured.length("radius");
  private static final Column MAIN = Column.named("force main");
  private static final Column REMARKS = Column.named("type", "remarks");

  static final List<Column> NODES = List.of(NODE, X.column(), Y.column());
  static final List<Column> PIPES = List.of(PIPE, FROM, TO);

  private static final Pattern EPSG = Pattern.compile("EPSG:\\d+");
  private static final Pattern YES = Pattern.compile("(?i)1|true|yes");

  /** No bore is as many metres, and none as few millimetres. */
  private static final double METRES_BELOW = 10;

  private final SourceData data;
  private final Optional<LengthUnit> given;
  private final Remarks remarks = new Remarks();
  private final Map<String, SourceNode> nodes = new HashMap<>();
  private final Map<String, List<String>> spellings = new HashMap<>();
  private double usual = 1;

  TableRows(SourceData data, Optional<LengthUnit> given) {
    this.data = data;
    this.given = given;
  }

  void read(Table manholes, Table pipes) throws InputException {
    Header top = manholes.requiredHeader(NODES.toArray(Column[]::new));
    Optional<Double> stated = X.unit(top).isPresent() ? X.unit(top) : RIM.unit(top);
    stated.flatMap(LengthUnit::ofMetres).ifPresent(data::setUnit);
    usual = RIM.unit(top).or(() -> given.map(LengthUnit::metres)).or(() -> stated).orElse(1.0);
    for (Row row : manholes.rowsBelow(top)) {
      if (!isNote(row)) {
        readNode(top, row);
      } else if (given.isEmpty()) {
        EPSG.matcher(row.texts().get(0)).results().forEach(code -> data.setCrs(code.group()));
      }
    }
    Header header = pipes.requiredHeader(PIPES.toArray(Column[]::new));
    for (Row row : pipes.rowsBelow(header)) {
      if (!header.cell(row, FROM).isBlank() || !header.cell(row, TO).isBlank()) {
        readPipe(header, row);
      } else if (!isNote(row)) {
        remarks.add("skipped rows that name neither end of a pipe", row.place());
      }
    }
    remarks.tell(data::warn);
  }

  /** A sentence under the table. */
  private static boolean isNote(Row row) {
    return row.texts().size() == 1 && row.texts().get(0).endsWith(".");
  }

  private void readNode(Header header, Row row) throws InputException {
    SourceNode node = data.network().addNode(id(header, row, NODE));
    node.setX(header.cell(row, X.column()).number(Double.NaN));
    node.setY(header.cell(row, Y.column()).number(Double.NaN));
    node.setGround(length(header, row, RIM));
    node.setInvert(length(header, row, FLOOR));
    node.setInflow(flow(header, row, INFLOW));
    String kind = header.cell(row, KIND).text().toLowerCase(Locale.ROOT);
    node.setOutfall(kind.contains("outfall") || isYes(header, row, OUTFALL));
    node.setLiftStation(kind.contains("pump") || kind.contains("lift"));
    nodes.put(node.id(), node);
    spellings.computeIfAbsent(folded(node.id()), first -> new ArrayList<>()).add(node.id());
  }

  private void readPipe(Header header, Row row) throws InputException {
    SourcePipe pipe =
        data.network().addPipe(id(header, row, PIPE), end(header, row, FROM), end(header, row, TO));
    pipe.setDiameter(diameter(header, row));
    pipe.setInvertUp(length(header, row, UP));
    pipe.setInvertDown(length(header, row, DOWN));
    pipe.setLength(length(header, row, LENGTH));
    pipe.setFlow(flow(header, row, FLOW));
    pipe.setForceMain(
        isYes(header, row, MAIN)
            || header.cell(row, REMARKS).text().matches("(?is).*force main.*"));
    if (!header.cell(row, SHAPE).text().matches("(?is)|circ.*|round")) {
      remarks.add(
          "took pipes that are not circular for circular ones of the stated size", pipe.id());
    }
    double bulge = header.cell(row, BULGE).number(0);
    if (bulge != 0 && nodes.containsKey(pipe.from()) && nodes.containsKey(pipe.to())) {
      SourceNode from = nodes.get(pipe.from());
      SourceNode to = nodes.get(pipe.to());
      pipe.setVertices(
          List.of(Arc.between(from.x(), from.y(), to.x(), to.y(), bulge).pointAt(0.5)));
    } else if (header.cell(row, RADIUS.column()).text().matches(".*[1-9].*")) {
      remarks.add(
          "took pipes that have a radius but no bulge as straight, since it does not say to which side they curve",
          pipe.id());
    }
  }

  /** Two tables may differ in the case of an id, where that leaves only one manhole to mean. */
  private String end(Header header, Row row, Column column) throws InputException {
    String id = id(header, row, column);
    List<String> alike = spellings.getOrDefault(folded(id), List.of());
    return alike.size() == 1 ? alike.get(0) : id;
  }

  private static String folded(String id) {
    return id.toUpperCase(Locale.ROOT);
  }

  /** Without the apostrophe that keeps a spreadsheet from taking an id for a formula. */
  private static String id(Header header, Row row, Column column) throws InputException {
    return header.cell(row, column).requiredText().replaceFirst("^'(?=[=+@-])", "");
  }

  private static boolean isYes(Header header, Row row, Column column) throws InputException {
    return YES.matcher(header.cell(row, column).text()).matches();
  }

  private double length(Header header, Row row, Measured what) throws InputException {
    return header.cell(row, what.column()).number(Double.NaN) * what.unit(header).orElse(usual);
  }

  private double diameter(Header header, Row row) throws InputException {
    double size = header.cell(row, SIZE.column()).number(Double.NaN);
    if (SIZE.unit(header).isPresent() || Double.isNaN(size)) {
      return length(header, row, SIZE);
    }
    LengthUnit metric = size < METRES_BELOW ? LengthUnit.METRE : LengthUnit.MILLIMETRE;
    LengthUnit unit =
        Math.abs(usual / LengthUnit.FOOT.metres() - 1) < 1e-5 ? LengthUnit.INCH : metric;
    remarks.add(
        "states no unit for sizes, so these are read as " + unit.plural(), id(header, row, PIPE));
    return size * unit.metres();
  }

  private static double flow(Header header, Row row, Measured what) throws InputException {
    double flow = header.cell(row, what.column()).number(0);
    if (flow != 0 && what.unit(header).isEmpty()) {
      throw header
          .row()
          .fault(
              Words.quote(header.title(what.column()))
                  + " has no unit. Add (L/s), (m3/s), (cfs) or (gpm) to its title.");
    }
    return flow * what.unit(header).orElse(0.0);
  }
}
