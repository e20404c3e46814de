package org.thalweg.formats.shapefile;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Holds an entry of a zip file to its stated size and checksum, which the JDK does not. */
@NonNullByDefault({})
final class CheckedEntry extends CheckedInputStream {
  private final ZipEntry entry;
  private long count;

  CheckedEntry(InputStream in, ZipEntry entry) {
    super(in, new CRC32());
    this.entry = entry;
  }

  /** A buffered stream, which is the only reader, calls nothing else. */
  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    int read = super.read(buffer, offset, length);
    count += Math.max(0, read);
    if (count > entry.getSize()
        || count == entry.getSize() && getChecksum().getValue() != entry.getCrc()) {
      throw new ZipException("a file in it does not match its size or checksum");
    }
    return read;
  }
}
