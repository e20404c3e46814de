package org.thalweg.engineering.loads;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.engineering.Frontage;
import org.thalweg.engineering.Load;
import org.thalweg.engineering.Loads;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.text.Figures;
import org.thalweg.engineering.units.Units;
import org.thalweg.model.Layout;
import org.thalweg.model.LoadKind;
import org.thalweg.model.LoadLayer;
import org.thalweg.model.Manhole;
import org.thalweg.model.Site;

/** Says what a site's loads are, and what a model makes of them. */
public final class LoadWords {
  private LoadWords() {}

  /** All that the flows of a layout rest on, as sentences. */
  public static List<String> basis(Site site, Layout layout, RuleSet rules) {
    Loads model = rules.loads();
    Units units = rules.units();
    boolean built = SiteLoads.of(site, model).hasBuildings();
    List<String> said =
        new ArrayList<>(built ? model.assumptionsWithBuildings(units) : model.assumptions(units));
    for (LoadLayer layer : SiteLoads.layers(site, model.system())) {
      if (counts(model, layer.getKind())) {
        said.add("The site has " + describe(layer, units) + ".");
      }
    }
    double inflow = layout.getManholes().stream().mapToDouble(Manhole::getInflow).sum();
    if (inflow > 0) {
      said.add("Inflows at manholes add " + units.flow().brief(inflow) + ".");
    }
    return said;
  }

  /** Such as "12 buildings with 30 people, from houses.shp". */
  public static String describe(LoadLayer layer, Units units) {
    DoubleSummaryStatistics all = Arrays.stream(layer.getAmounts()).summaryStatistics();
    LoadKind kind = layer.getKind();
    String what;
    if (kind == LoadKind.RUNOFF) {
      String range =
          all.getMin() == all.getMax()
              ? Figures.number(all.getMin())
              : Figures.number(all.getMin()) + " to " + Figures.number(all.getMax());
      what = count(all.getCount(), "area", "areas") + " with a runoff coefficient of " + range;
    } else if (LoadPoint.isBuilding(kind)) {
      what =
          count(all.getCount(), "building", "buildings")
              + " with "
              + amount(kind, all.getSum(), units);
    } else {
      what =
          count(all.getCount(), "point load", "point loads")
              + " of "
              + amount(kind, all.getSum(), units);
    }
    return layer.getSource().isEmpty() ? what : what + ", from " + layer.getSource();
  }

  /** What some points hold in all, such as "30 people and 4 dwellings". */
  public static String total(List<LoadPoint> points, Units units) {
    Map<LoadKind, Double> sums = new EnumMap<>(LoadKind.class);
    points.forEach(point -> sums.merge(point.kind(), point.amount(), (sum, more) -> sum + more));
    return sums.entrySet().stream()
        .map(sum -> amount(sum.getKey(), sum.getValue(), units))
        .collect(Collectors.joining(" and "));
  }

  /** Whether a layer of some kind makes a difference to what a model collects. */
  public static boolean counts(Loads model, LoadKind kind) {
    if (!LoadPoint.isBuilding(kind)) {
      return kind != LoadKind.RUNOFF || model.catchmentWidth() > 0;
    }
    Frontage street = Frontage.of(100);
    Load many = new LoadPoint(new Coordinate(), kind, 1000).load();
    return model.designFlow(model.collected(street.withBuildings(many)))
        != model.designFlow(model.collected(street.withBuildings(Load.NONE)));
  }

  /** What rules must have for a layer of some kind to count. */
  public static String need(LoadKind kind) {
    return kind == LoadKind.RUNOFF ? "catchments" : "a flow per person or per dwelling";
  }

  private static String amount(LoadKind kind, double amount, Units units) {
    return switch (kind) {
      case PEOPLE -> count(amount, "person", "people");
      case DWELLINGS -> count(amount, "dwelling", "dwellings");
      case SEWAGE -> units.flow().brief(amount) + " of sewage";
      default -> units.flow().brief(amount);
    };
  }

  private static String count(double count, String one, String many) {
    String figure =
        count >= 1000 ? String.format(Locale.ROOT, "%,.0f", count) : Figures.number(count);
    return figure + " " + (count == 1 ? one : many);
  }
}
