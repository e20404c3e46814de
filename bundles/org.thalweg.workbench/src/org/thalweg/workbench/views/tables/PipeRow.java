package org.thalweg.workbench.views.tables;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.thalweg.model.Pipe;
import org.thalweg.model.PipeDesign;
import org.thalweg.model.query.Network;
import org.thalweg.workbench.views.common.Quantity;

/** A line of the pipe schedule. */
record PipeRow(Pipe pipe, Optional<PipeDesign> design) {
  static final List<Column<PipeRow>> COLUMNS =
      List.of(
          new Column.Words<>("Id", row -> row.pipe.getId()),
          new Column.Words<>("From", row -> row.pipe.getFrom().getId()),
          new Column.Words<>("To", row -> row.pipe.getTo().getId()),
          new Column.Figures<>("Length", Quantity.LENGTH, row -> Network.length(row.pipe)),
          designed("Size", Quantity.DIAMETER, PipeDesign::getDiameter),
          designed("Invert up", Quantity.LEVEL, PipeDesign::getInvertUp),
          designed("Invert down", Quantity.LEVEL, PipeDesign::getInvertDown),
          designed("Slope", Quantity.SLOPE, PipeRow::slope),
          designed("Flow", Quantity.FLOW, PipeDesign::getFlow),
          designed("Velocity", Quantity.VELOCITY, PipeDesign::getVelocity),
          designed("Filling", Quantity.FILLING, PipeDesign::getFilling),
          designed("Cost", Quantity.COST, PipeDesign::getCost),
          new Column.Words<>("Status", PipeRow::status));

  private static Column<PipeRow> designed(
      String name, Quantity quantity, ToDoubleFunction<PipeDesign> figure) {
    return new Column.Figures<>(
        name, quantity, row -> row.design.map(figure::applyAsDouble).orElse(Double.NaN));
  }

  private static double slope(PipeDesign design) {
    return (design.getInvertUp() - design.getInvertDown()) / Network.length(design.getPipe());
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
