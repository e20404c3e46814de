package org.thalweg.engineering.underground;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.thalweg.engineering.Clearances;
import org.thalweg.engineering.RuleSet;
import org.thalweg.model.Alternative;
import org.thalweg.model.Identified;
import org.thalweg.model.Obstacle;
import org.thalweg.model.Pipe;
import org.thalweg.model.PipeDesign;
import org.thalweg.model.Utility;
import org.thalweg.model.query.Ground;
import org.thalweg.model.query.Network;

/**
 * A utility or a pipe of another sewer, with all that is unknown of it filled in by the rules.
 *
 * @param label its id, with a utility's name
 * @param title its name within a sentence
 * @param inverts its invert level by the distance along it; NaN where that is unknown
 * @param assumption what the rules had to assume, as in "1.2 m of cover"; empty if nothing
 */
public record BuriedLine(
    Identified subject,
    String label,
    String title,
    LineString line,
    double diameter,
    DoubleUnaryOperator inverts,
    Clearances.Gap gap,
    String assumption) {

  static BuriedLine of(Utility utility, RuleSet rules, Ground ground) {
    Clearances clearances = rules.clearances();
    LineString line = (LineString) utility.getGeometry();
    Double size = utility.getDiameter();
    Double depth = utility.getCover();
    double diameter = size == null ? clearances.assumedDiameter() : size;
    double cover = depth == null ? clearances.assumedCover() : depth;
    boolean levelled =
        Arrays.stream(line.getCoordinates()).allMatch(at -> Double.isFinite(at.getZ()));
    List<String> assumed = new ArrayList<>();
    if (size == null) {
      assumed.add("a size of " + rules.units().diameter().brief(diameter));
    }
    if (depth == null && !levelled) {
      assumed.add(rules.units().length().brief(cover) + " of cover");
    }
    LengthIndexedLine indexed = new LengthIndexedLine(line);
    DoubleUnaryOperator inverts =
        along -> {
          Coordinate at = indexed.extractPoint(along);
          return levelled ? at.getZ() : ground.levelAt(at.x, at.y) - cover - diameter;
        };
    String label = label(utility);
    return new BuriedLine(
        utility,
        label,
        "utility " + label,
        line,
        diameter,
        inverts,
        clearances.fromUtility(utility.getName()),
        String.join(" and ", assumed));
  }

  /** A pipe that has no design has no size and no levels. */
  static BuriedLine of(Pipe pipe, Optional<PipeDesign> design, Alternative system, RuleSet rules) {
    LineString line = Network.line(pipe);
    double up = design.map(PipeDesign::getInvertUp).orElse(Double.NaN);
    double slope = (up - design.map(PipeDesign::getInvertDown).orElse(up)) / line.getLength();
    return new BuriedLine(
        pipe,
        pipe.getId(),
        "pipe " + pipe.getId() + " of " + Underground.name(system),
        line,
        design.map(PipeDesign::getDiameter).orElse(0.0),
        along -> up - slope * along,
        rules.clearances().fromSewer(),
        "");
  }

  /** An obstacle's id, with its name if it has one. */
  public static String label(Obstacle obstacle) {
    return obstacle.getName().isBlank()
        ? obstacle.getId()
        : obstacle.getId() + " (" + obstacle.getName() + ")";
  }

  public boolean isSewer() {
    return subject instanceof Pipe;
  }
}
