package org.thalweg.formats.schedule;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.thalweg.engineering.pipes.PumpDuty;
import org.thalweg.engineering.units.Units;
import org.thalweg.formats.SiteFrame;
import org.thalweg.formats.text.NaturalOrder;
import org.thalweg.model.Manhole;
import org.thalweg.model.Pipe;
import org.thalweg.model.PipeDesign;
import org.thalweg.model.query.Network;

/** The manhole schedule: where each is set out, its levels, and the pipes that meet in it. */
public final class ManholeSchedule {
  private static final int DEGREE_DECIMALS = 8;

  private final CheckedPlan plan;
  private final Network network;
  private final Units units;
  private final Columns<Manhole> columns;

  private ManholeSchedule(CheckedPlan plan) {
    this.plan = plan;
    network = plan.network();
    units = plan.units();
    columns =
        new Columns<>(
            plan.layout().getManholes().stream()
                .sorted((one, other) -> NaturalOrder.compare(one.getId(), other.getId()))
                .toList());
  }

  public static Schedule of(CheckedPlan plan) {
    return new ManholeSchedule(plan).build();
  }

  private Schedule build() {
    columns.text("Manhole", Manhole::getId);
    columns.text("Kind", plan::kind);
    SiteFrame planar = plan.frame().planar();
    String unit = " (" + planar.unit().symbol() + ")";
    addPlace("Easting" + unit, "Northing" + unit, planar, 3);
    if (plan.frame().isGeographic()) {
      addPlace("Longitude (°)", "Latitude (°)", plan.frame(), DEGREE_DECIMALS);
    }
    columns.figure("Rim", units.level(), Manhole::getGround);
    columns.figure("Depth", units.level(), plan::depth);
    columns.figure("HGL", units.level(), plan.gradeLine()::at);
    addPipe(
        "Out", manhole -> network.leaving(manhole).stream().findFirst(), PipeDesign::getInvertUp);
    int inlets =
        plan.layout().getManholes().stream()
            .mapToInt(manhole -> network.arriving(manhole).size())
            .max()
            .orElse(0);
    IntStream.range(0, inlets).forEach(this::addInlet);
    columns.figureIfAny(
        "Pump rate", units.pumpRate(), manhole -> duty(manhole, PumpDuty::pumpRate));
    columns.figureIfAny("Static lift", units.level(), manhole -> duty(manhole, PumpDuty::lift));
    columns.figureIfAny("Pump head", units.level(), manhole -> duty(manhole, PumpDuty::head));
    return columns.finish(
        "Manhole schedule",
        plan,
        this::remarks,
        List.of(
            "Eastings and northings: " + plan.coordinates() + ".",
            "Depth is from the rim to the lowest invert. A drop is from an inlet's invert to the outlet's. Inlet 1 is on the manhole's own run."));
  }

  private void addPlace(String east, String north, SiteFrame frame, int decimals) {
    columns.add(
        east, manhole -> Cell.number(frame.toOwn(manhole.getX(), manhole.getY()).x, decimals));
    columns.add(
        north, manhole -> Cell.number(frame.toOwn(manhole.getX(), manhole.getY()).y, decimals));
  }

  private void addInlet(int index) {
    String name = "In " + (index + 1);
    Function<Manhole, Optional<Pipe>> inlet =
        manhole ->
            network.arriving(manhole).stream()
                .sorted(Comparator.comparingInt(pipe -> plan.runs().of(pipe).number()))
                .skip(index)
                .findFirst();
    addPipe(name, inlet, PipeDesign::getInvertDown);
    columns.figure(
        name + " drop",
        units.level(),
        manhole ->
            network.isLiftStation(manhole)
                ? Double.NaN
                : figure(inlet.apply(manhole), PipeDesign::getInvertDown)
                    - plan.invertOut(manhole));
  }

  private void addPipe(
      String name, Function<Manhole, Optional<Pipe>> pipe, ToDoubleFunction<PipeDesign> invert) {
    columns.text(name + " pipe", manhole -> pipe.apply(manhole).map(Pipe::getId).orElse(""));
    columns.figure(
        name + " size",
        units.diameter(),
        manhole -> figure(pipe.apply(manhole), PipeDesign::getDiameter));
    columns.figure(name + " invert", units.level(), manhole -> figure(pipe.apply(manhole), invert));
  }

  private double figure(Optional<Pipe> pipe, ToDoubleFunction<PipeDesign> figure) {
    return pipe.isPresent() ? plan.designed(pipe.get(), figure) : Double.NaN;
  }

  private double duty(Manhole manhole, ToDoubleFunction<PumpDuty> figure) {
    return PumpDuty.at(network, manhole, plan.rules()).stream()
        .mapToDouble(figure)
        .findFirst()
        .orElse(Double.NaN);
  }

  private List<String> remarks(Manhole manhole) {
    List<String> remarks = new ArrayList<>();
    network.arriving(manhole).stream()
        .filter(plan.quantities()::hasDropStructure)
        .forEach(pipe -> remarks.add("Drop structure on " + pipe.getId()));
    if (plan.gradeLine().isFlooded(manhole)) {
      remarks.add("Floods");
    }
    return remarks;
  }
}
