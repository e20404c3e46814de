package org.thalweg.formats.dxf;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.thalweg.formats.text.Lines;
import org.thalweg.formats.text.Words;
import org.thalweg.model.files.TextFile;
import org.thalweg.model.io.InputException;

/** The groups of a text DXF file: a line for the code, and a line for the value. */
final class TextGroups implements Groups {
  private static final Pattern CODE_PAGE = Pattern.compile("(?i)\\$DWGCODEPAGE\\s+3\\s+(\\S+)");

  private final Lines lines;
  private int code;
  private String value = "";

  TextGroups(Path file, String head) throws IOException {
    Matcher page = CODE_PAGE.matcher(head);
    lines = new Lines(file, page.find() ? CodePages.named(page.group(1)) : TextFile.WESTERN);
  }

  @Override
  public boolean next() throws IOException, InputException {
    String codeLine = lines.next();
    while (codeLine != null && codeLine.isBlank()) {
      codeLine = lines.next();
    }
    if (codeLine == null) {
      return false;
    }
    try {
      code = Integer.parseInt(codeLine.strip());
    } catch (NumberFormatException malformed) {
      throw lines.fault(
          Words.quote(codeLine.strip()) + " stands where a DXF group code should be." + DAMAGED);
    }
    String valueLine = lines.next();
    value = valueLine == null ? "" : valueLine.strip();
    return valueLine != null;
  }

  @Override
  public int code() {
    return code;
  }

  @Override
  public String text() {
    return value;
  }

  @Override
  public double number() throws InputException {
    return lines.coordinate(value);
  }

  @Override
  public int place() {
    return lines.lineNumber();
  }

  @Override
  public InputException fault(int place, String causeAndRemedy) {
    return lines.fault(place, causeAndRemedy);
  }

  @Override
  public void close() throws IOException {
    lines.close();
  }
}
