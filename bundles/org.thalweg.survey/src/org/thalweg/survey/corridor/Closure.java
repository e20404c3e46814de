package org.thalweg.survey.corridor;

import org.locationtech.jts.geom.LineString;
import org.thalweg.model.RepairKind;

/** A line added to the curbs: across a gap, or across the open end of a road. */
record Closure(RepairKind kind, LineString line) {
  void report(Repairs repairs) {
    repairs.add(
        kind,
        line,
        kind == RepairKind.GAP
            ? "Bridged a gap of %.2f m in the curb."
            : "Closed an open road end, %.1f m across.",
        line.getLength());
  }
}
