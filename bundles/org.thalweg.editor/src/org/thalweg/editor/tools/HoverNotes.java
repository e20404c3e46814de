package org.thalweg.editor.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.draw2d.geometry.Point;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.thalweg.editor.commands.Places;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.editor.figures.Layer;
import org.thalweg.editor.figures.Scene;
import org.thalweg.engineering.pipes.PipeFacts;
import org.thalweg.engineering.text.Figures;
import org.thalweg.engineering.units.Unit;
import org.thalweg.engineering.units.Units;
import org.thalweg.model.Cut;
import org.thalweg.model.Identified;
import org.thalweg.model.Manhole;
import org.thalweg.model.ManholeKind;
import org.thalweg.model.Pipe;
import org.thalweg.model.PipeDesign;
import org.thalweg.model.query.Network;

/** The few facts that are shown about the thing under a resting cursor. */
final class HoverNotes {
  private static final int MOST_PROBLEMS = 3;

  /** In points. */
  private static final int REPAIR_REACH = 6;

  private HoverNotes() {}

  static void show(ToolContext context, Point cursor) {
    Coordinate place = context.world(cursor);
    context.feedback().clear();
    context.feedback().renewWith(() -> show(context, cursor));
    context
        .objectAt(cursor)
        .map(object -> describe(object, context.document()))
        .or(() -> repairAt(context.scene(), place))
        .ifPresent(note -> context.feedback().showNote(place, note, false));
  }

  private static String describe(Identified object, PlanDocument document) {
    List<String> lines = new ArrayList<>();
    Network network = document.network();
    Units units = document.units();
    Unit level = units.level().withDecimals(2);
    if (object instanceof Manhole manhole) {
      String kind =
          manhole.getKind() == ManholeKind.OUTFALL
              ? "Outfall"
              : network.isLiftStation(manhole) ? "Lift station" : "Manhole";
      lines.add(
          kind
              + " "
              + manhole.getId()
              + (manhole.isExisting() ? ", existing" : manhole.isLocked() ? ", locked" : ""));
      double invert = network.invert(manhole);
      lines.add(
          "Ground "
              + level.format(manhole.getGround())
              + (Double.isNaN(invert)
                  ? ""
                  : format(
                      ", invert %s, depth %s",
                      level.format(invert), level.format(manhole.getGround() - invert))));
    } else if (object instanceof Pipe pipe) {
      lines.add(
          format(
              "Pipe %s, %s to %s, %s%s",
              pipe.getId(),
              pipe.getFrom().getId(),
              pipe.getTo().getId(),
              units.distance().format(Network.length(pipe)),
              pipe.isExisting() ? ", existing" : ""));
      network.design(pipe).ifPresent(sized -> lines.add(describe(sized, units)));
    } else if (object instanceof Cut cut) {
      lines.add(
          format(
              "Cut %s, %s between %s and %s",
              cut.getId(),
              units.distance().format(Places.of(cut).getLength()),
              cut.getHead().getId(),
              cut.getAcross().getId()));
    }
    document.findings().stream()
        .filter(finding -> finding.subjects().contains(object))
        .limit(MOST_PROBLEMS)
        .forEach(finding -> lines.add("\u2022 " + finding.message()));
    return String.join("\n", lines);
  }

  private static String describe(PipeDesign sized, Units units) {
    double slope = PipeFacts.slope(sized);
    boolean metric = units == Units.SI;
    return format(
        "%s %s, %s, %s",
        units.size(sized.getDiameter()) + (metric ? " mm" : ""),
        sized.isForceMain() ? "force main" : format("at %.2f%%", slope * 100),
        (metric ? units.flow().withDecimals(1) : units.flow()).format(sized.getFlow()),
        units.velocity().format(sized.getVelocity()));
  }

  private static Optional<String> repairAt(Scene scene, Coordinate place) {
    Geometry point = new GeometryFactory().createPoint(place);
    return scene.document().site().getNeighborhood().getRepairs().stream()
        .filter(repair -> scene.shows(Layer.REPAIRS) && !repair.getDescription().isEmpty())
        .filter(
            repair ->
                repair.getGeometry().isWithinDistance(point, REPAIR_REACH / scene.camera().scale()))
        .map(repair -> Figures.restated(repair.getDescription(), scene.document().units()))
        .findFirst();
  }

  private static String format(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }
}
