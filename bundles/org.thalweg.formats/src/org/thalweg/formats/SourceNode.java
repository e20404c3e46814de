package org.thalweg.formats;

/** A manhole or an outfall of a {@link SourceNetwork}. */
public final class SourceNode {
  private final String id;
  private double x = Double.NaN;
  private double y = Double.NaN;
  private double ground = Double.NaN;
  private double invert = Double.NaN;
  private double inflow;
  private boolean outfall;
  private boolean liftStation;

  SourceNode(String id) {
    this.id = id;
  }

  public String id() {
    return id;
  }

  public double x() {
    return x;
  }

  public void setX(double x) {
    this.x = x;
  }

  public double y() {
    return y;
  }

  public void setY(double y) {
    this.y = y;
  }

  /** The level of its rim. */
  public double ground() {
    return ground;
  }

  public void setGround(double ground) {
    this.ground = ground;
  }

  /** The level of its floor, which serves for a pipe that has no level here. */
  public double invert() {
    return invert;
  }

  public void setInvert(double invert) {
    this.invert = invert;
  }

  /** The design flow that enters here; 0 unless it is set. */
  public double inflow() {
    return inflow;
  }

  public void setInflow(double inflow) {
    this.inflow = inflow;
  }

  /** Whether the file calls it one. A node that no pipe leaves becomes one anyway. */
  public boolean isOutfall() {
    return outfall;
  }

  public void setOutfall(boolean outfall) {
    this.outfall = outfall;
  }

  public boolean isLiftStation() {
    return liftStation;
  }

  public void setLiftStation(boolean liftStation) {
    this.liftStation = liftStation;
  }
}
