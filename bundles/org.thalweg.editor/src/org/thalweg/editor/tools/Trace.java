package org.thalweg.editor.tools;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.editor.figures.Numbers;
import org.thalweg.model.Cut;
import org.thalweg.model.Identified;
import org.thalweg.model.Manhole;
import org.thalweg.model.Pipe;
import org.thalweg.model.query.Network;

/** Selects all that drains through a manhole or pipe, or the way from it to the outfall. */
public enum Trace {
  UPSTREAM,
  DOWNSTREAM;

  /** Traces from each of the objects, and reports the length in the status line. */
  public void select(PlanDocument document, Collection<Identified> starts) {
    Set<Identified> found = new LinkedHashSet<>(starts);
    Set<Pipe> pipes = new LinkedHashSet<>();
    for (Identified start : starts) {
      if (!pipes.contains(start)) {
        pipes.addAll(pipesFrom(document.network(), start));
      }
    }
    pipes.forEach(pipe -> found.addAll(List.of(pipe.getFrom(), pipe, pipe.getTo())));
    document.select(found);
    document.showMessage(
        String.format(
            Locale.ROOT,
            "%s of %s: %,d %s, %s.",
            this == UPSTREAM ? "Upstream" : "Downstream",
            starts.size() == 1 ? starts.iterator().next().getId() : "the selection",
            pipes.size(),
            pipes.size() == 1 ? "pipe" : "pipes",
            Numbers.length(pipes.stream().mapToDouble(Network::length).sum(), document.units())));
  }

  /** The next pipe after a manhole, or the next manhole after a pipe. */
  public Optional<Identified> step(Network network, Identified from) {
    if (from instanceof Pipe pipe) {
      return Optional.of(this == UPSTREAM ? pipe.getFrom() : pipe.getTo());
    }
    if (from instanceof Manhole manhole) {
      List<Pipe> next = this == UPSTREAM ? network.arriving(manhole) : network.leaving(manhole);
      // Of several branches, the main one.
      return next.stream()
          .max(Comparator.comparingInt(pipe -> network.upstream(pipe.getFrom()).size()))
          .map(Identified.class::cast);
    }
    return from instanceof Cut cut ? Optional.of(cut.getHead()) : Optional.empty();
  }

  List<Pipe> pipesFrom(Network network, Identified start) {
    if (start instanceof Pipe pipe) {
      List<Pipe> pipes = new ArrayList<>(List.of(pipe));
      pipes.addAll(pipesFrom(network, this == UPSTREAM ? pipe.getFrom() : pipe.getTo()));
      return pipes;
    }
    if (start instanceof Manhole manhole) {
      return this == UPSTREAM ? network.upstream(manhole) : network.downstream(manhole);
    }
    return List.of();
  }
}
