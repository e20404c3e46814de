package org.thalweg.design.dp;

import java.util.List;
import java.util.Optional;
import org.thalweg.engineering.RuleSet;
import org.thalweg.planning.design.Front;
import org.thalweg.planning.design.LevelWindow;
import org.thalweg.planning.design.OutfallSpec;
import org.thalweg.planning.design.PipeDesigner;
import org.thalweg.planning.design.PipeFit;
import org.thalweg.planning.design.PipeSpec;

/**
 * The step of the dynamic programme. Without thinning it drops a design only if another is at least
 * as good whatever follows, so its prices are the least possible where no price falls with depth or
 * diameter, no pipe crosses a hollow or a line, and drop structures are free.
 */
final class DpDesigner implements PipeDesigner {
  private static final ThreadLocal<Buffers> BUFFERS =
      ThreadLocal.withInitial(() -> new Buffers(new PipeLayer(), new FrontBuilder()));

  private final RuleSet rules;
  private final Thinning thinning;
  private final Size[] catalogue;
  private final Optional<MainLayer> mains;
  private final boolean forSearch;

  private record Buffers(PipeLayer layer, FrontBuilder front) {}

  /**
   * A designer under some rules.
   *
   * @param forSearch whether to refuse a pipe that is {@link PipeFit#TOO_STEEP} even where a force
   *     main could take it, so that a search divides it as the written layout will
   */
  DpDesigner(RuleSet rules, Thinning thinning, boolean forSearch) {
    this.forSearch = forSearch;
    mains =
        rules
            .forceMains()
            .map(allowed -> new MainLayer(rules, allowed, !thinning.equals(Thinning.NONE)));
    this.rules = rules;
    this.thinning = thinning;
    catalogue = sizes(rules.diameters());
  }

  @Override
  public Labels lay(List<Front> arriving, PipeSpec pipe) {
    Labels gravity = byGravity(arriving, pipe);
    if (mains.isEmpty()
        || forSearch && gravity.size() == 0 && PipeFit.of(rules, pipe) == PipeFit.TOO_STEEP) {
      return gravity;
    }
    return gravity.with(mains.get().lay(arriving, pipe));
  }

  private Labels byGravity(List<Front> arriving, PipeSpec pipe) {
    double upstream = 0;
    double smallest = 0;
    double largest = 0;
    for (int i = 0; i < arriving.size(); i++) {
      Labels feeder = Labels.of(arriving.get(i));
      if (feeder.size() == 0) {
        return Labels.NONE;
      }
      upstream += feeder.leastCost();
      smallest = Math.max(smallest, feeder.diameter(0));
      largest = Math.max(largest, feeder.diameter(feeder.groups() - 1));
    }
    Buffers buffers = BUFFERS.get();
    FrontBuilder front = buffers.front;
    buffers.layer.start(rules, arriving, pipe);
    front.clear();
    boolean free = Double.isNaN(pipe.lockedDiameter());
    double lastFall = Double.POSITIVE_INFINITY;
    double lastCost = 0;
    for (Size size : free ? catalogue : sizes(LevelWindow.sizes(rules, pipe))) {
      if (free && size.diameter < smallest - Joint.SAME_SIZE) {
        continue;
      }
      double cost = size.leastCost(pipe);
      if (isHopeless(size, pipe, upstream + cost, front)) {
        break;
      }
      LevelWindow window = size.window(pipe);
      buffers.layer.lay(rules, thinning, pipe, size, window, front);
      boolean kept = front.endSize(size.diameter, rules.matchedHeight(), thinning);
      boolean spent = !kept && !front.isEmpty() && size.diameter >= largest;
      if (spent && !thinning.mayPay(lastFall - window.leastFall(), cost - lastCost)) {
        break;
      }
      lastFall = window.leastFall();
      lastCost = cost;
    }
    return front.build(pipe);
  }

  @Override
  public double costAtOutfall(List<Front> arriving, OutfallSpec outfall) {
    return OutfallChoice.cheapest(rules.costs(), arriving, outfall).cost();
  }

  @Override
  public DpDesigner quick() {
    return new DpDesigner(rules, Thinning.quick(rules), forSearch);
  }

  /** The ways that {@link #lay} considers at one size. */
  void ways(List<Front> arriving, PipeSpec pipe, double diameter, PipeLayer.Ways ways) {
    PipeLayer layer = BUFFERS.get().layer;
    Size size = new Size(rules, diameter);
    layer.start(rules, arriving, pipe);
    layer.lay(rules, thinning, pipe, size, size.window(pipe), ways);
  }

  /** Whether a label so far beats all that this size and the larger ones could give. */
  private boolean isHopeless(Size size, PipeSpec pipe, double leastCost, FrontBuilder front) {
    double height =
        pipe.groundDown() - rules.minCover() - (1 - rules.matchedHeight()) * size.diameter;
    return front.beats(leastCost, height) && rules.costs().neverFallsWithDepth();
  }

  private Size[] sizes(List<Double> diameters) {
    return diameters.stream().map(diameter -> new Size(rules, diameter)).toArray(Size[]::new);
  }
}
