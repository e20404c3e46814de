package org.thalweg.cli.design;

import org.thalweg.formats.csv.Table;
import org.thalweg.formats.text.Numbers;
import org.thalweg.planning.design.DesignProblem;
import org.thalweg.planning.design.DesignSolution;

/** The tables of a designed layout. They start with the columns of a plan's tables. */
record DesignTables(GivenLayout layout, DesignSolution design) {
  Table manholes() {
    DesignProblem problem = layout.problem();
    Table table = new Table("id", "kind", "x", "y", "ground_m", "invert_m", "depth_m", "cost");
    for (int pipe = 0; pipe < problem.pipeCount(); pipe++) {
      table.add(
          manhole(
              layout.heads().get(pipe),
              design.isLifted(pipe) ? "pump" : "manhole",
              problem.pipe(pipe).groundUp(),
              design.manholeInvert(pipe),
              design.manholeCost(pipe)));
    }
    for (int outfall = 0; outfall < problem.outfallCount(); outfall++) {
      table.add(
          manhole(
              layout.outfalls().get(outfall),
              "outfall",
              problem.outfall(outfall).ground(),
              design.outfallInvert(outfall),
              design.outfallCost(outfall)));
    }
    return table;
  }

  Table pipes() {
    DesignProblem problem = layout.problem();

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
            "filling",
            "force_main");
    for (int pipe = 0; pipe < problem.pipeCount(); pipe++) {
      double diameter = design.diameter(pipe);
      double slope = design.slope(pipe);
      double flow = problem.pipe(pipe).flow();
      table.add(
          problem.name(pipe),
          layout.heads().get(pipe).id(),
          layout.tail(pipe).id(),
          Numbers.fixed(problem.pipe(pipe).length(), 4),
          Numbers.fixed(diameter, 4),
          Numbers.fixed(design.invertUp(pipe), 4),
          Numbers.fixed(design.invertDown(pipe), 4),
          Numbers.fixed(slope, 7),
          Numbers.fixed(flow, 7),
          Numbers.fixed(design.velocity(pipe), 4),
          Numbers.fixed(design.pipeCost(pipe), 2),
          Numbers.fixed(design.filling(pipe), 4),
          design.isForceMain(pipe) ? "1" : "0");
    }
    return table;
  }

  private static String[] manhole(
      GivenLayout.Place place, String kind, double ground, double invert, double cost) {
    return new String[] {
      place.id(),
      kind,
      Numbers.fixed(place.x(), 4),
      Numbers.fixed(place.y(), 4),
      Numbers.fixed(ground, 4),
      Numbers.fixed(invert, 4),
      Numbers.fixed(ground - invert, 4),
      Numbers.fixed(cost, 2)
    };
  }
}
