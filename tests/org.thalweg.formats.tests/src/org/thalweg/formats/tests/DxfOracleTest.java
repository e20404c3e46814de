package org.thalweg.formats.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.algorithm.CGAlgorithms3D;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Triangle;
import org.thalweg.formats.Feature;
import org.thalweg.formats.HeightSurface;
import org.thalweg.formats.ImportRequest;
import org.thalweg.formats.LengthUnit;
import org.thalweg.formats.SourceData;
import org.thalweg.formats.dxf.DxfImporter;
import org.thalweg.formats.load.ImportOptions;
import org.thalweg.formats.load.Importers;
import org.thalweg.formats.load.SiteReader;
import org.thalweg.model.io.InputException;
import org.thalweg.testing.Mutations;
import org.thalweg.testing.TestFiles;

/** Compares what is read from DXF files with what ezdxf reads, shape by shape and in space. */
class DxfOracleTest {
  /** Our chords stray 1 cm, and the oracle's curves a little. */
  private static final double TOLERANCE = 0.03;

  @TempDir Path folder;

  @Test
  void readsWhatEzdxfWrites() throws Exception {
    ezdxf(List.of("write", folder.toString()));
    List<Path> files = drawings(folder);
    assertThat(files).hasSize(14);
    assertThat(compare(files)).isEmpty();
    // The smallest binary file of each kind of group code, and a text file with every entity.
    for (String name : List.of("R12-binary.dxf", "R2000-binary.dxf", "R2000.dxf")) {
      Mutations.check(folder.resolve(name), 60, Importers::inspect);
    }
  }

  @Test
  void readsTheFilesOfRealPrograms() throws Exception {
    List<Path> empty = compare(drawings(TestFiles.shared("formats/dxf")));
    for (Path file : empty) {
      assertThatThrownBy(() -> SiteReader.read(file, new ImportOptions()))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("holds no lines");
    }
  }

  /** Returns the files in which neither reader finds anything. */
  private List<Path> compare(List<Path> files) throws Exception {
    ezdxf(
        Stream.concat(Stream.of("read", folder.toString()), files.stream().map(Path::toString))
            .toList());
    List<Path> empty = new ArrayList<>();
    for (Path file : files) {
      SourceData data = new DxfImporter().read(ImportRequest.of(file).withUnit(LengthUnit.METRE));
      List<String> expected = Files.readAllLines(folder.resolve(file.getFileName() + ".tsv"));
      List<Feature> unmatched = new ArrayList<>(data.features());
      Map<String, Double> areas = new TreeMap<>();
      for (String shape : expected) {
        String[] parts = shape.split("\t");
        Coordinate[] vertices = vertices(parts[2]);
        if (parts[0].equals("face")) {
          areas.merge(parts[1], area(vertices), Double::sum);
          assertThat(vertices)
              .as("%s: %s", file, shape)
              .allMatch(at -> hasPoint(data.surface(parts[1]), at));
        } else {
          Optional<Feature> match =
              unmatched.stream()
                  .filter(feature -> feature.layer().equals(parts[1]) && isAlike(feature, vertices))
                  .findFirst();
          assertThat(match)
              .as("%s: a shape on %s from %s", file, parts[1], vertices[0])
              .isPresent();
          unmatched.remove(match.get());
        }
      }
      assertThat(unmatched).as("%s", file).isEmpty();
      assertThat(data.surfaces()).allMatch(surface -> areas.containsKey(surface.name()));
      areas.forEach(
          (layer, area) ->
              assertThat(area(data.surface(layer)))
                  .as("%s: %s", file, layer)
                  .isCloseTo(area, within(1e-6)));
      if (expected.isEmpty()) {
        empty.add(file);
      }
    }
    return empty;
  }

  private static boolean isAlike(Feature feature, Coordinate[] expected) {
    Coordinate[] found = feature.geometry().getCoordinates();
    return follows(found, expected) && follows(expected, found);
  }

  /** Whether each vertex of one line lies on another, in the same order. */
  private static boolean follows(Coordinate[] line, Coordinate[] other) {
    int segment = 0;
    for (Coordinate vertex : line) {
      while (distance(vertex, other[segment], other[Math.min(segment + 1, other.length - 1)])
          > TOLERANCE) {
        if (++segment == other.length) {
          return false;
        }
      }
    }
    return true;
  }

  private static double distance(Coordinate vertex, Coordinate from, Coordinate to) {
    return CGAlgorithms3D.distancePointSegment(vertex, from, to);
  }

  private static boolean hasPoint(HeightSurface surface, Coordinate at) {
    return IntStream.range(0, surface.pointCount())
        .anyMatch(i -> surface.point(i).distance3D(at) < 1e-6);
  }

  private static double area(HeightSurface surface) {
    return IntStream.range(0, surface.triangleCount())
        .mapToDouble(
            i ->
                area(
                    IntStream.range(0, 3)
                        .mapToObj(corner -> surface.point(surface.corner(i, corner)))
                        .toArray(Coordinate[]::new)))
        .sum();
  }

  private static double area(Coordinate[] face) {
    return IntStream.range(2, face.length)
        .mapToDouble(i -> Triangle.area3D(face[0], face[i - 1], face[i]))
        .sum();
  }

  private static Coordinate[] vertices(String text) {
    double[] numbers = Stream.of(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
    return IntStream.range(0, numbers.length / 3)
        .mapToObj(i -> new Coordinate(numbers[3 * i], numbers[3 * i + 1], numbers[3 * i + 2]))
        .toArray(Coordinate[]::new);
  }

  private static List<Path> drawings(Path within) throws IOException {
    try (Stream<Path> files = Files.list(within)) {
      return files.filter(file -> file.toString().matches("(?i).*\\.dxf")).sorted().toList();
    }
  }

  private static void ezdxf(List<String> arguments) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                "/usr/bin/python3",
                TestFiles.project("tests/org.thalweg.formats.tests/oracle/dxf.py").toString()));
    command.addAll(arguments);
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as("ezdxf (Debian: python3-ezdxf) says: %s", output).isZero();
  }
}
