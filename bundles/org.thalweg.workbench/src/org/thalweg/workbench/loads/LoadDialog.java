package org.thalweg.workbench.loads;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.engineering.SewerSystem;
import org.thalweg.engineering.loads.LoadPoint;
import org.thalweg.engineering.loads.LoadWords;
import org.thalweg.engineering.loads.SiteLoads;
import org.thalweg.engineering.units.Unit;
import org.thalweg.engineering.units.Units;
import org.thalweg.formats.buildings.FlowUnit;
import org.thalweg.formats.buildings.LoadReader;
import org.thalweg.formats.load.Inspection;
import org.thalweg.formats.text.Words;
import org.thalweg.model.LoadKind;
import org.thalweg.model.LoadLayer;
import org.thalweg.model.Site;
import org.thalweg.model.io.InputException;
import org.thalweg.workbench.ui.Prompts;
import org.thalweg.workbench.ui.ShapesDialog;
import org.thalweg.workbench.ui.Waiting;
import org.thalweg.workbench.views.common.Icon;
import org.thalweg.workbench.views.common.Notice;

/** Asks how to read a file of loads, and puts them in the place of those it gave before. */
@NonNullByDefault({})
public final class LoadDialog extends ShapesDialog {
  static final String TITLE = "Import Loads";

  private record Meaning(LoadKind kind, String title, boolean isFlow) {}

  private static final List<Meaning> MEANINGS =
      List.of(
          new Meaning(LoadKind.DWELLINGS, "Dwellings", false),
          new Meaning(LoadKind.PEOPLE, "People", false),
          new Meaning(LoadKind.SEWAGE, "Mean sewage, to be peaked", true),
          new Meaning(LoadKind.INFLOW, "Steady inflow to sanitary sewers", true),
          new Meaning(LoadKind.STORM_INFLOW, "Steady inflow to storm sewers", true),
          new Meaning(LoadKind.RUNOFF, "Runoff coefficients", false));

  private Combo layer;
  private Combo meaning;
  private Combo field;
  private Text amount;
  private Combo flowUnit;
  private Text crs;
  private Notice error;

  private LoadDialog(Shell parent, PlanDocument document, Path file, Inspection content) {
    super(parent, document, file, content);
  }

  public static void importFrom(Shell parent, PlanDocument document, Path file) {
    ask(parent, TITLE, file, content -> new LoadDialog(parent, document, file, content));
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText(TITLE);
    Composite area = (Composite) super.createDialogArea(parent);
    Label lead = new Label(area, SWT.WRAP);
    lead.setText(
        Prompts.literal(
            "Each point or polygon of %s loads the nearest pipe. Buildings replace the density in the rules."
                .formatted(file.getFileName())));
    GridDataFactory.fillDefaults().hint(convertWidthInCharsToPixels(70), SWT.DEFAULT).applyTo(lead);
    Composite form = new Composite(area, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(form);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(form);
    layer = choice(form, "Layer", content.featureLayers(), "All");
    meaning = choice(form, "Amounts are", MEANINGS.stream().map(Meaning::title).toList());
    field = choice(form, "Field", content.fields(), "None");
    amount = text(form, "Amount without a field", "1 dwelling");
    flowUnit = choice(form, "Flows are in", FlowUnit.symbols());
    flowUnit.setText(usualFlowUnit());
    flowUnit.setEnabled(false);
    meaning.addListener(
        SWT.Selection,
        event -> {
          flowUnit.setEnabled(chosen().isFlow);
          flowUnit.setText(usualFlowUnit());
          amount.setMessage(chosen().kind == LoadKind.DWELLINGS ? "1 dwelling" : "");
        });
    crs = text(form, "Coordinate system", "As stated, or else that of the streets");
    error = new Notice(area, Icon.ERROR);
    return area;
  }

  @Override
  protected void okPressed() {
    try {
      LoadReader reader = reader();
      Site site = EcoreUtil.copy(document.site());
      LoadReader.Result read = Waiting.get("Reading the loads", monitor -> reader.read(site));
      LoadLayer fresh = read.layer();
      if (layer.getSelectionIndex() > 0) {
        fresh.setSource(fresh.getSource() + " (" + Words.printable(layer.getText()) + ")");
      }
      List<LoadLayer> all = new ArrayList<>(document.site().getLoads());
      all.removeIf(old -> old.getSource().equals(fresh.getSource()) && isRenewedBy(old, fresh));
      all.add(fresh);
      document.execute(document.edits().setLoads(TITLE, all));
      document.showMessage("Imported " + LoadWords.describe(fresh, document.units()) + ".");
      warnings = new ArrayList<>(read.warnings());
      SewerSystem loaded = SiteLoads.systemOf(fresh.getKind());
      if (document.rules().filter(rules -> rules.system() != loaded).isPresent()) {
        warnings.add(
            "These loads count, and are drawn, only in plans of %s sewers. The plan that is shown is not one."
                .formatted(loaded == SewerSystem.STORM ? "storm" : "sanitary"));
      }
      super.okPressed();
    } catch (InputException fault) {
      error.say(fault.getMessage());
      getShell().setSize(getShell().computeSize(getShell().getSize().x, SWT.DEFAULT));
    }
  }

  /** The same buildings must not count twice, once by their people and once by their dwellings. */
  private static boolean isRenewedBy(LoadLayer old, LoadLayer fresh) {
    return old.getKind() == fresh.getKind()
        || LoadPoint.isBuilding(old.getKind()) && LoadPoint.isBuilding(fresh.getKind());
  }

  /** Sewage is stated by the day, and an inflow as the flows of pipes are. */
  private String usualFlowUnit() {
    boolean metric = document.units() == Units.SI;
    if (LoadPoint.isBuilding(chosen().kind)) {
      return metric ? "L/d" : "gpd";
    }
    return metric ? "L/s" : "cfs";
  }

  private Meaning chosen() {
    return MEANINGS.get(meaning.getSelectionIndex());
  }

  private LoadReader reader() throws InputException {
    LoadReader reader =
        new LoadReader(file, chosen().kind).flowUnit(FlowUnit.named(flowUnit.getText()));
    if (field.getSelectionIndex() > 0) {
      reader.field(field.getText());
    }
    if (!amount.getText().isBlank()) {
      reader.each(Unit.labelled("", 3).parse(amount.getText()));
    }
    if (layer.getSelectionIndex() > 0) {
      reader.shapes().layer(layer.getText());
    }
    if (!crs.getText().isBlank()) {
      reader.shapes().crs(crs.getText().strip());
    }
    return reader;
  }
}
