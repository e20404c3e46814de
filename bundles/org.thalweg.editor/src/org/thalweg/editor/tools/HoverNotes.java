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
import org.thalweg.model.Cut;
import org.thalweg.model.Identified;
import org.thalweg.model.Manhole;
import org.thalweg.model.ManholeKind;
import org.thalweg.model.Pipe;
import org.thalweg.model.PipeDesign;
import org.thalweg.model.Repair;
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
          format("Ground %.2f m", manhole.getGround())
              + (Double.isNaN(invert)
                  ? ""
                  : format(", invert %.2f m, depth %.2f m", invert, manhole.getGround() - invert)));
    } else if (object instanceof Pipe pipe) {
      lines.add(
          format(
              "Pipe %s, %s to %s, %.1f m%s",
              pipe.getId(),
              pipe.getFrom().getId(),
              pipe.getTo().getId(),
              Network.length(pipe),
              pipe.isExisting() ? ", existing" : ""));
      network.design(pipe).ifPresent(sized -> lines.add(describe(sized)));
    } else if (object instanceof Cut cut) {
      lines.add(
          format(
              "Cut %s, %.1f m between %s and %s",
              cut.getId(),
              Places.of(cut).getLength(),
              cut.getHead().getId(),
              cut.getAcross().getId()));
    }
    document.findings().stream()
        .filter(finding -> finding.subjects().contains(object))
        .limit(MOST_PROBLEMS)
        .forEach(finding -> lines.add("\u2022 " + finding.message()));
    return String.join("\n", lines);
  }

  private static String describe(PipeDesign sized) {
    if (sized.isForceMain()) {
      return format(
          "\u00d8%.0f mm force main, %.1f L/s, %.2f m/s",
          sized.getDiameter() * 1000, sized.getFlow() * 1000, sized.getVelocity());
    }
    double slope = (sized.getInvertUp() - sized.getInvertDown()) / Network.length(sized.getPipe());
    return format(
        "\u00d8%.0f mm at %.2f%%, %.1f L/s, %.2f m/s",
        sized.getDiameter() * 1000, slope * 100, sized.getFlow() * 1000, sized.getVelocity());
  }

  private static Optional<String> repairAt(Scene scene, Coordinate place) {
    Geometry point = new GeometryFactory().createPoint(place);
    return scene.document().site().getNeighborhood().getRepairs().stream()
        .filter(repair -> scene.shows(Layer.REPAIRS) && !repair.getDescription().isEmpty())
        .filter(
            repair ->
                repair.getGeometry().isWithinDistance(point, REPAIR_REACH / scene.camera().scale()))
        .map(Repair::getDescription)
        .findFirst();
  }

  private static String format(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }
}
