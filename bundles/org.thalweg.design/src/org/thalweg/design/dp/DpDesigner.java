package org.thalweg.design.dp;

import java.util.List;
import org.thalweg.engineering.RuleSet;
import org.thalweg.planning.design.Front;
import org.thalweg.planning.design.LevelWindow;
import org.thalweg.planning.design.OutfallSpec;
import org.thalweg.planning.design.PipeDesigner;
import org.thalweg.planning.design.PipeSpec;

/**
 * The step of the dynamic programme. It drops a design only if another is at least as good whatever
 * follows, so its prices are the least possible where no price falls with depth or diameter.
 */
final class DpDesigner implements PipeDesigner {
  private static final ThreadLocal<PipeLayer> LAYERS = ThreadLocal.withInitial(PipeLayer::new);
  private static final ThreadLocal<FrontBuilder> BUILDERS =
      ThreadLocal.withInitial(FrontBuilder::new);

  private final RuleSet rules;
  private final List<Size> catalogue;

  DpDesigner(RuleSet rules) {
    this.rules = rules;
    catalogue = sizes(rules.diameters());
  }

  @Override
  public Labels lay(List<Front> arriving, PipeSpec pipe) {
    FrontBuilder front = BUILDERS.get();
    front.clear();
    boolean free = Double.isNaN(pipe.lockedDiameter());
    for (Size size : free ? catalogue : sizes(LevelWindow.sizes(rules, pipe))) {
      ways(arriving, pipe, size, front);
      front.endSize(size.diameter, rules.matchedHeight());
    }
    return front.build(pipe.isAsBuilt());
  }

  @Override
  public double costAtOutfall(List<Front> arriving, OutfallSpec outfall) {
    return OutfallChoice.cheapest(rules.costs(), arriving, outfall).cost();
  }

  /** Every way to lay a pipe at one size that can pay. */
  void ways(List<Front> arriving, PipeSpec pipe, Size size, PipeLayer.Ways ways) {
    LevelWindow window = size.window(pipe);
    if (window.isOpen()) {
      PipeLayer layer = LAYERS.get();
      layer.byGravity(rules, arriving, pipe, size, window, ways);
      if (rules.allowsLiftStations() && !arriving.isEmpty()) {
        layer.byLift(rules, arriving, pipe, size, window, ways);
      }
    }
  }

  private List<Size> sizes(List<Double> diameters) {
    return diameters.stream().map(diameter -> new Size(rules, diameter)).toList();
  }
}
