package org.thalweg.formats.shapefile;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.thalweg.formats.vector.MemoryBudget;
import org.thalweg.model.io.InputException;

/** Walks the records of a .shp file. */
final class ShapeFile {
  private static final int FILE_CODE = 9994;
  private static final int HEADER_BYTES = 100;
  private static final int LENGTH_AT = 24;
  private static final int RECORD_HEADER_BYTES = 8;
  private static final int LONGEST_RECORD = 64 << 20;

  /** Where the index says that a record starts. */
  private record Start(int record, long offset) {}

  private final Members members;
  private final InputStream in;
  private final MemoryBudget budget;
  private long position = HEADER_BYTES;

  private ShapeFile(Members members, InputStream in, MemoryBudget budget) {
    this.members = members;
    this.in = in;
    this.budget = budget;
  }

  /** The shape of each record, in the order of the attribute table. */
  static List<Shape> read(Members members, MemoryBudget budget) throws IOException, InputException {
    List<Start> index = index(members, budget);
    try (InputStream in = members.open("shp").orElseThrow()) {
      long length = header(members, "shp", in);
      ShapeFile file = new ShapeFile(members, in, budget);
      return index.isEmpty() ? file.inTurn(length) : file.indexed(index);
    }
  }

  /** Returns the stated length of the file. */
  private static long header(Members members, String ending, InputStream in)
      throws IOException, InputException {
    ByteBuffer header = ByteBuffer.wrap(in.readNBytes(HEADER_BYTES));
    if (header.limit() < HEADER_BYTES || header.getInt(0) != FILE_CODE) {
      throw members.damaged(ending, "does not start as a shapefile does");
    }
    return bytes(header.getInt(LENGTH_AT));
  }

  /** Editing in place leaves dead records and moves live ones, and only the index shows it. */
  private static List<Start> index(Members members, MemoryBudget budget)
      throws IOException, InputException {
    List<Start> starts = new ArrayList<>();
    Optional<InputStream> index = members.open("shx");
    if (index.isPresent()) {
      try (InputStream in = index.get()) {
        long count = (header(members, "shx", in) - HEADER_BYTES) / RECORD_HEADER_BYTES;
        while (starts.size() < count) {
          byte[] entry = in.readNBytes(RECORD_HEADER_BYTES);
          if (entry.length < RECORD_HEADER_BYTES) {
            throw members.damaged("shx", "is cut short");
          }
          budget.values(List.of());
          starts.add(new Start(starts.size(), bytes(ByteBuffer.wrap(entry).getInt())));
        }
      }
    }
    starts.sort(Comparator.comparingLong(Start::offset));
    return starts;
  }

  private List<Shape> inTurn(long length) throws IOException, InputException {
    List<Shape> shapes = new ArrayList<>();
    while (position < length) {
      shapes.add(record(shapes.size(), position));
    }
    return shapes;
  }

  private List<Shape> indexed(List<Start> index) throws IOException, InputException {
    List<Shape> shapes = new ArrayList<>(Collections.nCopies(index.size(), Shape.NONE));
    for (Start start : index) {
      if (start.offset() < position) {
        throw members.damaged("shx", "does not match the .shp at record " + (start.record() + 1));
      }
      shapes.set(start.record(), record(start.record(), start.offset()));
    }
    return shapes;
  }

  private Shape record(int index, long offset) throws IOException, InputException {
    String name = "record " + (index + 1);
    try {
      in.skipNBytes(offset - position);
      long length = bytes(next(RECORD_HEADER_BYTES).getInt(Integer.BYTES));
      if (length > LONGEST_RECORD) {
        throw members.damaged("shp", name + " claims to be longer than the limit of 64 MB");
      }
      position = offset + RECORD_HEADER_BYTES + length;
      return Shape.read(next((int) length).order(ByteOrder.LITTLE_ENDIAN), budget);
    } catch (EOFException cut) {
      throw members.damaged("shp", "ends within " + name + ", as if it was cut short");
    } catch (BufferUnderflowException tooShort) {
      throw members.damaged("shp", name + " is shorter than its points need");
    } catch (Shape.MalformedException fault) {
      throw members.damaged("shp", name + " " + fault.getMessage());
    }
  }

  private ByteBuffer next(int count) throws IOException {
    byte[] bytes = in.readNBytes(count);
    if (bytes.length < count) {
      throw new EOFException();
    }
    return ByteBuffer.wrap(bytes);
  }

  /** Lengths and offsets are counted in words of two bytes. */
  private static long bytes(int words) {
    return 2 * Integer.toUnsignedLong(words);
  }
}
