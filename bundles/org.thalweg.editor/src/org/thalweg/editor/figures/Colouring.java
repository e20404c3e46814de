package org.thalweg.editor.figures;

import java.util.function.ToDoubleFunction;
import org.thalweg.model.Pipe;
import org.thalweg.model.PipeDesign;
import org.thalweg.model.query.Network;

/** What the colour of a pipe stands for. */
public enum Colouring {
  PLAIN("Nothing", "", sized -> 0),
  DIAMETER("Diameter", "mm", sized -> Math.round(sized.getDiameter() * 1000)),
  /** To the invert, at the deeper end. */
  DEPTH("Depth", "m", Colouring::depth),
  VELOCITY("Velocity", "m/s", PipeDesign::getVelocity),
  FILLING("Filling", "%", sized -> sized.getFilling() * 100),
  COST("Cost", "per metre", sized -> sized.getCost() / Network.length(sized.getPipe()));

  private final String title;
  private final String unit;
  private final ToDoubleFunction<PipeDesign> measure;

  Colouring(String title, String unit, ToDoubleFunction<PipeDesign> measure) {
    this.title = title;
    this.unit = unit;
    this.measure = measure;
  }

  public String title() {
    return title;
  }

  public String heading() {
    return title + " (" + unit + ")";
  }

  double measure(PipeDesign sized) {
    return measure.applyAsDouble(sized);
  }

  private static double depth(PipeDesign sized) {
    Pipe pipe = sized.getPipe();
    return Math.max(
        pipe.getFrom().getGround() - sized.getInvertUp(),
        pipe.getTo().getGround() - sized.getInvertDown());
  }
}
