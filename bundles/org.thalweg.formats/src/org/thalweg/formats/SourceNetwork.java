package org.thalweg.formats;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/**
 * A pipe network as a file states it, faults and all: Thalweg checks it alike for every format.
 * Places are in the file's own coordinates. Levels and sizes are metres, and flows are cubic metres
 * a second, since formats give each a unit of its own. What a file does not say stays NaN.
 */
public final class SourceNetwork {
  private static final String ENDS = "a pipe needs the id of a node at each end";

  private final List<SourceNode> nodes = new ArrayList<>();
  private final List<SourcePipe> pipes = new ArrayList<>();

  /** Adds a manhole or an outfall, for the importer to describe. */
  public SourceNode addNode(String id) {
    SourceNode node = new SourceNode(Objects.requireNonNull(id, "a node needs an id"));
    nodes.add(node);
    return node;
  }

  /** Adds a pipe that drains from the node with one id to that with another. */
  public SourcePipe addPipe(String id, String from, String to) {
    SourcePipe pipe =
        new SourcePipe(
            Objects.requireNonNull(id, "a pipe needs an id"),
            Objects.requireNonNull(from, ENDS),
            Objects.requireNonNull(to, ENDS));
    pipes.add(pipe);
    return pipe;
  }

  public List<SourceNode> nodes() {
    return Collections.unmodifiableList(nodes);
  }

  public List<SourcePipe> pipes() {
    return Collections.unmodifiableList(pipes);
  }
}
