package org.thalweg.workbench.files;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.thalweg.model.files.FileFaults;
import org.thalweg.model.io.AtomicFile;
import org.thalweg.model.io.InputException;

/** The content of a text file, with the encoding that it is written back in. */
record PlainText(String text, Charset encoding) implements Snapshot {
  private static final long LARGEST_BYTES = 8 << 20;

  static PlainText read(Path file) throws InputException {
    byte[] bytes;
    try {
      if (Files.size(file) > LARGEST_BYTES) {
        throw new InputException(
            file + ": is too large to edit here. Open it with another program.");
      }
      bytes = Files.readAllBytes(file);
    } catch (IOException fault) {
      throw new InputException(
          file + ": cannot be read: " + FileFaults.describe(fault) + ".", fault);
    }
    PlainText content = decode(bytes);
    if (content.text.indexOf(0) >= 0) {
      throw new InputException(
          file + ": is neither a plan nor text. Open it with another program.");
    }
    return content;
  }

  @Override
  public void writeTo(Path file) throws IOException {
    if (!encoding.newEncoder().canEncode(text)) {
      throw new IOException("it holds a character that its encoding, " + encoding + ", lacks");
    }
    AtomicFile.write(file, out -> out.write(text.getBytes(encoding)));
  }

  private static PlainText decode(byte[] bytes) {
    try {
      CharBuffer text = StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
      return new PlainText(text.toString(), StandardCharsets.UTF_8);
    } catch (CharacterCodingException notUtf8) {
      // Latin-1 gives every byte back as it was, whatever the true encoding.
      Charset latin = StandardCharsets.ISO_8859_1;
      return new PlainText(new String(bytes, latin), latin);
    }
  }
}
