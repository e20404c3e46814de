package org.thalweg.formats.geotiff;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.thalweg.model.io.InputException;

/**
 * The cells of one image, which lie in blocks: strips or tiles. Only the blocks that are asked for
 * are expanded, and those a row at a time.
 */
final class TiffImage {
  private static final int PLAIN = 1;
  private static final int LZW = 5;
  private static final int PACK_BITS = 32_773;
  private static final List<Integer> READABLE = List.of(PLAIN, LZW, PACK_BITS, 8, 32_946);
  private static final Map<Integer, String> UNREADABLE =
      Map.of(6, "JPEG", 7, "JPEG", 34_887, "LERC", 34_925, "LZMA", 50_000, "ZSTD", 50_001, "WebP");
  private static final int LONGEST_SIDE = 2_000_000;
  private static final int LONGEST_ROW_BYTES = 16 << 20;

  /** Some of a list of indices: those that fall in one block. */
  private record Span(int[] indices, int from, int to) {
    static Span at(int[] indices, int from, int blockSize) {
      int to = from;
      while (to < indices.length && indices[to] / blockSize == indices[from] / blockSize) {
        to++;
      }
      return new Span(indices, from, to);
    }
  }

  private final Directory directory;
  private final int columns;
  private final int rows;
  private final int blockWidth;
  private final int blockHeight;
  private final int compression;
  private final Samples samples;

  TiffImage(Directory directory) throws IOException, InputException {
    this.directory = directory;
    columns = directory.integer(Tag.WIDTH, 0);
    rows = directory.integer(Tag.HEIGHT, 0);
    blockWidth = directory.integer(Tag.TILE_WIDTH, columns);
    blockHeight =
        directory.integer(
            Tag.TILE_HEIGHT, Math.min(rows, directory.integer(Tag.ROWS_PER_STRIP, rows)));
    compression = directory.integer(Tag.COMPRESSION, PLAIN);
    boolean alternating = directory.integer(Tag.PLANAR_CONFIGURATION, 1) == 1;
    samples = Samples.of(directory, alternating ? directory.integer(Tag.SAMPLES_PER_PIXEL, 1) : 1);
    if (!List.of(columns, rows, blockWidth, blockHeight, samples.stride()).stream()
            .allMatch(size -> size > 0 && size <= LONGEST_SIDE)
        || samples.rowBytes(blockWidth) > LONGEST_ROW_BYTES) {
      throw directory
          .file()
          .fault(
              "claims to have "
                  + columns
                  + " by "
                  + rows
                  + " cells, in blocks of "
                  + blockWidth
                  + " by "
                  + blockHeight
                  + ". Export it again, clipped to the site.");
    }
    if (!READABLE.contains(compression)) {
      throw directory
          .file()
          .fault(
              "is compressed with "
                  + UNREADABLE.getOrDefault(compression, "method " + compression)
                  + ", which Thalweg cannot read. Export it with Deflate, LZW or no compression.");
    }
  }

  int columns() {
    return columns;
  }

  int rows() {
    return rows;
  }

  Samples samples() {
    return samples;
  }

  /** The stored values of a band, counted from 0, row by row. NaN in a block that was left out. */
  double[] read(int band, int[] across, int[] down) throws IOException, InputException {
    double[] values = new double[across.length * down.length];
    Arrays.fill(values, Double.NaN);
    Inflater inflater = new Inflater();
    try {
      for (Span y = Span.at(down, 0, blockHeight);
          y.from < down.length;
          y = Span.at(down, y.to, blockHeight)) {
        for (Span x = Span.at(across, 0, blockWidth);
            x.from < across.length;
            x = Span.at(across, x.to, blockWidth)) {
          long offset = offset(band, across[x.from] / blockWidth, down[y.from] / blockHeight);
          if (offset != 0) {
            readBlock(expanded(offset, inflater), band % samples.stride(), x, y, values);
          }
        }
      }
    } catch (EOFException cut) {
      throw directory.file().cutShort();
    } catch (ZipException garbled) {
      throw directory.file().damaged("its compressed data is damaged");
    } finally {
      inflater.end();
    }
    return values;
  }

  private long offset(int band, int column, int row) throws IOException, InputException {
    long across = (columns + blockWidth - 1L) / blockWidth;
    long down = (rows + blockHeight - 1L) / blockHeight;
    long plane = samples.stride() == 1 ? band : 0;
    Tag offsets = directory.has(Tag.TILE_OFFSETS) ? Tag.TILE_OFFSETS : Tag.STRIP_OFFSETS;
    return directory.at(offsets, (plane * down + row) * across + column);
  }

  private InputStream expanded(long offset, Inflater inflater) throws IOException, InputException {
    InputStream stored = directory.file().from(offset);
    inflater.reset();
    return switch (compression) {
      case PLAIN -> stored;
      case LZW -> new LzwStream(stored);
      case PACK_BITS -> new PackBitsStream(stored);
      default -> new InflaterInputStream(stored, inflater, 8192);
    };
  }

  private void readBlock(InputStream block, int band, Span x, Span y, double[] values)
      throws IOException {
    byte[] bytes = new byte[(int) samples.rowBytes(blockWidth)];
    int next = 0;
    for (int j = y.from; j < y.to; j++) {
      int row = y.indices[j] % blockHeight;
      block.skipNBytes((long) (row - next) * bytes.length);
      next = row + 1;
      if (block.readNBytes(bytes, 0, bytes.length) < bytes.length) {
        throw new EOFException();
      }
      ByteBuffer decoded = samples.decode(bytes);
      for (int i = x.from; i < x.to; i++) {
        values[j * x.indices.length + i] =
            samples.value(decoded, x.indices[i] % blockWidth * samples.stride() + band);
      }
    }
  }
}
