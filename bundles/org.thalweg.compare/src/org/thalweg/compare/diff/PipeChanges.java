package org.thalweg.compare.diff;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.thalweg.engineering.units.Units;
import org.thalweg.model.Layout;
import org.thalweg.model.Pipe;
import org.thalweg.model.PipeDesign;
import org.thalweg.model.query.Arc;
import org.thalweg.model.query.Network;

/** Lists how the matched pipes of two plans differ in direction, size and depth. */
final class PipeChanges {
  private static final double SAME_SIZE = 1e-4;
  private static final double SAME_LEVEL = 0.01;

  /** In metres, at the middle of a pipe. */
  private static final double SAME_CURVE = 0.05;

  private final PipeMatch match;
  private final Network first;
  private final Network second;
  private final Units units;
  private final List<Change> changes = new ArrayList<>();

  PipeChanges(PipeMatch match, Network first, Network second, Units units) {
    this.units = units;
    this.match = match;
    this.first = first;
    this.second = second;
  }

  /** A pipe that takes the place of a cut, or gives way to one, is left to that cut's change. */
  List<Change> list(Layout before, Layout after, CutMatch cuts) {
    for (Pipe pipe : after.getPipes()) {
      Optional<Pipe> was = match.before(pipe);
      if (was.isPresent()) {
        compare(was.get(), pipe);
      } else if (!cuts.wasCut(pipe)) {
        changes.add(Change.added(ChangeKind.PIPE_ADDED, pipe, title(pipe) + " is new."));
      }
    }
    for (Pipe pipe : before.getPipes()) {
      if (match.after(pipe).isEmpty() && !cuts.isNowCut(pipe)) {
        changes.add(Change.removed(ChangeKind.PIPE_REMOVED, pipe, title(pipe) + " is gone."));
      }
    }
    return changes;
  }

  private void compare(Pipe old, Pipe pipe) {
    boolean reversed = match.isReversed(old, pipe);
    if (reversed) {
      add(ChangeKind.FLOW_REVERSED, old, pipe, 0, "drains the other way");
    }
    double bent = Math.abs(pipe.getBulge() - (reversed ? -old.getBulge() : old.getBulge()));
    double aside = bent * Places.line(pipe).getLength() / 2;
    if (match.keepsEnds(pipe) && aside > SAME_CURVE) {
      add(ChangeKind.PIPE_BENT, old, pipe, aside, curve(pipe, aside));
    }
    Optional<PipeDesign> was = first.design(old);
    Optional<PipeDesign> now = second.design(pipe);
    if (was.isEmpty() || now.isEmpty()) {
      return;
    }
    double wider = now.get().getDiameter() - was.get().getDiameter();
    if (Math.abs(wider) > SAME_SIZE || now.get().isForceMain() != was.get().isForceMain()) {
      String sizes = "is " + size(now.get()) + ", and was " + size(was.get());
      add(ChangeKind.SIZE_CHANGED, old, pipe, wider, sizes);
    }
    double deeper = deeper(was.get(), now.get(), reversed);
    if (deeper != 0) {
      String how = units.level().brief(Math.abs(deeper)) + (deeper > 0 ? " deeper" : " shallower");
      add(ChangeKind.DEPTH_CHANGED, old, pipe, deeper, "lies " + how);
    }
  }

  private String curve(Pipe pipe, double aside) {
    Arc arc = Arc.of(pipe);
    String shape =
        arc.isStraight() ? "is straight" : "has a radius of " + units.length().brief(arc.radius());
    return shape + ", which moves its middle by " + units.length().brief(aside);
  }

  /** The greater change at the two ends, where they are shared, and else that at the middle. */
  private double deeper(PipeDesign was, PipeDesign now, boolean reversed) {
    if (!match.keepsEnds(now.getPipe())) {
      double abreast =
          Places.line(was.getPipe()).segmentFraction(Places.line(now.getPipe()).midPoint());
      return deeper(was, abreast, now, 0.5);
    }
    double up = deeper(was, reversed ? 1 : 0, now, 0);
    double down = deeper(was, reversed ? 0 : 1, now, 1);
    return Math.abs(up) > Math.abs(down) ? up : down;
  }

  /** A pipe that keeps its level is unchanged, though a new manhole finds other ground above it. */
  private static double deeper(PipeDesign was, double wasAlong, PipeDesign now, double along) {
    double lower = invert(was, wasAlong) - invert(now, along);
    double deeper = lower + ground(now.getPipe(), along) - ground(was.getPipe(), wasAlong);
    return Math.abs(lower) > SAME_LEVEL && Math.abs(deeper) > SAME_LEVEL ? deeper : 0;
  }

  private static double invert(PipeDesign design, double along) {
    return design.getInvertUp() + along * (design.getInvertDown() - design.getInvertUp());
  }

  private static double ground(Pipe pipe, double along) {
    return (1 - along) * pipe.getFrom().getGround() + along * pipe.getTo().getGround();
  }

  private void add(ChangeKind kind, Pipe old, Pipe pipe, double amount, String what) {
    changes.add(Change.of(kind, old, pipe, amount, title(pipe) + " " + what + "."));
  }

  private String size(PipeDesign design) {
    return units.diameter().brief(design.getDiameter())
        + (design.isForceMain() ? " under pressure" : "");
  }

  private static String title(Pipe pipe) {
    return "Pipe " + pipe.getId();
  }
}
