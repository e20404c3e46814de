package org.thalweg.workbench.views.tables;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.engineering.GradeLine;
import org.thalweg.engineering.pipes.PipeFacts;
import org.thalweg.engineering.units.Unit;
import org.thalweg.engineering.units.Units;
import org.thalweg.model.Pipe;
import org.thalweg.model.PipeDesign;
import org.thalweg.model.query.Network;
import org.thalweg.workbench.views.common.Phrases;

/** A line of the pipe schedule. */
record PipeRow(Pipe pipe, Optional<PipeDesign> design, GradeLine grade) {
  static List<Column<PipeRow>> columns(PlanDocument document) {
    Units units = document.units();
    return List.of(
        new Column.Textual<>("Id", row -> row.pipe.getId()),
        new Column.Textual<>("From", row -> row.pipe.getFrom().getId()),
        new Column.Textual<>("To", row -> row.pipe.getTo().getId()),
        new Column.Numeric<>("Length", units.length(), row -> Network.length(row.pipe)),
        designed("Size", units.diameter(), PipeDesign::getDiameter),
        designed("Invert up", units.level(), PipeDesign::getInvertUp),
        designed("Invert down", units.level(), PipeDesign::getInvertDown),
        designed("Slope", Unit.SLOPE, PipeFacts::slope),
        designed("Flow", units.flow(), PipeDesign::getFlow),
        designed("Velocity", units.velocity(), PipeDesign::getVelocity),
        designed("Filling", Unit.SHARE, PipeDesign::getFilling),
        designed("Cost", document.money(), PipeDesign::getCost),
        new Column.Textual<>("Type", row -> row.design.map(Phrases::kind).orElse("")),
        new Column.Textual<>("Status", PipeRow::status),
        new Column.Numeric<>("HGL up", units.level(), row -> row.grade.up(row.pipe)),
        new Column.Numeric<>("HGL down", units.level(), row -> row.grade.down(row.pipe)),
        new Column.Textual<>("Surcharged", row -> row.grade.isSurcharged(row.pipe) ? "Yes" : ""));
  }

  private static Column<PipeRow> designed(
      String name, Unit unit, ToDoubleFunction<PipeDesign> figure) {
    return new Column.Numeric<>(
        name, unit, row -> row.design.map(figure::applyAsDouble).orElse(Double.NaN));
  }

  private String status() {
    if (pipe.isExisting()) {
      return "Existing";
    }
    boolean levels = pipe.getLockedInvertUp() != null || pipe.getLockedInvertDown() != null;
    if (pipe.getLockedDiameter() != null) {
      return levels ? "Size and levels locked" : "Size locked";
    }
    return levels ? "Levels locked" : "";
  }
}
