package org.thalweg.formats.labels;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.thalweg.engineering.pipes.PipeFacts;
import org.thalweg.engineering.units.Unit;
import org.thalweg.engineering.units.Units;
import org.thalweg.model.Manhole;
import org.thalweg.model.ManholeKind;
import org.thalweg.model.Pipe;
import org.thalweg.model.PipeDesign;
import org.thalweg.model.query.Arc;
import org.thalweg.model.query.Network;

/** What a drawing says of each manhole and pipe. */
public record Captions(Network network, Units units) {
  /** The note that explains the captions. */
  public String key() {
    boolean metric = units == Units.SI;
    return "Manholes show ground (G) and lowest invert level (IL) in %s. Pipes show diameter in %s, slope and length. Arrows follow the flow."
        .formatted(metric ? "metres" : "feet", metric ? "mm" : "inches");
  }

  /** From the fullest wording to the shortest. */
  public List<String> wordings(Pipe pipe) {
    Arc arc = Arc.of(pipe);
    String curve = arc.isStraight() ? "" : " · R " + units.distance().format(arc.radius());
    String length = units.distance().format(arc.length()) + curve;
    Optional<PipeDesign> design = network.design(pipe);
    if (design.isEmpty()) {
      return List.of(length);
    }
    String size = units.size(design.get().getDiameter());
    if (network.isForceMain(pipe)) {
      return List.of(size + " force main · " + length, size + " FM");
    }
    String slope = Unit.SLOPE.withDecimals(2).plain(PipeFacts.slope(design.get())) + "%";
    return List.of(
        size + " · " + slope + " · " + length, size + " · " + slope + curve, size + curve);
  }

  /** Its name, and then the levels that are known. */
  public List<String> lines(Manhole manhole) {
    Unit level = units.level().withDecimals(2);
    List<String> lines = new ArrayList<>(List.of(manhole.getId() + kind(manhole)));
    if (Double.isFinite(manhole.getGround())) {
      lines.add("G " + level.plain(manhole.getGround()));
    }
    if (Double.isFinite(network.invert(manhole))) {
      lines.add("IL " + level.plain(network.invert(manhole)));
    }
    return lines;
  }

  /** An estimate for a sans-serif font of so great an em, on the wide side. */
  public static double width(String text, double size) {
    double ems = 0;
    for (char letter : text.toCharArray()) {
      if (" .,:;'iljI".indexOf(letter) >= 0) {
        ems += 0.34;
      } else if ("MWmw%@".indexOf(letter) >= 0 || letter >= '\u2E80') {
        ems += 1;
      } else {
        ems += Character.isUpperCase(letter) ? 0.78 : 0.63;
      }
    }
    return ems * size;
  }

  private String kind(Manhole manhole) {
    if (manhole.getKind() == ManholeKind.OUTFALL) {
      return " outfall";
    }
    if (network.isLiftStation(manhole)) {
      return " lift";
    }
    return network.isValveChamber(manhole) ? " valve" : "";
  }
}
