package org.thalweg.formats.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.thalweg.engineering.SewerSystem;
import org.thalweg.engineering.loads.PipeFlow;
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
  private final PipeFigures figures;
  private final Units units;
  private final Columns<Pipe> columns;

  private DesignSheet(CheckedPlan plan) {
    this.plan = plan;
    figures = new PipeFigures(plan);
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
            "Each pipe follows all those that feed it. Loads are the sums of all that drains through it, unless they are headed \"added\".",
            plan.rules().system() == SewerSystem.STORM
                ? "C is the runoff coefficient, weighted by area. Design flow is C × A times the intensity at the time of concentration (Tc), plus the steady flow of any point loads."
                : "Design flow is the mean sewage times the peak factor, plus the steady flow of infiltration and point loads.",
            "A flow is \"held\" where a pipe's own loads would give less than a pipe that feeds it carries.",
            "Capacity is that of the pipe running full. Flow depth and actual velocity are those of the design flow at its normal depth. The design basis says which velocity the rules limit.",
            "Cover is from the ground to the crown, and its least is that along the whole pipe. HGL is the hydraulic grade line at the design flow."));
  }

  private void addLoads() {
    Unit area = units.area().withDecimals(3);
    columns.figureIfAny("Area added", area, loaded(flow -> flow.collected().area()));
    columns.figureIfAny("Area", area, figures::area);
    columns.figureIfAny(
        "Dwellings", Unit.COUNT.withDecimals(1), loaded(flow -> flow.load().dwellings()));
    columns.figureIfAny(
        "People added", Unit.COUNT.withDecimals(1), loaded(flow -> flow.collected().people()));
    columns.figureIfAny("People", Unit.COUNT.withDecimals(1), loaded(flow -> flow.load().people()));
    Unit small = units.flow().withDecimals(units.flow().decimals() + 1);
    columns.figureIfAny("Mean sewage", small, loaded(flow -> flow.load().sewage()));
    columns.figureIfAny(
        "Peak factor",
        Unit.COUNT.withDecimals(2),
        loaded(flow -> flow.peakFactor().orElse(Double.NaN)));
    columns.figureIfAny("C", Unit.COUNT.withDecimals(2), figures::runoffCoefficient);
    columns.figureIfAny("C × A", area, loaded(flow -> flow.load().runoffArea()));
    columns.figureIfAny("Tc (min)", Unit.COUNT.withDecimals(1), figures::concentrationMinutes);
    columns.figureIfAny("Intensity", units.rainfall(), figures::intensity);
    columns.figureIfAny("Steady flow", small, loaded(flow -> flow.load().steadyFlow()));
    columns.figure("Design flow", units.flow(), figures::flow);
  }

  private void addHydraulics() {
    columns.figure("Size", units.diameter(), plan::diameter);
    if (plan.rules().catalogue().isPresent()) {
      columns.text("Material", plan::material);
    }
    columns.figure("Slope", Unit.SLOPE, plan::slope);
    columns.figure("Full capacity", units.flow(), figures::capacity);
    columns.figure(
        "Flow / capacity", Unit.SHARE, pipe -> figures.flow(pipe) / figures.capacity(pipe));
    columns.figure("Flow depth", Unit.SHARE, pipe -> plan.designed(pipe, PipeDesign::getFilling));
    columns.figure("Actual velocity", units.velocity(), figures::velocity);
    columns.figure("Full velocity", units.velocity(), figures::fullVelocity);
  }

  private void addLevels() {
    Unit level = units.level();
    columns.figure("Ground up", level, pipe -> pipe.getFrom().getGround());
    columns.figure("Ground down", level, pipe -> pipe.getTo().getGround());
    columns.figure("Invert up", level, pipe -> plan.designed(pipe, PipeDesign::getInvertUp));
    columns.figure("Invert down", level, pipe -> plan.designed(pipe, PipeDesign::getInvertDown));
    columns.figure("Cover up", level, figures::coverUp);
    columns.figure("Cover down", level, figures::coverDown);
    columns.figure("Least cover", level, figures::leastCover);
    columns.figure("HGL up", level, plan.gradeLine()::up);
    columns.figure("HGL down", level, plan.gradeLine()::down);
  }

  private ToDoubleFunction<Pipe> loaded(ToDoubleFunction<PipeFlow> figure) {
    return pipe -> figures.loaded(pipe, figure);
  }

  private List<String> remarks(Pipe pipe) {
    List<String> remarks = new ArrayList<>();
    if (pipe.isExisting()) {
      remarks.add("Existing");
    }
    if (plan.network().design(pipe).isEmpty()) {
      remarks.add("Not designed");
    }
    if (figures.isHeld(pipe)) {
      remarks.add("Flow held at that upstream");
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
