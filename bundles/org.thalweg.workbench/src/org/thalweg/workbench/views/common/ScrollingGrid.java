package org.thalweg.workbench.views.common;

import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;

/** A grid of three columns that wraps to its width, and scrolls if it is then too tall. */
public final class ScrollingGrid extends ScrolledComposite {
  private final Composite grid;

  public ScrollingGrid(Composite parent) {
    super(parent, SWT.V_SCROLL);
    grid = new Composite(this, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(3).margins(8, 6).spacing(8, 4).applyTo(grid);
    setContent(grid);
    setExpandHorizontal(true);
    setExpandVertical(true);
    setShowFocusedControl(true);
    getVerticalBar().setIncrement(16);
    addListener(SWT.Resize, event -> fit());
  }

  public Composite grid() {
    return grid;
  }

  /** Lays the grid out again, after its controls or their texts have changed. */
  public void fit() {
    if (getSize().x == 0) {
      return;
    }
    // The bar is allowed for whether it shows or not, since wrapping decides whether it does.
    int width = Math.max(1, getSize().x - getVerticalBar().getSize().x);
    setMinHeight(grid.computeSize(width, SWT.DEFAULT, true).y);
    grid.layout();
  }
}
