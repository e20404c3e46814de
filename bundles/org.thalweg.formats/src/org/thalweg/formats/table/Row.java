package org.thalweg.formats.table;

import java.util.List;
import org.thalweg.model.io.InputException;

/** A row that is not blank. */
public final class Row {
  private final Origin origin;
  private final long number;
  private final List<String> texts;

  Row(Origin origin, long number, List<String> texts) {
    this.origin = origin;
    this.number = number;
    this.texts = texts;
  }

  /** The name of its worksheet; empty in a text file. */
  public String sheet() {
    return origin.sheet();
  }

  /** Its line in a text file, or its row in a worksheet, from 1. */
  public long number() {
    return number;
  }

  /** Its cells up to the last that is filled, without outer spaces. */
  public List<String> texts() {
    return texts;
  }

  /** A cell, counted from 0. Those beyond the row's end are blank. */
  public Cell cell(int index) {
    return new Cell(this, index, "");
  }

  /** The same, named in messages by the title of its column. */
  public Cell cell(int index, String title) {
    return new Cell(this, index, title);
  }

  /** Unquoted decimal commas shift the cells, and push a number past the last of the titles. */
  public void requireWithin(int titles) throws InputException {
    if (sheet().isEmpty() && cell(titles).isNumber()) {
      throw fault(
          "has more cells than the header. Give each column a title, and use decimal points where commas part the cells.");
    }
  }

  /** Such as "pipes.csv: line 4". */
  public String place() {
    return origin.place() + (sheet().isEmpty() ? ": line " : ", row ") + number;
  }

  public InputException fault(String causeAndRemedy) {
    return new InputException(place() + ": " + causeAndRemedy);
  }

  Origin origin() {
    return origin;
  }
}
