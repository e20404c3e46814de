package org.thalweg.survey.corridor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.precision.GeometryPrecisionReducer;
import org.thalweg.model.Repair;
import org.thalweg.model.RepairKind;
import org.thalweg.model.SewerFactory;

/** Collects what the survey mends, for the user to review. */
public final class Repairs {
  private final List<Repair> repairs = new ArrayList<>();

  public void add(RepairKind kind, Geometry place, String format, Object... values) {
    Repair repair = SewerFactory.eINSTANCE.createRepair();
    repair.setKind(kind);
    repair.setGeometry(GeometryPrecisionReducer.reducePointwise(place, Shapes.MILLIMETRES));
    repair.setDescription(String.format(Locale.ROOT, format, values));
    repairs.add(repair);
  }

  /** By kind, and then from west to east. */
  public List<Repair> sorted() {
    return repairs.stream()
        .sorted(
            Comparator.comparing(Repair::getKind)
                .thenComparingDouble(
                    repair -> repair.getGeometry().getEnvelopeInternal().getMinX()))
        .toList();
  }
}
