package org.thalweg.workbench.views.tables;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.thalweg.engineering.GradeLine;
import org.thalweg.model.Pipe;
import org.thalweg.model.PipeDesign;
import org.thalweg.model.query.Network;
import org.thalweg.workbench.views.common.Figures;
import org.thalweg.workbench.views.common.Quantity;
import org.thalweg.workbench.views.common.Words;

/** A line of the pipe schedule. */
record PipeRow(Pipe pipe, Optional<PipeDesign> design, GradeLine grade) {
  static final List<Column<PipeRow>> COLUMNS =
      List.of(
          new Column.Textual<>("Id", row -> row.pipe.getId()),
          new Column.Textual<>("From", row -> row.pipe.getFrom().getId()),
          new Column.Textual<>("To", row -> row.pipe.getTo().getId()),
          new Column.Numeric<>("Length", Quantity.LENGTH, row -> Network.length(row.pipe)),
          designed("Size", Quantity.DIAMETER, PipeDesign::getDiameter),
          designed("Invert up", Quantity.LEVEL, PipeDesign::getInvertUp),
          designed("Invert down", Quantity.LEVEL, PipeDesign::getInvertDown),
          designed("Slope", Quantity.SLOPE, Figures::slope),
          designed("Flow", Quantity.FLOW, PipeDesign::getFlow),
          designed("Velocity", Quantity.VELOCITY, PipeDesign::getVelocity),
          designed("Filling", Quantity.FILLING, PipeDesign::getFilling),
          designed("Cost", Quantity.COST, PipeDesign::getCost),
          new Column.Textual<>("Type", row -> row.design.map(Words::kind).orElse("")),
          new Column.Textual<>("Status", PipeRow::status),
          new Column.Numeric<>("HGL up", Quantity.LEVEL, row -> row.grade.up(row.pipe)),
          new Column.Numeric<>("HGL down", Quantity.LEVEL, row -> row.grade.down(row.pipe)),
          new Column.Textual<>("Surcharged", row -> row.grade.isSurcharged(row.pipe) ? "Yes" : ""));

  private static Column<PipeRow> designed(
      String name, Quantity quantity, ToDoubleFunction<PipeDesign> figure) {
    return new Column.Numeric<>(
        name, quantity, row -> row.design.map(figure::applyAsDouble).orElse(Double.NaN));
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
