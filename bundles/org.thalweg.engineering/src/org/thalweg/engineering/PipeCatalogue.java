package org.thalweg.engineering;

import java.util.Comparator;
import java.util.List;
import org.thalweg.engineering.prices.Bands;

/**
 * The gravity pipes that can be bought, one for each diameter. A size outside the catalogue, as an
 * existing pipe may be, counts as the next one up. Immutable.
 */
public final class PipeCatalogue {
  private final List<Size> sizes;
  private final Bands diameters;

  /**
   * One pipe.
   *
   * @param diameter the bore in metres
   * @param friction the law of flow, with this material's roughness
   * @param price a metre of the pipe itself, not laid
   */
  public record Size(double diameter, String material, Friction friction, double price) {
    public Size {
      if (!(Double.isFinite(diameter + price) && price >= 0)) {
        throw new IllegalArgumentException("a pipe needs a diameter, and a price of 0 or more");
      }
    }
  }

  public PipeCatalogue(List<Size> sizes) {
    this.sizes = sizes.stream().sorted(Comparator.comparingDouble(Size::diameter)).toList();
    diameters = Bands.of(this.sizes.stream().map(Size::diameter).toList(), "sizes of pipe");
  }

  /** Smallest first. */
  public List<Size> sizes() {
    return sizes;
  }

  public Size size(double diameter) {
    return sizes.get(diameters.indexOf(diameter));
  }

  /** Serves as the {@link Friction.Table} of a {@link Hydraulics}. */
  public Friction friction(double diameter) {
    return size(diameter).friction();
  }
}
