package org.thalweg.workbench.views.tables;

import java.util.Comparator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.thalweg.engineering.units.Unit;
import org.thalweg.formats.text.NaturalOrder;
import org.thalweg.workbench.views.common.Phrases;

/**
 * A column of a table.
 *
 * @param <T> the kind of row
 */
public sealed interface Column<T> {
  String heading();

  /** The text of a cell; empty where there is no value. */
  String text(T row);

  /** The cell as a spreadsheet should receive it. */
  String copy(T row, char decimalSeparator);

  Comparator<T> order();

  /** Words and ids, in natural order. */
  record Textual<T>(String heading, Function<T, String> value) implements Column<T> {

    @Override
    public String text(T row) {
      return Phrases.oneLine(value.apply(row));
    }

    @Override
    public String copy(T row, char decimalSeparator) {
      return ClipboardText.asText(text(row));
    }

    @Override
    public Comparator<T> order() {
      return (one, other) -> NaturalOrder.compare(value.apply(one), value.apply(other));
    }
  }

  /** Figures, NaN where there is none. */
  record Numeric<T>(String name, Unit unit, ToDoubleFunction<T> value) implements Column<T> {
    @Override
    public String heading() {
      return unit.heading(name);
    }

    @Override
    public String text(T row) {
      return unit.figure(value.applyAsDouble(row));
    }

    @Override
    public String copy(T row, char decimalSeparator) {
      return unit.plain(value.applyAsDouble(row)).replace('.', decimalSeparator);
    }

    @Override
    public Comparator<T> order() {
      return Comparator.comparingDouble(value);
    }
  }
}
