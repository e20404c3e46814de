package org.thalweg.formats.svg;

import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.thalweg.formats.labels.Ink;
import org.thalweg.model.Alternative;
import org.thalweg.model.Site;
import org.thalweg.model.Utility;
import org.thalweg.model.query.Network;
import org.thalweg.model.query.Systems;

/** One kind of thing that the plan had to keep clear of, and its entry in the legend. */
record Surroundings(String id, String title, String style, List<Geometry> shapes) {
  /** The kinds that a plan has any of. */
  static List<Surroundings> of(Site site, Alternative alternative) {
    return Stream.of(
            new Surroundings(
                "no-dig",
                "No-dig area",
                "fill='#c62828' fill-opacity='0.08' fill-rule='evenodd' stroke='#c62828' stroke-width='0.7' stroke-dasharray='2 2'",
                obstacles(site, false)),
            new Surroundings(
                "utilities",
                "Existing utility",
                "fill='none' stroke='#b04fb0' stroke-width='0.9' stroke-dasharray='8 2 1 2'",
                obstacles(site, true)),
            new Surroundings(
                "other-system",
                "The other sewer system",
                "fill='none' stroke='#7fa886' stroke-width='1.6'",
                Systems.others(site, alternative).stream()
                    .flatMap(other -> other.getLayout().getPipes().stream())
                    .<Geometry>map(Network::line)
                    .toList()))
        .filter(kind -> !kind.shapes.isEmpty())
        .toList();
  }

  /** Labels keep off the shapes where they can. Utilities may run on far beyond the map. */
  void draw(Svg svg, Sheet sheet, Ink ink) {
    svg.open(id, style);
    for (Geometry shape : shapes) {
      List<Coordinate[]> lines =
          sheet.lines(
              OverlayNGRobust.overlay(
                  shape, shape.getFactory().toGeometry(sheet.window()), OverlayNG.INTERSECTION));
      svg.path(lines, "", "");
      lines.forEach(line -> ink.cover(line, 0));
    }
    svg.close();
  }

  private static List<Geometry> obstacles(Site site, boolean utilities) {
    return site.getObstacles().stream()
        .filter(each -> each instanceof Utility == utilities)
        .map(each -> each.getGeometry())
        .toList();
  }
}
