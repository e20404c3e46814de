package org.thalweg.workbench.views.tables;

import java.util.List;
import java.util.stream.Collectors;
import org.thalweg.editor.document.Coordinates;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.engineering.GradeLine;
import org.thalweg.engineering.pipes.PipeFacts;
import org.thalweg.engineering.units.Unit;
import org.thalweg.engineering.units.Units;
import org.thalweg.model.Manhole;
import org.thalweg.model.query.Network;
import org.thalweg.workbench.views.common.Phrases;

/** A line of the manhole schedule. */
record ManholeRow(Manhole manhole, Network network, GradeLine grade) {
  static List<Column<ManholeRow>> columns(PlanDocument document) {
    Units units = document.units();
    Coordinates own = document.coordinates();
    return List.of(
        new Column.Textual<>("Id", row -> row.manhole.getId()),
        new Column.Textual<>("Kind", row -> Phrases.kind(row.manhole, row.network)),
        new Column.Numeric<>("X", own.unit(), row -> own.of(row.manhole).x),
        new Column.Numeric<>("Y", own.unit(), row -> own.of(row.manhole).y),
        new Column.Numeric<>("Ground", units.level(), row -> row.manhole.getGround()),
        new Column.Numeric<>("Invert", units.level(), ManholeRow::invert),
        new Column.Numeric<>(
            "Depth", units.level(), row -> PipeFacts.depth(row.manhole, row.network)),
        new Column.Numeric<>("Inlets", Unit.COUNT, row -> row.network.arriving(row.manhole).size()),
        new Column.Textual<>("Drains to", ManholeRow::drainsTo),
        new Column.Textual<>("Status", ManholeRow::status),
        new Column.Numeric<>("HGL", units.level(), row -> row.grade.at(row.manhole)));
  }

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
