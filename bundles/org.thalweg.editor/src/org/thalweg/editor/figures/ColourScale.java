package org.thalweg.editor.figures;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.thalweg.engineering.RuleSets;
import org.thalweg.engineering.units.Unit;
import org.thalweg.engineering.units.Units;
import org.thalweg.model.Alternative;
import org.thalweg.model.PipeDesign;

/** Sorts pipes into a few bands with round limits, each of one colour. Canvases may share one. */
public final class ColourScale {
  private static final int MOST_BANDS = 8;

  /** The values up to and including a limit that no earlier band holds. */
  private record Band(double limit, String label) {}

  private final Colouring colouring;
  private final Units units;
  private final Unit money;
  private final List<Band> bands;

  private ColourScale(Colouring colouring, Units units, Unit money, List<Band> bands) {
    this.units = units;
    this.money = money;
    this.colouring = colouring;
    this.bands = bands;
  }

  /** A scale that spans the designs of all the given alternatives. */
  public static ColourScale of(Colouring colouring, Collection<Alternative> alternatives) {
    Units units = alternatives.stream().findFirst().map(RuleSets::unitsOf).orElse(Units.SI);
    List<String> currencies =
        alternatives.stream().map(each -> RuleSets.moneyOf(each).symbol()).distinct().toList();
    Unit money = Unit.money(currencies.size() == 1 ? currencies.get(0) : "");
    double[] values =
        alternatives.stream()
            .map(Alternative::getDesign)
            .filter(Objects::nonNull)
            .flatMap(design -> design.getPipes().stream())
            .mapToDouble(sized -> colouring.measure(sized, units))
            .filter(Double::isFinite)
            .distinct()
            .sorted()
            .toArray();
    if (colouring == Colouring.PLAIN || values.length == 0) {
      return new ColourScale(colouring, units, money, List.of());
    }
    boolean listed = colouring == Colouring.DIAMETER;
    return new ColourScale(
        colouring,
        units,
        money,
        listed ? sizes(values) : ranges(values[0], values[values.length - 1]));
  }

  public Colouring colouring() {
    return colouring;
  }

  /** What the colours stand for, with its unit. */
  public String heading() {
    return colouring.heading(units, money);
  }

  /** The legend's lines, from the least values to the greatest. */
  public List<String> labels() {
    return bands.stream().map(Band::label).toList();
  }

  /** The index of a pipe's line in the legend; 0 if there are none. */
  public int band(PipeDesign sized) {
    double value = colouring.measure(sized, units);
    int band = 0;
    while (band < bands.size() - 1 && value > bands.get(band).limit()) {
      band++;
    }
    return band;
  }

  /** Where a band lies on the colour ramp, from 0 to 1. */
  double position(int band) {
    return bands.size() < 2 ? 0 : band / (bands.size() - 1.0);
  }

  private static List<Band> sizes(double[] sizes) {
    List<Band> bands = new ArrayList<>();
    int count = Math.min(MOST_BANDS, sizes.length);
    for (int i = 0; i < count; i++) {
      double first = sizes[i * sizes.length / count];
      double last = sizes[(i + 1) * sizes.length / count - 1];
      String label = Numbers.plain(first) + (first == last ? "" : " \u2013 " + Numbers.plain(last));
      bands.add(new Band(last, label));
    }
    return bands;
  }

  private static List<Band> ranges(double least, double greatest) {
    // Values that differ only by rounding must not be spread over the whole ramp.
    double span = Math.max(greatest - least, Math.max(Math.abs(greatest) / 10, 0.01));
    double step = Numbers.roundUp(span / (MOST_BANDS - 1));
    List<Band> bands = new ArrayList<>();
    double index = Math.floor(least / step + 1e-6);
    do {
      double limit = (index + 1) * step;
      bands.add(new Band(limit, Numbers.plain(index * step) + " \u2013 " + Numbers.plain(limit)));
      index++;
    } while (index < greatest / step - 1e-6);
    return bands;
  }
}
