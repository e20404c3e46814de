package org.thalweg.workbench.views.properties;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.editor.document.Coordinates;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.engineering.pipes.PipeFacts;
import org.thalweg.engineering.pipes.PumpDuty;
import org.thalweg.engineering.section.LongSection;
import org.thalweg.engineering.units.Units;
import org.thalweg.formats.text.Numbers;
import org.thalweg.formats.text.Words;
import org.thalweg.model.Manhole;
import org.thalweg.model.ManholeKind;
import org.thalweg.model.Pipe;
import org.thalweg.model.SewerPackage.Literals;
import org.thalweg.model.io.InputException;
import org.thalweg.model.query.Network;
import org.thalweg.workbench.views.common.Phrases;

/** The properties of manholes and outfalls. */
final class ManholeSheet {
  private ManholeSheet() {}

  static List<Property> of(PlanDocument document, List<Manhole> manholes) {
    Network network = document.network();
    Units units = document.units();
    Sheet<Manhole> sheet = new Sheet<>(document, manholes);
    Manhole first = manholes.get(0);
    if (manholes.size() == 1) {
      sheet.heading(Phrases.kind(first, network) + " " + first.getId());
      sheet.text("Id", Literals.IDENTIFIED__ID, false);
      addPlace(sheet, document, first);
    } else {
      sheet.heading(Words.count(manholes.size(), "manhole"));
    }
    sheet.number(
        "Ground",
        units.level(),
        Manhole::getGround,
        level ->
            SetAll.of(document, manholes, Literals.MANHOLE__GROUND, Levels.onEarth(level, units)));
    sheet.range("Invert", units.level(), network::invert);
    sheet.range("Depth", units.level(), each -> PipeFacts.depth(each, network));
    sheet.range("Grade line", units.level(), document.gradeLine()::at);
    if (manholes.stream().allMatch(network::isLiftStation)) {
      if (manholes.stream().noneMatch(each -> Double.isNaN(LongSection.lift(each, network)))) {
        sheet.range("Lift", units.level(), each -> LongSection.lift(each, network));
      }
      sheet.range("Pump head", units.length(), duty(document, PumpDuty::head));
      sheet.range("Pump rate", units.pumpRate(), duty(document, PumpDuty::pumpRate));
    }
    if (manholes.size() == 1 && first.getKind() == ManholeKind.OUTFALL) {
      addLevel(sheet, document, first, "Fixed invert", Literals.MANHOLE__FIXED_INVERT);
      addLevel(sheet, document, first, "Lowest invert", Literals.MANHOLE__LOWEST_INVERT);
    }
    if (manholes.stream().noneMatch(each -> each.getKind() == ManholeKind.OUTFALL)) {
      sheet.number(
          "Inflow",
          units.flow(),
          Manhole::getInflow,
          flow -> SetAll.of(document, manholes, Literals.MANHOLE__INFLOW, flow));
    }
    sheet.flag(
        "Position locked", Manhole::isLocked, on -> document.edits().lockPosition(manholes, on));
    sheet.flag("Existing", Manhole::isExisting, on -> document.edits().markExisting(manholes, on));
    if (manholes.size() == 1) {
      sheet.heading("Connections");
      sheet.fact("Inlets", ids(network.arriving(first)));
      sheet.fact("Outlet", ids(network.leaving(first)));
      double upstream = network.upstream(first).stream().mapToDouble(Network::length).sum();
      sheet.fact("Drains", Numbers.length(upstream, units) + " of pipe");
    }
    return sheet.lines();
  }

  private static void addPlace(Sheet<Manhole> sheet, PlanDocument document, Manhole manhole) {
    Coordinates own = document.coordinates();
    Coordinate at = own.of(manhole);
    sheet.number(
        "X",
        own.unit(),
        each -> at.x,
        x ->
            Sheet.allowed(
                document.edits().moveManhole(manhole, own.toPlane(new Coordinate(x, at.y)))));
    sheet.number(
        "Y",
        own.unit(),
        each -> at.y,
        y ->
            Sheet.allowed(
                document.edits().moveManhole(manhole, own.toPlane(new Coordinate(at.x, y)))));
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
    Units units = document.units();
    Property.Change<String> change =
        text -> {
          if (text.isBlank()) {
            return Sheet.allowed(document.edits().set(outfall, attribute, null));
          }
          double level = units.level().parse(text);
          Levels.requireUnderGround(level, outfall, units);
          if (!outfall.eIsSet(attribute)
              && (outfall.getFixedInvert() != null || outfall.getLowestInvert() != null)) {
            throw new InputException(
                "An outfall has a fixed or a lowest invert. Clear the other first.");
          }
          return Sheet.allowed(document.edits().set(outfall, attribute, level));
        };
    String value =
        outfall.eGet(attribute) instanceof Double level ? units.level().plain(level) : "";
    sheet
        .lines()
        .add(new Property.Entry(name, value, units.level().symbol(), "none", false, change));
  }

  private static String ids(List<Pipe> pipes) {
    return pipes.stream().map(Pipe::getId).collect(Collectors.joining(", "));
  }
}
