package org.thalweg.formats.table;

import org.thalweg.formats.text.Lines;
import org.thalweg.formats.text.Numbers;
import org.thalweg.formats.text.Words;
import org.thalweg.model.io.InputException;

/** A cell that knows its place, for messages. */
public final class Cell {
  private final Row row;
  private final int index;
  private final String title;

  /** The index is negative for a column that the table lacks. */
  Cell(Row row, int index, String title) {
    this.row = row;
    this.index = index;
    this.title = title;
  }

  /** Without outer spaces; empty for a blank cell. */
  public String text() {
    return index >= 0 && index < row.texts().size() ? row.texts().get(index) : "";
  }

  public boolean isBlank() {
    return text().isEmpty();
  }

  public String requiredText() throws InputException {
    if (isBlank()) {
      throw fault("is empty. Fill it in.");
    }
    return text();
  }

  /** Whether it is written as a number, though perhaps an ambiguous one. */
  public boolean isNumber() {
    return DecimalMarks.isNumber(text());
  }

  /** Whether it is a number whose mark could be a decimal one or a thousands separator. */
  public boolean isAmbiguous() {
    return isNumber() && Double.isNaN(row.origin().marks().parse(text(), index));
  }

  /** Its number, written with a decimal point or a decimal comma. */
  public double number() throws InputException {
    String text = requiredText();
    double number = row.origin().marks().parse(text, index);
    if (Double.isNaN(number)) {
      throw fault(
          Words.quote(text)
              + (isNumber()
                  ? " could have a decimal mark or a thousands separator. Save the table with decimal points and no thousands separators."
                  : " is not a number. Correct it."));
    }
    if (Math.abs(number) > Lines.LARGEST_COORDINATE) {
      throw fault(Words.quote(text) + " is too large. Correct it.");
    }
    return number;
  }

  /** Its text, but with a decimal point and no grouping if it is plainly a number. */
  public String plainText() {
    double number = row.origin().marks().parse(text(), index);
    return Double.isNaN(number) || Numbers.parse(text()) == number
        ? text()
        : Numbers.brief(number, 12);
  }

  /** Its number, or the fallback if it is blank. */
  public double number(double fallback) throws InputException {
    return isBlank() ? fallback : number();
  }

  /** A fault that names the file, the row and the column. */
  public InputException fault(String causeAndRemedy) {
    String column = title.isEmpty() ? String.valueOf(index + 1) : Words.quote(title);
    return new InputException(row.place() + ", column " + column + ": " + causeAndRemedy);
  }
}
