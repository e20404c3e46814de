package org.thalweg.formats.geojson;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import org.locationtech.jts.geom.Envelope;
import org.thalweg.formats.ImportRequest;
import org.thalweg.formats.Importer;
import org.thalweg.formats.SourceData;
import org.thalweg.formats.crs.Crs;
import org.thalweg.model.files.TextFile;
import org.thalweg.model.io.InputException;

/** Reads a feature collection, a feature or a bare geometry, or several in a row. */
public final class GeoJsonImporter implements Importer {
  /** NaN is let through so that our own message can point to it. */
  private static final JsonFactory JSON =
      new JsonFactoryBuilder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .build();

  @Override
  public SourceData read(ImportRequest request) throws IOException, InputException {
    Path file = request.file();
    SourceData data = new SourceData();
    try (Reader text = TextFile.open(file, TextFile.WESTERN);
        JsonParser parser = JSON.createParser(text)) {
      try {
        new ObjectReader(new Tokens(file, parser), data).readAll();
      } catch (JsonProcessingException fault) {
        String cause =
            fault instanceof JsonEOFException
                    || String.valueOf(fault.getOriginalMessage()).contains("end-of-input")
                ? "the file ends too soon, as if it was cut short"
                : "this is not valid JSON";
        throw new Tokens(file, parser).fault(cause + ". Correct it, or export the file again.");
      }
    }
    Envelope extent = new Envelope();
    data.features()
        .forEach(feature -> extent.expandToInclude(feature.geometry().getEnvelopeInternal()));
    // The standard says degrees, but many programs write plane coordinates and no crs member.
    if (data.crs().isEmpty() && request.unit().isEmpty() && Crs.looksLikeDegrees(extent)) {
      data.setCrs(Crs.WGS84);
    }
    return data;
  }
}
