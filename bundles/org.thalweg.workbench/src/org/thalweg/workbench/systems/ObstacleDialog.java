package org.thalweg.workbench.systems;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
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
import org.thalweg.formats.LengthUnit;
import org.thalweg.formats.load.Inspection;
import org.thalweg.formats.obstacles.ObstacleField;
import org.thalweg.formats.obstacles.ObstacleReader;
import org.thalweg.model.Obstacle;
import org.thalweg.model.Site;
import org.thalweg.model.io.InputException;
import org.thalweg.workbench.ui.Prompts;
import org.thalweg.workbench.ui.ShapesDialog;
import org.thalweg.workbench.ui.Waiting;
import org.thalweg.workbench.views.common.Icon;
import org.thalweg.workbench.views.common.Notice;

/** Asks how to read a file of obstacles, and puts them in the place of any that it gave before. */
@NonNullByDefault({})
public final class ObstacleDialog extends ShapesDialog {
  static final String TITLE = "Import Obstacles";

  private static final List<LengthUnit> SIZE_UNITS =
      List.of(
          LengthUnit.MILLIMETRE,
          LengthUnit.INCH,
          LengthUnit.CENTIMETRE,
          LengthUnit.METRE,
          LengthUnit.FOOT);
  private static final List<LengthUnit> LEVEL_UNITS =
      List.of(LengthUnit.METRE, LengthUnit.FOOT, LengthUnit.US_SURVEY_FOOT, LengthUnit.MILLIMETRE);

  private final Map<ObstacleField, Combo> fields = new EnumMap<>(ObstacleField.class);
  private Combo layer;
  private Combo sizeUnit;
  private Combo levelUnit;
  private Text crs;
  private Notice error;

  public ObstacleDialog(Shell parent, PlanDocument document, Path file, Inspection content) {
    super(parent, document, file, content);
  }

  static void importFrom(Shell parent, PlanDocument document, Path file) {
    ask(parent, TITLE, file, content -> new ObstacleDialog(parent, document, file, content));
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText(TITLE);
    Composite area = (Composite) super.createDialogArea(parent);
    Label lead = new Label(area, SWT.WRAP);
    lead.setText(
        Prompts.literal(
            "The lines of "
                + file.getFileName()
                + " become utilities, and its polygons no-dig areas. The rules assume any size or depth that it does not give."));
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(convertWidthInCharsToPixels(70), SWT.DEFAULT)
        .applyTo(lead);
    Composite form = new Composite(area, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(form);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(form);
    layer = choiceOr(form, "Layer", "All", content.layers().keySet());
    for (ObstacleField field : ObstacleField.values()) {
      Combo combo =
          choiceOr(
              form,
              field.title(),
              field == ObstacleField.NAME ? "That of its layer" : "Not given",
              content.fields());
      content.fields().stream()
          .filter(field::isUsualName)
          .findFirst()
          .ifPresent(name -> combo.select(1 + content.fields().indexOf(name)));
      fields.put(field, combo);
    }
    sizeUnit =
        choiceOr(
            form,
            "Diameters are in",
            SIZE_UNITS.get(0).plural(),
            SIZE_UNITS.stream().skip(1).map(LengthUnit::plural).toList());
    levelUnit =
        choiceOr(
            form,
            "Levels and depths are in",
            "The file's own unit",
            LEVEL_UNITS.stream().map(LengthUnit::plural).toList());
    crs =
        text(
            form,
            "Coordinate system",
            content
                .crs()
                .filter(name -> name.startsWith("EPSG"))
                .orElse("As stated, or else that of the streets"));
    error = new Notice(area, Icon.ERROR);
    return area;
  }

  @Override
  protected void okPressed() {
    ObstacleReader reader = reader();
    Site site = EcoreUtil.copy(document.site());
    try {
      ObstacleReader.Result read =
          Waiting.get("Reading the obstacles", monitor -> reader.read(site));
      List<Obstacle> all = new ArrayList<>(document.site().getObstacles());
      all.removeIf(old -> read.obstacles().stream().anyMatch(fresh -> isRenewedBy(old, fresh)));
      all.addAll(read.obstacles());
      document.execute(document.edits().setObstacles(TITLE, all));
      document.showMessage(
          "Imported "
              + ObstacleReader.describe(read.obstacles())
              + ". Plan again to keep clear of them.");
      warnings = read.warnings();
      super.okPressed();
    } catch (InputException fault) {
      error.say(fault.getMessage());
      getShell().setSize(getShell().computeSize(getShell().getSize().x, SWT.DEFAULT));
    }
  }

  /** Another layer of the same file has other names, and is added to what is there. */
  private static boolean isRenewedBy(Obstacle old, Obstacle fresh) {
    return old.getSource().equals(fresh.getSource())
        && (old.getName().equals(fresh.getName())
            || old.getGeometry().equalsExact(fresh.getGeometry()));
  }

  private ObstacleReader reader() {
    ObstacleReader reader =
        new ObstacleReader(file).diameterUnit(SIZE_UNITS.get(sizeUnit.getSelectionIndex()));
    fields.forEach(
        (field, combo) -> {
          if (combo.getSelectionIndex() > 0) {
            reader.field(field, combo.getText());
          } else {
            reader.without(field);
          }
        });
    if (layer.getSelectionIndex() > 0) {
      reader.shapes().layer(layer.getText());
    }
    if (levelUnit.getSelectionIndex() > 0) {
      reader.shapes().unit(LEVEL_UNITS.get(levelUnit.getSelectionIndex() - 1));
    }
    if (!crs.getText().isBlank()) {
      reader.shapes().crs(crs.getText().strip());
    }
    return reader;
  }

  /** A choice that is disabled where there is nothing but its first item. */
  private static Combo choiceOr(
      Composite form, String title, String first, Collection<String> others) {
    Combo combo = choice(form, title, others, first);
    combo.setEnabled(!others.isEmpty());
    return combo;
  }
}
