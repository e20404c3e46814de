package org.thalweg.workbench.plans;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.eclipse.core.expressions.EqualsExpression;
import org.eclipse.core.expressions.WithExpression;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.action.IAction;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.handlers.IHandlerActivation;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.services.IEvaluationService;
import org.thalweg.editor.actions.PlanAction;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.editor.document.PlanListener;
import org.thalweg.workbench.alternatives.AlternativeCommand;
import org.thalweg.workbench.existing.NetworkCommands;
import org.thalweg.workbench.loads.LoadCommand;
import org.thalweg.workbench.solving.PlanJob;
import org.thalweg.workbench.solving.PlanRequest;
import org.thalweg.workbench.solving.PlanRequest.Mode;
import org.thalweg.workbench.solving.SolveDialog;
import org.thalweg.workbench.systems.SystemCommand;
import org.thalweg.workbench.ui.SimpleHandler;

/**
 * Handles the workbench's commands for one plan while it is the active editor, even when one of the
 * views has the focus.
 */
final class PlanCommands implements PlanListener {
  private static final String PREFIX = "org.thalweg.workbench.";

  private final PlanEditor editor;
  private final PlanDocument document;
  private final IWorkbenchWindow window;
  private final List<IHandlerActivation> activations = new ArrayList<>();

  PlanCommands(PlanEditor editor) {
    this.editor = editor;
    document = editor.document();
    window = editor.getSite().getWorkbenchWindow();
  }

  void activate(Resurvey resurvey) {
    handle(IWorkbenchCommandConstants.EDIT_UNDO, PlanAction.UNDO);
    handle(IWorkbenchCommandConstants.EDIT_REDO, PlanAction.REDO);
    handle(IWorkbenchCommandConstants.EDIT_DELETE, PlanAction.DELETE);
    handle(PREFIX + "find", PlanAction.FIND);
    handle(
        PREFIX + "solve",
        () -> SolveDialog.solve(window.getShell(), document, Mode.REPLAN),
        () -> document.alternative().isPresent());
    handle(
        PREFIX + "design",
        () ->
            PlanJob.start(
                window.getShell(),
                document,
                PlanRequest.of(Mode.DESIGN, document.alternative().orElseThrow())),
        () -> editor.canvas().scene().hasPipes());
    handle(
        PREFIX + "survey",
        () -> resurvey.start(EcoreUtil.copy(document.site().getDrawing())),
        () -> document.site().getDrawing() != null);
    handle(
        PREFIX + "addNetwork",
        () -> NetworkCommands.add(window.getShell(), document),
        () -> document.alternative().isPresent());
    handle(
        PREFIX + "sizeAgain",
        () -> NetworkCommands.sizeAgain(window.getShell(), document),
        () -> NetworkCommands.canSizeAgain(document));
    for (AlternativeCommand each : AlternativeCommand.values()) {
      handle(
          each.id(), () -> each.run(window.getShell(), document), () -> each.appliesTo(document));
    }
    for (SystemCommand each : SystemCommand.values()) {
      handle(
          each.id(), () -> each.run(window.getShell(), document), () -> each.appliesTo(document));
    }
    for (LoadCommand each : LoadCommand.values()) {
      handle(
          each.id(), () -> each.run(window.getShell(), document), () -> each.appliesTo(document));
    }
    // In a view's text field, Select All must stay the field's.
    IHandlerService withFocus = editor.getSite().getService(IHandlerService.class);
    withFocus.activateHandler(
        IWorkbenchCommandConstants.EDIT_SELECT_ALL,
        new SimpleHandler(editor.actions().get(PlanAction.SELECT_ALL)::run));
    withFocus.activateHandler(
        IWorkbenchCommandConstants.EDIT_COPY,
        new SimpleHandler(
            () ->
                document.showRefusal(
                    "Copy from the Manholes or the Pipes view, or export the plan.")));
    editor.getSite().getService(IContextService.class).activateContext(editor.getSite().getId());
    IHandlerService handlers = window.getService(IHandlerService.class);
    document.addListener(this);
    editor
        .canvas()
        .control()
        .addDisposeListener(
            event -> {
              document.removeListener(this);
              handlers.deactivateHandlers(activations);
            });
  }

  @Override
  public void planChanged() {
    window.getService(IEvaluationService.class).requestEvaluation(ISources.ACTIVE_EDITOR_NAME);
  }

  private void handle(String command, PlanAction id) {
    IAction action = editor.actions().get(id);
    handle(command, action::run, action::isEnabled);
  }

  private void handle(String command, Runnable work, BooleanSupplier possible) {
    WithExpression whileActive = new WithExpression(ISources.ACTIVE_EDITOR_NAME);
    whileActive.add(new EqualsExpression(editor));
    activations.add(
        window
            .getService(IHandlerService.class)
            .activateHandler(command, new SimpleHandler(work, possible), whileActive));
  }
}
