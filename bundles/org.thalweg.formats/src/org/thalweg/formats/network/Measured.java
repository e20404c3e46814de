package org.thalweg.formats.network;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.thalweg.formats.LengthUnit;
import org.thalweg.formats.table.Column;
import org.thalweg.formats.table.Header;
import org.thalweg.formats.text.Words;
import org.thalweg.model.io.InputException;

/**
 * A column of figures whose title may end in a unit: "Invert (ft)" or "invert_ft".
 *
 * @param sizeOf gives the SI size of a unit with a name
 */
record Measured(Column column, List<String> suffixes, Function<String, Optional<Double>> sizeOf) {
  static Measured length(String... titles) {
    return of(List.of("m", "mm", "cm", "ft", "in"), Measured::metres, titles);
  }

  static Measured flow(String... titles) {
    return of(List.of("m3s", "ls", "lps", "cfs", "gpm", "mgd"), FlowUnits::named, titles);
  }

  private static Measured of(
      List<String> suffixes, Function<String, Optional<Double>> sizeOf, String... titles) {
    String[] aliases =
        Stream.of(titles)
            .flatMap(title -> Stream.concat(Stream.of(title), suffixes.stream().map(title::concat)))
            .toArray(String[]::new);
    return new Measured(Column.named(titles[0], aliases), suffixes, sizeOf);
  }

  /** The SI size of the unit that the column's title gives, if it gives one. */
  Optional<Double> unit(Header header) throws InputException {
    String title = header.title(column).toLowerCase(Locale.ROOT);
    Optional<String> name =
        header
            .unit(column)
            .or(() -> suffixes.stream().filter(unit -> title.matches(".*[_ ]" + unit)).findFirst());
    if (name.isPresent() && sizeOf.apply(name.get()).isEmpty()) {
      throw header
          .row()
          .fault(
              "the unit of %s is unknown. Give one of: %s."
                  .formatted(Words.quote(header.title(column)), Words.list(suffixes)));
    }
    return name.flatMap(sizeOf);
  }

  private static Optional<Double> metres(String name) {
    return Stream.of(LengthUnit.values())
        .filter(unit -> Words.same(unit.symbol(), name) || Words.same(unit.plural(), name))
        .findFirst()
        .map(LengthUnit::metres);
  }
}
