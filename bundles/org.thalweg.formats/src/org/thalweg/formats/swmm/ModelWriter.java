package org.thalweg.formats.swmm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.engineering.ForceMains;
import org.thalweg.engineering.GradeLine;
import org.thalweg.engineering.SewerSystem;
import org.thalweg.formats.network.DesignedPlan;
import org.thalweg.formats.text.Numbers;
import org.thalweg.model.Manhole;
import org.thalweg.model.Pipe;
import org.thalweg.model.PipeDesign;
import org.thalweg.model.query.Network;

/** Writes a plan's nodes, links and loads. */
final class ModelWriter {
  /** In metres: SWMM warns of a fall under 0.001 ft, so a level pipe is given this. */
  private static final double LEAST_FALL = 0.0004;

  /** In metres: a wet well's floor lies this far under its lowest inlet, which so runs free. */
  private static final double SUMP = 0.5;

  /** In metres: the head above the ground that a force main's sealed chambers hold. */
  private static final double SEALED = 1000;

  /** In cubic metres a second: less is the rounding of two equal flows. */
  private static final double NO_FLOW = 1e-10;

  /** Hazen and Williams's C, where the rules have none. */
  private static final double USUAL_C = 120;

  private final DesignedPlan plan;
  private final Network network;
  private final InpText text;
  private final Section loads;
  private final GradeLine start;
  private final Names nodes;
  private final Names links;
  private final Map<Pipe, String> starts = new HashMap<>();
  private final Map<Pipe, String> ends = new HashMap<>();

  ModelWriter(DesignedPlan plan, InpText text) {
    this.plan = plan;
    this.text = text;
    loads = plan.rules().loads().system() == SewerSystem.STORM ? Section.INFLOWS : Section.DWF;
    start = startingLevels(plan);
    network = plan.network();
    nodes = new Names(plan.manholes());
    links = new Names(plan.pipes());
  }

  /** The run starts near its end. An ideal pump passes only the inflow, however slowly it runs. */
  private static GradeLine startingLevels(DesignedPlan plan) {
    return plan.rules()
        .forceMains()
        .map(
            mains ->
                ForceMains.of(mains.sizes())
                    .withVelocities(0, mains.maxVelocity())
                    .withRoughness(mains.roughness())
                    .withMaxHead(mains.maxHead())
                    .withValveChamber(mains.valveChamber()))
        .map(
            mains ->
                GradeLine.of(
                    plan.alternative(), plan.rules().toBuilder().forceMains(mains).build()))
        .orElse(plan.grade());
  }

  /** Returns the ids that had to change. */
  List<String> write() {
    for (Manhole manhole : plan.manholes()) {
      if (network.leaving(manhole).isEmpty()) {
        addOutfalls(manhole);
      } else {
        addManhole(manhole);
        addLoad(manhole);
      }
    }
    plan.pipes().forEach(this::addConduit);
    List<String> changes = new ArrayList<>(nodes.changes());
    changes.addAll(links.changes());
    return changes;
  }

  /** An outfall takes one link, so each further pipe gets its own at the same place. */
  private void addOutfalls(Manhole outfall) {
    List<Pipe> arriving = network.arriving(outfall);
    for (Pipe pipe : arriving) {
      String name = pipe == arriving.get(0) ? nodes.of(outfall) : nodes.fresh(nodes.of(outfall));
      ends.put(pipe, name);
      String invert = text.length(invertDown(pipe));
      if (needsSteadyLevel(pipe)) {
        text.add(Section.OUTFALLS, name, invert, "FIXED", text.length(start.down(pipe)), "NO");
      } else {
        text.add(Section.OUTFALLS, name, invert, "FREE", "NO");
      }
      text.add(Section.TAGS, "Node", name, InpText.GROUND_TAG + text.length(outfall.getGround()));
      addPlace(Section.COORDINATES, name, new Coordinate(outfall.getX(), outfall.getY()));
    }
  }

  /** A level that follows the flow reflects waves, and a deep flow then swings for good. */
  private boolean needsSteadyLevel(Pipe pipe) {
    PipeDesign sized = plan.design(pipe);
    return !sized.isForceMain()
        && start.down(pipe) > sized.getInvertDown() + sized.getDiameter() / 2;
  }

  /** A lift station is a wet well, an ideal pump, and a node where the leaving pipe starts. */
  private void addManhole(Manhole manhole) {
    String name = nodes.of(manhole);
    List<Pipe> leaving = network.leaving(manhole);
    if (!network.isLiftStation(manhole)) {
      addJunction(name, manhole, network.invert(manhole), start.at(manhole), leaving);
      return;
    }
    double floor = network.invert(manhole) - SUMP;
    addJunction(name, manhole, floor, floor, List.of());
    String discharge = nodes.fresh(name + "_discharge");
    Pipe first = leaving.get(0);
    addJunction(discharge, manhole, plan.design(first).getInvertUp(), start.up(first), leaving);
    text.add(Section.PUMPS, links.fresh(name + "_pump"), name, discharge, "*", "ON", "0", "0");
  }

  private void addJunction(
      String name, Manhole manhole, double invert, double water, List<Pipe> leaving) {
    double rim = manhole.getGround();
    for (Pipe pipe : network.arriving(manhole)) {
      rim = Math.max(rim, invertDown(pipe) + plan.design(pipe).getDiameter() + LEAST_FALL);
    }
    for (Pipe pipe : leaving) {
      starts.put(pipe, name);
      rim = Math.max(rim, invertUp(pipe) + plan.design(pipe).getDiameter() + LEAST_FALL);
    }
    boolean sealed = leaving.stream().anyMatch(network::isForceMain);
    double level = sealed ? water : Math.min(rim, water);
    text.add(
        Section.JUNCTIONS,
        name,
        text.length(invert),
        text.length(rim - invert),
        text.length(level > invert ? level - invert : 0),
        text.length(sealed ? SEALED : 0),
        "0");
    addPlace(Section.COORDINATES, name, new Coordinate(manhole.getX(), manhole.getY()));
  }

  /** SWMM only adds flows. Where peaks do not add up, a negative inflow takes off the excess. */
  private void addLoad(Manhole manhole) {
    double gain = plan.gain(manhole);
    // A wet well stays dry, and so has nothing to take off.
    String node =
        gain > 0 ? nodes.of(manhole) : starts.getOrDefault(network.leaving(manhole).get(0), "");
    if (gain > NO_FLOW && loads == Section.DWF) {
      text.add(Section.DWF, node, "FLOW", text.flow(gain));
    } else if (Math.abs(gain) > NO_FLOW) {
      text.add(Section.INFLOWS, node, "FLOW", "\"\"", "FLOW", "1", "1", text.flow(gain));
    }
  }

  private void addConduit(Pipe pipe) {
    PipeDesign sized = plan.design(pipe);
    String name = links.of(pipe);
    double fall = invertUp(pipe) - invertDown(pipe);
    text.add(
        Section.CONDUITS,
        name,
        starts.getOrDefault(pipe, ""),
        ends.getOrDefault(pipe, nodes.of(pipe.getTo())),
        text.length(Math.hypot(Network.length(pipe), fall)),
        Numbers.brief(plan.manningsN(pipe), 6),
        text.length(invertUp(pipe)),
        text.length(invertDown(pipe)),
        // Given a flow, SWMM starts a conduit at its normal depth. A main must start full.
        text.flow(sized.isForceMain() ? 0 : sized.getFlow()));
    double smoothness = plan.rules().forceMains().map(ForceMains::roughness).orElse(USUAL_C);
    text.add(
        Section.XSECTIONS,
        name,
        sized.isForceMain() ? "FORCE_MAIN" : "CIRCULAR",
        text.length(sized.getDiameter()),
        sized.isForceMain() ? Numbers.brief(smoothness, 2) : "0",
        "0",
        "0",
        "1");
    Coordinate[] course = Network.line(pipe).getCoordinates();
    for (int i = 1; i < course.length - 1; i++) {
      addPlace(Section.VERTICES, name, course[i]);
    }
  }

  private void addPlace(Section section, String name, Coordinate inPlane) {
    Coordinate at = plan.frame().toOwn(inPlane);
    text.add(section, name, Numbers.fixed(at.x, 4), Numbers.fixed(at.y, 4));
  }

  private double invertUp(Pipe pipe) {
    double up = plan.design(pipe).getInvertUp();
    double down = invertDown(pipe);
    return Math.abs(up - down) < LEAST_FALL ? down + LEAST_FALL : up;
  }

  private double invertDown(Pipe pipe) {
    return plan.design(pipe).getInvertDown();
  }
}
