package org.thalweg.formats.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.thalweg.engineering.units.Unit;
import org.thalweg.engineering.units.Units;
import org.thalweg.model.Pipe;
import org.thalweg.model.PipeDesign;
import org.thalweg.model.query.Arc;
import org.thalweg.model.query.Network;

/**
 * The design sheet: a row for each pipe, from the heads down, that a reviewer can check by hand.
 */
public final class DesignSheet {
  private final CheckedPlan plan;
  private final Units units;
  private final Columns<Pipe> columns;

  private DesignSheet(CheckedPlan plan) {
    this.plan = plan;
    units = plan.units();
    columns = new Columns<>(plan.runs().fromTheHeads());
  }

  public static Schedule of(CheckedPlan plan) {
    return new DesignSheet(plan).build();
  }

  private Schedule build() {
    columns.figure("Run", Unit.COUNT, pipe -> plan.runs().of(pipe).number());
    columns.text("Pipe", Pipe::getId);
    columns.text("From", pipe -> pipe.getFrom().getId());
    columns.text("To", pipe -> pipe.getTo().getId());
    columns.figure("Length", units.length(), Network::length);
    columns.figureIfAny(
        "Radius",
        units.distance(),
        pipe -> Arc.of(pipe).isStraight() ? Double.NaN : Arc.of(pipe).radius());
    addLoads();
    addHydraulics();
    addLevels();
    return columns.finish(
        "Design sheet",
        plan,
        this::remarks,
        List.of(
            "Each pipe follows all those that feed it. Loads are the sums at its lower end.",
            "Capacity is that of the pipe running full. Velocity is the one that the rules limit. Flow depth is the normal depth over the diameter.",
            "Cover is from the ground to the crown. HGL is the hydraulic grade line at the design flow."));
  }

  private void addLoads() {
    columns.figure("Design flow", units.flow(), this::flow);
  }

  private void addHydraulics() {
    columns.figure("Size", units.diameter(), plan::diameter);
    if (plan.rules().catalogue().isPresent()) {
      columns.text("Material", plan::material);
    }
    columns.figure("Slope", Unit.SLOPE, plan::slope);
    columns.figure("Full capacity", units.flow(), this::capacity);
    columns.figure("Flow / capacity", Unit.SHARE, pipe -> flow(pipe) / capacity(pipe));
    columns.figure("Flow depth", Unit.SHARE, pipe -> plan.designed(pipe, PipeDesign::getFilling));
    columns.figure(
        "Velocity", units.velocity(), pipe -> plan.designed(pipe, PipeDesign::getVelocity));
  }

  private void addLevels() {
    ToDoubleFunction<Pipe> up = pipe -> plan.designed(pipe, PipeDesign::getInvertUp);
    ToDoubleFunction<Pipe> down = pipe -> plan.designed(pipe, PipeDesign::getInvertDown);
    Unit level = units.level();
    columns.figure("Ground up", level, pipe -> pipe.getFrom().getGround());
    columns.figure("Ground down", level, pipe -> pipe.getTo().getGround());
    columns.figure("Invert up", level, up);
    columns.figure("Invert down", level, down);
    columns.figure(
        "Cover up",
        level,
        pipe -> pipe.getFrom().getGround() - up.applyAsDouble(pipe) - plan.diameter(pipe));
    columns.figure(
        "Cover down",
        level,
        pipe -> pipe.getTo().getGround() - down.applyAsDouble(pipe) - plan.diameter(pipe));
    columns.figure("HGL up", level, plan.gradeLine()::up);
    columns.figure("HGL down", level, plan.gradeLine()::down);
  }

  private double flow(Pipe pipe) {
    return plan.designed(pipe, PipeDesign::getFlow);
  }

  private double capacity(Pipe pipe) {
    double diameter = plan.diameter(pipe);
    double slope = plan.slope(pipe);
    if (plan.network().isForceMain(pipe) || !(slope > 0 && Double.isFinite(slope))) {
      return Double.NaN;
    }
    double velocity = plan.rules().hydraulics().friction(diameter).velocity(diameter / 4, slope);
    return velocity * Math.PI * diameter * diameter / 4;
  }

  private List<String> remarks(Pipe pipe) {
    List<String> remarks = new ArrayList<>();
    if (pipe.isExisting()) {
      remarks.add("Existing");
    }
    if (plan.network().design(pipe).isEmpty()) {
      remarks.add("Not designed");
    }
    if (plan.network().isLiftStation(pipe.getFrom())) {
      remarks.add("From lift station");
    }
    if (plan.network().isForceMain(pipe)) {
      remarks.add("Force main");
    }
    if (plan.gradeLine().isSurcharged(pipe)) {
      remarks.add("Surcharged");
    }
    if (plan.quantities().hasDropStructure(pipe)) {
      remarks.add("Drop structure");
    }
    plan.network().leaving(pipe.getTo()).stream()
        .map(next -> plan.runs().of(next).number())
        .filter(run -> run != plan.runs().of(pipe).number())
        .forEach(run -> remarks.add("Joins run " + run));
    return remarks;
  }
}
