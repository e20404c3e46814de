package org.thalweg.formats.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.thalweg.formats.load.Importers;

/** Files at and past the stated limits. */
class LimitsTest extends ReaderBase {
  /** A small file that unfolds to a thousand columns of an entity. */
  private Path array(String name, String entity, int rows) throws IOException {
    String blocks = "0 SECTION 2 BLOCKS 0 BLOCK 2 A " + entity + " 0 ENDBLK 0 ENDSEC ";
    return file(
        name, blocks.replace(' ', '\n') + dxf(6, "0 INSERT 2 A 44 9 45 9 70 1000 71 " + rows));
  }

  @Test
  void theLimitsAreReachedWithinASmallHeap() throws Exception {
    String zigzag = "0 LWPOLYLINE 10 0 20 0 10 1 20 1 10 2 20 0 10 3 20 1";
    List<String> outcomes =
        SmallHeap.read(
            List.of(
                array("shapes.dxf", zigzag, 1001),
                array("vertices.dxf", "0 CIRCLE 10 0 20 0 40 500", 9),
                array("faces.dxf", "0 3DFACE 10 0 20 0 11 1 21 0 12 0 22 1", 501)));

    assertThat(outcomes)
        .containsExactly(
            "holds more than the limit of 1,000,000 shapes.",
            "holds more than the limit of 4,000,000 vertices.",
            "holds more than the limit of 1,500,000 points of surfaces.");
  }

  @Test
  void aRefusalNamesTheFileAndARemedy() {
    assertRefused(
            "long.geojson",
            "{\"type\":\"LineString\",\"coordinates\":[" + "[1,2],".repeat(1_000_000) + "[0,0]]}")
        .hasMessageContainingAll("limit of 1,000,000 vertices in one shape", "Clip it");
    assertRefused("long.txt", ROAD + " ".repeat(10_100_000))
        .hasMessageContainingAll("a line is longer than the limit", "Break it");
  }

  @Test
  void aFileOverTheSizeLimitIsRefusedUnread() throws Exception {
    Path file = file("large.dxf", dxf(6, ""));
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(501L << 20);
    }

    assertThatThrownBy(() -> Importers.inspect(file))
        .hasMessageContaining("larger than the limit of 500 MB");
  }
}
