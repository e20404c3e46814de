package org.thalweg.engineering;

import static org.thalweg.engineering.RuleValues.require;
import static org.thalweg.engineering.text.Figures.number;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.thalweg.engineering.units.Units;

/**
 * Collects the figures of the rational method, Q = C·i·A, and makes {@link Loads} of them. All but
 * the road's coefficient and the climate factor must be given.
 */
public final class StormLoads {
  private Optional<Rainfall> rainfall = Optional.empty();
  private double climateFactor = 1;
  private double inletTime;
  private double catchmentWidth;
  private double coefficient;
  private double roadCoefficient = Double.NaN;

  private record Rational(
      Optional<Rainfall> rainfall,
      double inletTime,
      double catchmentWidth,
      double coefficient,
      double roadCoefficient,
      Sentences sentences)
      implements Loads {
    @Override
    public List<String> assumptions(Units units) {
      return sentences.in(units);
    }

    @Override
    public Load collected(Frontage frontage) {
      double rest = frontage.area() - frontage.roadArea() - frontage.zoned().area();
      return Load.NONE
          .withArea(frontage.area())
          .withRunoffArea(
              coefficient * rest
                  + roadCoefficient * frontage.roadArea()
                  + frontage.zoned().runoffArea());
    }

    @Override
    public double concentrationTime(Load load) {
      return inletTime + load.travelTime();
    }
  }

  public StormLoads rainfall(Rainfall curve) {
    rainfall = Optional.of(curve);
    return this;
  }

  /** What each intensity is multiplied by, to allow for a changing climate; 1 unless set. */
  public StormLoads climateFactor(double factor) {
    climateFactor = factor;
    return this;
  }

  /** The seconds that rain takes to reach a manhole over the ground. */
  public StormLoads inletTime(double seconds) {
    inletTime = seconds;
    return this;
  }

  /** The width of the land that drains to a pipe, both sides together. */
  public StormLoads catchmentWidth(double metres) {
    catchmentWidth = metres;
    return this;
  }

  /** The share of the rain that runs off, wherever nothing else gives one. */
  public StormLoads runoffCoefficient(double share) {
    coefficient = share;
    return this;
  }

  /** The same for the road itself. Unless set, the road counts as other land does. */
  public StormLoads roadRunoffCoefficient(double share) {
    roadCoefficient = share;
    return this;
  }

  /**
   * The loads as they now stand.
   *
   * @throws IllegalArgumentException naming a figure that is missing or impossible
   */
  public Loads build() {
    double road = Double.isNaN(roadCoefficient) ? coefficient : roadCoefficient;
    require(rainfall.isPresent(), "the rainfall must be given");
    require(isPositive(climateFactor), "the climate factor must be over 0");
    require(isPositive(inletTime), "the inlet time must be over 0");
    require(isPositive(catchmentWidth), "the catchment width must be over 0");
    require(
        Math.min(coefficient, road) > 0 && Math.max(coefficient, road) <= 1,
        "a runoff coefficient must be over 0 and at most 1");
    Rainfall stated = rainfall.get();
    double factor = climateFactor;
    Rainfall raised = duration -> factor * stated.intensity(duration);
    return new Rational(
        Optional.of(raised),
        inletTime,
        catchmentWidth,
        coefficient,
        road,
        Sentences.of(units -> sentences(raised, road, units)));
  }

  private List<String> sentences(Rainfall rain, double road, Units units) {
    List<String> said = new ArrayList<>();
    said.add("Flows are those of the rational method.");
    said.add(
        "All land within %s of a pipe drains to the upstream manhole of the nearest one, whichever way it slopes. No other land does."
            .formatted(units.length().brief(catchmentWidth / 2)));
    said.add(
        road == coefficient
            ? "The runoff coefficient is %s.".formatted(number(road))
            : "The runoff coefficient is %s on the road, and %s beside it."
                .formatted(number(road), number(coefficient)));
    said.add(
        "The time of concentration is %s min to the inlet, and the longest time of travel in the pipes."
            .formatted(number(inletTime / 60)));
    said.add(
        "It rains %s for %s min, and %s for %s min%s."
            .formatted(
                units.rainfall().brief(rain.intensity(inletTime)),
                number(inletTime / 60),
                units.rainfall().brief(rain.intensity(3 * inletTime)),
                number(3 * inletTime / 60),
                climateFactor == 1 ? "" : ", with a climate factor of " + number(climateFactor)));
    return List.copyOf(said);
  }

  private static boolean isPositive(double figure) {
    return figure > 0 && Double.isFinite(figure);
  }
}
