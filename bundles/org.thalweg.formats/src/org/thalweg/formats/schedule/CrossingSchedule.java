package org.thalweg.formats.schedule;

import java.util.ArrayList;
import java.util.List;
import org.thalweg.engineering.underground.Crossing;
import org.thalweg.engineering.units.Unit;
import org.thalweg.engineering.units.Units;
import org.thalweg.formats.schedule.Schedule.Row;
import org.thalweg.formats.schedule.Schedule.Tone;
import org.thalweg.model.Pipe;
import org.thalweg.model.PipeDesign;
import org.thalweg.model.query.Network;

/** Where the pipes pass over or under a utility or another sewer, and by how much. */
public final class CrossingSchedule {
  private CrossingSchedule() {}

  /** It has no rows if nothing is crossed. */
  public static Schedule of(CheckedPlan plan) {
    Units units = plan.units();
    Unit level = units.level();
    List<Row> rows = new ArrayList<>();
    for (Pipe pipe : plan.runs().fromTheHeads()) {
      plan.network()
          .design(pipe)
          .ifPresent(
              sized ->
                  plan.crossings(pipe).forEach(crossing -> rows.add(row(plan, sized, crossing))));
    }
    return new Schedule(
        "Crossings",
        List.of(
            "Pipe",
            units.length().heading("From its upper end"),
            "Crosses",
            units.diameter().heading("Its size"),
            level.heading("Its invert"),
            level.heading("Pipe's invert"),
            "Pipe passes",
            level.heading("Clearance"),
            "Assumed"),
        rows,
        List.of(
            "Clearance is the height between the two pipes. What is assumed must be proved on site."));
  }

  private static Row row(CheckedPlan plan, PipeDesign sized, Crossing crossing) {
    Units units = plan.units();
    double clearance = crossing.clearance(sized);
    String side = crossing.isOver(sized) ? "over" : "under";
    return new Row(
        clearance < 0 ? Tone.FAULT : Tone.PLAIN,
        List.of(
            Cell.text(sized.getPipe().getId()),
            Cell.of(units.length(), crossing.share() * Network.length(sized.getPipe())),
            Cell.text(crossing.other().title()),
            Cell.of(units.diameter(), crossing.other().diameter()),
            Cell.of(units.level(), crossing.invert()),
            Cell.of(units.level(), crossing.invertOf(sized)),
            Cell.text(Double.isNaN(clearance) ? "" : clearance < 0 ? "through" : side),
            Cell.of(units.level(), clearance),
            Cell.text(crossing.other().assumption())));
  }
}
