package org.thalweg.formats.landxml;

import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.engineering.ForceMains;
import org.thalweg.engineering.text.Sizes;
import org.thalweg.formats.network.DesignedPlan;
import org.thalweg.formats.text.Numbers;
import org.thalweg.model.Manhole;
import org.thalweg.model.ManholeKind;
import org.thalweg.model.Pipe;
import org.thalweg.model.PipeDesign;
import org.thalweg.model.query.Arc;

/** Writes the Structs and the Pipes of a PipeNetwork. */
record PipeNetworkWriter(DesignedPlan plan, WrittenUnits units, IndentedXml xml) {
  /** LandXML has no lift stations or force mains, so these descriptions mark them. */
  static final String LIFT_STATION = "Lift station";

  static final String FORCE_MAIN = "Force main";

  /** In metres. A structure must have a size, and a plan gives it none. */
  private static final double USUAL_SHAFT = 1.2;

  private static final double USUAL_SHAFT_IN_FEET = 4 * Sizes.FOOT;
  private static final double SHAFT_STEPS = 4;

  void write() throws XMLStreamException {
    xml.open("Structs");
    for (Manhole manhole : plan.manholes()) {
      write(manhole);
    }
    xml.close();
    xml.open("Pipes");
    for (Pipe pipe : plan.pipes()) {
      write(pipe);
    }
    xml.close();
  }

  private void write(Manhole manhole) throws XMLStreamException {
    xml.open(
        "Struct",
        "name",
        manhole.getId(),
        "desc",
        description(manhole),
        "elevRim",
        units.length(manhole.getGround()),
        "elevSump",
        units.length(plan.network().invert(manhole)),
        "state",
        state(manhole.isExisting()));
    writeCentre(new Coordinate(manhole.getX(), manhole.getY()));
    if (manhole.getKind() == ManholeKind.OUTFALL) {
      xml.empty("OutletStruct");
    } else {
      xml.empty("CircStruct", "diameter", units.diameter(shaft(manhole)));
    }
    for (Pipe pipe : plan.network().arriving(manhole)) {
      writeInvert(pipe, plan.design(pipe).getInvertDown(), "in");
    }
    for (Pipe pipe : plan.network().leaving(manhole)) {
      writeInvert(pipe, plan.design(pipe).getInvertUp(), "out");
    }
    xml.close();
  }

  private String description(Manhole manhole) {
    if (manhole.getKind() == ManholeKind.OUTFALL) {
      return "Outfall";
    }
    if (plan.network().isLiftStation(manhole)) {
      return LIFT_STATION;
    }
    return plan.network().isValveChamber(manhole) ? "Valve chamber" : "Manhole";
  }

  /**
   * The usual size, in steps of a quarter more until half of it is left beside the largest pipe.
   */
  private double shaft(Manhole manhole) {
    List<Pipe> pipes = new ArrayList<>(plan.network().arriving(manhole));
    pipes.addAll(plan.network().leaving(manhole));
    double bore =
        pipes.stream().mapToDouble(pipe -> plan.design(pipe).getDiameter()).max().orElse(0);
    double usual = units.metric() ? USUAL_SHAFT : USUAL_SHAFT_IN_FEET;
    double step = usual / SHAFT_STEPS;
    return Math.max(usual, step * Math.ceil((bore + usual / 2) / step - 1e-6));
  }

  private void writeInvert(Pipe pipe, double level, String way) throws XMLStreamException {
    xml.empty("Invert", "elev", units.length(level), "flowDir", way, "refPipe", pipe.getId());
  }

  private void write(Pipe pipe) throws XMLStreamException {
    PipeDesign sized = plan.design(pipe);
    Arc course = Arc.of(pipe);
    xml.open(
        "Pipe",
        "name",
        pipe.getId(),
        "refStart",
        pipe.getFrom().getId(),
        "refEnd",
        pipe.getTo().getId(),
        "desc",
        sized.isForceMain() ? FORCE_MAIN : "Gravity sewer",
        "length",
        units.length(course.length()),
        "slope",
        Numbers.brief((sized.getInvertUp() - sized.getInvertDown()) / course.length(), 8),
        "state",
        state(pipe.isExisting()));
    writeSection(sized);
    xml.empty(
        "PipeFlow",
        "flowIn",
        units.flow(sized.getFlow()),
        "hglUp",
        units.length(plan.grade().up(pipe)),
        "hglDown",
        units.length(plan.grade().down(pipe)));
    if (!course.isStraight()) {
      // The schema's centre of a pipe is a point on its arc.
      writeCentre(course.pointAt(0.5));
    }
    xml.close();
  }

  private void writeSection(PipeDesign sized) throws XMLStreamException {
    String diameter = units.diameter(sized.getDiameter());
    if (sized.isForceMain()) {
      double smoothness = plan.rules().forceMains().map(ForceMains::roughness).orElse(Double.NaN);
      xml.empty("CircPipe", "diameter", diameter, "hazenWilliams", Numbers.brief(smoothness, 2));
      return;
    }
    String material =
        plan.rules()
            .catalogue()
            .filter(catalogue -> !sized.getPipe().isExisting())
            .map(catalogue -> catalogue.size(sized.getDiameter()).material())
            .orElse("");
    String roughness = Numbers.brief(plan.manningsN(sized.getPipe()), 6);
    xml.empty("CircPipe", "diameter", diameter, "mannings", roughness, "material", material);
  }

  private void writeCentre(Coordinate inPlane) throws XMLStreamException {
    Coordinate at = plan.frame().toOwn(inPlane);
    double metres = plan.frame().unit().metres();
    xml.text("Center", units.length(at.y * metres) + " " + units.length(at.x * metres));
  }

  private static String state(boolean existing) {
    return existing ? "existing" : "proposed";
  }
}
