package org.thalweg.formats;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/** A pipe of a {@link SourceNetwork}. */
public final class SourcePipe {
  private final String id;
  private final String from;
  private final String to;
  private double diameter = Double.NaN;
  private double invertUp = Double.NaN;
  private double invertDown = Double.NaN;
  private double length = Double.NaN;
  private double flow = Double.NaN;
  private List<Coordinate> vertices = List.of();
  private boolean forceMain;

  SourcePipe(String id, String from, String to) {
    this.id = id;
    this.from = from;
    this.to = to;
  }

  public String id() {
    return id;
  }

  public String from() {
    return from;
  }

  public String to() {
    return to;
  }

  /** The bore, or that of a circular pipe of the same capacity. */
  public double diameter() {
    return diameter;
  }

  public void setDiameter(double diameter) {
    this.diameter = diameter;
  }

  public double invertUp() {
    return invertUp;
  }

  public void setInvertUp(double invertUp) {
    this.invertUp = invertUp;
  }

  public double invertDown() {
    return invertDown;
  }

  public void setInvertDown(double invertDown) {
    this.invertDown = invertDown;
  }

  /** The length that the file states. It is only compared with the one that the places give. */
  public double length() {
    return length;
  }

  public void setLength(double length) {
    this.length = length;
  }

  /** Its whole design flow. Where any pipe has one, the nodes' inflows are not used. */
  public double flow() {
    return flow;
  }

  public void setFlow(double flow) {
    this.flow = flow;
  }

  /** The points that it passes between its ends, in the direction of flow. */
  public List<Coordinate> vertices() {
    return vertices;
  }

  public void setVertices(List<Coordinate> vertices) {
    this.vertices = List.copyOf(vertices);
  }

  public boolean isForceMain() {
    return forceMain;
  }

  public void setForceMain(boolean forceMain) {
    this.forceMain = forceMain;
  }
}
