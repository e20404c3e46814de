package org.thalweg.formats.landxml;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.formats.LengthUnit;
import org.thalweg.formats.SourceData;
import org.thalweg.formats.SourceNode;
import org.thalweg.formats.SourcePipe;
import org.thalweg.formats.network.Bores;
import org.thalweg.formats.network.FlowUnits;
import org.thalweg.formats.network.Remarks;
import org.thalweg.formats.network.StatedRoughness;
import org.thalweg.formats.text.Words;
import org.thalweg.formats.xml.XmlElement;
import org.thalweg.model.io.InputException;

/** Reads the Structs and the Pipes of PipeNetwork elements. */
final class PipeNetworkReader {
  /** One end of a pipe. Its level is stated in the structure there. */
  private record End(String struct, String pipe) {}

  /** Sewers are commonly under so many feet wide, and seldom under as many inches. */
  private static final double FEET_BELOW = 4;

  /** The same for metres and millimetres. */
  private static final double METRES_BELOW = 10;

  private final XmlElement units;
  private final CgPoints points;
  private final SourceData data;
  private final double length;
  private final double height;
  private final LengthUnit linear;
  private final Remarks remarks = new Remarks();
  private final StatedRoughness roughness = new StatedRoughness();
  private final Map<End, XmlElement> inverts = new HashMap<>();

  /** Takes the Metric or Imperial element, and the unit of length that the user gave, if any. */
  PipeNetworkReader(XmlElement units, Optional<LengthUnit> given, CgPoints points, SourceData data)
      throws InputException {
    this.units = units;
    this.points = points;
    this.data = data;
    linear = given.or(data::unit).orElseThrow(() -> units.fault("states no linearUnit. Add it."));
    length = linear.metres();
    height = data.heightUnit("").orElse(linear).metres();
  }

  void read(XmlElement network) throws InputException {
    inverts.clear();
    for (XmlElement struct : grandchildren(network, "Structs", "Struct")) {
      readStruct(struct);
    }
    for (XmlElement pipe : grandchildren(network, "Pipes", "Pipe")) {
      String state = pipe.attribute("state").orElse("");
      if (state.equals("abandoned") || state.equals("destroyed")) {
        remarks.add("left out pipes that are " + state, pipe.requiredAttribute("name"));
      } else {
        readPipe(pipe);
      }
    }
  }

  /** Turns the sizes into metres, which may take all of them to be known. */
  void finish() throws InputException {
    double size = Georeference.unit(units, "diameterUnit").orElseGet(this::likelySizeUnit).metres();
    data.network().pipes().forEach(pipe -> pipe.setDiameter(pipe.diameter() * size));
    remarks.tell(data::warn);
    roughness.tell(data::warn);
  }

  /** The schema has no default, and programs differ. The median size tells. */
  private LengthUnit likelySizeUnit() {
    double[] sizes =
        data.network().pipes().stream()
            .mapToDouble(SourcePipe::diameter)
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    if (sizes.length == 0) {
      return linear;
    }
    double median = sizes[sizes.length / 2];
    LengthUnit metric = median < METRES_BELOW ? LengthUnit.METRE : LengthUnit.MILLIMETRE;
    LengthUnit imperial = median < FEET_BELOW ? LengthUnit.FOOT : LengthUnit.INCH;
    LengthUnit unit = units.is("Metric") ? metric : imperial;
    data.warn(
        "states no diameterUnit, so sizes are read as "
            + unit.plural()
            + ". If that is wrong, add one to its Units.");
    return unit;
  }

  private static List<XmlElement> grandchildren(XmlElement parent, String group, String name) {
    return parent.children(group).stream().flatMap(each -> each.children(name).stream()).toList();
  }

  private void readStruct(XmlElement struct) throws InputException {
    SourceNode node = data.network().addNode(struct.requiredAttribute("name"));
    Coordinate at = points.position(struct.requiredChild("Center"));
    node.setX(at.x);
    node.setY(at.y);
    // Civil 3D ends a loose pipe in a null structure, with a rim of 0.
    double rim = struct.number("elevRim", Double.NaN);
    node.setGround(rim == 0 && struct.child("Connection").isPresent() ? Double.NaN : rim * height);
    node.setInvert(struct.number("elevSump", Double.NaN) * height);
    node.setOutfall(struct.child("OutletStruct").isPresent());
    node.setLiftStation(isCalled(struct, PipeNetworkWriter.LIFT_STATION));
    for (XmlElement invert : struct.children("Invert")) {
      inverts.put(new End(node.id(), invert.requiredAttribute("refPipe")), invert);
    }
  }

  private void readPipe(XmlElement element) throws InputException {
    String id = element.requiredAttribute("name");
    End start = new End(element.requiredAttribute("refStart"), id);
    End end = new End(element.requiredAttribute("refEnd"), id);
    // A pipe may have been drawn against its flow.
    boolean reversed = runs(start, "in") && runs(end, "out");
    End up = reversed ? end : start;
    End down = reversed ? start : end;
    SourcePipe pipe = data.network().addPipe(id, up.struct, down.struct);
    pipe.setInvertUp(level(up));
    pipe.setInvertDown(level(down));
    pipe.setDiameter(diameter(element, id));
    pipe.setLength(element.number("length", Double.NaN) * length);
    pipe.setForceMain(isCalled(element, PipeNetworkWriter.FORCE_MAIN));
    if (element.child("Center").isPresent()) {
      pipe.setVertices(List.of(points.position(element.requiredChild("Center"))));
    }
    if (element.child("PipeFlow").isPresent()) {
      double flow = element.requiredChild("PipeFlow").number("flowIn", 0);
      pipe.setFlow(flow == 0 ? Double.NaN : flow * flowUnit());
    }
  }

  private double diameter(XmlElement pipe, String id) throws InputException {
    for (XmlElement section : pipe.children()) {
      double bore =
          switch (section.name().toLowerCase(Locale.ROOT)) {
            case "circpipe" -> section.number("diameter");
            case "rectpipe" -> Bores.ofRectangle(section.number("height"), section.number("width"));
            case "ellipipe" -> Bores.ofEllipse(section.number("height"), section.number("span"));
            case "eggpipe" -> Bores.ofEgg(section.number("height"));
            case "channel" ->
                Bores.ofRectangle(
                    section.number("height"),
                    (section.number("widthTop") + section.number("widthBottom")) / 2);
            default -> Double.NaN;
          };
      if (!Double.isNaN(bore)) {
        roughness.add(section.number("mannings", Double.NaN));
        if (!section.is("CircPipe")) {
          remarks.add(Bores.REMARK, id);
        }
        return bore;
      }
    }
    return Double.NaN;
  }

  private double flowUnit() throws InputException {
    String name =
        units
            .attribute("flowUnit")
            .orElse(units.is("Metric") ? "cubicMeterSecond" : "cubicFeetSecond");
    return FlowUnits.named(name)
        .orElseThrow(
            () ->
                units.fault(
                    "flowUnit is "
                        + Words.quote(name)
                        + ", which is unknown. Export the flows in cubic metres or feet a second."));
  }

  private boolean runs(End end, String way) {
    return inverts.containsKey(end)
        && inverts.get(end).attribute("flowDir").equals(Optional.of(way));
  }

  private double level(End end) throws InputException {
    return inverts.containsKey(end) ? inverts.get(end).number("elev") * height : Double.NaN;
  }

  private static boolean isCalled(XmlElement element, String description) {
    return element.attribute("desc").filter(description::equalsIgnoreCase).isPresent();
  }
}
