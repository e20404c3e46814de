package org.thalweg.engineering.prices;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.thalweg.engineering.CostModel;
import org.thalweg.engineering.PipeCatalogue;

/** Prices as a schedule of rates gives them: by bands of diameter and depth. */
public final class BandedCosts implements CostModel {
  private final PipeCatalogue pipes;
  private final PriceTable laying;
  private final PriceTable manholes;
  private final double station;
  private final double stationPerFlow;
  private final boolean neverFalls;

  /**
   * Takes the rates.
   *
   * @param laying a metre of trench, on top of the catalogue's price, by the pipe's mean depth
   * @param manholes a manhole, by its largest pipe and its depth
   * @param station a lift station, on top of its manhole
   * @param stationPerFlow what each cubic metre a second adds to a lift station
   */
  public BandedCosts(
      PipeCatalogue pipes,
      PriceTable laying,
      PriceTable manholes,
      double station,
      double stationPerFlow) {
    if (!(station >= 0 && stationPerFlow >= 0 && Double.isFinite(station + stationPerFlow))) {
      throw new IllegalArgumentException("the price of a lift station must be 0 or more");
    }
    this.pipes = pipes;
    this.laying = laying;
    this.manholes = manholes;
    this.station = station;
    this.stationPerFlow = stationPerFlow;
    List<PipeCatalogue.Size> sizes = pipes.sizes();
    neverFalls =
        laying.neverFalls()
            && manholes.neverFalls()
            && IntStream.range(1, sizes.size())
                .allMatch(size -> sizes.get(size).price() >= sizes.get(size - 1).price());
  }

  @Override
  public double pipePerMetre(double diameter, double meanDepth) {
    return materialPerMetre(diameter) + laying.at(diameter, meanDepth);
  }

  @Override
  public DoubleUnaryOperator pipePerMetreOf(double diameter) {
    double material = materialPerMetre(diameter);
    DoubleUnaryOperator trench = laying.row(diameter);
    return meanDepth -> material + trench.applyAsDouble(meanDepth);
  }

  @Override
  public double materialPerMetre(double diameter) {
    return pipes.size(diameter).price();
  }

  @Override
  public double manhole(double diameter, double depth) {
    return manholes.at(diameter, depth);
  }

  @Override
  public List<Double> pipeDepthSteps() {
    return laying.depthSteps();
  }

  @Override
  public List<Double> manholeDepthSteps() {
    return manholes.depthSteps();
  }

  @Override
  public double liftStation(double flow) {
    return station + stationPerFlow * flow;
  }

  @Override
  public boolean neverFallsWithDepth() {
    return neverFalls;
  }
}
