package org.thalweg.workbench.ui;

import java.util.Locale;
import org.thalweg.model.Neighborhood;

/** What a survey found, in one sentence. */
public final class SurveySummary {
  private SurveySummary() {}

  public static String of(Neighborhood found) {
    double metres =
        found.getRoads().stream().mapToDouble(road -> road.getCentreline().getLength()).sum();
    return String.format(
        Locale.ROOT,
        "%s (%.2f km), %s, %s.",
        count(found.getRoads().size(), "road", "roads"),
        metres / 1000,
        count(
            found.getIntersections().size(),
            "intersection or dead end",
            "intersections and dead ends"),
        count(found.getRepairs().size(), "repair", "repairs"));
  }

  private static String count(int number, String one, String several) {
    return String.format(Locale.ROOT, "%,d %s", number, number == 1 ? one : several);
  }
}
