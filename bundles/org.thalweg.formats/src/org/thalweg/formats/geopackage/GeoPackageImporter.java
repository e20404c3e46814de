package org.thalweg.formats.geopackage;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.io.ParseException;
import org.thalweg.formats.Arcs;
import org.thalweg.formats.ImportRequest;
import org.thalweg.formats.Importer;
import org.thalweg.formats.LengthUnit;
import org.thalweg.formats.SourceData;
import org.thalweg.formats.crs.Crs;
import org.thalweg.formats.crs.ProjectionText;
import org.thalweg.formats.text.Words;
import org.thalweg.formats.vector.ImpliedDegrees;
import org.thalweg.formats.vector.MemoryBudget;
import org.thalweg.model.io.InputException;

/** Reads the feature tables of a GeoPackage, each as a layer in its own coordinate system. */
public final class GeoPackageImporter implements Importer {
  @Override
  public SourceData read(ImportRequest request) throws IOException, InputException {
    Path file = request.file();
    SourceData data = new SourceData();
    MemoryBudget budget = new MemoryBudget(file);
    try (Database database = new Database(file)) {
      List<FeatureTable> tables = FeatureTable.all(database.connection());
      if (tables.isEmpty()) {
        throw new InputException(
            file
                + ": has no GeoPackage layer of features. Export vectors as a GeoPackage, and a raster as GeoTIFF.");
      }
      for (FeatureTable table : tables) {
        if (request.wantsLayer(table.layer())) {
          describe(table, data);
          table.read(database.connection(), arcs(request, data.crs(table.layer())), budget, data);
        }
      }
    } catch (SQLException fault) {
      String cause =
          String.valueOf(fault.getMessage()).replaceFirst("(?s)^\\[\\w+][^(]*\\((.*)\\)$", "$1");
      throw new InputException(
          file
              + ": cannot be read as a GeoPackage: "
              + Words.printable(cause)
              + ". Export it again.",
          fault);
    } catch (ParseException fault) {
      throw new InputException(
          file + ": " + fault.getMessage() + ". Delete that feature, or export the layer again.",
          fault);
    }
    ImpliedDegrees.assume(request, data);
    return data;
  }

  /** The definition may add a unit of heights, and serves alone for a code that is new to us. */
  private static void describe(FeatureTable table, SourceData data) {
    Optional<Crs> coded = Crs.named(table.code());
    boolean defined =
        table.definition().contains("[") && !table.definition().contains("[\"Undefined");
    if (coded.isPresent()) {
      data.setCrs(table.layer(), coded.get().code());
      ProjectionText.heightUnit(table.definition())
          .ifPresent(unit -> data.setHeightUnit(table.layer(), unit));
    } else if (defined) {
      ProjectionText.describe(
          table.definition(), "the layer " + table.layer(), table.layer(), data);
    }
  }

  private static Arcs arcs(ImportRequest request, Optional<String> name) {
    Optional<Crs> crs = name.flatMap(Crs::named);
    return crs.filter(Crs::isGeographic).isPresent()
        ? Arcs.drawnInDegrees()
        : Arcs.drawnIn(crs.flatMap(Crs::unit).or(request::unit).orElse(LengthUnit.METRE));
  }
}
