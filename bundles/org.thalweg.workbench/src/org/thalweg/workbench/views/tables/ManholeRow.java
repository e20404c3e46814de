package org.thalweg.workbench.views.tables;

import java.util.List;
import java.util.stream.Collectors;
import org.thalweg.engineering.GradeLine;
import org.thalweg.model.Manhole;
import org.thalweg.model.query.Network;
import org.thalweg.workbench.views.common.Figures;
import org.thalweg.workbench.views.common.Quantity;
import org.thalweg.workbench.views.common.Words;

/** A line of the manhole schedule. */
record ManholeRow(Manhole manhole, Network network, GradeLine grade) {
  static final List<Column<ManholeRow>> COLUMNS =
      List.of(
          new Column.Textual<>("Id", row -> row.manhole.getId()),
          new Column.Textual<>("Kind", row -> Words.kind(row.manhole, row.network)),
          new Column.Numeric<>("X", Quantity.LEVEL, row -> row.manhole.getX()),
          new Column.Numeric<>("Y", Quantity.LEVEL, row -> row.manhole.getY()),
          new Column.Numeric<>("Ground", Quantity.LEVEL, row -> row.manhole.getGround()),
          new Column.Numeric<>("Invert", Quantity.LEVEL, ManholeRow::invert),
          new Column.Numeric<>(
              "Depth", Quantity.LEVEL, row -> Figures.depth(row.manhole, row.network)),
          new Column.Numeric<>(
              "Inlets", Quantity.COUNT, row -> row.network.arriving(row.manhole).size()),
          new Column.Textual<>("Drains to", ManholeRow::drainsTo),
          new Column.Textual<>("Status", ManholeRow::status),
          new Column.Numeric<>("HGL", Quantity.LEVEL, row -> row.grade.at(row.manhole)));

  private double invert() {
    return network.invert(manhole);
  }

  private String drainsTo() {
    return network.leaving(manhole).stream()
        .map(pipe -> pipe.getTo().getId())
        .collect(Collectors.joining(", "));
  }

  private String status() {
    return manhole.isExisting() ? "Existing" : manhole.isLocked() ? "Locked" : "";
  }
}
