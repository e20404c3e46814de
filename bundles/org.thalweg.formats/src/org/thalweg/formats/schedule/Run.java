package org.thalweg.formats.schedule;

import java.util.List;
import org.thalweg.engineering.section.Route;
import org.thalweg.model.Pipe;

/**
 * A line of pipes from a head down to an outfall, or to the manhole where it joins a longer one.
 *
 * @param number from 1, which is the longest run into the first outfall
 */
public record Run(int number, List<Pipe> pipes) {
  public String name() {
    return "Run " + number;
  }

  public Route route() {
    return new Route(pipes.get(0).getFrom(), pipes);
  }
}
