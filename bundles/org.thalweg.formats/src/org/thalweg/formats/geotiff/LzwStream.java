package org.thalweg.formats.geotiff;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.zip.ZipException;
import org.eclipse.jdt.annotation.Nullable;

/** Expands TIFF's form of LZW: the highest bit first, and codes that widen one entry early. */
final class LzwStream extends InputStream {
  private static final int CLEAR = 256;
  private static final int END = 257;
  private static final int FIRST_FREE = 258;
  private static final int ENTRIES = 4096;
  private static final int WIDEST = 12;

  private final InputStream in;
  private final int[] prefix = new int[ENTRIES];
  private final byte[] suffix = new byte[ENTRIES];

  /** What the last code stands for and has not been read yet, backwards. */
  private final byte[] pending = new byte[ENTRIES + 1];

  private int waiting;
  private int free = FIRST_FREE;
  private int previous = -1;
  private byte first;
  private int bits;
  private int bitCount;

  LzwStream(InputStream in) {
    this.in = in;
  }

  @Override
  public int read() throws IOException {
    return waiting > 0 || expandNext() ? Byte.toUnsignedInt(pending[--waiting]) : -1;
  }

  /** Unlike the inherited method, this hides no fault. */
  @Override
  public int read(byte @Nullable [] buffer, int offset, int length) throws IOException {
    byte[] into = Objects.requireNonNull(buffer);
    int count = 0;
    while (count < length && (waiting > 0 || expandNext())) {
      into[offset + count++] = pending[--waiting];
    }
    return count == 0 && length > 0 ? -1 : count;
  }

  private boolean expandNext() throws IOException {
    int code = nextCode();
    for (; code == CLEAR; code = nextCode()) {
      free = FIRST_FREE;
      previous = -1;
    }
    if (code == END) {
      return false;
    }
    if (code > free || code == free && previous < 0) {
      throw new ZipException("an LZW code is out of range");
    }
    int link = code;
    if (code == free) {
      pending[waiting++] = first;
      link = previous;
    }
    for (; link >= FIRST_FREE; link = prefix[link]) {
      pending[waiting++] = suffix[link];
    }
    first = (byte) link;
    pending[waiting++] = first;
    if (previous >= 0 && free < ENTRIES) {
      prefix[free] = previous;
      suffix[free++] = first;
    }
    previous = code;
    return true;
  }

  private int nextCode() throws IOException {
    int width = Math.min(WIDEST, Integer.SIZE - Integer.numberOfLeadingZeros(free + 1));
    for (; bitCount < width; bitCount += Byte.SIZE) {
      int next = in.read();
      if (next < 0) {
        return END;
      }
      bits = bits << Byte.SIZE | next;
    }
    bitCount -= width;
    return bits >>> bitCount & (1 << width) - 1;
  }
}
