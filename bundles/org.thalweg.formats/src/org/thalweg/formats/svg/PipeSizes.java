package org.thalweg.formats.svg;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.thalweg.model.Alternative;
import org.thalweg.model.Design;
import org.thalweg.model.Pipe;
import org.thalweg.model.PipeDesign;
import org.thalweg.model.Site;
import org.thalweg.model.query.Network;

/** The sizes that a plan uses, each with its own pen. Size 0 stands for pipes not yet designed. */
public final class PipeSizes {
  private static final List<String> COLOURS =
      List.of(
          "#1565c0", "#00838f", "#6a1b9a", "#2e7d32", "#ad1457", "#8d5a00", "#283593", "#37474f",
          "#827717", "#bf360c", "#4e342e", "#000000");
  private static final String UNDESIGNED = "#757575";

  private final Network network;
  private final TreeMap<Long, Double> lengths = new TreeMap<>();
  private final TreeMap<Long, Double> forceMains = new TreeMap<>();

  /** Those of rival plans too, so that a size has one colour on the sheets of them all. */
  private final TreeSet<Long> coloured = new TreeSet<>();

  PipeSizes(Site site, Alternative alternative, Network network) {
    this.network = network;
    for (Pipe pipe : alternative.getLayout().getPipes()) {
      (network.isForceMain(pipe) ? forceMains : lengths)
          .merge(millimetres(pipe), Network.length(pipe), (sum, more) -> sum + more);
    }
    coloured.addAll(lengths.keySet());
    for (Alternative other : site.getAlternatives()) {
      Design design = other.getDesign();
      boolean sameSystem = (other.getAround() == null) == (alternative.getAround() == null);
      if (design != null && sameSystem) {
        design.getPipes().stream()
            .filter(sized -> !sized.isForceMain())
            .forEach(sized -> coloured.add(Math.round(1000 * sized.getDiameter())));
      }
    }
  }

  long millimetres(Pipe pipe) {
    return Math.round(1000 * network.design(pipe).map(PipeDesign::getDiameter).orElse(0.0));
  }

  /** The metres of gravity pipe of each size, smallest first. */
  Map<Long, Double> lengths() {
    return lengths;
  }

  /** The metres of force main of each size, smallest first. */
  Map<Long, Double> forceMains() {
    return forceMains;
  }

  String fill(Pipe pipe) {
    return network.isForceMain(pipe) ? Style.ALERT : fill(millimetres(pipe));
  }

  String fill(long size) {
    return "fill='" + colour(size) + "'";
  }

  String stroke(Pipe pipe) {
    return network.isForceMain(pipe) ? Style.FORCE_MAIN : stroke(millimetres(pipe));
  }

  String stroke(long size) {
    return "stroke='" + colour(size) + "' stroke-width='" + Svg.number(width(size)) + "'";
  }

  public static double width(long size) {
    return Math.min(4, 1 + size / 200.0);
  }

  private String colour(long size) {
    return size <= 0 ? UNDESIGNED : colourOfRank(coloured.subSet(1L, size).size());
  }

  /** The colour of a size that has so many smaller ones beside it. */
  public static String colourOfRank(int smaller) {
    return COLOURS.get(smaller % COLOURS.size());
  }
}
