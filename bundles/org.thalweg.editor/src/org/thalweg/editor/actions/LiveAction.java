package org.thalweg.editor.actions;

import java.util.Locale;
import java.util.function.BooleanSupplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.widgets.Event;

/** An action that works out for itself whether it is enabled and checked. */
final class LiveAction extends Action {
  private final Runnable body;
  private BooleanSupplier enabled = () -> true;
  private BooleanSupplier checked = () -> false;

  LiveAction(String text, int style, Runnable body) {
    super(text, style);
    this.body = body;
  }

  LiveAction enabledIf(BooleanSupplier condition) {
    enabled = condition;
    return this;
  }

  LiveAction checkedIf(BooleanSupplier condition) {
    checked = condition;
    return this;
  }

  /** The icon is the file in {@code icons/} that is named after a constant. */
  LiveAction withIcon(String name) {
    String path = "/icons/" + name.toLowerCase(Locale.ROOT).replace('_', '-') + ".svg";
    setImageDescriptor(ImageDescriptor.createFromFile(LiveAction.class, path));
    return this;
  }

  void update() {
    setEnabled(enabled.getAsBoolean());
    if (getStyle() != AS_PUSH_BUTTON) {
      setChecked(checked.getAsBoolean());
    }
  }

  /** A radio item is also run when it loses its mark, which must do nothing. */
  @Override
  @NonNullByDefault({})
  public void runWithEvent(Event event) {
    if (getStyle() != AS_RADIO_BUTTON || isChecked()) {
      run();
    }
  }

  @Override
  public void run() {
    if (enabled.getAsBoolean()) {
      body.run();
    }
    // A refused edit must take back the mark that the click has set.
    update();
  }
}
