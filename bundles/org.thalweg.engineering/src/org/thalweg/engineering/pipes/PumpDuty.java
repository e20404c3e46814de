package org.thalweg.engineering.pipes;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.thalweg.engineering.RuleSet;
import org.thalweg.model.Manhole;
import org.thalweg.model.Pipe;
import org.thalweg.model.query.Network;

/**
 * What a lift station of a plan must do, worked out from its design.
 *
 * @param pipes its force main in the order of flow, or its one gravity pipe
 * @param inflow the design flow, in cubic metres a second
 * @param pumpRate the inflow, or more if its force main needs that to keep clean
 * @param lift the static head, in metres
 * @param head the static head and the friction
 */
public record PumpDuty(
    Manhole station, List<Pipe> pipes, double inflow, double pumpRate, double lift, double head) {
  /** The duty at a manhole; empty unless it is a lift station with a designed pipe leaving it. */
  public static Optional<PumpDuty> at(Network network, Manhole station, RuleSet rules) {
    if (!network.isLiftStation(station) || network.leaving(station).isEmpty()) {
      return Optional.empty();
    }
    List<Pipe> pipes = delivery(network, network.leaving(station).get(0));
    List<LaidPipe> laid = laid(network, pipes);
    if (laid.isEmpty()) {
      return Optional.empty();
    }
    LaidPipe first = laid.get(0);
    PumpHead head = PumpHead.of(rules, laid(network, network.arriving(station)), laid);
    double rate =
        rules
            .forceMains()
            .filter(mains -> first.forceMain())
            .map(mains -> mains.pumpRate(first.diameter(), first.flow()))
            .orElse(first.flow());
    return Optional.of(new PumpDuty(station, pipes, first.flow(), rate, head.lift(), head.total()));
  }

  /** The duty of the station that drives a pipe; empty unless the pipe is part of a force main. */
  public static Optional<PumpDuty> behind(Network network, Pipe pipe, RuleSet rules) {
    Set<Pipe> seen = new HashSet<>();
    Pipe upper = pipe;
    while (network.isForceMain(upper) && seen.add(upper)) {
      Manhole from = upper.getFrom();
      if (network.isLiftStation(from)) {
        return at(network, from, rules);
      }
      upper =
          network.arriving(from).stream().filter(network::isForceMain).findFirst().orElse(upper);
    }
    return Optional.empty();
  }

  private static List<Pipe> delivery(Network network, Pipe first) {
    List<Pipe> pipes = new ArrayList<>(List.of(first));
    Set<Manhole> seen = new HashSet<>();
    Manhole end = first.getTo();
    while (network.isForceMain(first) && network.isValveChamber(end) && seen.add(end)) {
      Pipe next = network.leaving(end).get(0);
      pipes.add(next);
      end = next.getTo();
    }
    return List.copyOf(pipes);
  }

  private static List<LaidPipe> laid(Network network, List<Pipe> pipes) {
    List<LaidPipe> laid = new ArrayList<>();
    for (Pipe pipe : pipes) {
      network.design(pipe).ifPresent(sized -> laid.add(LaidPipe.of(pipe, sized, sized.getFlow())));
    }
    return laid;
  }
}
