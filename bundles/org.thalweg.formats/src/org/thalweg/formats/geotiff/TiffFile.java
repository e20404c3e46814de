package org.thalweg.formats.geotiff;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.thalweg.model.io.InputException;

/** An open TIFF or BigTIFF file. */
final class TiffFile implements Closeable {
  private static final int CLASSIC = 42;
  private static final int BIG = 43;
  private static final int MOST_DIRECTORIES = 32;
  private static final int MOST_TAGS = 4096;

  private final Path path;
  private final FileChannel channel;
  private ByteOrder order = ByteOrder.BIG_ENDIAN;
  private int pointerBytes = Integer.BYTES;

  TiffFile(Path path) throws IOException {
    this.path = path;
    channel = FileChannel.open(path);
  }

  /** The first is the image; any others are its overviews and masks. */
  List<Directory> directories() throws IOException, InputException {
    order = bytes(0, 1).get() == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    int version = bytes(2, 2).getShort();
    if (version != CLASSIC && version != BIG) {
      throw damaged("does not start as a TIFF file does");
    }
    pointerBytes = version == BIG ? Long.BYTES : Integer.BYTES;
    int countBytes = version == BIG ? Long.BYTES : Short.BYTES;
    int entryBytes = 2 * Short.BYTES + 2 * pointerBytes;
    List<Directory> directories = new ArrayList<>();
    long at = unsigned(bytes(pointerBytes, pointerBytes), pointerBytes);
    do {
      long count = unsigned(bytes(at, countBytes), countBytes);
      if (count < 1 || count > MOST_TAGS) {
        throw damaged("its list of tags is damaged");
      }
      ByteBuffer entries = bytes(at + countBytes, (int) count * entryBytes + pointerBytes);
      directories.add(directory(entries, (int) count, at + countBytes));
      at = unsigned(entries, pointerBytes);
    } while (at != 0 && directories.size() < MOST_DIRECTORIES);
    return directories;
  }

  private Directory directory(ByteBuffer entries, int count, long start) {
    Map<Integer, Directory.Field> fields = new HashMap<>();
    for (int i = 0; i < count; i++) {
      int tag = Short.toUnsignedInt(entries.getShort());
      int type = Short.toUnsignedInt(entries.getShort());
      long values = unsigned(entries, pointerBytes);
      long here = start + entries.position();
      long elsewhere = unsigned(entries, pointerBytes);
      boolean fits = (double) values * Directory.size(type) <= pointerBytes;
      fields.putIfAbsent(tag, new Directory.Field(type, values, fits ? here : elsewhere));
    }
    return new Directory(this, fields);
  }

  static long unsigned(ByteBuffer from, int bytes) {
    return switch (bytes) {
      case Byte.BYTES -> Byte.toUnsignedLong(from.get());
      case Short.BYTES -> Short.toUnsignedLong(from.getShort());
      case Integer.BYTES -> Integer.toUnsignedLong(from.getInt());
      default -> from.getLong();
    };
  }

  ByteOrder order() {
    return order;
  }

  ByteBuffer bytes(long offset, int count) throws IOException, InputException {
    requireWithin(offset, count);
    ByteBuffer buffer = ByteBuffer.allocate(count).order(order);
    while (buffer.hasRemaining()) {
      if (channel.read(buffer, offset + buffer.position()) < 0) {
        throw cutShort();
      }
    }
    return buffer.flip();
  }

  /** The bytes from an offset on. Closing the stream would close the file. */
  InputStream from(long offset) throws IOException, InputException {
    requireWithin(offset, 1);
    return new BufferedInputStream(Channels.newInputStream(channel.position(offset)));
  }

  private void requireWithin(long offset, int count) throws IOException, InputException {
    if (offset < 0 || offset > channel.size() - count) {
      throw cutShort();
    }
  }

  InputException cutShort() {
    return damaged("ends before its data does, as if it was cut short");
  }

  InputException damaged(String cause) {
    return fault(cause + ". Export it again.");
  }

  InputException fault(String causeAndRemedy) {
    return new InputException(path + ": " + causeAndRemedy);
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
