package org.thalweg.workbench.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.thalweg.engineering.units.Units;
import org.thalweg.model.Neighborhood;
import org.thalweg.model.RepairKind;

/** What a survey found, in words. */
public final class SurveySummary {
  private SurveySummary() {}

  public static String of(Neighborhood found, Units units) {
    double metres =
        found.getRoads().stream().mapToDouble(road -> road.getCentreline().getLength()).sum();
    return String.format(
        Locale.ROOT,
        "%s (%s), %s.",
        count(found.getRoads().size(), "road", "roads"),
        units.longLength().format(metres),
        count(
            found.getIntersections().size(),
            "intersection or dead end",
            "intersections and dead ends"));
  }

  /** A further sentence on the repairs by kind, or nothing if there are none. */
  public static String repairs(Neighborhood found) {
    List<String> counts = new ArrayList<>();
    for (RepairKind kind : RepairKind.VALUES) {
      int number =
          (int) found.getRepairs().stream().filter(repair -> repair.getKind() == kind).count();
      if (number > 0) {
        counts.add(
            switch (kind) {
              case GAP -> count(number, "gap", "gaps") + " bridged";
              case DOUBLE -> count(number, "doubled line", "doubled lines") + " dropped";
              case OPEN_END -> count(number, "open road end", "open road ends") + " closed";
              case INVALID_POLYGON -> count(number, "polygon", "polygons") + " mended";
              case STRAY -> count(number, "stray piece", "stray pieces") + " left out";
            });
      }
    }
    return counts.isEmpty()
        ? ""
        : " Repairs, orange on the map: " + String.join(", ", counts) + ".";
  }

  private static String count(int number, String one, String several) {
    return String.format(Locale.ROOT, "%,d %s", number, number == 1 ? one : several);
  }
}
