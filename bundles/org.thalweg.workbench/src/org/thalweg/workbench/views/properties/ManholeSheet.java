package org.thalweg.workbench.views.properties;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.model.Manhole;
import org.thalweg.model.Pipe;
import org.thalweg.model.SewerPackage.Literals;
import org.thalweg.model.query.Network;
import org.thalweg.workbench.views.common.Figures;
import org.thalweg.workbench.views.common.Quantity;
import org.thalweg.workbench.views.common.Words;

/** The properties of manholes and outfalls. */
final class ManholeSheet {
  private ManholeSheet() {}

  static List<Property> of(PlanDocument document, List<Manhole> manholes) {
    Network network = document.network();
    Sheet<Manhole> sheet = new Sheet<>(document, manholes);
    Manhole first = manholes.get(0);
    if (manholes.size() == 1) {
      sheet.heading(Words.kind(first, network) + " " + first.getId());
      sheet.text("Id", Literals.IDENTIFIED__ID, false);
      sheet.number(
          "X", Quantity.LEVEL, Manhole::getX, set(document, manholes, Literals.MANHOLE__X));
      sheet.number(
          "Y", Quantity.LEVEL, Manhole::getY, set(document, manholes, Literals.MANHOLE__Y));
    } else {
      sheet.heading(Words.count(manholes.size(), "manhole"));
    }
    sheet.number(
        "Ground",
        Quantity.LEVEL,
        Manhole::getGround,
        level -> SetAll.of(document, manholes, Literals.MANHOLE__GROUND, Levels.onEarth(level)));
    sheet.range("Invert", Quantity.LEVEL, network::invert);
    sheet.range("Depth", Quantity.LEVEL, each -> Figures.depth(each, network));
    if (manholes.stream().allMatch(network::isLiftStation)) {
      sheet.range("Lift", Quantity.LEVEL, each -> Figures.lift(each, network));
    }
    sheet.flag(
        "Position locked", Manhole::isLocked, on -> document.edits().lockPosition(manholes, on));
    sheet.flag("Existing", Manhole::isExisting, on -> document.edits().markExisting(manholes, on));
    if (manholes.size() == 1) {
      sheet.heading("Connections");
      sheet.fact("Inlets", ids(network.arriving(first)));
      sheet.fact("Outlet", ids(network.leaving(first)));
      double upstream = network.upstream(first).stream().mapToDouble(Network::length).sum();
      sheet.fact("Drains", Quantity.COUNT.format(upstream) + " m of pipe");
    }
    return sheet.lines();
  }

  private static Property.Change<Double> set(
      PlanDocument document, List<Manhole> manholes, EAttribute attribute) {
    return value -> SetAll.of(document, manholes, attribute, value);
  }

  private static String ids(List<Pipe> pipes) {
    return pipes.stream().map(Pipe::getId).collect(Collectors.joining(", "));
  }
}
