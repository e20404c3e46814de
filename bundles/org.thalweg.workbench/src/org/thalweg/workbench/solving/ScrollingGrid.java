package org.thalweg.workbench.solving;

import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;

/** A grid of three columns that wraps to its width, and scrolls if it is then too tall. */
final class ScrollingGrid extends ScrolledComposite {
  private final Composite grid;

  ScrollingGrid(Composite parent) {
    super(parent, SWT.V_SCROLL);
    grid = new Composite(this, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(3).margins(8, 8).spacing(10, 6).applyTo(grid);
    setContent(grid);
    setExpandHorizontal(true);
    setExpandVertical(true);
    setShowFocusedControl(true);
    getVerticalBar().setIncrement(16);
    addListener(SWT.Resize, event -> fit());
  }

  Composite grid() {
    return grid;
  }

  void fit() {
    int width = Math.max(1, getSize().x - getVerticalBar().getSize().x);
    setMinHeight(grid.computeSize(width, SWT.DEFAULT).y);
    grid.layout();
  }
}
