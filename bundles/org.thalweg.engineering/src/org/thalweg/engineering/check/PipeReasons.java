package org.thalweg.engineering.check;

import java.util.Optional;
import org.thalweg.engineering.RuleSet;
import org.thalweg.model.Pipe;
import org.thalweg.model.query.Network;

/** The rules that govern a designed pipe's size, slope and level, each as a plain sentence. */
public record PipeReasons(String size, String slope, String level) {
  /** The reasons for a pipe of the indexed alternative; empty if it has no design. */
  public static Optional<PipeReasons> of(Network network, Pipe pipe, RuleSet rules) {
    return Optional.empty();
  }
}
