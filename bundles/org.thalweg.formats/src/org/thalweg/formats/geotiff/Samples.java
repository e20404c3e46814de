package org.thalweg.formats.geotiff;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.thalweg.model.io.InputException;

/**
 * How the numbers in a row of an image are stored.
 *
 * @param stride how many bands alternate within a row
 */
record Samples(int bits, int format, int predictor, int stride, ByteOrder order) {
  private static final int SIGNED = 2;
  private static final int FLOATING = 3;
  private static final int DIFFERENCES = 2;
  private static final int BYTE_PLANES = 3;

  static Samples of(Directory image, int stride) throws IOException, InputException {
    int bits = image.integer(Tag.BITS_PER_SAMPLE, 1);
    int format = image.integer(Tag.SAMPLE_FORMAT, 1);
    int predictor = image.integer(Tag.PREDICTOR, 1);
    List<Integer> sizes = format == FLOATING ? List.of(32, 64) : List.of(1, 8, 16, 32, 64);
    if (!sizes.contains(bits) || format > FLOATING || predictor > (bits == 1 ? 1 : BYTE_PLANES)) {
      throw image
          .file()
          .fault(
              "its cells are "
                  + bits
                  + "-bit values of a kind that Thalweg cannot read. Export it as Float32.");
    }
    return new Samples(bits, format, predictor, stride, image.file().order());
  }

  boolean isSinglePrecision() {
    return format == FLOATING && bits == Float.SIZE;
  }

  long rowBytes(int columns) {
    return ((long) columns * stride * bits + Byte.SIZE - 1) / Byte.SIZE;
  }

  /** Undoes the predictor. It may overwrite the row. */
  ByteBuffer decode(byte[] row) {
    if (predictor == BYTE_PLANES) {
      return ByteBuffer.wrap(interleave(row));
    }
    ByteBuffer values = ByteBuffer.wrap(row).order(order);
    int size = bits / Byte.SIZE;
    int back = stride * size;
    for (int at = back; predictor == DIFFERENCES && at < row.length; at += size) {
      switch (size) {
        case Byte.BYTES -> row[at] += row[at - back];
        case Short.BYTES ->
            values.putShort(at, (short) (values.getShort(at) + values.getShort(at - back)));
        case Integer.BYTES -> values.putInt(at, values.getInt(at) + values.getInt(at - back));
        default -> values.putLong(at, values.getLong(at) + values.getLong(at - back));
      }
    }
    return values;
  }

  /**
   * The floating-point predictor stores the differences of all first bytes, then all second ones.
   */
  private byte[] interleave(byte[] planes) {
    for (int at = stride; at < planes.length; at++) {
      planes[at] += planes[at - stride];
    }
    int size = bits / Byte.SIZE;
    int count = planes.length / size;
    byte[] row = new byte[planes.length];
    for (int plane = 0; plane < size; plane++) {
      for (int i = 0; i < count; i++) {
        row[i * size + plane] = planes[plane * count + i];
      }
    }
    return row;
  }

  /** The value at an index of a decoded row. */
  double value(ByteBuffer row, int index) {
    if (bits == 1) {
      return row.get(index / Byte.SIZE) >> (Byte.SIZE - 1 - index % Byte.SIZE) & 1;
    }
    int size = bits / Byte.SIZE;
    long raw = TiffFile.unsigned(row.position(index * size), size);
    if (format == FLOATING) {
      return bits == Float.SIZE ? Float.intBitsToFloat((int) raw) : Double.longBitsToDouble(raw);
    }
    return format == SIGNED ? raw << (Long.SIZE - bits) >> (Long.SIZE - bits) : raw;
  }
}
