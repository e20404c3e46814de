package org.thalweg.workbench.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.handlers.IHandlerActivation;
import org.eclipse.ui.handlers.IHandlerService;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.editor.document.PlanListener;
import org.thalweg.workbench.solving.AutoDesign;
import org.thalweg.workbench.ui.Prompts;
import org.thalweg.workbench.ui.SimpleHandler;

/**
 * Keeps a view's page up to date, or shows a sentence in its place. A burst of changes is one
 * update, and a hidden view puts that off until it is shown.
 */
final class PageHost implements PlanListener {
  private record Shown(Page page, Composite control) {}

  /** A design that comes this soon after an edit is waited for, so that no page flashes stale. */
  private static final int DESIGN_WAIT_MILLIS = 400;

  private final DocumentView view;
  private final String invitation;
  private final Composite book;
  private final StackLayout stack = new StackLayout();
  private final Label message;
  private final List<IHandlerActivation> activations = new ArrayList<>();

  private final Runnable release = this::stopHoldingBack;
  private Optional<PlanDocument> document = Optional.empty();
  private Optional<Shown> shown = Optional.empty();
  private boolean planIsOld;
  private boolean selectionIsOld;
  private boolean scheduled;
  private boolean holdingBack;

  PageHost(Composite parent, DocumentView view, String invitation) {
    this.view = view;
    this.invitation = invitation;
    book = new Composite(parent, SWT.NONE);
    book.setLayout(stack);
    Composite blank = new Composite(book, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(12, 12).applyTo(blank);
    message = new Label(blank, SWT.WRAP | SWT.CENTER);
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, true).applyTo(message);
    book.addListener(SWT.Dispose, event -> document.ifPresent(old -> old.removeListener(this)));
    say(invitation);
  }

  Composite control() {
    return book;
  }

  void focus() {
    if (!stack.topControl.setFocus()) {
      book.forceFocus();
    }
  }

  void follow(Optional<PlanDocument> next) {
    if (book.isDisposed()) {
      return;
    }
    if (!next.equals(document)) {
      document.ifPresent(old -> old.removeListener(this));
      say(invitation);
      shown.ifPresent(old -> old.control().dispose());
      shown = Optional.empty();
      document = next;
      document.ifPresent(each -> each.addListener(this));
      contribute();
      planIsOld = true;
    }
    schedule();
  }

  @Override
  public void planChanged() {
    planIsOld = true;
    if (!AutoDesign.isOn() || document.filter(PlanDocument::needsDesign).isEmpty()) {
      book.getDisplay().timerExec(-1, release);
      stopHoldingBack();
    } else if (!holdingBack) {
      holdingBack = true;
      book.getDisplay().timerExec(DESIGN_WAIT_MILLIS, release);
    }
  }

  @Override
  public void selectionChanged() {
    selectionIsOld = true;
    // An edit selects what it has made, which is no reason to show it without its design.
    if (!holdingBack) {
      schedule();
    }
  }

  /** A re-design that fails changes nothing in the plan, but gives the pages a reason to show. */
  @Override
  public void messageShown(String text, boolean refusal) {
    if (refusal && document.flatMap(AutoDesign::failure).isPresent()) {
      planIsOld = true;
      stopHoldingBack();
    }
  }

  private void stopHoldingBack() {
    holdingBack = false;
    schedule();
  }

  private void schedule() {
    if (!scheduled && !book.isDisposed() && (planIsOld || selectionIsOld)) {
      scheduled = true;
      book.getDisplay().asyncExec(this::update);
    }
  }

  private void update() {
    scheduled = false;
    if (book.isDisposed() || document.isEmpty() || !view.getSite().getPage().isPartVisible(view)) {
      return;
    }
    if (shown.isEmpty()) {
      open(document.get());
    }
    Page page = shown.get().page();
    Runnable refresh = planIsOld ? page::showPlan : page::showSelection;
    planIsOld = false;
    selectionIsOld = false;
    refresh.run();
    page.emptiness().ifPresentOrElse(this::say, () -> bringUp(shown.get().control()));
  }

  private void open(PlanDocument opened) {
    Composite control = new Composite(book, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(control);
    shown = Optional.of(new Shown(view.createPage(control, opened), control));
    // A page needs its size before it can scroll to the selection.
    control.setBounds(book.getClientArea());
    contribute();
  }

  private void contribute() {
    IActionBars bars = view.getViewSite().getActionBars();
    IHandlerService handlers = view.getSite().getService(IHandlerService.class);
    handlers.deactivateHandlers(activations);
    activations.clear();
    bars.getToolBarManager().removeAll();
    if (shown.isPresent()) {

      shown
          .get()
          .page()
          .commands()
          .forEach(
              (id, work) -> activations.add(handlers.activateHandler(id, new SimpleHandler(work))));
      shown.get().page().tools().forEach(bars.getToolBarManager()::add);
    }
    bars.updateActionBars();
  }

  private void say(String sentence) {
    message.setText(Prompts.literal(sentence));
    bringUp(message.getParent());
    message.getParent().layout();
  }

  private void bringUp(Control control) {
    if (stack.topControl != control) {
      stack.topControl = control;
      book.layout();
    }
  }
}
