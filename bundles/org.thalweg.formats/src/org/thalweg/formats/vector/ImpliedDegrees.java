package org.thalweg.formats.vector;

import java.util.LinkedHashMap;
import java.util.Map;
import org.locationtech.jts.geom.Envelope;
import org.thalweg.formats.Feature;
import org.thalweg.formats.ImportRequest;
import org.thalweg.formats.SourceData;
import org.thalweg.formats.crs.Crs;

/** Recognises longitude and latitude in layers that have lost their coordinate system. */
public final class ImpliedDegrees {
  private ImpliedDegrees() {}

  public static void assume(ImportRequest request, SourceData data) {
    if (request.unit().isPresent() || data.unit().isPresent()) {
      return;
    }
    Map<String, Envelope> extents = new LinkedHashMap<>();
    for (Feature feature : data.features()) {
      extents
          .computeIfAbsent(feature.layer(), layer -> new Envelope())
          .expandToInclude(feature.geometry().getEnvelopeInternal());
    }
    extents.forEach(
        (layer, extent) -> {
          if (data.crs(layer).isEmpty() && extent.maxExtent() > 0 && Crs.looksLikeDegrees(extent)) {
            data.setCrs(layer, Crs.WGS84);
            data.warn(
                "the layer "
                    + layer
                    + " names no coordinate system. Unless you give one, it is read as degrees on WGS 84.");
          }
        });
  }
}
