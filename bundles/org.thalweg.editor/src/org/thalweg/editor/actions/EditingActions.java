package org.thalweg.editor.actions;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.jface.action.IAction;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.editor.PlanCanvas;
import org.thalweg.editor.commands.Edit;
import org.thalweg.editor.commands.Edits;
import org.thalweg.editor.commands.Places;
import org.thalweg.editor.commands.Selections;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.editor.tools.Trace;
import org.thalweg.model.Cut;
import org.thalweg.model.Identified;
import org.thalweg.model.Manhole;
import org.thalweg.model.ManholeKind;
import org.thalweg.model.Pipe;

/** Makes the actions that work on the selection. */
final class EditingActions {
  private final PlanCanvas canvas;
  private final PlanDocument document;
  private final Edits edits;
  private final Prompts prompts;
  private final Map<PlanAction, LiveAction> actions = new EnumMap<>(PlanAction.class);

  /** The supplier gives the place that is offered for something new. */
  EditingActions(PlanCanvas canvas, Supplier<Coordinate> offered) {
    this.canvas = canvas;
    document = canvas.document();
    edits = document.edits();
    prompts = new Prompts(canvas);
    addSelecting();
    addChanging();
    addLocking();
    add(PlanAction.ADD_MANHOLE, this::hasLayout, () -> prompts.addManhole(offered.get()));
    add(PlanAction.ADD_OUTFALL, this::hasLayout, () -> prompts.addOutfall(offered.get()));
    add(
        PlanAction.ADD_CURB,
        () -> document.site().getDrawing() != null,
        () -> prompts.addCurb(document.site().getDrawing()));
  }

  Map<PlanAction, LiveAction> all() {
    return actions;
  }

  private void addSelecting() {
    BooleanSupplier traceable = () -> !manholes().isEmpty() || !pipes().isEmpty();
    add(PlanAction.SELECT_ALL, this::hasLayout, () -> document.select(document.parts()));
    add(PlanAction.FIND, this::hasLayout, prompts::find).withIcon("find");
    add(
        PlanAction.TRACE_UPSTREAM,
        traceable,
        () -> Trace.UPSTREAM.select(document, document.selection()));
    add(
        PlanAction.TRACE_DOWNSTREAM,
        traceable,
        () -> Trace.DOWNSTREAM.select(document, document.selection()));
    add(PlanAction.STEP_UPSTREAM, this::hasLayout, () -> step(Trace.UPSTREAM));
    add(PlanAction.STEP_DOWNSTREAM, this::hasLayout, () -> step(Trace.DOWNSTREAM));
  }

  private void addChanging() {
    CommandStack stack = document.commandStack();
    BooleanSupplier onePipe = () -> isOne(Pipe.class);
    add(PlanAction.UNDO, stack::canUndo, stack::undo);
    add(PlanAction.REDO, stack::canRedo, stack::redo);
    add(
        PlanAction.DELETE,
        () -> !document.selection().isEmpty(),
        () -> document.execute(edits.delete(document.selection())));
    add(
        PlanAction.MOVE_TO,
        () -> isOne(Manhole.class) || isOne(Cut.class),
        () -> prompts.moveTo(document.selection().get(0)));
    add(PlanAction.MOVE_BY, () -> !manholes().isEmpty(), () -> prompts.moveBy(manholes()));
    add(
        PlanAction.CONNECT_TO,
        () -> manholes().size() == 1 || manholes().size() == 2,
        () -> prompts.connect(manholes()));
    add(
        PlanAction.MAKE_OUTFALL,
        () -> isOne(Manhole.class) && manholes().get(0).getKind() != ManholeKind.OUTFALL,
        () -> document.execute(edits.makeOutfall(manholes().get(0))));
    add(PlanAction.INSERT_MANHOLE, onePipe, () -> prompts.insertManhole(pipes().get(0)));
    add(PlanAction.RECONNECT, onePipe, () -> prompts.reconnect(pipes().get(0)));
    add(PlanAction.REVERSE, onePipe, () -> document.execute(edits.reverse(pipes().get(0))));
    add(PlanAction.CUT_HERE, onePipe, () -> prompts.cut(pipes().get(0)));
  }

  private void addLocking() {
    addToggle(PlanAction.LOCK_POSITION, this::manholes, Manhole::isLocked, edits::lockPosition);
    addToggle(
        PlanAction.LOCK_DIAMETER,
        this::pipes,
        pipe -> pipe.getLockedDiameter() != null,
        edits::lockDiameter);
    addToggle(
        PlanAction.LOCK_LEVELS,
        this::pipes,
        pipe -> pipe.getLockedInvertUp() != null || pipe.getLockedInvertDown() != null,
        edits::lockLevels);
    addToggle(
        PlanAction.EXISTING,
        () -> document.selection().stream().filter(object -> !(object instanceof Cut)).toList(),
        object -> object instanceof Pipe pipe ? pipe.isExisting() : ((Manhole) object).isExisting(),
        edits::markExisting);
  }

  /** With nothing selected, a walk starts at an outfall. */
  private void step(Trace direction) {
    List<Identified> selection = document.selection();
    Optional<? extends Identified> next =
        selection.isEmpty()
            ? Selections.only(Manhole.class, document.parts()).stream()
                .filter(each -> each.getKind() == ManholeKind.OUTFALL)
                .findFirst()
            : direction.step(document.network(), selection.get(selection.size() - 1));
    if (next.isPresent()) {
      List<Identified> one = List.of(next.get());
      document.select(one);
      canvas.camera().reveal(Places.around(one), 0);
    }
  }

  private LiveAction add(PlanAction id, BooleanSupplier enabled, Runnable body) {
    LiveAction action = new LiveAction(id.title(), IAction.AS_PUSH_BUTTON, body).enabledIf(enabled);
    actions.put(id, action);
    return action;
  }

  /**
   * It is checked when all its subjects have the mark, and gives it to all or takes it from all.
   */
  private <T> void addToggle(
      PlanAction id,
      Supplier<List<T>> subjects,
      Predicate<T> marked,
      BiFunction<List<T>, Boolean, Edit> edit) {
    BooleanSupplier all =
        () -> !subjects.get().isEmpty() && subjects.get().stream().allMatch(marked);
    Runnable toggle = () -> document.execute(edit.apply(subjects.get(), !all.getAsBoolean()));
    actions.put(
        id,
        new LiveAction(id.title(), IAction.AS_CHECK_BOX, toggle)
            .enabledIf(() -> !subjects.get().isEmpty())
            .checkedIf(all));
  }

  private boolean hasLayout() {
    return document.alternative().isPresent();
  }

  private boolean isOne(Class<?> type) {
    return document.selection().size() == 1 && type.isInstance(document.selection().get(0));
  }

  private List<Manhole> manholes() {
    return Selections.only(Manhole.class, document.selection());
  }

  private List<Pipe> pipes() {
    return Selections.only(Pipe.class, document.selection());
  }
}
