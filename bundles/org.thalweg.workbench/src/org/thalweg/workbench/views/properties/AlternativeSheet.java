package org.thalweg.workbench.views.properties;

import java.util.List;
import java.util.Optional;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.check.Quantities;
import org.thalweg.engineering.pipes.PipeFacts;
import org.thalweg.engineering.units.Unit;
import org.thalweg.engineering.units.Units;
import org.thalweg.formats.text.Numbers;
import org.thalweg.formats.text.Words;
import org.thalweg.model.Alternative;
import org.thalweg.model.Design;
import org.thalweg.model.Layout;
import org.thalweg.model.ManholeKind;
import org.thalweg.model.SewerPackage.Literals;
import org.thalweg.model.query.Network;
import org.thalweg.workbench.solving.RunNotes;

/** The name, notes and totals of an alternative. */
final class AlternativeSheet {
  private AlternativeSheet() {}

  static List<Property> of(PlanDocument document, Alternative alternative) {
    Sheet<Alternative> sheet = new Sheet<>(document, List.of(alternative));
    sheet.heading("Alternative " + alternative.getId());
    sheet.text("Name", Literals.ALTERNATIVE__NAME, false);
    sheet.fact("Rules", document.rules().map(RuleSet::name).orElse(alternative.getRules()));
    sheet.fact("Edited by hand", alternative.isEdited() ? "Yes" : "No");
    sheet.text("Notes", Literals.ALTERNATIVE__NOTES, true);

    Units units = document.units();
    Layout layout = alternative.getLayout();
    Network network = document.network();
    Design design = alternative.getDesign();
    long outfalls =
        layout.getManholes().stream().filter(each -> each.getKind() == ManholeKind.OUTFALL).count();
    double length = layout.getPipes().stream().mapToDouble(Network::length).sum();
    double deepest =
        layout.getManholes().stream()
            .mapToDouble(each -> PipeFacts.depth(each, network))
            .filter(Double::isFinite)
            .max()
            .orElse(Double.NaN);
    sheet.heading("Totals");
    sheet.fact("Cost", design == null ? "" : document.money().format(design.getCost()));
    Optional<RuleSet> rules = document.rules();
    if (design != null && rules.isPresent() && rules.get().upkeepYears() > 0) {
      sheet.fact(
          "Upkeep, " + Words.count(rules.get().upkeepYears(), "year"),
          document.money().format(design.getUpkeep()) + " (present value)");
      sheet.fact("Cost and upkeep", document.money().format(design.getCost() + design.getUpkeep()));
    }
    sheet.fact("Pipe length", Numbers.length(length, units));
    double pumped =
        layout.getPipes().stream().filter(network::isForceMain).mapToDouble(Network::length).sum();
    if (pumped > 0) {
      sheet.fact("of which force main", Numbers.length(pumped, units));
    }
    sheet.fact("Pipes", Unit.COUNT.format(layout.getPipes().size()));
    sheet.fact("Manholes", Unit.COUNT.format(layout.getManholes().size()));
    sheet.fact("of which outfalls", Unit.COUNT.format(outfalls));
    sheet.fact(
        "Lift stations", design == null ? "" : Unit.COUNT.format(design.getLiftStations().size()));
    rules
        .map(set -> Quantities.of(alternative, set).dropStructures())
        .filter(count -> count > 0)
        .ifPresent(count -> sheet.fact("Drop structures", Unit.COUNT.format(count)));
    sheet.fact("Greatest depth", units.length().format(deepest));
    sheet.fact("Cuts", Unit.COUNT.format(layout.getCuts().size()));
    sheet.fact("Unserved streets", Unit.COUNT.format(layout.getUnserved().size()));
    List<String> notes = RunNotes.of(alternative);
    if (!notes.isEmpty()) {
      sheet.heading("How the solvers ended");
      sheet.prose("Solvers", String.join("\n\n", notes));
    }
    return sheet.lines();
  }
}
