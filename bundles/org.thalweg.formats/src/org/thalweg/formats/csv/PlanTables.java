package org.thalweg.formats.csv;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.thalweg.engineering.GradeLine;
import org.thalweg.engineering.RuleSets;
import org.thalweg.engineering.pipes.PipeFacts;
import org.thalweg.formats.text.Numbers;
import org.thalweg.model.Alternative;
import org.thalweg.model.Intersection;
import org.thalweg.model.Manhole;
import org.thalweg.model.Neighborhood;
import org.thalweg.model.Pipe;
import org.thalweg.model.PipeDesign;
import org.thalweg.model.Road;
import org.thalweg.model.io.InputException;
import org.thalweg.model.query.Arc;
import org.thalweg.model.query.Network;

/** The tables of a plan. Scripts rely on their columns: add at the end, and never rename. */
public final class PlanTables {
  private PlanTables() {}

  /** The grade line for the tables. It is unknown, with a warning, if the rules cannot be read. */
  public static GradeLine gradeLine(Alternative alternative, Consumer<String> warnings) {
    try {
      return GradeLine.of(alternative, RuleSets.of(alternative));
    } catch (InputException fault) {
      warnings.accept("The grade line is left out. " + fault.getMessage());
      return GradeLine.unknown();
    }
  }

  public static Table manholes(Alternative alternative, GradeLine grade) {
    Network network = Network.of(alternative);
    Table table = new Table("id", "kind", "x", "y", "ground_m", "invert_m", "depth_m", "hgl_m");
    for (Manhole manhole : alternative.getLayout().getManholes()) {
      double invert = network.invert(manhole);
      table.add(
          manhole.getId(),
          network.isLiftStation(manhole) ? "pump" : manhole.getKind().getLiteral(),
          metres(manhole.getX()),
          metres(manhole.getY()),
          metres(manhole.getGround()),
          metres(invert),
          metres(manhole.getGround() - invert),
          metres(grade.at(manhole)));
    }
    return table;
  }

  /** A pipe without a design has empty cells after its length. */
  public static Table pipes(Alternative alternative, GradeLine grade) {
    Network network = Network.of(alternative);
    Table table =
        new Table(
            "id",
            "from",
            "to",
            "length_m",
            "diameter_m",
            "invert_up_m",
            "invert_down_m",
            "slope",
            "flow_m3s",
            "velocity_ms",
            "cost",
            "force_main",
            "hgl_up_m",
            "hgl_down_m",
            "surcharged",
            "radius_m",
            "bulge");
    for (Pipe pipe : alternative.getLayout().getPipes()) {
      double length = Network.length(pipe);
      Optional<PipeDesign> design = network.design(pipe);
      table.add(
          pipe.getId(),
          pipe.getFrom().getId(),
          pipe.getTo().getId(),
          metres(length),
          cell(design, PipeDesign::getDiameter, 4),
          cell(design, PipeDesign::getInvertUp, 4),
          cell(design, PipeDesign::getInvertDown, 4),
          cell(design, PipeFacts::slope, 7),
          cell(design, PipeDesign::getFlow, 7),
          cell(design, PipeDesign::getVelocity, 4),
          cell(design, PipeDesign::getCost, 2),
          cell(design, sized -> sized.isForceMain() ? 1 : 0, 0),
          metres(grade.up(pipe)),
          metres(grade.down(pipe)),
          Double.isNaN(grade.up(pipe)) ? "" : grade.isSurcharged(pipe) ? "1" : "0",
          pipe.getBulge() == 0 ? "" : metres(Arc.of(pipe).radius()),
          Numbers.fixed(pipe.getBulge(), 7));
    }
    return table;
  }

  public static Table intersections(Neighborhood neighborhood) {
    Map<Intersection, Integer> degrees = new HashMap<>();
    for (Road road : neighborhood.getRoads()) {
      degrees.merge(road.getFrom(), 1, (degree, one) -> degree + one);
      degrees.merge(road.getTo(), 1, (degree, one) -> degree + one);
    }
    Table table = new Table("id", "x", "y", "degree");
    for (Intersection at : neighborhood.getIntersections()) {
      table.add(
          at.getId(),
          metres(at.getX()),
          metres(at.getY()),
          String.valueOf(degrees.getOrDefault(at, 0)));
    }
    return table;
  }

  private static String metres(double value) {
    return Numbers.fixed(value, 4);
  }

  private static String cell(
      Optional<PipeDesign> design, ToDoubleFunction<PipeDesign> value, int decimals) {
    return design.isPresent() ? Numbers.fixed(value.applyAsDouble(design.get()), decimals) : "";
  }
}
