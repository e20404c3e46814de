package org.thalweg.workbench.views.properties;

import java.util.List;
import java.util.Optional;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.engineering.RuleSet;
import org.thalweg.model.Alternative;
import org.thalweg.model.Design;
import org.thalweg.model.Layout;
import org.thalweg.model.ManholeKind;
import org.thalweg.model.SewerPackage.Literals;
import org.thalweg.model.query.Network;
import org.thalweg.workbench.solving.RunNotes;
import org.thalweg.workbench.views.common.Figures;
import org.thalweg.workbench.views.common.Quantity;
import org.thalweg.workbench.views.common.Words;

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

    Layout layout = alternative.getLayout();
    Network network = document.network();
    Design design = alternative.getDesign();
    long outfalls =
        layout.getManholes().stream().filter(each -> each.getKind() == ManholeKind.OUTFALL).count();
    double length = layout.getPipes().stream().mapToDouble(Network::length).sum();
    double deepest =
        layout.getManholes().stream()
            .mapToDouble(each -> Figures.depth(each, network))
            .filter(Double::isFinite)
            .max()
            .orElse(Double.NaN);
    sheet.heading("Totals");
    sheet.fact("Cost", design == null ? "" : Quantity.COST.format(design.getCost()));
    Optional<RuleSet> rules = document.rules();
    if (design != null && rules.isPresent() && rules.get().upkeepYears() > 0) {
      sheet.fact(
          "Upkeep, " + Words.count(rules.get().upkeepYears(), "year"),
          Quantity.COST.format(design.getUpkeep()) + " (present value)");
      sheet.fact("Cost and upkeep", Quantity.COST.format(design.getCost() + design.getUpkeep()));
    }
    sheet.fact("Pipe length", Quantity.COUNT.format(length) + " m");
    double pumped =
        layout.getPipes().stream().filter(network::isForceMain).mapToDouble(Network::length).sum();
    if (pumped > 0) {
      sheet.fact("of which force main", Quantity.COUNT.format(pumped) + " m");
    }
    sheet.fact("Pipes", Quantity.COUNT.format(layout.getPipes().size()));
    sheet.fact("Manholes", Quantity.COUNT.format(layout.getManholes().size()));
    sheet.fact("of which outfalls", Quantity.COUNT.format(outfalls));
    sheet.fact(
        "Lift stations",
        design == null ? "" : Quantity.COUNT.format(design.getLiftStations().size()));
    sheet.fact("Greatest depth", Quantity.LENGTH.withUnit(deepest));
    sheet.fact("Cuts", Quantity.COUNT.format(layout.getCuts().size()));
    sheet.fact("Unserved streets", Quantity.COUNT.format(layout.getUnserved().size()));
    List<String> notes = RunNotes.of(alternative);
    if (!notes.isEmpty()) {
      sheet.heading("How the solvers ended");
      sheet.prose("Solvers", String.join("\n\n", notes));
    }
    return sheet.lines();
  }
}
