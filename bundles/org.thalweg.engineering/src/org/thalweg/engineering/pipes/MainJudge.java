package org.thalweg.engineering.pipes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.thalweg.engineering.ForceMains;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.check.Rule;
import org.thalweg.engineering.pipes.PipeJudge.Breach;
import org.thalweg.engineering.pipes.PipeJudge.Place;

/** Holds force mains against the rules that only they have. {@link PipeJudge} does the rest. */
public final class MainJudge {
  private static final double HEAD_TOLERANCE = 5e-3;
  private static final double VELOCITY_SHARE = 1e-3;

  private final RuleSet rules;

  public MainJudge(RuleSet rules) {
    this.rules = rules;
  }

  /** The rules that a pipe breaks by being under pressure; none if it drains by gravity. */
  public List<Breach> pipe(List<LaidPipe> feeders, LaidPipe pipe, boolean lifted) {
    if (!pipe.forceMain()) {
      return List.of();
    }
    if (rules.forceMains().isEmpty()) {
      return List.of(breach(pipe, Place.ALONG, "is a force main, and these rules allow none."));
    }
    List<Breach> breaches = new ArrayList<>();
    ForceMains mains = rules.forceMains().get();
    double speed = mains.velocity(pipe.diameter(), pipe.flow());
    if (speed > mains.maxVelocity() * (1 + VELOCITY_SHARE)) {
      String message =
          "Pipe %s is a force main that carries %s at %s. The most allowed is %s."
              .formatted(
                  pipe.id(),
                  rules.units().flow().brief(pipe.flow()),
                  rules.units().velocity().brief(speed),
                  rules.units().velocity().brief(mains.maxVelocity()));
      breaches.add(new Breach(Rule.VELOCITY, Place.ALONG, message));
    }
    if (!lifted) {
      chamberFault(feeders, pipe)
          .ifPresent(words -> breaches.add(breach(pipe, Place.UPSTREAM, words)));
    }
    return breaches;
  }

  /** The breach of a station whose main, which starts with this pipe, needs too much head. */
  public Optional<Breach> head(LaidPipe first, PumpHead head) {
    double most = rules.forceMains().map(ForceMains::maxHead).orElse(Double.POSITIVE_INFINITY);
    if (!(first.forceMain() && head.total() > most + HEAD_TOLERANCE)) {
      return Optional.empty();
    }
    String words =
        "starts a force main that needs %s of head: %s of lift and %s of friction. The most is %s."
            .formatted(
                rules.units().level().brief(head.total()),
                rules.units().level().brief(head.lift()),
                rules.units().level().brief(head.friction()),
                rules.units().level().brief(most));
    return Optional.of(breach(first, Place.UPSTREAM, words));
  }

  private Optional<String> chamberFault(List<LaidPipe> feeders, LaidPipe pipe) {
    Optional<LaidPipe> main = feeders.stream().filter(LaidPipe::forceMain).findFirst();
    if (main.isEmpty()) {
      return Optional.of("is a force main, but starts at no lift station.");
    }
    LaidPipe before = main.get();
    for (LaidPipe feeder : feeders) {
      if (feeder != before) {
        return Optional.of("is under pressure, so pipe " + feeder.id() + " cannot join it.");
      }
    }
    if (Math.abs(before.diameter() - pipe.diameter()) > PipeJudge.SIZE_TOLERANCE) {
      return Optional.of(
          "is %s, but carries on the force main of pipe %s, which is %s."
              .formatted(
                  rules.units().diameter().brief(pipe.diameter()),
                  before.id(),
                  rules.units().diameter().brief(before.diameter())));
    }
    if (Math.abs(before.invertDown() - pipe.invertUp()) > PipeJudge.LEVEL_TOLERANCE) {
      return Optional.of(
          "starts at %s, but carries on the force main of pipe %s, which ends at %s."
              .formatted(
                  rules.units().level().brief(pipe.invertUp()),
                  before.id(),
                  rules.units().level().brief(before.invertDown())));
    }
    return Optional.empty();
  }

  private static Breach breach(LaidPipe pipe, Place place, String words) {
    return new Breach(Rule.FORCE_MAIN, place, "Pipe " + pipe.id() + " " + words);
  }
}
