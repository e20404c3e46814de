package org.thalweg.workbench.views;

import java.util.Optional;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;
import org.thalweg.editor.document.PlanDocument;

/** A view of the active editor's document. It makes a new page whenever that is another. */
public abstract class DocumentView extends ViewPart {
  private final String purpose;
  private final IPartListener2 parts = new Parts();
  private Optional<PageHost> host = Optional.empty();

  /** The purpose completes the sentence "Open a plan to see …". */
  protected DocumentView(String purpose) {
    this.purpose = purpose;
  }

  /** Makes the page's controls in a parent that has a grid of one column. */
  protected abstract Page createPage(Composite parent, PlanDocument document);

  @Override
  @NonNullByDefault({})
  public final void createPartControl(Composite parent) {
    host = Optional.of(new PageHost(parent, this, "Open a plan to see " + purpose + "."));
    getSite().getPage().addPartListener(parts);
    follow();
  }

  /** The composite that holds all of this view's controls. */
  public final Composite control() {
    return host.orElseThrow().control();
  }

  @Override
  public final void setFocus() {
    host.ifPresent(PageHost::focus);
  }

  @Override
  public final void dispose() {
    getSite().getPage().removePartListener(parts);
    super.dispose();
  }

  private void follow() {
    IWorkbenchPage page = getSite().getPage();
    PlanDocument document = Adapters.adapt(page.getActiveEditor(), PlanDocument.class, false);
    host.ifPresent(each -> each.follow(Optional.ofNullable(document)));
  }

  /** Any of these may mean another active editor, or that this view has come into sight. */
  @NonNullByDefault({})
  private final class Parts implements IPartListener2 {
    @Override
    public void partActivated(IWorkbenchPartReference part) {
      follow();
    }

    @Override
    public void partBroughtToTop(IWorkbenchPartReference part) {
      follow();
    }

    @Override
    public void partVisible(IWorkbenchPartReference part) {
      follow();
    }

    @Override
    public void partInputChanged(IWorkbenchPartReference part) {
      follow();
    }

    @Override
    public void partClosed(IWorkbenchPartReference part) {
      // The page still names a closing editor as its active one.
      getSite().getWorkbenchWindow().getWorkbench().getDisplay().asyncExec(this::followIfOpen);
    }

    private void followIfOpen() {
      if (!control().isDisposed()) {
        follow();
      }
    }
  }
}
