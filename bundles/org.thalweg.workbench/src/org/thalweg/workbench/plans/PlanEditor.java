package org.thalweg.workbench.plans;

import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.thalweg.editor.PlanCanvas;
import org.thalweg.editor.actions.PlanActions;
import org.thalweg.editor.actions.ToolStrip;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.editor.document.PlanListener;
import org.thalweg.model.Site;
import org.thalweg.model.io.SewerFile;
import org.thalweg.workbench.files.FileEditor;
import org.thalweg.workbench.files.Snapshot;
import org.thalweg.workbench.solving.AutoDesign;
import org.thalweg.workbench.solving.PlanJob;
import org.thalweg.workbench.ui.Commands;
import org.thalweg.workbench.ui.Prompts;

/**
 * The editor of a .sewer file. It adapts to its {@link PlanDocument} and its {@link PlanCanvas}.
 */
@NonNullByDefault({})
public final class PlanEditor extends FileEditor {
  private static final String STOP_AND_SAVE = "Stop and Save";
  private static final String ABANDON = "Abandon";

  private final Runnable runsChanged = () -> firePropertyChange(IEditorPart.PROP_DIRTY);
  private PlanDocument document;
  private Composite area;
  private PlanCanvas canvas;
  private PlanActions actions;
  private CostTrend cost;
  private AutoDesign autoDesign;

  /** The plan that the menus act on. */
  static Optional<PlanEditor> active() {
    IWorkbenchWindow[] windows = PlatformUI.getWorkbench().getWorkbenchWindows();
    IWorkbenchPage page = windows.length == 0 ? null : windows[0].getActivePage();
    return page != null && page.getActiveEditor() instanceof PlanEditor plan
        ? Optional.of(plan)
        : Optional.empty();
  }

  @Override
  protected void adopt(Object content) {
    document = Documents.of((Site) content);
    LastShown.restore(file(), document);
    cost = new CostTrend(document);
    autoDesign = new AutoDesign(document);
    PlanJob.addListener(runsChanged);
    document.addListener(
        new PlanListener() {
          @Override
          public void planChanged() {
            cost.update();
            contentChanged();
          }
        });
  }

  @Override
  public void createPartControl(Composite parent) {
    area = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(area);
    Composite header = new Composite(area, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(header);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(2, 1).applyTo(header);
    GridDataFactory.fillDefaults().applyTo(new Label(area, SWT.SEPARATOR | SWT.HORIZONTAL));
    canvas = new PlanCanvas(area, document);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas.control());
    actions = new PlanActions(canvas);
    new ToolStrip(header, actions);
    new AlternativeChooser(header, canvas);
    Resurvey resurvey = new Resurvey(canvas);
    canvas.onCurbDrawn(resurvey::start);
    new PlanCommands(this).activate(resurvey);
  }

  public PlanDocument document() {
    return document;
  }

  public PlanCanvas canvas() {
    return canvas;
  }

  public PlanActions actions() {
    return actions;
  }

  /** Puts a line above the plan, with a link that runs a command, until the user closes it. */
  public void showBanner(String text, String link, String command) {
    Banner.show(area, text, link, () -> Commands.run(getSite().getWorkbenchWindow(), command));
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    if (type == PlanDocument.class) {
      return type.cast(document);
    }
    return type == PlanCanvas.class ? type.cast(canvas) : super.getAdapter(type);
  }

  @Override
  public void setFocus() {
    canvas.control().setFocus();
  }

  @Override
  public void dispose() {
    LastShown.remember(file(), document);
    autoDesign.dispose();
    PlanJob.removeListener(runsChanged);
    PlanJob.of(document).ifPresent(PlanJob::abandon);
    super.dispose();
  }

  /** Whether a solver's result is still to come. */
  public boolean isSolving() {
    return autoDesign.isBusy() || PlanJob.of(document).isPresent();
  }

  CostTrend cost() {
    return cost;
  }

  @Override
  protected Snapshot snapshot() {
    Site copy = EcoreUtil.copy(document.site());
    return file -> SewerFile.save(copy, file);
  }

  @Override
  protected boolean isEdited() {
    return document.isDirty();
  }

  @Override
  protected boolean awaitsResult() {
    return PlanJob.of(document).isPresent();
  }

  /** An abandoned run ends only with the editor, since a later question may yet keep that open. */
  @Override
  protected Parting askAboutResult() {
    String question =
        "The solvers are still working on %s.\n\n".formatted(getPartName())
            + "You can stop them and save the best that they have so far, or abandon their work.";
    Shell shell = getSite().getShell();
    return switch (Prompts.ask(
        shell, "Still Solving", question, "Keep Open", STOP_AND_SAVE, ABANDON)) {
      case STOP_AND_SAVE ->
          PlanJob.of(document).map(PlanJob::stopAndWait).orElse(true)
              ? Parting.SAVE_RESULT
              : Parting.STAY;
      case ABANDON -> Parting.DROP_RESULT;
      default -> Parting.STAY;
    };
  }

  @Override
  protected void markSaved() {
    document.markSaved();
  }
}
