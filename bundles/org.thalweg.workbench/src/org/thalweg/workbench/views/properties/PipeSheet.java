package org.thalweg.workbench.views.properties;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.gef.commands.Command;
import org.thalweg.editor.commands.Edits;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.engineering.ForceMains;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.pipes.PipeFacts;
import org.thalweg.engineering.reasons.PipeReasons;
import org.thalweg.engineering.units.Unit;
import org.thalweg.engineering.units.Units;
import org.thalweg.formats.text.Words;
import org.thalweg.model.Manhole;
import org.thalweg.model.Pipe;
import org.thalweg.model.PipeDesign;
import org.thalweg.model.SewerPackage.Literals;
import org.thalweg.model.io.InputException;
import org.thalweg.model.query.Arc;
import org.thalweg.model.query.Network;
import org.thalweg.workbench.views.common.Phrases;

/** The properties of pipes. A size or a level that is typed is locked, so that it stays. */
final class PipeSheet {
  /** The sizes, in metres, that a pipe which is already built may have. */
  private static final double SMALLEST = 0.025;

  private static final double LARGEST = 10;

  private final PlanDocument document;
  private final Units units;
  private final List<Pipe> pipes;
  private final Sheet<Pipe> sheet;

  private PipeSheet(PlanDocument document, List<Pipe> pipes) {
    this.document = document;
    this.pipes = pipes;
    units = document.units();
    sheet = new Sheet<>(document, pipes);
  }

  static List<Property> of(PlanDocument document, List<Pipe> pipes) {
    PipeSheet maker = new PipeSheet(document, pipes);
    maker.addGeometry();
    maker.addLocks();
    if (pipes.size() == 1) {
      maker.addReasons(pipes.get(0));
    }
    maker.addHydraulics();
    if (pipes.size() == 1) {
      document.flow(pipes.get(0)).ifPresent(flow -> FlowBasis.add(maker.sheet, flow, maker.units));
    }
    return maker.sheet.lines();
  }

  private void addGeometry() {
    if (pipes.size() == 1) {
      Pipe pipe = pipes.get(0);
      sheet.heading(
          "Pipe %s, %s to %s"
              .formatted(pipe.getId(), pipe.getFrom().getId(), pipe.getTo().getId()));
      sheet.text("Id", Literals.IDENTIFIED__ID, false);
    } else {
      sheet.heading(Words.count(pipes.size(), "pipe"));
    }
    sheet.number(
        "Size",
        units.diameter(),
        lockedOr(Literals.PIPE__LOCKED_DIAMETER, PipeDesign::getDiameter),
        size -> SetAll.of(document, pipes, Literals.PIPE__LOCKED_DIAMETER, available(size)));
    sheet.number(
        "Invert up",
        units.level(),
        lockedOr(Literals.PIPE__LOCKED_INVERT_UP, PipeDesign::getInvertUp),
        level -> setInvert(Literals.PIPE__LOCKED_INVERT_UP, Pipe::getFrom, level));
    sheet.number(
        "Invert down",
        units.level(),
        lockedOr(Literals.PIPE__LOCKED_INVERT_DOWN, PipeDesign::getInvertDown),
        level -> setInvert(Literals.PIPE__LOCKED_INVERT_DOWN, Pipe::getTo, level));
    sheet.total("Length", units.length(), Network::length);
    sheet.range("Slope", Unit.SLOPE, designed(PipeFacts::slope));
    if (pipes.size() == 1) {
      addCurve(pipes.get(0));
    }
  }

  private void addCurve(Pipe pipe) {
    Edits edits = document.edits();
    sheet.numberOr(
        "straight",
        "Radius",
        units.length(),
        Arc.of(pipe).radius(),
        radius -> Sheet.allowed(edits.bend(pipe, radius)));
    if (pipe.getBulge() != 0) {
      sheet.flag(
          "Curves left",
          each -> each.getBulge() > 0,
          left ->
              edits.set(pipe, Literals.PIPE__BULGE, Math.copySign(pipe.getBulge(), left ? 1 : -1)));
    }
  }

  private void addLocks() {
    Edits edits = document.edits();
    sheet.flag(
        "Size locked",
        pipe -> pipe.getLockedDiameter() != null,
        on -> edits.lockDiameter(pipes, on));
    sheet.flag(
        "Levels locked",
        pipe -> pipe.getLockedInvertUp() != null || pipe.getLockedInvertDown() != null,
        on -> edits.lockLevels(pipes, on));
    sheet.flag("Existing", Pipe::isExisting, on -> edits.markExisting(pipes, on));
  }

  private void addReasons(Pipe pipe) {
    sheet.heading("Why this size and slope");
    String reasons =
        document.needsDesign()
            ? "The reasons show once the layout has been designed."
            : document
                .rules()
                .flatMap(
                    rules -> PipeReasons.of(document.network(), pipe, rules, document.ground()))
                .map(
                    why ->
                        "Size: %s\n\nSlope: %s\n\nLevel: %s"
                            .formatted(why.size(), why.slope(), why.level()))
                .or(document::rulesFault)
                .orElse("This pipe has no design.");
    sheet.prose("Why", reasons);
  }

  private void addHydraulics() {
    sheet.heading("Flow and cost");
    sheet.fact(
        "Type",
        pipes.stream()
            .flatMap(pipe -> document.network().design(pipe).stream())
            .map(Phrases::kind)
            .distinct()
            .sorted()
            .collect(Collectors.joining(", ")));
    sheet.range("Flow", units.flow(), designed(PipeDesign::getFlow));
    sheet.range("Velocity", units.velocity(), designed(PipeDesign::getVelocity));
    sheet.range("Filling", Unit.SHARE, designed(PipeDesign::getFilling));
    sheet.range("Grade line up", units.level(), document.gradeLine()::up);
    sheet.range("Grade line down", units.level(), document.gradeLine()::down);
    sheet.range(
        "Cover up", units.level(), designed(d -> cover(d, d.getPipe().getFrom(), d.getInvertUp())));
    sheet.range(
        "Cover down",
        units.level(),
        designed(d -> cover(d, d.getPipe().getTo(), d.getInvertDown())));
    sheet.total("Cost", document.money(), designed(PipeDesign::getCost));
  }

  private Command setInvert(EAttribute attribute, Function<Pipe, Manhole> end, double level)
      throws InputException {
    for (Pipe pipe : pipes) {
      Levels.requireUnderGround(level, end.apply(pipe), units);
    }
    return SetAll.of(document, pipes, attribute, level);
  }

  /** The catalogue size that reads as the typed one. A pipe that is built may have any size. */
  private double available(double typed) throws InputException {
    List<Double> sizes = document.rules().map(this::catalogue).orElse(List.of());
    for (double size : sizes) {
      if (units.diameter().plain(size).equals(units.diameter().plain(typed))) {
        return size;
      }
    }
    if (!sizes.isEmpty() && !pipes.stream().allMatch(Pipe::isExisting)) {
      throw new InputException(
          "The rules have only these sizes: %s %s. A pipe marked as existing may have another."
              .formatted(
                  sizes.stream().map(units.diameter()::plain).collect(Collectors.joining(", ")),
                  units.diameter().symbol()));
    }
    if (typed < SMALLEST || typed > LARGEST) {
      throw new InputException(
          "A size must be from %s to %s."
              .formatted(units.diameter().plain(SMALLEST), units.diameter().format(LARGEST)));
    }
    return typed;
  }

  private List<Double> catalogue(RuleSet rules) {
    boolean pumped = pipes.stream().allMatch(document.network()::isForceMain);
    return rules
        .forceMains()
        .filter(mains -> pumped)
        .map(ForceMains::diameters)
        .orElse(rules.diameters());
  }

  private ToDoubleFunction<Pipe> designed(ToDoubleFunction<PipeDesign> figure) {
    return pipe -> document.network().design(pipe).map(figure::applyAsDouble).orElse(Double.NaN);
  }

  private ToDoubleFunction<Pipe> lockedOr(EAttribute lock, ToDoubleFunction<PipeDesign> figure) {
    return pipe ->
        pipe.eGet(lock) instanceof Double locked ? locked : designed(figure).applyAsDouble(pipe);
  }

  private static double cover(PipeDesign design, Manhole end, double invert) {
    return end.getGround() - invert - design.getDiameter();
  }
}
