package org.thalweg.engineering.reasons;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.pipes.LaidPipe;
import org.thalweg.engineering.pipes.OutfallLevel;
import org.thalweg.engineering.pipes.PipeFacts;
import org.thalweg.engineering.pipes.PipeJudge;
import org.thalweg.engineering.pipes.PumpDuty;
import org.thalweg.engineering.pipes.ThinnestCover;
import org.thalweg.engineering.units.Units;
import org.thalweg.model.Pipe;
import org.thalweg.model.query.Ground;
import org.thalweg.model.query.Network;

/** The rules that govern a designed pipe's size, slope and level, each as plain sentences. */
public record PipeReasons(String size, String slope, String level) {

  /**
   * The reasons for a pipe of the indexed alternative; empty if it has no design. Only rules that
   * cover the whole pipe read the ground.
   */
  public static Optional<PipeReasons> of(Network network, Pipe pipe, RuleSet rules, Ground ground) {
    return laid(network, pipe).map(laid -> explain(network, pipe, laid, rules.binding(), ground));
  }

  private static PipeReasons explain(
      Network network, Pipe pipe, LaidPipe laid, RuleSet rules, Ground ground) {
    if (PipeFacts.isAsBuilt(pipe)) {
      String built = "As built: the pipe exists.";
      return new PipeReasons(built, built, built);
    }
    if (laid.forceMain()) {
      return ofMain(network, pipe, laid, rules);
    }
    List<LaidPipe> feeders =
        network.arriving(pipe.getFrom()).stream()
            .flatMap(feeder -> laid(network, feeder).stream())
            .filter(feeder -> !feeder.forceMain())
            .toList();
    Optional<ThinnestCover> dip =
        rules.coversWholePipe() ? ThinnestCover.of(pipe, laid, ground) : Optional.empty();
    Explainer words =
        new Explainer(rules, laid, feeders, network.isLiftStation(pipe.getFrom()), dip);
    boolean atLevel =
        OutfallLevel.of(pipe.getTo()).filter(level -> level.isAt(laid.invertDown())).isPresent();
    boolean sizeLocked = isAt(pipe.getLockedDiameter(), laid.diameter());
    boolean upLocked = isAt(pipe.getLockedInvertUp(), laid.invertUp());
    boolean downLocked = isAt(pipe.getLockedInvertDown(), laid.invertDown());
    return new PipeReasons(
        (sizeLocked
                ? "Locked at " + rules.units().diameter().brief(laid.diameter()) + "."
                : words.size())
            + material(pipe, laid, rules),
        upLocked && downLocked
            ? "Set by the two locked inverts."
            : words.slope(downLocked, atLevel) + atOutfall(pipe, laid, rules.units()),
        (upLocked
                ? "Locked at " + rules.units().level().brief(laid.invertUp()) + "."
                : words.level())
            + dropStructure(network, pipe, rules));
  }

  private static String material(Pipe pipe, LaidPipe laid, RuleSet rules) {
    String material =
        rules.catalogue().map(pipes -> pipes.size(laid.diameter()).material()).orElse("");
    return material.isBlank() || pipe.isExisting() ? "" : " Its material is " + material + ".";
  }

  private static String dropStructure(Network network, Pipe pipe, RuleSet rules) {
    return PipeFacts.needsDropStructure(pipe, network, rules)
        ? " It ends %s or more above the next pipe, so it needs a drop structure."
            .formatted(rules.units().level().brief(rules.dropStructures().height()))
        : "";
  }

  private static PipeReasons ofMain(Network network, Pipe pipe, LaidPipe laid, RuleSet rules) {
    Optional<PumpDuty> duty = PumpDuty.behind(network, pipe, rules);
    if (rules.forceMains().isEmpty() || duty.isEmpty()) {
      String broken =
          "It breaks a rule. A force main needs a lift station, and rules that allow it.";
      return new PipeReasons(broken, broken, broken);
    }
    List<Pipe> main = duty.get().pipes();
    double lastFlow = laid(network, main.get(main.size() - 1)).orElse(laid).flow();
    MainExplainer words =
        new MainExplainer(rules, rules.forceMains().get(), laid, duty.get(), lastFlow);
    return new PipeReasons(
        isAt(pipe.getLockedDiameter(), laid.diameter())
            ? "Locked at " + rules.units().diameter().brief(laid.diameter()) + "."
            : words.size(),
        words.slope() + atOutfall(pipe, laid, rules.units()),
        isAt(pipe.getLockedInvertUp(), laid.invertUp())
            ? "Locked at " + rules.units().level().brief(laid.invertUp()) + "."
            : words.level());
  }

  /** A further sentence for a pipe that ends at an outfall with a level. */
  private static String atOutfall(Pipe pipe, LaidPipe laid, Units units) {
    double end = laid.invertDown();
    return OutfallLevel.of(pipe.getTo())
        .map(
            level ->
                level
                    .fault(pipe, end, units)
                    .map(fault -> " It breaks a rule. " + fault)
                    .orElse(
                        (level.isAt(end) ? " It ends at " : " It stays above ")
                            + level.words(units)
                            + "."))
        .orElse("");
  }

  private static boolean isAt(@Nullable Double lock, double value) {
    return lock != null && Math.abs(lock - value) <= PipeJudge.LEVEL_TOLERANCE;
  }

  private static Optional<LaidPipe> laid(Network network, Pipe pipe) {
    return network
        .design(pipe)
        .map(design -> LaidPipe.of(pipe, design, design.getFlow()))
        .filter(laid -> laid.isComplete() && laid.length() > 0);
  }
}
