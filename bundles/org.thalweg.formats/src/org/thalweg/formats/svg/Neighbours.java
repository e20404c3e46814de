package org.thalweg.formats.svg;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.thalweg.engineering.underground.BuriedLine;
import org.thalweg.engineering.underground.Underground;
import org.thalweg.formats.labels.Box;
import org.thalweg.formats.labels.Ink;
import org.thalweg.model.Alternative;
import org.thalweg.model.Manhole;
import org.thalweg.model.NoDigArea;
import org.thalweg.model.Obstacle;
import org.thalweg.model.Pipe;
import org.thalweg.model.Site;
import org.thalweg.model.Utility;
import org.thalweg.model.query.Network;
import org.thalweg.model.query.Systems;

/** What shares the streets with a plan: no-dig areas, utilities and other systems, all muted. */
final class Neighbours {
  private static final String NO_DIG =
      "fill='#c9827a' fill-opacity='0.3' fill-rule='evenodd' stroke='#b0655c' stroke-width='0.8'";
  private static final String UTILITY =
      "fill='none' stroke='#a57fb5' stroke-width='1.1' stroke-dasharray='8 2.5 1.5 2.5'";
  private static final String SEWER =
      "fill='none' stroke='#7d9a8c' stroke-width='1.3' stroke-dasharray='5 2'";
  private static final String MANHOLE = "fill='#7d9a8c'";
  private static final double MANHOLE_RADIUS = 2.1;

  private final Sheet sheet;
  private final Geometry window;
  private final List<Obstacle> obstacles;
  private final List<Alternative> systems;

  Neighbours(Site site, Alternative alternative, Sheet sheet) {
    this.sheet = sheet;
    window = new GeometryFactory().toGeometry(sheet.window());
    obstacles =
        site.getObstacles().stream().filter(each -> each.getGeometry().intersects(window)).toList();
    systems = Systems.others(site, alternative);
  }

  /** Labels keep off the lines where they can. */
  void draw(Svg svg, Ink ink) {
    if (!obstacles.isEmpty()) {
      svg.open("obstacles", "");
      for (Obstacle obstacle : obstacles) {
        boolean utility = obstacle instanceof Utility;
        svg.path(
            inView(obstacle.getGeometry(), ink),
            utility ? UTILITY : NO_DIG,
            (utility ? "Utility " : "No-dig area ") + BuriedLine.label(obstacle));
      }
      svg.close();
    }
    if (!systems.isEmpty()) {
      svg.open("other-systems", "");
      systems.forEach(system -> draw(svg, system, ink));
      svg.close();
    }
  }

  void addKeys(Svg svg, Panel panel) {
    for (Alternative system : systems) {
      Box key = panel.key("Other system, " + system.getId(), "");
      TitleBlock.sample(svg, key, SEWER);
      svg.circle(key.centre(), MANHOLE_RADIUS, MANHOLE);
    }
    if (obstacles.stream().anyMatch(Utility.class::isInstance)) {
      TitleBlock.sample(svg, panel.key("Existing utility", ""), UTILITY);
    }
    if (obstacles.stream().anyMatch(NoDigArea.class::isInstance)) {
      Box key = panel.key("No-dig area", "");
      svg.rectangle(
          new Envelope(
              key.at(-key.width() / 2, -key.height() / 2),
              key.at(key.width() / 2, key.height() / 2)),
          NO_DIG);
    }
  }

  private void draw(Svg svg, Alternative system, Ink ink) {
    for (Pipe pipe : system.getLayout().getPipes()) {
      svg.path(
          inView(Network.line(pipe), ink), SEWER, pipe.getId() + " of " + Underground.name(system));
    }
    for (Manhole manhole : system.getLayout().getManholes()) {
      if (sheet.map().contains(sheet.at(manhole))) {
        svg.circle(sheet.at(manhole), MANHOLE_RADIUS, MANHOLE);
      }
    }
  }

  private List<Coordinate[]> inView(Geometry shape, Ink ink) {
    boolean whole = sheet.window().contains(shape.getEnvelopeInternal());
    List<Coordinate[]> lines =
        sheet.lines(whole ? shape : OverlayNGRobust.overlay(shape, window, OverlayNG.INTERSECTION));
    lines.forEach(line -> ink.cover(line, 0));
    return lines;
  }
}
