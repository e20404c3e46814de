package org.thalweg.editor.figures;

import org.thalweg.engineering.text.Figures;
import org.thalweg.engineering.units.Unit;
import org.thalweg.engineering.units.Units;
import org.thalweg.model.Pipe;
import org.thalweg.model.PipeDesign;
import org.thalweg.model.query.Network;

/** What the colour of a pipe stands for. */
public enum Colouring {
  PLAIN("Nothing"),
  DIAMETER("Diameter"),
  DEPTH("Depth"),
  VELOCITY("Velocity"),
  FILLING("Filling"),
  COST("Cost");

  private final String title;

  Colouring(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }

  /** The title with the unit of {@link #measure}. */
  String heading(Units units, Unit money) {
    return switch (this) {
      case PLAIN -> title;
      case DIAMETER -> units.diameter().heading(title);
      case DEPTH -> units.level().heading(title);
      case VELOCITY -> units.velocity().heading(title);
      case FILLING -> Unit.SHARE.heading(title);
      case COST ->
          title + " (" + (money.symbol() + " per " + Figures.lengthName(units)).strip() + ")";
    };
  }

  /** A pipe's figure, in the units that the legend shows. */
  double measure(PipeDesign sized, Units units) {
    return switch (this) {
      case PLAIN -> 0;
      case DIAMETER -> asShown(sized.getDiameter(), units.diameter());
      case DEPTH -> units.level().fromSi(depth(sized));
      case VELOCITY -> units.velocity().fromSi(sized.getVelocity());
      case FILLING -> Unit.SHARE.fromSi(sized.getFilling());
      case COST -> sized.getCost() / units.length().fromSi(Network.length(sized.getPipe()));
    };
  }

  private static double asShown(double si, Unit unit) {
    double steps = Math.pow(10, unit.decimals());
    return Math.round(unit.fromSi(si) * steps) / steps;
  }

  private static double depth(PipeDesign sized) {
    Pipe pipe = sized.getPipe();
    return Math.max(
        pipe.getFrom().getGround() - sized.getInvertUp(),
        pipe.getTo().getGround() - sized.getInvertDown());
  }
}
