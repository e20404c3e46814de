package org.thalweg.planning.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.thalweg.engineering.RuleSet;

/**
 * A forest of pipes to be sized and levelled under a rule set. Immutable. Pipes and outfalls are
 * numbered from 0. Each pipe has a manhole of its own at its upstream end, and drains either to
 * another pipe or to an outfall.
 */
public final class DesignProblem {
  /** The answer of {@link #next} and {@link #outfallOf} where there is no such thing. */
  public static final int NONE = -1;

  private final RuleSet rules;
  private final List<String> names;
  private final List<PipeSpec> pipes;
  private final List<OutfallSpec> outfalls;
  private final int[] next;
  private final int[] outfallOf;
  private final int[][] feeders;
  private final int[][] lastPipes;
  private final int[] upstreamFirst;

  private DesignProblem(Builder builder) {
    rules = builder.rules.binding();
    names = List.copyOf(builder.names);
    outfalls = List.copyOf(builder.outfalls);
    next = builder.next.stream().mapToInt(pipe -> pipe).toArray();
    outfallOf = builder.outfallOf.stream().mapToInt(outfall -> outfall).toArray();
    List<PipeSpec> constrained = new ArrayList<>(builder.pipes);
    for (int pipe = 0; pipe < next.length; pipe++) {
      if (outfallOf[pipe] != NONE) {
        constrained.set(pipe, outfalls.get(outfallOf[pipe]).constrain(constrained.get(pipe)));
      }
    }
    pipes = List.copyOf(constrained);
    feeders = invert(next, next.length);
    lastPipes = invert(outfallOf, outfalls.size());
    upstreamFirst = order();
  }

  private DesignProblem(DesignProblem same, List<PipeSpec> pipes) {
    this.pipes = pipes;
    rules = same.rules;
    names = same.names;
    outfalls = same.outfalls;
    next = same.next;
    outfallOf = same.outfallOf;
    feeders = same.feeders;
    lastPipes = same.lastPipes;
    upstreamFirst = same.upstreamFirst;
  }

  /** The same network, with each pipe as given for its number. */
  public DesignProblem withPipes(IntFunction<PipeSpec> changed) {
    return new DesignProblem(this, IntStream.range(0, next.length).mapToObj(changed).toList());
  }

  public static Builder builder(RuleSet rules) {
    return new Builder(rules);
  }

  /** The {@linkplain RuleSet#binding binding} rules. */
  public RuleSet rules() {
    return rules;
  }

  public int pipeCount() {
    return next.length;
  }

  /** A pipe. The level of an outfall is already among the limits of the pipes that end there. */
  public PipeSpec pipe(int pipe) {
    return pipes.get(pipe);
  }

  /** The id by which the user knows a pipe. */
  public String name(int pipe) {
    return names.get(pipe);
  }

  /** The pipe that this one drains to, or {@link #NONE}. */
  public int next(int pipe) {
    return next[pipe];
  }

  /** The outfall at which this pipe ends, or {@link #NONE}. */
  public int outfallOf(int pipe) {
    return outfallOf[pipe];
  }

  /** The pipes that drain straight to this one. */
  public int[] feeders(int pipe) {
    return feeders[pipe].clone();
  }

  /** How far the flow turns from a pipe into the next, in degrees; NaN if that does not count. */
  public double turnAfter(int pipe) {
    return next[pipe] == NONE ? Double.NaN : pipe(next[pipe]).turnFrom(pipe(pipe).headingDown());
  }

  /** Whether the cover in a hollow may decide the levels of any pipe. */
  public boolean hasHollows() {
    return pipes.stream().anyMatch(PipeSpec::crossesHollow);
  }

  /** Whether any pipe must pass over or under another line. */
  public boolean hasCrossings() {
    return pipes.stream().anyMatch(pipe -> !pipe.crossings().isEmpty());
  }

  /** Every pipe, each after those that feed it. */
  public int[] upstreamFirst() {
    return upstreamFirst.clone();
  }

  public int outfallCount() {
    return outfalls.size();
  }

  public OutfallSpec outfall(int outfall) {
    return outfalls.get(outfall);
  }

  /** The pipes that end at an outfall. */
  public int[] lastPipes(int outfall) {
    return lastPipes[outfall].clone();
  }

  /**
   * The pipes that need another manhole on their way: those that are {@link PipeFit#TOO_STEEP}, and
   * those that are too steep for the sizes that drain to them. If there are none, a problem with
   * lift stations, no locks and no flow beyond the catalogue has a design.
   */
  public int[] tooSteep() {
    double[] leastSize = new double[pipeCount()];
    BitSet steep = new BitSet();
    for (int pipe : upstreamFirst) {
      OptionalDouble size = PipeFit.smallestSize(rules, pipe(pipe), leastSize[pipe]);
      if (size.isEmpty()) {
        PipeFit alone = PipeFit.of(rules, pipe(pipe));
        boolean freeSize = Double.isNaN(pipe(pipe).lockedDiameter());
        steep.set(pipe, alone == PipeFit.TOO_STEEP || alone == PipeFit.FITS && freeSize);
      }
      if (next[pipe] != NONE) {
        leastSize[next[pipe]] = Math.max(leastSize[next[pipe]], size.orElse(leastSize[pipe]));
      }
    }
    return steep.stream().toArray();
  }

  private static int[][] invert(int[] targets, int targetCount) {
    int[][] sources = new int[targetCount][0];
    for (int source = 0; source < targets.length; source++) {
      if (targets[source] != NONE) {
        int[] grown = Arrays.copyOf(sources[targets[source]], sources[targets[source]].length + 1);
        grown[grown.length - 1] = source;
        sources[targets[source]] = grown;
      }
    }
    return sources;
  }

  private int[] order() {
    int[] order = new int[next.length];
    int free = order.length;
    for (int[] last : lastPipes) {
      for (int pipe : last) {
        order[--free] = pipe;
      }
    }
    for (int i = order.length - 1; i >= free; i--) {
      for (int feeder : feeders[order[i]]) {
        order[--free] = feeder;
      }
    }
    if (free > 0) {
      throw new IllegalArgumentException(free + " pipes reach no outfall");
    }
    return order;
  }

  /** Collects the pipes and outfalls, in any order, and how they join. */
  public static final class Builder {
    private final RuleSet rules;
    private final List<String> names = new ArrayList<>();
    private final List<PipeSpec> pipes = new ArrayList<>();
    private final List<OutfallSpec> outfalls = new ArrayList<>();
    private final List<Integer> next = new ArrayList<>();
    private final List<Integer> outfallOf = new ArrayList<>();

    private Builder(RuleSet rules) {
      this.rules = rules;
    }

    /** Adds a pipe and returns its number. */
    public int addPipe(String name, PipeSpec pipe) {
      names.add(name);
      pipes.add(pipe);
      next.add(NONE);
      outfallOf.add(NONE);
      return pipes.size() - 1;
    }

    /** Adds an outfall and returns its number. */
    public int addOutfall(OutfallSpec outfall) {
      outfalls.add(outfall);
      return outfalls.size() - 1;
    }

    /** Drains a pipe to the upstream manhole of another. */
    public Builder connect(int pipe, int nextPipe) {
      next.set(pipe, Objects.checkIndex(nextPipe, pipes.size()));
      outfallOf.set(pipe, NONE);
      return this;
    }

    /** Ends a pipe at an outfall. */
    public Builder discharge(int pipe, int outfall) {
      outfallOf.set(pipe, Objects.checkIndex(outfall, outfalls.size()));
      next.set(pipe, NONE);
      return this;
    }

    /**
     * The problem as it now stands.
     *
     * @throws IllegalArgumentException if a pipe reaches no outfall
     */
    public DesignProblem build() {
      return new DesignProblem(this);
    }
  }
}
