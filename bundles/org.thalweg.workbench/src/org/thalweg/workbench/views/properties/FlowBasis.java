package org.thalweg.workbench.views.properties;

import org.thalweg.engineering.Load;
import org.thalweg.engineering.loads.PipeFlow;
import org.thalweg.engineering.units.Unit;
import org.thalweg.engineering.units.Units;

/** The lines that say what the flow of one pipe rests on. Those that do not apply are left out. */
final class FlowBasis {
  private static final Unit FACTOR = Unit.labelled("", 2);
  private static final Unit MINUTES = Unit.labelled("min", 1);

  private FlowBasis() {}

  static void add(Sheet<?> sheet, PipeFlow flow, Units units) {
    Load load = flow.load();
    sheet.heading("What the flow rests on");
    some(sheet, "Own land", units.area(), flow.collected().area());
    some(sheet, "Land drained", units.area(), load.area());
    some(sheet, "People", Unit.COUNT, load.people());
    some(sheet, "Dwellings", Unit.COUNT, load.dwellings());
    some(sheet, "Mean sewage", units.flow(), load.sewage());
    some(sheet, "Peak factor", FACTOR, flow.peakFactor().orElse(0));
    some(sheet, "Runoff coeff.", FACTOR, load.runoffArea() / load.area());
    some(sheet, "Time of conc.", MINUTES, flow.concentrationTime().orElse(0) / 60);
    some(sheet, "Rainfall", units.rainfall(), flow.intensity().orElse(0));
    some(sheet, "Steady flow", units.flow(), load.steadyFlow());
    if (flow.isHeld()) {
      sheet.prose("Held", "These give less than a pipe upstream carries, so its flow is kept.");
    }
  }

  private static void some(Sheet<?> sheet, String name, Unit unit, double figure) {
    if (figure > 0) {
      sheet.fact(name, unit.format(figure));
    }
  }
}
