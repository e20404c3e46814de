package org.thalweg.planning.streets;

import java.util.Locale;
import org.thalweg.engineering.units.Units;
import org.thalweg.model.Manhole;
import org.thalweg.model.io.InputException;
import org.thalweg.survey.Survey;

/** An outfall or a locked manhole stands too far from every road to be joined to one. */
final class FarFromRoadException extends InputException {
  private static final long serialVersionUID = 1L;

  FarFromRoadException(Manhole manhole, double distance, Units units) {
    super(
        String.format(
            Locale.ROOT,
            "%s at (%.1f, %.1f) is %s from the nearest road. Put it within %s of one.",
            PinChecks.name(manhole),
            manhole.getX(),
            manhole.getY(),
            distance < 1000
                ? units.length().withDecimals(0).format(distance)
                : units.longLength().withDecimals(1).format(distance),
            units.length().withDecimals(0).format(Survey.LONGEST_OUTLET)));
  }
}
