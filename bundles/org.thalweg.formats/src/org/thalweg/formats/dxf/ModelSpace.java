package org.thalweg.formats.dxf;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.thalweg.formats.Arcs;
import org.thalweg.formats.Feature;
import org.thalweg.formats.HeightSurface;
import org.thalweg.formats.ImportRequest;
import org.thalweg.formats.LengthUnit;
import org.thalweg.formats.SourceData;
import org.thalweg.formats.dxf.Entity.Malformed;
import org.thalweg.formats.limits.Allowance;
import org.thalweg.formats.text.Lines;
import org.thalweg.formats.text.Words;
import org.thalweg.model.io.InputException;

/** Turns entities into features and surfaces in world coordinates, unfolding blocks. */
final class ModelSpace {
  /** A point that faces share. Unlike a coordinate, it differs from one above or below it. */
  private record Corner(HeightSurface surface, double x, double y, double z) {}

  private static final GeometryFactory GEOMETRY = new GeometryFactory();
  private static final String INHERITING_LAYER = "0";
  private static final int SCALE = 41;
  private static final int COLUMN_SPACING = 44;
  private static final int ROW_SPACING = 45;
  private static final int ROTATION = 50;

  private final ImportRequest request;
  private final Groups file;
  private final Blocks blocks;
  private final SourceData data;
  private final Map<Corner, Integer> corners = new HashMap<>();
  private final Map<String, Boolean> wanted = new HashMap<>();
  private final Allowance drawn =
      new Allowance(150_000_000, "numbers once its blocks are unfolded");

  ModelSpace(ImportRequest request, Groups file, Blocks blocks, SourceData data) {
    this.request = request;
    this.file = file;
    this.blocks = blocks;
    this.data = data;
  }

  void draw(Entity entity) throws InputException {
    draw(entity, Transform.IDENTITY, INHERITING_LAYER);
  }

  private void draw(Entity entity, Transform toWorld, String outerLayer) throws InputException {
    String layer = entity.layer().equals(INHERITING_LAYER) ? outerLayer : entity.layer();
    try {
      if (entity.type().equals("INSERT")) {
        insert(entity, toWorld, layer);
      } else if (Faces.areIn(entity)) {
        drawn.spend(entity.size());
        addFaces(Faces.of(entity), toWorld, data.surface(layer));
      } else if (wanted.computeIfAbsent(layer, request::wantsLayer)) {
        drawn.spend(entity.size());
        addShape(entity, toWorld, layer);
      }
    } catch (Malformed malformed) {
      throw file.fault(
          entity.place(),
          "the %s %s. Repair the drawing (AUDIT), and export it again."
              .formatted(entity.type(), malformed.getMessage()));
    }
  }

  private void insert(Entity insert, Transform toWorld, String layer) throws InputException {
    Optional<Blocks.Block> found = blocks.named(insert.name());
    if (found.isEmpty() || found.get().isExternal()) {
      data.skip(
          layer,
          (found.isEmpty() ? "INSERT of the missing block " : "INSERT of the external drawing ")
              + Words.quote(insert.name()));
      return;
    }
    Coordinate base = found.get().head().pointOrOrigin(0);
    Transform sized =
        Transform.scaling(
                insert.number(SCALE, 1), insert.number(SCALE + 1, 1), insert.number(SCALE + 2, 1))
            .after(Transform.shift(-base.x, -base.y, -base.z));
    Transform placed =
        toWorld
            .after(Transform.planeOf(insert))
            .after(
                Transform.turned(
                    Math.toRadians(insert.number(ROTATION, 0)), insert.pointOrOrigin(0)));
    for (int row = 0; row < Blocks.rows(insert); row++) {
      for (int column = 0; column < Blocks.columns(insert); column++) {
        Transform cell =
            Transform.shift(
                column * insert.number(COLUMN_SPACING, 0), row * insert.number(ROW_SPACING, 0), 0);
        Transform copy = placed.after(cell).after(sized);
        for (Entity entity : found.get().entities()) {
          draw(entity, copy, layer);
        }
      }
    }
  }

  private void addShape(Entity entity, Transform toWorld, String layer) throws Malformed {
    Arcs arcs = Arcs.drawnIn(request.unit().or(data::unit).orElse(LengthUnit.METRE));
    Coordinate[] vertices =
        place(new Shapes(arcs.enlargedBy(toWorld.enlargement())).of(entity), toWorld);
    if (vertices.length == 0) {
      data.skip(layer, entity.type());
    } else {
      Geometry shape =
          vertices.length == 1
              ? GEOMETRY.createPoint(vertices[0])
              : GEOMETRY.createLineString(vertices);
      data.add(new Feature(shape, layer, Map.of()));
    }
  }

  private void addFaces(Faces faces, Transform toWorld, HeightSurface surface) throws Malformed {
    int[] indices =
        Stream.of(place(faces.points().toArray(Coordinate[]::new), toWorld))
            .mapToInt(
                at ->
                    corners.computeIfAbsent(
                        new Corner(surface, at.x, at.y, at.z), key -> surface.addPoint(at)))
            .toArray();
    for (int[] face : faces.faces()) {
      surface.addFace(IntStream.of(face).map(corner -> indices[corner]).toArray());
    }
  }

  private static Coordinate[] place(Coordinate[] vertices, Transform toWorld) throws Malformed {
    Coordinate[] placed = toWorld.apply(vertices);
    for (Coordinate at : placed) {
      if (!(Math.max(Math.abs(at.z), Math.max(Math.abs(at.x), Math.abs(at.y)))
          <= Lines.LARGEST_COORDINATE)) {
        throw new Malformed("reaches farther than any place on Earth");
      }
    }
    return placed;
  }
}
