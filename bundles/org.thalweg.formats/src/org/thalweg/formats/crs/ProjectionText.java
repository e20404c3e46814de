package org.thalweg.formats.crs;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.thalweg.formats.LengthUnit;
import org.thalweg.formats.SourceData;
import org.thalweg.formats.text.Sidecars;
import org.thalweg.formats.text.Words;
import org.thalweg.model.files.TextFile;

/** Reads what a .prj file, or the like within another file, says of coordinates and heights. */
public final class ProjectionText {
  private static final String[] VERTICAL = {"VERTCS", "VERT_CS", "VERTCRS", "VERTICALCRS"};

  /** The systems of heights in feet that are newer than proj4j's register. */
  private static final Map<Integer, LengthUnit> NEWER_IN_FEET =
      Map.of(8050, LengthUnit.FOOT, 8052, LengthUnit.US_SURVEY_FOOT, 8228, LengthUnit.FOOT);

  private ProjectionText() {}

  /** Describes a whole file by the .prj beside it, if there is one. */
  public static void describeFromSidecar(Path file, SourceData data) throws IOException {
    Optional<Path> sidecar = Sidecars.beside(file, "prj");
    if (sidecar.isPresent()) {
      describe(TextFile.head(sidecar.get()), String.valueOf(sidecar.get().getFileName()), "", data);
    }
  }

  /**
   * Sets the coordinate system and the unit of heights. Of a system that we cannot project, only
   * the unit is kept, which serves while all files of the site share it.
   *
   * @param origin where the text is from, for a warning
   * @param layer empty for the whole file
   */
  public static void describe(String text, String origin, String layer, SourceData data) {
    Optional<Wkt> root = Wkt.parse(text);
    root.flatMap(ProjectionText::heightUnit).ifPresent(unit -> data.setHeightUnit(layer, unit));
    Optional<Crs> crs = Crs.named(text);
    if (crs.isPresent()) {
      data.setCrs(layer, crs.get().code());
      return;
    }
    Optional<Wkt> local = root.flatMap(nodes -> nodes.find("LOCAL_CS", "ENGCRS"));
    Optional<Wkt> flat = local.or(() -> root.flatMap(nodes -> nodes.find(WktSystem.PROJECTED)));
    flat.flatMap(Wkt::unit).flatMap(LengthUnit::ofMetres).ifPresent(data::setUnit);
    if (local.isEmpty()) {
      data.warn(
          Words.printable(origin)
              + flat.map(
                      system ->
                          " gives the system "
                              + Words.quote(system.name())
                              + ", which Thalweg cannot project")
                  .orElse(" gives no coordinate system that Thalweg can read")
              + ", so all files of the site are taken to share their coordinates. If they do not, give this file's EPSG code (--crs, --terrain-crs, --building-crs and so on).");
    }
  }

  /** The unit of the system of heights that has an EPSG code. */
  public static Optional<LengthUnit> heightUnit(int code) {
    return Optional.ofNullable(NEWER_IN_FEET.get(code))
        .or(() -> Register.wellKnownText("EPSG:" + code).flatMap(ProjectionText::heightUnit));
  }

  /** The unit of heights that a well-known text states. */
  public static Optional<LengthUnit> heightUnit(String text) {
    return Wkt.parse(text).flatMap(ProjectionText::heightUnit);
  }

  private static Optional<LengthUnit> heightUnit(Wkt root) {
    return root.find(VERTICAL).flatMap(Wkt::unit).flatMap(LengthUnit::ofMetres);
  }
}
