package org.thalweg.workbench.ui;

import java.util.function.BooleanSupplier;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;

/** Handles a command for one part, which supplies the work and the condition. */
public final class SimpleHandler extends AbstractHandler {
  private final Runnable work;
  private final BooleanSupplier possible;

  public SimpleHandler(Runnable work) {
    this(work, () -> true);
  }

  public SimpleHandler(Runnable work, BooleanSupplier possible) {
    this.work = work;
    this.possible = possible;
  }

  /** Tests the condition again, and tells the menus and the toolbar. */
  public void update() {
    setBaseEnabled(possible.getAsBoolean());
  }

  @Override
  public void setEnabled(@Nullable Object context) {
    update();
  }

  @Override
  public @Nullable Object execute(@Nullable ExecutionEvent event) {
    work.run();
    return null;
  }
}
