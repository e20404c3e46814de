package org.thalweg.workbench.views.properties;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.engineering.check.PumpDuty;
import org.thalweg.engineering.section.LongSection;
import org.thalweg.model.Manhole;
import org.thalweg.model.ManholeKind;
import org.thalweg.model.Pipe;
import org.thalweg.model.SewerPackage.Literals;
import org.thalweg.model.io.InputException;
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
    sheet.range("Grade line", Quantity.LEVEL, document.gradeLine()::at);
    if (manholes.stream().allMatch(network::isLiftStation)) {
      if (manholes.stream().noneMatch(each -> Double.isNaN(LongSection.lift(each, network)))) {
        sheet.range("Lift", Quantity.LEVEL, each -> LongSection.lift(each, network));
      }
      sheet.range("Pump head", Quantity.LENGTH, duty(document, PumpDuty::head));
      sheet.range("Pump rate", Quantity.FLOW, duty(document, PumpDuty::pumpRate));
    }
    if (manholes.size() == 1 && first.getKind() == ManholeKind.OUTFALL) {
      addLevel(sheet, document, first, "Fixed invert", Literals.MANHOLE__FIXED_INVERT);
      addLevel(sheet, document, first, "Lowest invert", Literals.MANHOLE__LOWEST_INVERT);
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

  private static ToDoubleFunction<Manhole> duty(
      PlanDocument document, ToDoubleFunction<PumpDuty> figure) {
    return station ->
        document
            .rules()
            .flatMap(rules -> PumpDuty.at(document.network(), station, rules))
            .map(figure::applyAsDouble)
            .orElse(Double.NaN);
  }

  /** A level of an outfall. An empty field clears it. */
  private static void addLevel(
      Sheet<Manhole> sheet,
      PlanDocument document,
      Manhole outfall,
      String name,
      EAttribute attribute) {
    Property.Change<String> change =
        text -> {
          if (text.isBlank()) {
            return Sheet.allowed(document.edits().set(outfall, attribute, null));
          }
          double level = Quantity.LEVEL.parse(text);
          Levels.requireUnderGround(level, outfall);
          if (!outfall.eIsSet(attribute)
              && (outfall.getFixedInvert() != null || outfall.getLowestInvert() != null)) {
            throw new InputException(
                "An outfall has a fixed or a lowest invert. Clear the other first.");
          }
          return Sheet.allowed(document.edits().set(outfall, attribute, level));
        };
    String value =
        outfall.eGet(attribute) instanceof Double level ? Quantity.LEVEL.plain(level) : "";
    sheet
        .lines()
        .add(new Property.Entry(name, value, Quantity.LEVEL.unit(), "none", false, change));
  }

  private static String ids(List<Pipe> pipes) {
    return pipes.stream().map(Pipe::getId).collect(Collectors.joining(", "));
  }
}
