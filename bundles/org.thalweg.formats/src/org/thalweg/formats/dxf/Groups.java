package org.thalweg.formats.dxf;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import org.thalweg.model.files.TextFile;
import org.thalweg.model.io.InputException;

/** The pairs of a code and a value that a DXF file is made of, one at a time. */
interface Groups extends Closeable {
  String DAMAGED = " The file is damaged: export it again as DXF.";

  static Groups open(Path file) throws IOException {
    String head = TextFile.head(file);
    return head.startsWith(BinaryGroups.SENTINEL)
        ? new BinaryGroups(file)
        : new TextGroups(file, head);
  }

  /** Moves to the next group; false at the end of the file. */
  boolean next() throws IOException, InputException;

  int code();

  /** The value as text, without outer spaces and with escapes as they are written. */
  String text();

  double number() throws InputException;

  /** The group's line, or its offset in a binary file. */
  int place();

  InputException fault(int place, String causeAndRemedy);
}
